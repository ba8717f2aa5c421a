"""The callback through which long computations report progress and are cancelled."""

from typing import Callable

__all__ = ["Progress", "stage"]

#: Called with the fraction done, from 0 to 1. It cancels the run by raising `Cancelled`.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """Ignore progress."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """Make a progress callback for one part of a run.

    Parameters
    ----------
    progress : callable
        The callback of the whole run, which takes the fraction done.
    start, end : float
        The fractions of the whole run, from 0 to 1, at which the part starts and ends.

    Returns
    -------
    callable
        A callback that takes the fraction of the part that is done, clipped to the range 0 to 1.

    Examples
    --------
    >>> second_half = stage(print, 0.5, 1.0)
    >>> second_half(0.5)
    0.75
    """
    return lambda fraction: progress(start + (end - start) * min(max(fraction, 0.0), 1.0))
