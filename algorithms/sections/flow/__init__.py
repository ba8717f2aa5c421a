"""Groundwater flow under a profile: its streaming potential, and its inversion."""
