"""What plots share.

matplotlib is imported only as something is drawn: a run with no report never waits for it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, rms, round_step
from ..crs import units_of
from ..symbology.colours import BLUE, RED

#: In points, for a report's plots.
_TEXT_SIZE = 10.0
_RELATIVE_SIZES = {"medium": 1.0, "small": 0.833, "x-small": 0.694}


def new_figure(height: float, size: float = _TEXT_SIZE) -> Any:
    """So many inches high, with a `size` of text that `text_size` gives back."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, height), dpi=110, constrained_layout=True)
    FigureCanvasAgg(figure)
    figure.text_size = size
    return figure


def text_size(artist: Any, relative: str = "medium") -> float:
    """In points. Each figure has its own, since matplotlib's is shared by all threads."""
    return getattr(artist.figure, "text_size", _TEXT_SIZE) * _RELATIVE_SIZES[relative]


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
        add_legend(axes)


def add_legend(axes: Any, **place: Any) -> None:
    size = text_size(axes, "small")
    axes.legend(fontsize=size, framealpha=0.85, handlelength=1.6, labelspacing=0.25, **place)


def finish_below_ground(axes: Any, has_elevation: bool) -> None:
    """Label the upright axis of a section, and say by how much it is stretched."""
    from matplotlib.text import Text
    from matplotlib.ticker import FuncFormatter

    class Stretch(Text):
        def draw(self, renderer: Any) -> None:
            across, up = np.diff(axes.transData.transform([(0, 0), (1, 1)]), axis=0)[0]
            self.set_text(tr("Vertical × {ratio:.2g}", ratio=up / across))
            super().draw(renderer)

    place = {"ha": "right", "va": "bottom", "transform": axes.transAxes, "in_layout": False}
    size = text_size(axes, "small")
    add_halo(axes.add_artist(Stretch(0.99, 0.025, fontsize=size, zorder=9, **place)))
    axes.set_ylabel(tr("Elevation (m)") if has_elevation else tr("Depth (m)"))
    in_full(axes.xaxis)
    in_full(axes.yaxis)
    if not has_elevation:
        axes.yaxis.set_major_formatter(
            FuncFormatter(lambda z, _: format_number(-z, 8) * bool(z <= 0))
        )


def in_full(axis: Any) -> None:
    """Ticks of 5,665,000, and not of 0.5 beside an offset and a power of ten."""
    from matplotlib.ticker import FuncFormatter, ScalarFormatter

    def text(value: float, _: object) -> str:
        is_zero = abs(value) < 1e-9 * abs(np.ptp(axis.get_view_interval()))
        return format_number(0.0 if is_zero else value, 10).replace("-", "−")

    if type(axis.get_major_formatter()) is ScalarFormatter:
        axis.set_major_formatter(FuncFormatter(text))


def space_ticks(axis: Any) -> None:
    """As many as leave room for their labels along the axis, however short it turns out."""
    from matplotlib.ticker import MaxNLocator

    class Spaced(MaxNLocator):
        def tick_values(self, low: float, high: float) -> Any:
            (low, high), span = sorted((low, high)), abs(high - low) or 1.0
            # matplotlib counts 3 letter heights for each tick across, and 2 upwards.
            room = (axis.get_tick_space() + 0.5) * (3 if axis.axis_name == "x" else 2)
            digits = np.log10(max(abs(low), abs(high), 1) / min(span / 5, 1))
            label = (0.75 * digits + 1.5) / room * span
            self.set_params(nbins=int(np.clip(span / label, 1, 4)))
            ticks = super().tick_values(low, high)
            # In the corner, the labels of the two axes would meet.
            ticks = ticks[(ticks > low + label / 4) & (ticks <= high)]
            if len(ticks) > 1:
                return ticks
            step = round_step(span / 8)
            first, middle, last = step * np.round((low + span * np.array([0.2, 0.5, 0.8])) / step)
            return np.array([first, last] if last - first > 0.9 * label else [middle])

    axis.set_major_locator(Spaced(steps=[1, 2, 5, 10], min_n_ticks=1))


def on_map(ground: Any, metres: Array) -> Array:
    """Map coordinates that run on across the antimeridian."""
    return ground.unwrapped(ground.to_map(metres))


def axis_names(crs: Any) -> list[str]:
    units = units_of(crs)
    if units.angular:
        return [name + " (°)" * (units.degrees == 1) for name in (tr("Longitude"), tr("Latitude"))]
    unit = {1.0: " (m)", 0.3048: " (ft)"}.get(round(units.metres, 4), "")
    return [tr("Easting") + unit, tr("Northing") + unit]


def finish_map(axes: Any, ground: Any, legend: bool = False) -> None:
    """For a plot of what `on_map` gives: true to shape, in the coordinates of the CRS."""
    (x, y), code = axis_names(ground.crs), ground.crs.authid()
    axes.set_aspect(ground.scale[1] / ground.scale[0], "datalim")
    space_ticks(axes.xaxis)
    space_ticks(axes.yaxis)
    axes.tick_params(axis="y", labelrotation=90)
    for text in axes.get_yticklabels():
        text.set_verticalalignment("center")
    finish(axes, f"{x}, {code}" if code else x, y, legend)


def plot_fit(axes: Any, distance: Any, measured: Any, predicted: Any) -> None:
    misfit = rms(measured - predicted)
    axes.plot(distance, measured, "o", color=BLUE, mfc="white", ms=3.5, label=tr("Measured"))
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
    """A pale box, since a stroke around the letters would turn them into outlines in a PDF."""
    text.set_bbox({"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.8})


def add_colour_bar(axes: Any, key: Any, label: str, ticks: Array | None = None) -> None:
    bar = axes.figure.colorbar(key, ax=axes, label=label, aspect=12, pad=0.015, ticks=ticks)
    bar.minorticks_off()
    if ticks is not None:
        bar.set_ticklabels([format_number(tick).replace("-", "−") for tick in ticks])
