"""What the search for sources is, along a line and in a volume: fits, evidence and limits."""
