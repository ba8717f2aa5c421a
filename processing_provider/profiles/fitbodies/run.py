"""Fit each profile, and add the limits of its bodies."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.profiles import Background, BodyFit, Model, fit_bodies
from ...toolkit.job import Job
from ...toolkit.reporting.page import Page
from ..interpretation import interpret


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


def add_ranking(page: Page, result: BodyFit) -> None:
    page.paragraph(
        tr(
            "The models tried. Δ is −2 ln of the likelihood under correlated noise, with a price "
            "for each body and unknown, less that of the chosen model. Within 2 they tie."
        )
    )
    page.table([tr("Model"), "RMS (mV)", "Δ"], result.ranking)
