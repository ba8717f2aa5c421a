"""The axes, ticks, legends and colour bars that all plots share.

matplotlib is imported only when something is drawn, so a run with no report never waits for it.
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

#: The size of the text in a report's plots, in points.
_TEXT_SIZE = 10.0
_RELATIVE_SIZES = {"medium": 1.0, "small": 0.833, "x-small": 0.694}


def new_figure(height: float, size: float = _TEXT_SIZE) -> Any:
    """Create a figure `height` inches high. `text_size` gives back its `size` of text."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, height), dpi=110, constrained_layout=True)
    FigureCanvasAgg(figure)
    figure.text_size = size
    return figure


def text_size(artist: Any, relative: str = "medium") -> float:
    """Return a size of text in points, for the figure that an artist belongs to.

    Each figure has its own size, since matplotlib's setting is shared by all threads.
    """
    return getattr(artist.figure, "text_size", _TEXT_SIZE) * _RELATIVE_SIZES[relative]


def literal(text: str) -> str:
    """Escape a text so that matplotlib does not read it as mathematics."""
    return text.replace("$", r"\$")


def finish(axes: Any, x: str = "", y: str = "", legend: bool = False) -> None:
    """Label a plot and give it the common look."""
    axes.set(xlabel=x, ylabel=y)
    for axis in (axes.xaxis, axes.yaxis):
        _write_ticks_in_full(axis)
    axes.grid(alpha=0.25)
    axes.set_axisbelow(True)
    if legend:
        add_legend(axes)


def add_legend(axes: Any, **place: Any) -> None:
    size = text_size(axes, "small")
    axes.legend(fontsize=size, framealpha=0.85, handlelength=1.6, labelspacing=0.25, **place)


def finish_below_ground(axes: Any, has_elevation: bool) -> None:
    """Label the vertical axis of a section, and state its vertical exaggeration."""
    from matplotlib.text import Text
    from matplotlib.ticker import FuncFormatter

    class ExaggerationLabel(Text):
        def draw(self, renderer: Any) -> None:
            # The scales of the axes are known only once the figure is laid out.
            x_scale, y_scale = np.diff(axes.transData.transform([(0, 0), (1, 1)]), axis=0)[0]
            self.set_text(tr("Vertical exaggeration {ratio:.2g}×", ratio=y_scale / x_scale))
            super().draw(renderer)

    place = {"ha": "right", "va": "bottom", "transform": axes.transAxes, "in_layout": False}
    size = text_size(axes, "small")
    add_halo(axes.add_artist(ExaggerationLabel(0.99, 0.025, fontsize=size, zorder=9, **place)))
    axes.set_ylabel(tr("Elevation (m)") if has_elevation else tr("Depth (m)"))
    _write_ticks_in_full(axes.xaxis)
    _write_ticks_in_full(axes.yaxis)
    if not has_elevation:
        # Depths are positive down, and the ticks above the ground have no labels.
        axes.yaxis.set_major_formatter(
            FuncFormatter(lambda z, _: format_number(-z, 8) if z <= 0 else "")
        )


def _write_ticks_in_full(axis: Any) -> None:
    """Label ticks as 5,665,000, and not as 0.5 beside an offset and a power of ten."""
    from matplotlib.ticker import FuncFormatter, ScalarFormatter

    def text(value: float, _: object) -> str:
        is_zero = abs(value) < 1e-9 * abs(np.ptp(axis.get_view_interval()))
        return format_number(0.0 if is_zero else value, 10).replace("-", "−")

    if type(axis.get_major_formatter()) is ScalarFormatter:
        axis.set_major_formatter(FuncFormatter(text))


def space_ticks(axis: Any) -> None:
    """Give an axis only as many ticks as have room for their labels, however short it is."""
    from matplotlib.ticker import MaxNLocator

    class SpacedLocator(MaxNLocator):
        def tick_values(self, low: float, high: float) -> Any:
            low, high = sorted((low, high))
            span = (high - low) or 1.0
            # matplotlib counts 3 letter heights for each tick across, and 2 upwards.
            room = (axis.get_tick_space() + 0.5) * (3 if axis.axis_name == "x" else 2)
            digits = np.log10(max(abs(low), abs(high), 1) / min(span / 5, 1))
            # The length of a label with its margin, in the units of the axis.
            label_length = (0.75 * digits + 1.5) / room * span
            self.set_params(nbins=int(np.clip(span / label_length, 1, 4)))
            ticks = super().tick_values(low, high)
            # In the corner, the labels of the two axes would meet.
            ticks = ticks[(ticks > low + label_length / 4) & (ticks <= high)]
            if len(ticks) > 1:
                return ticks
            step = round_step(span / 8)
            first, middle, last = step * np.round((low + span * np.array([0.2, 0.5, 0.8])) / step)
            return np.array([first, last] if last - first > 0.9 * label_length else [middle])

    axis.set_major_locator(SpacedLocator(steps=[1, 2, 5, 10], min_n_ticks=1))


def on_map(ground: Any, metres: Array) -> Array:
    """Convert ground metres to map coordinates that are continuous across the antimeridian."""
    return ground.unwrapped(ground.to_map(metres))


def axis_names(crs: Any) -> list[str]:
    """Return the labels of the x and y axes of a map, with their unit if it is a usual one."""
    units = units_of(crs)
    if units.angular:
        unit = " (°)" if units.degrees == 1 else ""
        return [tr("Longitude") + unit, tr("Latitude") + unit]
    unit = {1.0: " (m)", 0.3048: " (ft)"}.get(round(units.metres, 4), "")
    return [tr("Easting") + unit, tr("Northing") + unit]


def finish_map(axes: Any, ground: Any, legend: bool = False) -> None:
    """Label a plot of the coordinates that `on_map` gives, and make it true to shape."""
    x, y = axis_names(ground.crs)
    code = ground.crs.authid()
    axes.set_aspect(ground.scale[1] / ground.scale[0], "datalim")
    space_ticks(axes.xaxis)
    space_ticks(axes.yaxis)
    axes.tick_params(axis="y", labelrotation=90)
    for text in axes.get_yticklabels():
        text.set_verticalalignment("center")
    finish(axes, f"{x}, {code}" if code else x, y, legend)


def plot_fit(axes: Any, distance: Any, measured: Any, predicted: Any) -> None:
    """Plot the observed and the modelled SP, in mV, with the RMS misfit in the legend."""
    misfit = rms(measured - predicted)
    axes.plot(distance, measured, "o", color=BLUE, mfc="white", ms=3.5, label=tr("Observed"))
    axes.plot(distance, predicted, color=RED, label=tr("Modelled"))
    # An invisible line gives the misfit an entry of its own, which keeps the legend narrow.
    axes.plot([], [], color="none", label=tr("RMS misfit: {rms:.3g} mV", rms=misfit))
    finish(axes, y=tr("SP (mV)"), legend=True)


def draw_segments(axes: Any, segments: Array, **look: Any) -> None:
    from matplotlib.collections import LineCollection

    axes.add_collection(LineCollection(segments, **look))


def colour_key(colours: Sequence[str], low: float, high: float, logarithmic: bool) -> Any:
    """Return a mapping from values to colours, which `add_colour_bar` can draw."""
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import LinearSegmentedColormap, LogNorm, Normalize

    norm = (LogNorm if logarithmic else Normalize)(low, high)
    return ScalarMappable(norm, LinearSegmentedColormap.from_list("", colours))


def add_halo(text: Any) -> None:
    """Put a pale box behind a text. A stroke would turn its letters into outlines in a PDF."""
    text.set_bbox({"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.8})


def add_colour_bar(axes: Any, key: Any, label: str, ticks: Array | None = None) -> None:
    bar = axes.figure.colorbar(key, ax=axes, label=label, aspect=12, pad=0.015, ticks=ticks)
    bar.minorticks_off()
    if ticks is not None:
        bar.set_ticklabels([format_number(tick).replace("-", "−") for tick in ticks])
