"""The finite-element solution for the potential of currents under real terrain."""
