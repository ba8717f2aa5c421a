"""Resistivity models in two dimensions, under a line."""
