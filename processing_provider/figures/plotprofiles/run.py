"""Read the profiles, and share them out among plots."""

from __future__ import annotations

import math

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.profiles import Profile
from ....algorithms.progress import Progress
from ...toolkit.crs import crs_code
from ...toolkit.inputs.traverses import Traverses
from ...toolkit.job import Job
from .figure import MAX_CURVES, Curve, profiles_figure


def run(job: Job) -> None:
    traverses = Traverses(job.args, job.log, interprets=False)
    lines = [traverse for traverse, _ in traverses.each(_check_length)]
    sigma = traverses.table.numbers(traverses.table.find("sigma_mv"))
    plot_count = len(lines) if job.args.flag("SEPARATE") else math.ceil(len(lines) / MAX_CURVES)
    crs_note = tr("CRS: {name}.", name=crs_code(traverses.crs)) if traverses.mapped else ""
    plots = []
    for numbers in np.array_split(np.arange(len(lines)), plot_count):
        group = [lines[number] for number in numbers]
        curves = [Curve(line.name, line.profile, sigma[line.rows]) for line in group]
        location = group[0].route() if len(group) == 1 else crs_note
        plots.append(profiles_figure(curves, job.args.flag("BY_ELEVATION"), location))
    job.figure(plots, "OUTPUT")


def _check_length(profile: Profile, _: Progress) -> None:
    if not profile.length:
        raise InputError(tr("There are too few points with a position: two are needed."))
