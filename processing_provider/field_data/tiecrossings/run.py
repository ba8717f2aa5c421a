"""Tie the crossings, and write the split readings and the ties."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.network import CrossingTies, tie_crossings
from ....algorithms.numerics import Array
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
        _write_untied(job, survey)
        return
    tolerance = job.args.optional("TOLERANCE")
    ties = tie_crossings(survey.network, survey.readings, tolerance, only_parts)
    job.log.warn(*ties.warnings)
    job.log.progress(0.6)

    new_places = survey.table.ground.to_map(ties.position[len(survey.places) :])
    places = np.r_[survey.places, new_places]
    _write_readings(job, survey, ties, places)
    if job.args.given("CROSSINGS"):
        _write_crossings(job, survey, ties, places)
    job.log.info(
        tr(
            "Ties made: {count}, with a tolerance of {gap:.3g} m.",
            count=len(ties.station),
            gap=ties.tolerance,
        )
    )
    if not len(ties.station) and not only_parts:
        job.log.warn(
            tr(
                "No untied crossing was found. To tie lines that are farther apart, raise "
                "TOLERANCE."
            )
        )


def _write_untied(job: Job, survey: Measurements) -> None:
    job.output.extended(
        "OUTPUT", survey.table.some(), {"dv_mv": survey.value}, vectors.measurements
    )
    if job.args.given("CROSSINGS"):
        columns = {"station": [], "line_a": [], "line_b": [], "gap_m": np.zeros(0)}
        job.output.layer("CROSSINGS", POINT, survey.table.crs, [], columns)


def _write_readings(job: Job, survey: Measurements, ties: CrossingTies, places: Array) -> None:
    """Write the split readings, and then the unused features, such as those with no value."""
    table, used = survey.table, survey.rows
    unused = np.setdiff1d(np.arange(len(table)), used)
    source_rows = np.r_[used[ties.source], unused]
    columns = _columns(survey, ties, unused, source_rows)
    ends = np.array([*places[np.c_[ties.rear, ties.front]], *table.ends[unused]])

    # The first reading holds the default reference even if it is rejected, so it must stay first.
    leading = len(ties.source) + np.flatnonzero(table.excluded[unused] & (unused < used[0]))
    order = np.r_[leading, np.delete(np.arange(len(source_rows)), leading)]
    columns = {
        key: column[order] if isinstance(column, np.ndarray) else [column[i] for i in order]
        for key, column in columns.items()
    }
    job.output.layer(
        "OUTPUT",
        LINE,
        table.crs,
        wkb.segments(ends[order]),
        columns,
        vectors.measurements,
        copy=table.some(source_rows[order]),
    )


def _columns(
    survey: Measurements, ties: CrossingTies, unused: Array, source_rows: Array
) -> dict[str, Any]:
    """Return the fields that tying changes. `source_rows` gives the feature behind each output."""
    table = survey.table

    def split(values: Array) -> Array:
        return np.r_[ties.spread(values[survey.rows]), values[unused]]

    def factors(field: str) -> Array:
        return np.nan_to_num(table.numbers(table.find(field)), nan=1)

    names = np.array(ties.names, object)
    rear_names, front_names = survey.names
    variance_share = np.r_[ties.variance, np.ones(len(unused))]
    columns = {
        "rear": [*names[ties.rear], *(rear_names[row] for row in unused)],
        "front": [*names[ties.front], *(front_names[row] for row in unused)],
        "dv_mv": split(survey.value),
        "var_factor": factors("var_factor")[source_rows] * variance_share,
        "step_gain": split(factors("step_gain")),
    }
    for field in (survey.value_field, table.find("raw_mv"), table.find("drift_mv")):
        if field is not None:
            key = "dv_mv" if field.casefold() == "dv_mv" else field
            columns[key] = split(table.numbers(field))
    if survey.readings.sigma is not None:
        sigma = survey.by_feature(survey.readings.sigma)[source_rows] * np.sqrt(variance_share)
        columns[table.find("sigma_mv", "SIGMA_FIELD") or "sigma_mv"] = sigma
    elevation = survey.station_elevations()
    if np.isfinite(elevation).any():
        elevation = _with_new_stations(elevation, survey, ties)
        of_unused = survey.elevations()[unused]
        columns["rear_elev"] = np.r_[elevation[ties.rear], of_unused[:, 0]]
        columns["front_elev"] = np.r_[elevation[ties.front], of_unused[:, 1]]
    return columns


def _with_new_stations(elevation: Array, survey: Measurements, ties: CrossingTies) -> Array:
    """Append the elevation of each new station, interpolated along the first reading of its tie."""
    reading = ties.readings[:, 0]
    start = elevation[ties.origin[reading]]
    end = elevation[survey.network.front[reading]]
    is_new = ties.station >= len(elevation)
    result = np.r_[elevation, np.full(len(ties.names) - len(elevation), np.nan)]
    result[ties.station[is_new]] = (start + ties.along * (end - start))[is_new]
    return result


def _write_crossings(job: Job, survey: Measurements, ties: CrossingTies, places: Array) -> None:
    table = survey.table
    lines = np.array(survey.reading_lines(), object)[ties.readings]
    columns = {
        "station": np.array(ties.names, object)[ties.station].tolist(),
        "line_a": lines[:, 0].tolist(),
        "line_b": lines[:, 1].tolist(),
        "gap_m": ties.gap,
    }
    if table.find("book") and table.find("row"):
        for side, rows in zip("ab", survey.rows[ties.readings].T):
            columns[f"page_{side}"] = [table.page([row]) for row in rows.tolist()]
    style = vectors.labelled_points(colours.ORANGE, "diamond", "station", 3)
    points = wkb.points(places[ties.station])
    job.output.layer("CROSSINGS", POINT, table.crs, points, columns, style)
