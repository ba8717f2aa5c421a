"""The methods of adjustment that smooth the potentials or resist blunders."""
