"""Rank the ties, and write them as lines."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.network import ReverseWalk, Ties, suggest_ties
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
    if len(ties.gain):
        job.log.info(
            tr(
                "Suggested ties: {count}. The best, from station {rear} to station {front}, would "
                "reduce the mean variance of the stations by {gain:.2g}%.",
                count=len(ties.gain),
                rear=survey.network.names[ties.rear[0]],
                front=survey.network.names[ties.front[0]],
                gain=ties.gain[0],
            )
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
    if job.args.given("WALK"):
        write_walk(job, survey, ties.walk)


def _walk_advice(survey: Measurements, walk: ReverseWalk) -> str:
    first, last = (survey.network.names[i] for i in walk.stations[[0, -1]])
    return tr(
        "To measure the offset, walk in reverse from station {first} to station {last} ({count} "
        "readings), with the same electrodes and the same one in front. The standard error of the "
        "offset will be {error:.2g} times the noise of a reading. The suggested ties measure it "
        "too, if each is taken from rear to front.",
        first=first,
        last=last,
        count=len(walk.stations) - 1,
        error=walk.error,
    )


def write_ties(job: Job, survey: Measurements, ties: Ties) -> None:
    names = survey.network.names
    position = survey.network.position
    columns = {
        "rear": [names[i] for i in ties.rear],
        "front": [names[i] for i in ties.front],
        "rank": np.arange(1, len(ties.gain) + 1),
        "gain_pct": ties.gain,
        "length_m": np.hypot(*(position[ties.front] - position[ties.rear]).T),
    }
    lines = wkb.lines(survey.places[np.c_[ties.rear, ties.front]])
    job.output.layer("OUTPUT", LINE, survey.table.crs, lines, columns, style.ties)


def write_walk(job: Job, survey: Measurements, walk: ReverseWalk | None) -> None:
    stations = walk.stations if walk else np.zeros(0, int)
    ends = np.c_[stations[:-1], stations[1:]]
    names = survey.network.names
    columns = {
        "rear": [names[i] for i in ends[:, 0]],
        "front": [names[i] for i in ends[:, 1]],
        "step": np.arange(1, len(ends) + 1),
    }
    lines = wkb.lines(survey.places[ends])
    job.output.layer("WALK", LINE, survey.table.crs, lines, columns, style.walk)
