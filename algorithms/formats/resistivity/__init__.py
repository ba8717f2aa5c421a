"""Resistivity models, as their programs export them."""
