"""The stations, the fit, the vertical cuts and the slices, for the report and the figure."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.formatting import format_number, format_to_interval
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.volumes import Inversion, VolumeSource
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.cell_plots import draw_cells, veil_note
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.plots import (
    add_colour_bar,
    add_halo,
    colour_key,
    finish,
    finish_below_ground,
    finish_map,
    on_map,
    space_ticks,
    text_size,
)
from ...toolkit.reporting.sources import draw_limits, draw_polarity, draw_star, stars_note
from ...toolkit.symbology import scales
from ...toolkit.symbology.colours import BLUE, GREY, INK, RED
from .cells import clarity, focus

_MOST_CUTS, _MOST_SLICES = 3, 6


def sources_plate(found: Inversion, ground: MetricFrame) -> FigureSpec:
    places, cautions = focus(found)[:_MOST_CUTS], [s.caution for s in found.listing.sources]

    def draw(axes: list[Any]) -> None:
        _draw_fit(axes[0], found)
        _draw_stations(axes[1], found, ground, found.stations.value, tr("SP (mV)"))
        for number, place in enumerate(places):
            _draw_cuts(axes[2 + 2 * number :][:2], found, place, number)

    note = f"{veil_note('source_ma')} {stars_note(cautions, has_brackets=False)}"
    if all(cautions):
        note += " " + tr("The cuts pass through the strongest cell.")
    return FigureSpec(
        [2.9, *[2.1] * len(places)], draw, note=note, kind=tr("Current sources"), columns=2
    )


def misfit_plate(found: Inversion, ground: MetricFrame) -> FigureSpec:
    def draw(axes: list[Any]) -> None:
        fits = {
            tr("Image"): found.image.predicted,
            tr("Poles and dipoles"): found.listing.predicted,
        }
        for panel, (name, predicted) in zip(axes, fits.items()):
            _draw_stations(
                panel, found, ground, found.stations.value - predicted, tr("Misfit (mV)")
            )
            panel.set_title(name)

    return FigureSpec([3.4], draw, columns=2)


def slices_plate(found: Inversion, ground: MetricFrame) -> FigureSpec:
    image, lattice = found.image, found.image.lattice
    spread = np.geomspace(1, len(lattice.depth), _MOST_SLICES).round().astype(int) - 1
    layers = np.maximum(spread, np.arange(_MOST_SLICES))
    edges = [_edges(axis, step) for axis, step in zip((lattice.x, lattice.y), lattice.steps)]
    x, y = np.moveaxis(on_map(ground, np.stack(np.meshgrid(*edges), axis=-1)), -1, 0)
    scale, seen = scales.scale_of("source_ma", image.current), clarity(found.image)

    def draw(axes: list[Any]) -> None:
        for number, (panel, k) in enumerate(zip(axes, layers)):
            current = image.current[..., k].T
            draw_cells(panel, x, y, current, scale, seen[..., k].T, number % 2 == 1)
            panel.plot(
                *on_map(ground, found.stations.points).T, ".", color=INK, ms=1, rasterized=True
            )
            _draw_stars(panel, found, ground, lattice.depth[k])
            panel.set_title(tr("{depth} m deep", depth=format_number(lattice.depth[k], 6)))
            finish_map(panel, ground)

    return FigureSpec([3.2] * (_MOST_SLICES // 2), draw, columns=2)


def _edges(centres: Array, step: float) -> Array:
    return np.r_[centres - step / 2, centres[-1] + step / 2]


def _draw_stations(
    axes: Any, found: Inversion, ground: MetricFrame, value: Array, name: str
) -> None:
    scale = scales.scale_of("sp_mv", value)
    key, places = (
        colour_key(scale.colours, scale.low, scale.high, False),
        on_map(ground, found.stations.points),
    )
    size, many = float(np.clip(5000 / len(value), 1, 16)), len(value) > 2000
    look = {"edgecolors": GREY, "linewidths": 0.2 * (not many), "rasterized": many}
    axes.scatter(*places.T, size, key.to_rgba(value), **look)
    add_colour_bar(axes, key, name, scale.ticks())
    _draw_stars(axes, found, ground)
    finish_map(axes, ground)


def _draw_stars(
    axes: Any, found: Inversion, ground: MetricFrame, depth: float | None = None
) -> None:
    """With their numbers. On a slice, only those that lie at about its `depth`."""
    for number, source in enumerate(found.listing.sources, 1):
        if depth is None or 0.6 < source.depth / depth < 1.7:
            place = on_map(ground, np.array([[source.x, source.y]]))[0]
            draw_star(axes, place[0], place[1], source.caution)
            look = {
                "textcoords": "offset points",
                "fontsize": text_size(axes, "small"),
                "in_layout": False,
            }
            add_halo(axes.annotate(str(number), place, (6, 5), **look))


def _draw_fit(axes: Any, found: Inversion) -> None:
    value, predicted = found.stations.value, found.image.predicted
    look = {"color": BLUE, "mfc": "white", "ms": 3, "mew": 0.6, "rasterized": len(value) > 2000}
    axes.plot(value, predicted, "o", **look)
    axes.plot(*[[value.min(), value.max()]] * 2, color=RED, lw=0.8)
    axes.set_title(tr("RMS {rms:.3g} mV", rms=found.rms))
    axes.locator_params(nbins=3)
    finish(axes, tr("Measured (mV)"), tr("Predicted (mV)"))


def _draw_cuts(pair: list[Any], found: Inversion, place: Array, number: int) -> None:
    """From west to east and from south to north, on one scale."""
    cuts, source = [_cut(found, place, axis) for axis in (0, 1)], found.listing.sources[number]
    scale = scales.scale_of("source_ma", np.concatenate([cut[2].ravel() for cut in cuts]))
    floor, ceiling = min(cut[1].min() for cut in cuts), max(cut[1].max() for cut in cuts)
    floor = floor if source.caution else min(floor, source.elevation - 0.3 * source.depth)
    for axis, (axes, (x, z, current, seen)) in enumerate(zip(pair, cuts)):
        draw_cells(axes, x, z, current, scale, seen, axis == 1)
        axes.plot(x, z[0], color=INK, lw=1)
        axes.set(xlim=(min(x[0], 0), max(x[-1], 0)), ylim=(floor, 1.05 * ceiling - 0.05 * floor))
        if not source.caution:
            _draw_source(axes, source, axis)
            depth = tr(
                "{depth} m deep", depth=format_to_interval(source.depth, source.limits["depth"])
            )
            axes.set_title([tr("Source {number}", number=number + 1), depth][axis])
        space_ticks(axes.xaxis)
        axes.set_xlabel([tr("To the east (m)"), tr("To the north (m)")][axis])
        finish_below_ground(axes, bool(found.image.lattice.ground.any()))
    pair[1].set_ylabel("")
    pair[1].tick_params(labelleft=False)


def _cut(found: Inversion, place: Array, axis: int) -> tuple[Array, Array, Array, Array]:
    """Through the cells nearest to a place: their edges from it, their currents and clarity."""
    lattice = found.image.lattice
    along, across = (lattice.x, lattice.y)[:: 1 - 2 * axis]
    reach = max(2.5 * place[2], 7 * lattice.steps[0])
    near = np.flatnonzero(np.abs(along - np.clip(place[axis], along[0], along[-1])) <= reach)
    row = np.abs(across - place[1 - axis]).argmin()
    deep = lattice.depth < max(reach, 3 * lattice.steps[2])
    x = _edges(along[near], lattice.steps[axis])
    top = found.mesh.terrain.at(np.c_[x, 0 * x + place[1 - axis]][:, :: 1 - 2 * axis])
    current, seen = (
        np.take(values, row, 1 - axis)[near][:, deep].T
        for values in (found.image.current, clarity(found.image))
    )
    return (
        x - place[axis],
        top - _edges(lattice.depth[deep], lattice.steps[2])[:, None],
        current,
        seen,
    )


def _draw_source(axes: Any, source: VolumeSource, axis: int) -> None:
    aside = np.subtract(source.limits["xy"[axis]], (source.x, source.y)[axis])
    limits = {"distance": aside, "depth": source.limits["depth"]}
    draw_limits(axes, 0, source.elevation + source.depth, source.depth, limits, is_named=False)
    draw_star(axes, 0, source.elevation, "")
    direction = source.moment[[axis, 2]]
    if np.hypot(*direction) > 0.3 * abs(source.strength):
        draw_polarity(axes, 0, source.elevation, direction / np.hypot(*direction), INK)
