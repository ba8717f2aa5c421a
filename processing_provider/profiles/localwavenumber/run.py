"""Find the sources of each profile, and write its curves."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....algorithms.numerics import Array
from ....algorithms.profiles import Wavenumbers, local_wavenumber
from ...toolkit.features import POINT
from ...toolkit.inputs.traverses import Traverse
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.outputs.columns import joined
from ...toolkit.symbology import Style
from ...toolkit.symbology.colours import SEQUENTIAL
from ...toolkit.symbology.vectors import classes, marker
from ..interpretation import interpret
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
    points, look = wkb.points(places), curves(columns["signal"])
    job.output.layer("CURVES", POINT, results[0][0].course.crs, points, columns, look)


def curves(values: Array) -> Style:
    """Points that grow with the analytic signal."""

    def style(layer: Any) -> None:
        symbols = [marker(c, 1 + i / 2, edge="transparent") for i, c in enumerate(SEQUENTIAL)]
        classes(layer, "signal", np.linspace(0, values.max(), 7), symbols, "mV/m")

    return style
