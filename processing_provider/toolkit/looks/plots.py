"""What plots share.

Only this module imports matplotlib, and only as it draws: a run with no report never waits for it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ....algorithms.arrays import Array, rms
from ....algorithms.language import tr
from .colours import BLUE, RED


def new_figure(height: float) -> Any:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, height), dpi=110, constrained_layout=True)
    FigureCanvasAgg(figure)
    return figure


def literal(text: str) -> str:
    """Text that matplotlib will not read as mathematics."""
    return text.replace("$", r"\$")


def finish(axes: Any, x: str = "", y: str = "", legend: bool = False) -> None:
    """Label a plot and give it the common look."""
    axes.set(xlabel=x, ylabel=y)
    axes.grid(alpha=0.25)
    axes.set_axisbelow(True)
    if legend:
        axes.legend(fontsize=8, framealpha=0.85)


def plot_fit(axes: Any, distance: Any, measured: Any, predicted: Any) -> None:
    misfit = rms(measured - predicted)
    axes.plot(distance, measured, "o", color=BLUE, ms=3.5, label=tr("Measured"))
    axes.plot(distance, predicted, color=RED, label=tr("Fit (RMS {rms:.3g} mV)", rms=misfit))
    finish(axes, y=tr("SP (mV)"), legend=True)


def draw_segments(axes: Any, segments: Array, **look: Any) -> None:
    from matplotlib.collections import LineCollection

    axes.add_collection(LineCollection(segments, **look))


def colour_key(colours: Sequence[str], low: float, high: float, logarithmic: bool) -> Any:
    """What turns values into colours, and can be drawn as a colour bar."""
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import LinearSegmentedColormap, LogNorm, Normalize

    norm = (LogNorm if logarithmic else Normalize)(low, high)
    return ScalarMappable(norm, LinearSegmentedColormap.from_list("", colours))


def add_halo(text: Any) -> None:
    from matplotlib.patheffects import withStroke

    text.set_path_effects([withStroke(linewidth=2, foreground="white")])
