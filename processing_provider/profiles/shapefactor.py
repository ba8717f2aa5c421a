"""El-Araby's shape factor method."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ShapeFactor(Algorithm):
    def displayName(self) -> str:
        return tr("Shape factor (El-Araby)")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.number("ORIGIN", tr("Origin (m along the profile)")),
            p.number("OFFSET", tr("Offset s (m)")),
            *p.advanced(p.number("BASE_LEVEL", tr("Base level (mV)"))),
            *p.source_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.profiles import shape_factor
        from ..layers.bodies import interpret

        settings = (
            job.args.optional("ORIGIN"),
            job.args.positive("OFFSET"),
            job.args.optional("BASE_LEVEL"),
        )
        interpret(job, lambda profile, _: shape_factor(profile, *settings))
