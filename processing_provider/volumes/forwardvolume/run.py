"""Read the sources, and write their potentials at the stations."""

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

_STRENGTHS = ("source_ma", "moment_x", "moment_y", "moment_z")


def run(job: Job) -> None:
    table = job.table("INPUT", "point")
    rows = table.usable("geometry", table.points())
    rows = table.without_strays(rows, far_points(table.points()[rows]))
    points, sources = table.points()[rows], job.table(job.args.needed("SOURCES"), "point")
    used, places, strengths = read_sources(sources, table)
    away = np.hypot(np.linalg.norm(places[:, :2] - points.mean(axis=0), axis=1), places[:, 2])
    if away.min() > 50 * np.ptp(points, axis=0).max() > 0:
        job.log.warn(
            tr(
                "The nearest source is {distance:.3g} m from the stations, which hardly see it. "
                "Check its depth, and the CRS of both layers.",
                distance=away.min(),
            )
        )
    terrain = read_terrain(job, table, rows, min(places[:, 2].max(), away.min()))
    resistivity, cell = (
        read_resistivity(job, table.ground, points, terrain),
        job.args.positive("CELL_SIZE"),
    )
    progress = job.log.stage(0.1, 0.95)
    found = forward_volume(points, places, strengths, terrain, resistivity, cell, progress)
    job.log.info(found.mesh.summary())
    if len(found.unresolved):
        job.log.warn(
            tr(
                "These sources lie too near a station for the mesh, so the potentials near them "
                "are rough: {features}. Lower CELL_SIZE, or model fewer sources at a time.",
                features=sources.describe(used[found.unresolved]),
            )
        )
    value = np.full(len(table), np.nan)
    value[rows] = found.value
    job.output.extended("OUTPUT", table.some(), {"sp_mv": value}, vectors.diverging("sp_mv", value))


def read_sources(table: Table, stations: Table) -> tuple[Array, Array, Array]:
    """The rows that are used; their x, y and depth; and their currents and moments."""
    fields = [table.find(name) for name in _STRENGTHS]
    limits = [ranges.CURRENT, ranges.MOMENT, ranges.MOMENT, ranges.MOMENT]
    strengths = np.column_stack(
        [ranges.field_within(table, field, limit) for field, limit in zip(fields, limits)]
    )
    if (
        table.find("dist_m")
        and fields[1]
        and not fields[2]
        and np.nan_to_num(strengths[:, 1]).any()
    ):
        raise InputError(
            tr(
                "“{layer}” comes from a section, so its moment_x runs along the line. Give "
                "moment_x to the east and moment_y to the north.",
                layer=table.name,
            )
        )
    field = next(filter(None, fields), None) or table.require("source_ma")
    depth = ranges.field_within(table, table.require("depth_m"), ranges.DEPTH)
    places = table.points(stations.ground)
    field = table.require("depth_m") if np.isnan(depth).any() else field
    rows = table.usable(field, np.fmax.reduce(strengths, axis=1), places, depth)
    if (depth[rows] < 0).any():
        raise InputError(
            tr(
                "A source lies above the ground: depth_m is negative in {features} of “{layer}”. "
                "Depths are positive down.",
                features=table.describe(rows[depth[rows] < 0]),
                layer=table.name,
            )
        )
    return rows, np.c_[places, depth][rows], np.nan_to_num(strengths[rows])
