"""From the bytes of a file to its headings and its rows of data."""
