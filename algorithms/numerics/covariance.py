"""Stationary correlation functions.

The argument `h` is the lag divided by the correlation length. It is an array of any shape, and the
result has the same shape.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array


def exponential(h: Array) -> Array:
    """The Matérn correlation of order 1/2, whose fields are continuous but rough."""
    return np.exp(-h)


def matern32(h: Array) -> Array:
    """The Matérn correlation of order 3/2, whose fields can be differentiated once."""
    return np.exp(-h) * (1 + h)


def matern52(h: Array) -> Array:
    """The Matérn correlation of order 5/2, whose fields can be differentiated twice."""
    return (1 + h + h * h / 3) * np.exp(-h)


def gaussian(h: Array) -> Array:
    """The Gaussian correlation exp(−h²/2), whose fields are infinitely smooth."""
    return np.exp(-h * h / 2)
