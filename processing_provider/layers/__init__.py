"""Layers to arrays, and arrays to layers."""
