"""The figures of a 3-D inversion: the fit, vertical sections, depth slices and residuals."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ....algorithms.formatting import format_number, format_to_interval
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.parametric import SourceKind
from ....algorithms.volumes import Inversion, VolumeSource
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.cell_plots import currents_legend, draw_cells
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
from ...toolkit.reporting.sources import draw_intervals, draw_polarity, draw_star, stars_legend
from ...toolkit.symbology import scales
from ...toolkit.symbology.colours import BLUE, GREY, INK, RED
from .cells import cell_visibility, points_of_interest

#: The indices of the horizontal axes.
_EAST = 0
_NORTH = 1

# These settings of the drawing are empirical.
#: This many of the strongest sources get vertical sections.
_MAX_SECTIONED_SOURCES = 3
_SLICE_COUNT = 6
#: Above this number, stations are drawn as a bitmap without outlines, to keep a PDF small.
_MANY_STATIONS = 2000
#: A source is marked on a slice if the ratio of their depths lies in this range.
_SLICE_DEPTH_RATIOS = (0.6, 1.7)
#: A section extends from its source by so many times the depth, and by at least so many cells.
_SECTION_DEPTHS = 2.5
_SECTION_CELLS = 7
#: A dipole gets an arrow if this fraction of its moment lies in the plane of the section.
_MIN_MOMENT_IN_PLANE = 0.3


class _VerticalSection(NamedTuple):
    """The cells of a vertical section through a point."""

    #: The edges of the columns, in metres from the point.
    x: Array
    #: The elevations of the cells' corners, with shape (rows + 1, columns + 1).
    z: Array
    #: Both have shape (rows, columns).
    current: Array
    visibility: Array


def sources_figure(inversion: Inversion, frame: MetricFrame) -> FigureSpec:
    """Describe the main figure: the fit and the stations, and two sections for each source."""
    points = points_of_interest(inversion)[:_MAX_SECTIONED_SOURCES]
    sources = inversion.listing.sources

    def draw(axes: list[Any]) -> None:
        _draw_fit(axes[0], inversion)
        _draw_stations(axes[1], inversion, frame, inversion.stations.value, tr("SP (mV)"))
        for index, point in enumerate(points):
            first = 2 * (index + 1)
            _draw_sections(axes[first : first + 2], inversion, point, index)

    cautions = [source.caution for source in sources]
    has_arrows = any(source.kind is SourceKind.DIPOLE and not source.caution for source in sources)
    if all(cautions):
        sections = tr("The vertical sections pass through the strongest cell.")
    else:
        sections = tr("The vertical sections pass through the strongest reliable sources.")
    stars = stars_legend(cautions, has_arrows, has_depth_labels=False)
    caption = f"{sections} {currents_legend()} {stars}"
    heights = [2.9] + [2.1] * len(points)
    return FigureSpec(heights, draw, note=caption, kind=tr("Current sources"), columns=2)


def residuals_figure(inversion: Inversion, frame: MetricFrame) -> FigureSpec:
    def draw(axes: list[Any]) -> None:
        models = {
            tr("Model cells"): inversion.image.predicted,
            tr("Poles and dipoles"): inversion.listing.predicted,
        }
        for panel, (name, modelled) in zip(axes, models.items()):
            residuals = inversion.stations.value - modelled
            _draw_stations(panel, inversion, frame, residuals, tr("Residual (mV)"))
            panel.set_title(name)

    return FigureSpec([3.4], draw, columns=2)


def slices_figure(inversion: Inversion, frame: MetricFrame) -> FigureSpec:
    """Describe depth slices on one colour scale. Their spacing grows with depth."""
    image = inversion.image
    grid = image.lattice
    geometric = np.geomspace(1, len(grid.depth), _SLICE_COUNT).round().astype(int) - 1
    layers = np.maximum(geometric, np.arange(_SLICE_COUNT))
    corners = np.meshgrid(_edges(grid.x, grid.steps[_EAST]), _edges(grid.y, grid.steps[_NORTH]))
    x, y = np.moveaxis(on_map(frame, np.stack(corners, axis=-1)), -1, 0)
    scale = scales.scale_of("source_ma", image.current)
    visibility = cell_visibility(image)

    def draw(axes: list[Any]) -> None:
        stations = on_map(frame, inversion.stations.points)
        for number, (panel, layer) in enumerate(zip(axes, layers)):
            is_on_right = number % 2 == 1
            current = image.current[..., layer].T
            draw_cells(
                panel, x, y, current, scale, visibility[..., layer].T, colour_bar=is_on_right
            )
            panel.plot(*stations.T, ".", color=INK, ms=1, rasterized=True)
            _draw_stars(panel, inversion, frame, grid.depth[layer])
            panel.set_title(tr("{depth} m deep", depth=format_number(grid.depth[layer], 6)))
            finish_map(panel, frame)

    return FigureSpec([3.2] * (_SLICE_COUNT // 2), draw, columns=2)


def _edges(centres: Array, step: float) -> Array:
    return np.r_[centres - step / 2, centres[-1] + step / 2]


def _draw_stations(
    axes: Any, inversion: Inversion, frame: MetricFrame, values: Array, title: str
) -> None:
    """Draw a map of the stations, coloured by `values` in mV, with the sources."""
    scale = scales.scale_of("sp_mv", values)
    key = colour_key(scale.colours, scale.low, scale.high, False)
    positions = on_map(frame, inversion.stations.points)
    area = float(np.clip(5000 / len(values), 1, 16))
    is_dense = len(values) > _MANY_STATIONS
    axes.scatter(
        *positions.T,
        area,
        key.to_rgba(values),
        edgecolors=GREY,
        linewidths=0.0 if is_dense else 0.2,
        rasterized=is_dense,
    )
    add_colour_bar(axes, key, title, scale.ticks())
    _draw_stars(axes, inversion, frame)
    finish_map(axes, frame)


def _draw_stars(
    axes: Any, inversion: Inversion, frame: MetricFrame, slice_depth: float | None = None
) -> None:
    """Draw and number the sources on a map. A slice shows only those near its own depth."""
    low, high = _SLICE_DEPTH_RATIOS
    for number, source in enumerate(inversion.listing.sources, 1):
        if slice_depth is not None and not low < source.depth / slice_depth < high:
            continue
        x, y = on_map(frame, np.array([[source.x, source.y]]))[0]
        draw_star(axes, x, y, is_doubtful=bool(source.caution))
        label = axes.annotate(
            str(number),
            (x, y),
            (6, 5),
            textcoords="offset points",
            fontsize=text_size(axes, "small"),
            in_layout=False,
        )
        add_halo(label)


def _draw_fit(axes: Any, inversion: Inversion) -> None:
    """Plot the SP of the model cells against the observed SP, with the line of a perfect fit."""
    observed = inversion.stations.value
    style = {"color": BLUE, "mfc": "white", "ms": 3, "mew": 0.6}
    is_dense = len(observed) > _MANY_STATIONS
    axes.plot(observed, inversion.image.predicted, "o", rasterized=is_dense, **style)
    ends = [observed.min(), observed.max()]
    axes.plot(ends, ends, color=RED, lw=0.8)
    axes.set_title(tr("RMS {rms:.3g} mV", rms=inversion.rms))
    axes.locator_params(nbins=3)
    finish(axes, tr("Observed (mV)"), tr("Modelled (mV)"))


def _draw_sections(panels: list[Any], inversion: Inversion, point: Array, index: int) -> None:
    """Draw the west–east and the south–north section through a point, on one colour scale."""
    # Reliable sources come first in the list, so this is the one at the point, if any is.
    source = inversion.listing.sources[index]
    sections = [_vertical_section(inversion, point, axis) for axis in (_EAST, _NORTH)]
    currents = np.concatenate([section.current.ravel() for section in sections])
    scale = scales.scale_of("source_ma", currents)
    floor = min(section.z.min() for section in sections)
    ceiling = max(section.z.max() for section in sections)
    if not source.caution:
        floor = min(floor, source.elevation - 0.3 * source.depth)
    for axis, (axes, (x, z, current, visibility)) in enumerate(zip(panels, sections)):
        draw_cells(axes, x, z, current, scale, visibility, colour_bar=axis == _NORTH)
        axes.plot(x, z[0], color=INK, lw=1)
        axes.set(xlim=(min(x[0], 0), max(x[-1], 0)), ylim=(floor, 1.05 * ceiling - 0.05 * floor))
        if not source.caution:
            _draw_source(axes, source, axis)
        space_ticks(axes.xaxis)
        finish_below_ground(axes, bool(inversion.image.lattice.ground.any()))
    left, right = panels
    if not source.caution:
        depth = format_to_interval(source.depth, source.limits["depth"])
        left.set_title(tr("Source {number}", number=index + 1))
        right.set_title(tr("Source {number}, {depth} m deep", number=index + 1, depth=depth))
    left.set_xlabel(tr("To the east (m)"))
    right.set_xlabel(tr("To the north (m)"))
    right.set_ylabel("")
    right.tick_params(labelleft=False)


def _vertical_section(inversion: Inversion, point: Array, axis: int) -> _VerticalSection:
    """Cut along an `axis`, through the cells nearest to a `point` of x, y and depth."""
    grid = inversion.image.lattice
    if axis == _EAST:
        along, across, other_axis = grid.x, grid.y, _NORTH
    else:
        along, across, other_axis = grid.y, grid.x, _EAST
    radius = max(_SECTION_DEPTHS * point[2], _SECTION_CELLS * grid.steps[0])
    centre = np.clip(point[axis], along[0], along[-1])
    columns = np.flatnonzero(np.abs(along - centre) <= radius)
    layers = grid.depth < max(radius, 3 * grid.steps[2])
    plane = np.abs(across - point[other_axis]).argmin()

    def cut(values: Array) -> Array:
        return np.take(values, plane, other_axis)[columns][:, layers].T

    edges = _edges(along[columns], grid.steps[axis])
    trace = np.empty((len(edges), 2))
    trace[:, axis] = edges
    trace[:, other_axis] = point[other_axis]
    z = inversion.mesh.terrain.at(trace) - _edges(grid.depth[layers], grid.steps[2])[:, None]
    image = inversion.image
    return _VerticalSection(edges - point[axis], z, cut(image.current), cut(cell_visibility(image)))


def _draw_source(axes: Any, source: VolumeSource, axis: int) -> None:
    """Draw a source at the middle of its section, with its error bars and its arrow."""
    if axis == _EAST:
        sideways = np.subtract(source.limits["x"], source.x)
    else:
        sideways = np.subtract(source.limits["y"], source.y)
    intervals = {"distance": sideways, "depth": source.limits["depth"]}
    ground = source.elevation + source.depth
    draw_intervals(axes, 0, ground, source.depth, intervals)
    draw_star(axes, 0, source.elevation)
    in_plane = source.moment[[axis, 2]]
    if np.hypot(*in_plane) > _MIN_MOMENT_IN_PLANE * abs(source.strength):
        draw_polarity(axes, 0, source.elevation, in_plane / np.hypot(*in_plane), INK)
