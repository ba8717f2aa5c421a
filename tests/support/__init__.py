"""Surveys, data and QGIS helpers that several test modules share."""
