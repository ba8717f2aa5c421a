"""Toolbox group: profiles and the bodies that explain them."""
