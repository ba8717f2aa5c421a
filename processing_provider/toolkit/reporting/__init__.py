"""Reports and figures: the HTML page, the plots, and the titles of results."""
