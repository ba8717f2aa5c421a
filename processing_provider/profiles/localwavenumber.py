"""Pham's local wavenumber method."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class LocalWavenumber(Algorithm):
    def displayName(self) -> str:
        return tr("Local wavenumber (Pham)")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.number("UPWARD", tr("Upward continuation (m)"), least=0),
            p.number("WINDOW", tr("Width of the window (m)")),
            p.count("MAX_SOURCES", tr("Most sources on a profile"), None, 1, 100),
            *p.source_outputs(),
            p.sink("CURVES", tr("Signal and wavenumbers"), p.POINTS, create=False),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.profiles import local_wavenumber
        from ..layers.bodies import interpret

        most = job.args.count("MAX_SOURCES") if job.args.given("MAX_SOURCES") else None
        settings = job.args.optional("UPWARD"), job.args.positive("WINDOW"), most
        interpret(job, lambda profile, _: local_wavenumber(profile, *settings))
