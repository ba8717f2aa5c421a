"""Read the current sources, and write their SP at the stations."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, far_points
from ....algorithms.volumes import forward_volume
from ...toolkit.inputs import ranges
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.symbology import vectors
from ..resistivity import read_resistivity
from ..terrain import read_terrain

#: The columns of a source's strength, in the order that `forward_volume` takes, and their ranges.
_STRENGTHS = {
    "source_ma": ranges.CURRENT,
    "moment_x": ranges.MOMENT,
    "moment_y": ranges.MOMENT,
    "moment_z": ranges.MOMENT,
}
#: A warning is given if every source is more than this many survey widths away. It is empirical.
_MAX_SURVEY_WIDTHS = 50


def run(job: Job) -> None:
    stations = job.table("INPUT", "point")
    rows = stations.usable("geometry", stations.points())
    rows = stations.without_strays(rows, far_points(stations.points()[rows]))
    points = stations.points()[rows]
    sources = job.table(job.args.needed("SOURCES"), "point")
    source_rows, positions, strengths = _read_sources(sources, stations)

    depth = positions[:, 2]
    horizontal_distance = np.linalg.norm(positions[:, :2] - points.mean(axis=0), axis=1)
    nearest = np.hypot(horizontal_distance, depth).min()
    survey_width = np.ptp(points, axis=0).max()
    if survey_width > 0 and nearest > _MAX_SURVEY_WIDTHS * survey_width:
        job.log.warn(
            tr(
                "The nearest source is {distance:.3g} m from the stations, too far to give them a "
                "useful anomaly. Check depth_m in “{layer}”, and the CRS of both layers.",
                distance=nearest,
                layer=sources.name,
            )
        )
    terrain = read_terrain(job, stations, rows, min(depth.max(), nearest))
    resistivity = read_resistivity(job, stations.ground, points, terrain)
    cell_size = job.args.positive("CELL_SIZE")
    progress = job.log.stage(0.1, 0.95)
    model = forward_volume(points, positions, strengths, terrain, resistivity, cell_size, progress)
    job.log.info(model.mesh.summary())
    if len(model.unresolved):
        job.log.warn(
            tr(
                "These sources of “{layer}” lie too near a station for the mesh, so the SP near "
                "them is inaccurate: {features}. Lower CELL_SIZE, or model fewer sources at a "
                "time.",
                layer=sources.name,
                features=sources.describe(source_rows[model.unresolved]),
            )
        )
    potential = np.full(len(stations), np.nan)
    potential[rows] = model.value
    style = vectors.diverging("sp_mv", potential)
    job.output.extended("OUTPUT", stations.some(), {"sp_mv": potential}, style)


def _read_sources(table: Table, stations: Table) -> tuple[Array, Array, Array]:
    """Return the usable rows; their x, y and depth in metres; and their currents and moments."""
    fields = {name: table.find(name) for name in _STRENGTHS}
    values = {
        name: ranges.field_within(table, fields[name], valid_range)
        for name, valid_range in _STRENGTHS.items()
    }
    is_from_section = table.find("dist_m") and not fields["moment_y"]
    if is_from_section and np.nan_to_num(values["moment_x"]).any():
        raise InputError(
            tr(
                "“{layer}” comes from a section, so its moment_x runs along the line. Give "
                "moment_x to the east and moment_y to the north.",
                layer=table.name,
            )
        )
    strengths = np.column_stack(list(values.values()))
    # This is the column that a warning about empty rows names.
    field = next(filter(None, fields.values()), None) or table.require("source_ma")
    depth = ranges.field_within(table, table.require("depth_m"), ranges.DEPTH)
    points = table.points(stations.ground)
    if np.isnan(depth).any():
        field = table.require("depth_m")
    any_strength = np.fmax.reduce(strengths, axis=1)  # It is NaN only if all four are.
    rows = table.usable(field, any_strength, points, depth)
    above_ground = rows[depth[rows] < 0]
    if len(above_ground):
        raise InputError(
            tr(
                "A source lies above the ground: depth_m is negative in {features} of “{layer}”. "
                "Depths are positive down.",
                features=table.describe(above_ground),
                layer=table.name,
            )
        )
    return rows, np.c_[points, depth][rows], np.nan_to_num(strengths[rows])
