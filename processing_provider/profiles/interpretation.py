"""What the profile methods share: each profile in turn, and the sources, fit and report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable, TypeVar

import numpy as np

from ...algorithms.profiles import Interpretation, Profile
from ...algorithms.progress import Progress
from ..toolkit.features import POINT
from ..toolkit.fits import write_fit
from ..toolkit.inputs.traverses import Traverse, Traverses, about
from ..toolkit.job import Job
from ..toolkit.outputs import wkb
from ..toolkit.outputs.columns import joined
from ..toolkit.reporting.page import Page
from ..toolkit.symbology.sources import source_style
from .figure import bodies_plate
from .report import bodies_report, headline

Result = TypeVar("Result", bound=Interpretation)


def interpret(
    job: Job,
    method: Callable[[Profile, Progress], Result],
    own_fields: Callable[[Result], Mapping[str, Any]],
    own_report: Callable[[Page, Result], None],
) -> list[tuple[Traverse, Result]]:
    """Apply a method to each profile, and write its sources, its fit and its report.

    The method's `own_fields` hold one number for a profile, or one for each of its sources.
    """
    traverses = Traverses(job.args, job.log)
    results = traverses.each(method)
    verdict = [about(t.name, text) for t, result in results for text in headline(result)]
    job.log.info(*verdict)
    columns = joined([_columns(t, result, own_fields(result)) for t, result in results])
    places = []
    for traverse, result in results:
        x, depth = np.reshape([(s.distance, s.depth) for s in result.sources], (-1, 2)).T
        places.append(traverse.course.place(x, traverse.profile.ground(x) - depth))
    points = wkb.points(np.concatenate(places))
    job.output.layer("OUTPUT", POINT, traverses.crs, points, columns, source_style)
    write_fit(job.output, traverses, [(traverse, result.predicted) for traverse, result in results])
    if job.args.given("REPORT"):
        named = [(traverse.name, result) for traverse, result in results]
        job.report(bodies_report(job.title, verdict, named, own_report, job.log.stage(0.9, 1)))
    if job.args.given("FIGURE"):
        job.figure([bodies_plate(found, t.name, t.route(), job.title) for t, found in results])
    return results


def _columns(traverse: Traverse, result: Interpretation, own: Mapping[str, Any]) -> dict[str, Any]:
    sources, profile = result.sources, traverse.profile

    def each(attribute: str) -> Any:
        return np.array([getattr(source, attribute) for source in sources], float)

    ground = profile.ground(each("distance")) if profile.has_elevation else np.nan
    more = {"rms_mv": result.rms, **own}
    return {
        "profile": [traverse.name] * len(sources),
        "dist_m": each("distance"),
        "depth_m": each("depth"),
        "elev_m": ground - each("depth"),
        "shape_q": each("shape"),
        "model": [source.model.text for source in sources],
        "angle_deg": each("angle"),
        "moment": each("moment"),
        **{field: np.full(len(sources), values, float) for field, values in more.items()},
        "doubt": np.array([bool(source.caution) for source in sources], bool),
        "note": [source.caution for source in sources],
    }
