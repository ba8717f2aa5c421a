"""Read the profiles, and share them out among plots."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.profiles import Profile
from ....algorithms.progress import Progress
from ...toolkit.crs import crs_code
from ...toolkit.inputs.traverses import Traverses
from ...toolkit.job import Job
from .figure import MOST_CURVES, Curve, profiles_plate


def run(job: Job) -> None:
    traverses = Traverses(job.args, job.log, interprets=False)
    lines = [traverse for traverse, _ in traverses.each(_check)]
    sigma = traverses.table.numbers(traverses.table.find("sigma_mv"))
    count = len(lines) if job.args.flag("SEPARATE") else -(-len(lines) // MOST_CURVES)
    plates, crs = [], tr("CRS: {name}.", name=crs_code(traverses.crs)) * traverses.mapped
    for numbers in np.array_split(np.arange(len(lines)), count):
        some = [lines[number] for number in numbers]
        curves = [Curve(line.name, line.profile, sigma[line.rows]) for line in some]
        route = some[0].route() if len(some) == 1 else crs
        plates.append(profiles_plate(curves, job.args.flag("BY_ELEVATION"), route))
    job.figure(plates, "OUTPUT")


def _check(profile: Profile, _: Progress) -> None:
    if not profile.length:
        raise InputError(tr("There are too few points with a position: two are needed."))
