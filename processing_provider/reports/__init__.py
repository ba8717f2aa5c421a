"""Self-contained HTML reports: the verdict, then plots, tables and the settings."""
