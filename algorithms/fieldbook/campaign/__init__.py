"""Several field books as one survey."""
