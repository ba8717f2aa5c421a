"""From the text of cells to numbers, angles, dates and times."""
