"""Fit bodies to each profile, and add their confidence intervals and the ranking of the models."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.profiles import Background, BodyFit, Model, fit_bodies
from ...toolkit.job import Job
from ...toolkit.reporting.page import Page
from ..interpretation import interpret


def run(job: Job) -> None:
    model = Model(job.args.choice("MODEL"))
    regional_trend = Background(job.args.choice("BACKGROUND"))
    count = job.args.count("BODIES")
    interpret(
        job,
        lambda profile, progress: fit_bodies(profile, model, count, regional_trend, progress),
        _method_columns,
        _add_ranking,
    )


def _method_columns(result: BodyFit) -> dict[str, Any]:
    columns = {"halflen_m": [source.half_length for source in result.sources]}
    for prefix, quantity in (("dist", "distance"), ("depth", "depth"), ("shape", "shape")):
        intervals = [source.limits.get(quantity, (np.nan, np.nan)) for source in result.sources]
        columns[f"{prefix}_lo"], columns[f"{prefix}_hi"] = np.array(intervals, float).T
    return columns


def _add_ranking(page: Page, result: BodyFit) -> None:
    criterion = tr("Information criterion, relative to the chosen model (lower is better)")
    page.table([tr("Model tried"), tr("RMS misfit (mV)"), criterion], result.ranking)
    page.paragraph(
        tr(
            "The models are compared by restricted maximum likelihood, allowing for correlated "
            "noise. The information criterion is −2 ln of that likelihood, plus a penalty for each "
            "body and parameter. The data cannot distinguish models that differ by less than 2. A "
            "model with more bodies is chosen only if the data also constrain every body. “+ "
            "terrain effect” marks a model with a term proportional to elevation."
        )
    )
