"""How outputs look."""
