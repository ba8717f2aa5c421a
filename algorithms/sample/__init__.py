"""A generated survey of an imaginary volcano, whose true potentials are known."""
