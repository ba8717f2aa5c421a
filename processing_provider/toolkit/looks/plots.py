"""What plots share.

Only this module imports matplotlib, and only as it draws: a run with no report never waits for it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....algorithms.arrays import Array, rms
from ....algorithms.language import numeral, tr
from ..crs import units_of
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
    for axis in (axes.xaxis, axes.yaxis):
        in_full(axis)
    axes.grid(alpha=0.25)
    axes.set_axisbelow(True)
    if legend:
        axes.legend(fontsize=8, framealpha=0.85)


def in_full(axis: Any) -> None:
    """Ticks of 5,665,000, and not of 0.5 beside an offset and a power of ten."""
    from matplotlib.ticker import FuncFormatter, ScalarFormatter

    def text(value: float, _: object) -> str:
        is_zero = abs(value) < 1e-9 * abs(np.ptp(axis.get_view_interval()))
        return numeral(0.0 if is_zero else value, 10).replace("-", "−")

    if type(axis.get_major_formatter()) is ScalarFormatter:
        axis.set_major_formatter(FuncFormatter(text))


def on_map(ground: Any, metres: Array) -> Array:
    """Map coordinates that run on across the antimeridian."""
    return ground.unwrapped(ground.to_map(metres))


def finish_map(axes: Any, ground: Any, legend: bool = False) -> None:
    """For a plot of what `on_map` gives: true to shape, in the coordinates of the CRS."""
    units, code = units_of(ground.crs), ground.crs.authid()
    unit = "°" if units.angular else {1.0: "m", 0.3048: "ft"}.get(round(units.metres, 4), "")
    x, y = (tr("Longitude"), tr("Latitude")) if units.angular else (tr("Easting"), tr("Northing"))
    x, y = (f"{name} ({unit})" if unit else name for name in (x, y))
    axes.set_aspect(ground.scale[1] / ground.scale[0], "datalim")
    axes.locator_params(nbins=3, steps=[1, 2, 5, 10])
    axes.tick_params(axis="y", labelrotation=90)
    for text in axes.get_yticklabels():
        text.set_verticalalignment("center")
    finish(axes, f"{x}, {code}" if code else x, y, legend)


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
