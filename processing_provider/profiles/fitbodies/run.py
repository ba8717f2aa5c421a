"""Fit each profile, and add the limits of its bodies."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.profiles import Background, BodyFit, Model, fit_bodies
from ...toolkit.job import Job
from ..interpretation import interpret
from .report import add_ranking


def run(job: Job) -> None:
    model, background = (
        Model(job.args.choice("MODEL")),
        Background(job.args.choice("BACKGROUND")),
    )
    count = job.args.count("BODIES")
    interpret(
        job,
        lambda profile, step: fit_bodies(profile, model, count, background, step),
        _fields,
        add_ranking,
    )


def _fields(result: BodyFit) -> dict[str, Any]:
    fields = {"halflen_m": [source.half_length for source in result.sources]}
    for field, key in (("dist", "distance"), ("depth", "depth"), ("shape", "shape")):
        limits = np.array([s.limits.get(key, (np.nan, np.nan)) for s in result.sources], float)
        fields[f"{field}_lo"], fields[f"{field}_hi"] = limits.T
    return fields
