"""Numerical tools that know nothing of self-potential: arrays, linear algebra and outliers."""
