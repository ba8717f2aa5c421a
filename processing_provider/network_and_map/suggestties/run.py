"""Rank the ties, and write them as lines."""

from __future__ import annotations

import numpy as np

from ....algorithms.language import tr
from ....algorithms.network import Ties, suggest_ties
from ....algorithms.network.reverse import ReverseWalk
from ...toolkit.features import LINE
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from . import style


def run(job: Job) -> None:
    survey = Measurements(job.args, job.log)
    ties = suggest_ties(
        survey.network,
        survey.readings,
        job.args.count("COUNT"),
        job.args.positive("MAX_LENGTH"),
        job.args.text("REFERENCE") or survey.reference,
        job.log.stage(0.1, 0.95),
    )
    job.log.info(tr("Ties are at most {length:.4g} m long.", length=ties.max_length))
    job.log.warn(*ties.warnings)
    if ties.tilt and ties.walk:
        advice = _walk_advice(survey, ties.walk)
        if ties.tilt.suspected:
            job.log.warn(f"{ties.tilt.text} {ties.tilt.suspicion} {advice}")
        else:
            job.log.info(ties.tilt.text, advice)
    write_ties(job, survey, ties)


def _walk_advice(survey: Measurements, walk: ReverseWalk) -> str:
    first, last = (survey.network.names[i] for i in walk.stations[[0, -1]])
    return tr(
        "To measure the offset, walk in reverse from {first} to {last} ({count} readings), with "
        "the same electrodes and the same one in front. That gives it to {error:.2g} times the "
        "noise of a reading.",
        first=first,
        last=last,
        count=len(walk.stations) - 1,
        error=walk.error,
    )


def write_ties(job: Job, survey: Measurements, ties: Ties) -> None:
    names, position = survey.network.names, survey.network.position
    routes = list(np.c_[ties.rear, ties.front])
    if ties.walk and ties.walk_rank is not None:
        routes[ties.walk_rank] = ties.walk.stations
    columns = {
        "rear": [names[i] for i in ties.rear],
        "front": [names[i] for i in ties.front],
        "rank": np.arange(1, len(ties.gain) + 1),
        "gain_pct": ties.gain,
        "length_m": np.array([np.hypot(*np.diff(position[r], axis=0).T).sum() for r in routes]),
        "readings": np.array([len(route) - 1 for route in routes]),
    }
    places = survey.places
    lines = wkb.lines(places[route] for route in routes)
    job.output.layer("OUTPUT", LINE, survey.table.crs, lines, columns, style.ties)
