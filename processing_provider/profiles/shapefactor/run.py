"""Solve each profile for its one source."""

from __future__ import annotations

from typing import Any

from ....algorithms.profiles import ShapeFactor, shape_factor
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from ..interpretation import interpret
from .report import add_offsets


def run(job: Job) -> None:
    settings = (
        job.args.optional("ORIGIN"),
        job.args.positive("OFFSET"),
        ranges.optional_within(job.args, "BASE_LEVEL", ranges.POTENTIAL),
    )
    interpret(job, lambda profile, _: shape_factor(profile, *settings), _fields, add_offsets)


def _fields(result: ShapeFactor) -> dict[str, Any]:
    return {"offset_m": result.offset, "base_mv": result.base_level}
