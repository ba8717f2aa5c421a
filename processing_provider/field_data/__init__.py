"""Toolbox group: from field books to measurements."""
