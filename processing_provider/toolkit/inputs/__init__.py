"""From layers and files to arrays, in ground metres."""
