"""Resistivity models in three dimensions."""
