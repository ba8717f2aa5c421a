"""Rank the ties, and write them as lines."""

from __future__ import annotations

import numpy as np

from ....algorithms.language import tr
from ....algorithms.network import Ties, suggest_ties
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
    write_ties(job, survey, ties)


def write_ties(job: Job, survey: Measurements, ties: Ties) -> None:
    names, position = survey.network.names, survey.network.position
    columns = {
        "rear": [names[i] for i in ties.rear],
        "front": [names[i] for i in ties.front],
        "rank": np.arange(1, len(ties.gain) + 1),
        "gain_pct": ties.gain,
        "length_m": np.hypot(*(position[ties.front] - position[ties.rear]).T),
    }
    lines = wkb.lines(survey.places[np.c_[ties.rear, ties.front]])
    job.output.layer("OUTPUT", LINE, survey.table.crs, lines, columns, style.ties)
