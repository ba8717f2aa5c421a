"""Find the sources of each profile, and write its analytic signal and wavenumbers."""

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
    max_sources = job.args.count("MAX_SOURCES") if job.args.given("MAX_SOURCES") else None
    height = job.args.optional("UPWARD")
    window = job.args.positive("WINDOW")
    results = interpret(
        job,
        lambda profile, _: local_wavenumber(profile, height, window, max_sources),
        lambda result: {"upward_m": result.height},
        add_wavenumbers,
    )
    if job.args.given("CURVES"):
        _write_curves(job, results)


def _write_curves(job: Job, results: Sequence[tuple[Traverse, Wavenumbers]]) -> None:
    parts = []
    positions = []
    for traverse, curves in results:
        parts.append(
            {
                "profile": [traverse.name] * len(curves.x),
                "dist_m": curves.x,
                "signal": curves.signal,
                "kx": curves.kx,
                "kz": curves.kz,
            }
        )
        positions.append(traverse.course.place(curves.x, traverse.profile.ground(curves.x)))
    columns = joined(parts)
    points = wkb.points(np.concatenate(positions))
    first_traverse, _ = results[0]
    style = _signal_style(columns["signal"])
    job.output.layer("CURVES", POINT, first_traverse.course.crs, points, columns, style)


def _signal_style(signal: Array) -> Style:
    """Return a style whose points grow with the amplitude of the analytic signal."""

    def style(layer: Any) -> None:
        symbols = [
            marker(colour, 1 + rank / 2, edge="transparent")
            for rank, colour in enumerate(SEQUENTIAL)
        ]
        classes(layer, "signal", np.linspace(0, signal.max(), 7), symbols, "mV/m")

    return style
