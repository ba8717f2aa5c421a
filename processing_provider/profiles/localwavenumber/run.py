"""Find the sources of each profile, and write its curves."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....algorithms.profiles import Wavenumbers, local_wavenumber
from ...toolkit.features import POINT
from ...toolkit.inputs.traverses import Traverse
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.outputs.columns import joined
from ..interpretation import interpret
from . import style
from .report import add_wavenumbers


def run(job: Job) -> None:
    most = job.args.count("MAX_SOURCES") if job.args.given("MAX_SOURCES") else None
    settings = job.args.optional("UPWARD"), job.args.positive("WINDOW"), most
    results = interpret(
        job,
        lambda profile, _: local_wavenumber(profile, *settings),
        lambda result: {"upward_m": result.height},
        add_wavenumbers,
    )
    if job.args.given("CURVES"):
        _write_curves(job, results)


def _write_curves(job: Job, results: Sequence[tuple[Traverse, Wavenumbers]]) -> None:
    columns = joined(
        [
            {
                "profile": [t.name] * len(r.x),
                "dist_m": r.x,
                "signal": r.signal,
                "kx": r.kx,
                "kz": r.kz,
            }
            for t, r in results
        ]
    )
    places = np.concatenate([t.course.place(r.x, t.profile.ground(r.x)) for t, r in results])
    points, look = wkb.points(places), style.curves(columns["signal"])
    job.output.layer("CURVES", POINT, results[0][0].course.crs, points, columns, look)
