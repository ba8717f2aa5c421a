"""The model cells of a 3-D inversion as outputs: points, depth slices, and a grid for ParaView."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....algorithms.formats.vtk import write_vtk
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.volumes import Inversion, Resistivity, SourceDistribution, resistivity_at
from ...toolkit.crs import crs_code
from ...toolkit.features import POINT_Z
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.reporting.plots import on_map
from ...toolkit.symbology import scales
from ...toolkit.symbology.legends import unticked

#: The VTK file is in map coordinates if a map unit is a metre to within this fraction. It is
#: empirical.
_MAX_SCALE_ERROR = 0.005


def cell_visibility(image: SourceDistribution) -> Array:
    """Return the visibility of each cell, from 0 to 1, by its sensitivity and resolution.

    A volume has far more cells than a section, so its resolution falls off faster. The square root
    makes up for that.
    """
    values = {**_cell_values(image), "resolution": np.sqrt(image.resolution)}
    return np.asarray(scales.sensitivity_alpha(values))


def _cell_values(image: SourceDistribution) -> dict[str, Array]:
    return {
        "source_ma": image.current,
        "sensitiv": image.sensitivity,
        "resolution": image.resolution,
    }


def points_of_interest(inversion: Inversion) -> list[Array]:
    """Return the x, y and depth of each reliable source or, with none, of the strongest cell."""
    reliable = [source for source in inversion.listing.sources if not source.caution]
    if reliable:
        return [np.array([source.x, source.y, source.depth]) for source in reliable]
    image = inversion.image
    return [image.lattice.places()[np.abs(image.current).argmax()]]


def write_cells(
    job: Job, inversion: Inversion, resistivity: Resistivity, frame: MetricFrame
) -> None:
    """Write the output OUTPUT, and SLICES and VTK if they were asked for."""
    grid = inversion.image.lattice
    centres = grid.places()
    elevation = grid.elevations().ravel()
    depth = centres[:, 2]
    in_metres = np.c_[centres[:, :2], elevation]
    # The cells of one column are consecutive, so only the top of each is reprojected.
    layers = len(grid.depth)
    in_map_units = np.c_[np.repeat(frame.to_map(centres[::layers, :2]), layers, axis=0), elevation]
    values = {name: array.ravel() for name, array in _cell_values(inversion.image).items()}
    values["rho_ohmm"] = resistivity_at(resistivity, in_metres)

    scale = scales.scale_of("source_ma", inversion.image.current)
    # On the map the points cover each other, so they are hidden if there are slices too.
    style = unticked(scales.cell_style("source_ma", scale), job.args.given("SLICES"))
    columns = {"elev_m": elevation, "depth_m": depth, **values}
    job.output.layer("OUTPUT", POINT_Z, frame.crs, wkb.points(in_map_units), columns, style)
    if job.args.given("SLICES"):
        _write_slices(job, inversion, scale, frame)
    if job.args.given("VTK"):
        arrays = {**values, "depth_m": depth}
        arrays = {name: array.reshape(grid.shape) for name, array in arrays.items()}
        _write_vtk(job, in_map_units, in_metres, arrays, frame)


def _write_slices(job: Job, inversion: Inversion, scale: scales.Scale, frame: MetricFrame) -> None:
    """Write a north-up raster with a band for each depth.

    The model's grid may be slightly rotated on the map, so each pixel takes the nearest cell.
    """
    grid = inversion.image.lattice
    current = inversion.image.current
    corners = on_map(frame, np.array([(x, y) for x in grid.x[[0, -1]] for y in grid.y[[0, -1]]]))
    pixel = grid.steps[:2] / frame.scale
    west = corners[:, 0].min()
    north = corners[:, 1].max()
    columns, rows = np.rint(np.ptp(corners, axis=0) / pixel).astype(int) + 1
    centres = np.meshgrid(west + pixel[0] * np.arange(columns), north - pixel[1] * np.arange(rows))
    offset = frame.to_metres(np.stack(centres, axis=-1)) - [grid.x[0], grid.y[0]]
    cell = np.rint(offset / grid.steps[:2]).astype(int)
    inside = ((cell >= 0) & (cell < grid.shape[:2])).all(axis=-1)
    cell[~inside] = 0

    def to_pixels(layer: Array) -> Array:
        return np.where(inside, layer[cell[..., 0], cell[..., 1]], np.nan)

    bands = {f"{depth:.6g} m": to_pixels(current[..., k]) for k, depth in enumerate(grid.depth)}
    _, _, source_depth = points_of_interest(inversion)[0]
    shown = int(np.abs(grid.depth - source_depth).argmin())
    opacity = scales.opacity(scale, current, cell_visibility(inversion.image))[..., shown]
    name = tr("Current at {depth:.6g} m deep", depth=grid.depth[shown])
    style = scales.raster_style(scale, shown + 1, name)
    geotransform = west - pixel[0] / 2, pixel[0], 0.0, north + pixel[1] / 2, 0.0, -pixel[1]
    job.output.raster("SLICES", bands, geotransform, frame.crs, style, to_pixels(opacity))


def _write_vtk(
    job: Job, in_map_units: Array, in_metres: Array, values: dict, frame: MetricFrame
) -> None:
    """Write the cells in map coordinates, or in local metres where those would distort them."""
    points = in_map_units
    coordinates = crs_code(frame.crs)
    if np.abs(frame.scale - 1).max() > _MAX_SCALE_ERROR:
        x, y = frame.to_map(np.zeros((1, 2)))[0]
        points = in_metres
        coordinates = f"metres from {x:.10g}, {y:.10g} in {coordinates}"
        job.log.info(
            tr("The VTK file is in metres east and north of {x:.10g}, {y:.10g}.", x=x, y=y)
        )
    points = points.reshape(*values["source_ma"].shape, 3)
    title = f"Self-Potential source current, {coordinates}"
    job.output.file("VTK", partial(write_vtk, points=points, values=values, title=title))
