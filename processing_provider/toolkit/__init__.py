"""What any algorithm may use. Nothing here knows a single algorithm."""
