"""Fit ideal bodies to profiles."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class FitBodies(Algorithm):
    def displayName(self) -> str:
        return tr("Fit bodies")

    def define(self) -> list[Any]:
        models = [
            tr("the best of all"),
            tr("free shape factor"),
            tr("sphere"),
            tr("horizontal cylinder"),
            tr("vertical cylinder"),
            tr("inclined sheet"),
        ]
        return [
            *p.profile(),
            p.choice("MODEL", tr("Model"), models),
            p.count("BODIES", tr("Number of bodies (0 chooses)"), 0, 0, 4),
            p.choice("BACKGROUND", tr("Background"), [tr("none"), tr("constant"), tr("linear")], 1),
            *p.source_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.profiles import Background, Model, fit_bodies
        from ..layers.bodies import interpret

        model, background = (
            Model(job.args.choice("MODEL")),
            Background(job.args.choice("BACKGROUND")),
        )
        count = job.args.count("BODIES")
        interpret(job, lambda profile, step: fit_bodies(profile, model, count, background, step))
