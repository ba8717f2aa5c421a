"""The noise of the readings, their blunders, and the errors of the stations."""
