"""Ties between lines: where lines cross, and where to measure next."""
