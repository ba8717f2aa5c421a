"""Electrode drift and natural variation, and their removal from the readings."""
