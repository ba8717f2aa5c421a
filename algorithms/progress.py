"""The callback through which long computations report progress and are cancelled."""

from typing import Callable

__all__ = ["Progress", "stage"]

#: Called with the fraction done, from 0 to 1. It cancels the run by raising `Cancelled`.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """Ignore progress."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """A callback for the part of a run that lies between two fractions of the whole."""
    return lambda fraction: progress(start + (end - start) * min(max(fraction, 0.0), 1.0))
