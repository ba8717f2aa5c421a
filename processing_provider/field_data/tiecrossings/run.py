"""Tie the crossings, and write the split readings and the ties."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.network import CrossingTies, tie_crossings
from ...toolkit.features import LINE, POINT
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology import colours, vectors


def run(job: Job) -> None:
    survey = Measurements(job.args, job.log, keep_closures=True)
    job.log.progress(0.3)
    only_parts = job.args.flag("ONLY_PARTS")
    if only_parts and not survey.network.parts.any():
        job.log.info(tr("The survey is connected, so no crossing was tied."))
        write_untied(job, survey)
        return
    tied = tie_crossings(
        survey.network, survey.readings, job.args.optional("TOLERANCE"), only_parts
    )
    job.log.warn(*tied.warnings)
    job.log.progress(0.6)
    write_tied(job, survey, tied)


def write_untied(job: Job, survey: Measurements) -> None:
    job.output.extended(
        "OUTPUT", survey.table.some(), {"dv_mv": survey.value}, vectors.measurements
    )
    if job.args.given("CROSSINGS"):
        columns = {"station": [], "line_a": [], "line_b": [], "gap_m": np.zeros(0)}
        job.output.layer("CROSSINGS", POINT, survey.table.crs, [], columns)


def write_tied(job: Job, survey: Measurements, tied: CrossingTies) -> None:
    """Features that took no part, such as those with no value, go out as they came in."""
    table, used = survey.table, survey.rows
    idle = np.setdiff1d(np.arange(len(table)), used)
    rows = np.r_[used[tied.source], idle]
    names = np.array(tied.names, object)
    places = np.r_[survey.places, table.ground.to_map(tied.position[len(survey.places) :])]

    def spread(values: Any) -> Any:
        return np.r_[tied.spread(values[used]), values[idle]]

    def numbers(field: str, default: float) -> Any:
        return np.nan_to_num(table.numbers(table.find(field)), nan=default)

    variance = np.r_[tied.variance, np.ones(len(idle))]
    columns = {
        "rear": [*names[tied.rear], *(survey.names[0][row] for row in idle)],
        "front": [*names[tied.front], *(survey.names[1][row] for row in idle)],
        "dv_mv": spread(survey.value),
        "var_factor": numbers("var_factor", 1)[rows] * variance,
        "step_gain": spread(numbers("step_gain", 1)),
    }
    for field in {survey.value_field, table.find("raw_mv"), table.find("drift_mv")} - {None}:
        columns["dv_mv" if str(field).casefold() == "dv_mv" else str(field)] = spread(
            table.numbers(field)
        )
    if survey.readings.sigma is not None:
        sigma = survey.by_feature(survey.readings.sigma)[rows] * np.sqrt(variance)
        columns[table.find("sigma_mv", "SIGMA_FIELD") or "sigma_mv"] = sigma
    heights = survey.station_elevations()
    if np.isfinite(heights).any():
        first, new = tied.readings[:, 0], tied.station >= len(heights)
        ends = heights[tied.origin[first]], heights[survey.network.front[first]]
        heights = np.r_[heights, np.full(len(names) - len(heights), np.nan)]
        heights[tied.station[new]] = (ends[0] + tied.along * (ends[1] - ends[0]))[new]
        own = survey.elevations()[idle]
        columns["rear_elev"] = np.r_[heights[tied.rear], own[:, 0]]
        columns["front_elev"] = np.r_[heights[tied.front], own[:, 1]]
    # The first reading holds the default reference, even when it is set aside.
    ahead = len(tied.source) + np.flatnonzero(table.excluded[idle] & (idle < used[0]))
    order = np.r_[ahead, np.delete(np.arange(len(rows)), ahead)]
    columns = {
        key: column[order] if isinstance(column, np.ndarray) else [column[i] for i in order]
        for key, column in columns.items()
    }
    paths = [*places[np.c_[tied.rear, tied.front]], *table.ends[idle]]
    shapes = wkb.segments(np.array(paths)[order])
    job.output.layer(
        "OUTPUT",
        LINE,
        table.crs,
        shapes,
        columns,
        vectors.measurements,
        copy=table.some(rows[order]),
    )
    if job.args.given("CROSSINGS"):
        lines = np.array(survey.reading_lines(), object)[tied.readings]
        columns = {
            "station": names[tied.station].tolist(),
            "line_a": lines[:, 0].tolist(),
            "line_b": lines[:, 1].tolist(),
            "gap_m": tied.gap,
        }
        if table.find("book") and table.find("row"):
            for side, readings in zip("ab", used[tied.readings].T):
                columns[f"page_{side}"] = [table.page([row]) for row in readings.tolist()]
        style = vectors.labelled_points(colours.ORANGE, "diamond", "station", 3)
        job.output.layer(
            "CROSSINGS", POINT, table.crs, wkb.points(places[tied.station]), columns, style
        )
    job.log.info(
        tr(
            "Ties made: {count}, with a tolerance of {gap:.3g} m.",
            count=len(tied.station),
            gap=tied.tolerance,
        )
    )
    if not len(tied.station) and not job.args.flag("ONLY_PARTS"):
        job.log.warn(tr("No untied crossing was found. A larger tolerance reaches further."))
