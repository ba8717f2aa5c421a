"""The image of the currents: as points, as depth slices, and for ParaView."""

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


def clarity(image: SourceDistribution) -> Array:
    """A volume has far more cells than a section, and their resolution falls off faster."""
    values = {**_values(image), "resolution": np.sqrt(image.resolution)}
    return np.asarray(scales.sensitivity_alpha(values))


def _values(image: SourceDistribution) -> dict[str, Array]:
    return {
        "source_ma": image.current,
        "sensitiv": image.sensitivity,
        "resolution": image.resolution,
    }


def focus(found: Inversion) -> list[Array]:
    """The x, y and depth of each trusted source; with none, those of the strongest cell."""
    image, sound = found.image, [s for s in found.listing.sources if not s.caution]
    strongest = image.lattice.places()[np.abs(image.current).argmax()]
    return [np.array([s.x, s.y, s.depth]) for s in sound] or [strongest]


def write_cells(job: Job, found: Inversion, resistivity: Resistivity, ground: MetricFrame) -> None:
    lattice, values = found.image.lattice, _values(found.image)
    places, height = lattice.places(), lattice.elevations().ravel()
    metres = np.c_[places[:, :2], height]
    rho = resistivity_at(resistivity, metres)
    columns = {"elev_m": height, "depth_m": places[:, 2]}
    columns.update({name: array.ravel() for name, array in values.items()}, rho_ohmm=rho)
    layers = len(lattice.depth)
    plan = np.repeat(ground.to_map(places[::layers, :2]), layers, axis=0)
    scale = scales.scale_of("source_ma", found.image.current)
    # On the map they hide each other, and the slices show them better.
    look = unticked(scales.cell_style("source_ma", scale), job.args.given("SLICES"))
    points = wkb.points(np.c_[plan, height])
    job.output.layer("OUTPUT", POINT_Z, ground.crs, points, dict(columns), look)
    if job.args.given("SLICES"):
        _write_slices(job, found, scale, ground)
    if job.args.given("VTK"):
        del columns["elev_m"]
        columns["depth_m"] = columns.pop("depth_m")
        shaped = {name: column.reshape(lattice.shape) for name, column in columns.items()}
        _write_grid(job, np.c_[plan, height], metres, shaped, ground)


def _write_slices(job: Job, found: Inversion, scale: scales.Scale, ground: MetricFrame) -> None:
    """The lattice is turned a little where the CRS is not true to scale."""
    lattice, current = found.image.lattice, found.image.current
    corners = np.array([(x, y) for x in lattice.x[[0, -1]] for y in lattice.y[[0, -1]]])
    corners, pixel = on_map(ground, corners), lattice.steps[:2] / ground.scale
    (west, _), (_, north) = corners.min(axis=0), corners.max(axis=0)
    columns, rows = np.rint(np.ptp(corners, axis=0) / pixel).astype(int) + 1
    centres = np.meshgrid(west + pixel[0] * np.arange(columns), north - pixel[1] * np.arange(rows))
    offset = ground.to_metres(np.stack(centres, axis=-1)) - [lattice.x[0], lattice.y[0]]
    cell = np.rint(offset / lattice.steps[:2]).astype(int)
    inside = ((cell >= 0) & (cell < lattice.shape[:2])).all(axis=-1)

    def pixels(layer: Array) -> Array:
        return np.where(inside, layer[tuple(np.moveaxis(cell * inside[..., None], -1, 0))], np.nan)

    bands = {f"{depth:.6g} m": pixels(current[..., k]) for k, depth in enumerate(lattice.depth)}
    shown = int(np.abs(lattice.depth - focus(found)[0][2]).argmin())
    fade = scales.opacity(scale, current, clarity(found.image))[..., shown]
    style = scales.raster_style(
        scale, shown + 1, tr("Current at {depth:.6g} m deep", depth=lattice.depth[shown])
    )
    placement = west - pixel[0] / 2, pixel[0], 0.0, north + pixel[1] / 2, 0.0, -pixel[1]
    job.output.raster("SLICES", bands, placement, ground.crs, style, pixels(fade))


def _write_grid(
    job: Job, on_the_map: Array, metres: Array, values: dict, ground: MetricFrame
) -> None:
    """In degrees or in feet, a volume would be out of shape."""
    points, frame = on_the_map, crs_code(ground.crs)
    if np.abs(ground.scale - 1).max() > 0.005:
        x, y = ground.to_map(np.zeros((1, 2)))[0]
        points, frame = metres, f"metres from {x:.10g}, {y:.10g} in {frame}"
        job.log.info(
            tr("The VTK file is in metres east and north of {x:.10g}, {y:.10g}.", x=x, y=y)
        )
    points = points.reshape(*values["source_ma"].shape, 3)
    title = f"Self-Potential source current, {frame}"
    job.output.file("VTK", partial(write_vtk, points=points, values=values, title=title))
