"""From arrays to destinations. Everything is drafted aside, and moved into place at the end."""
