"""Solve each profile for its one source."""

from __future__ import annotations

from typing import Any

from ....algorithms.profiles import ShapeFactor, shape_factor
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from ..interpretation import interpret
from .report import add_offsets


def run(job: Job) -> None:
    origin = job.args.optional("ORIGIN")
    offset = job.args.positive("OFFSET")
    base_level = ranges.optional_within(job.args, "BASE_LEVEL", ranges.POTENTIAL)
    interpret(
        job,
        lambda profile, _: shape_factor(profile, origin, offset, base_level),
        _method_columns,
        add_offsets,
    )


def _method_columns(result: ShapeFactor) -> dict[str, Any]:
    return {"offset_m": result.offset, "base_mv": result.base_level}
