"""The outputs of the profile methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...algorithms.profiles import BodyFit, Interpretation, Profile, ShapeFactor, Wavenumbers
from ...algorithms.progress import Progress
from ..reports.bodies import bodies_report, describe
from ..toolkit.features import POINT
from ..toolkit.fits import write_fit
from ..toolkit.inputs.traverses import Traverse, Traverses, about
from ..toolkit.job import Job
from ..toolkit.looks import vectors
from ..toolkit.outputs import wkb
from ..toolkit.outputs.columns import joined


def interpret(job: Job, method: Callable[[Profile, Progress], Any]) -> None:
    """Apply a method to each profile, and write its sources, its fit and its report."""
    traverses = Traverses(job.args, job.log)
    results = traverses.each(method)
    verdict = [about(t.name, describe(s)) for t, result in results for s in result.sources]
    job.log.info(*verdict)
    columns = joined([_columns(traverse, result) for traverse, result in results])
    places = []
    for traverse, result in results:
        x, depth = np.array([(s.distance, s.depth) for s in result.sources]).T
        places.append(traverse.course.place(x, traverse.profile.ground(x) - depth))
    points = wkb.points(np.concatenate(places))
    job.output.layer("OUTPUT", POINT, traverses.crs, points, columns, vectors.sources)
    write_fit(job.output, traverses, [(traverse, result.predicted) for traverse, result in results])
    if job.args.has("CURVES") and job.args.given("CURVES"):
        _write_curves(job, traverses, results)
    if job.args.given("REPORT"):
        named = [(traverse.name, result) for traverse, result in results]
        title = job.title
        job.report(bodies_report(title, verdict, named, job.log.stage(0.9, 1)))


def _columns(traverse: Traverse, result: Interpretation) -> dict[str, Any]:
    sources, profile = result.sources, traverse.profile

    def each(attribute: str) -> Any:
        return np.array([getattr(source, attribute) for source in sources], float)

    def same(value: float) -> Any:
        return np.full(len(sources), float(value))

    ground = profile.ground(each("distance")) if profile.has_elevation else np.nan
    columns = {
        "profile": [traverse.name] * len(sources),
        "dist_m": each("distance"),
        "depth_m": each("depth"),
        "elev_m": ground - each("depth"),
        "shape_q": each("shape"),
        "model": [source.model.text for source in sources],
        "angle_deg": each("angle"),
        "moment": each("moment"),
        "rms_mv": same(result.rms),
    }
    if isinstance(result, ShapeFactor):
        columns.update(offset_m=same(result.offset), base_mv=same(result.base_level))
    if isinstance(result, Wavenumbers):
        columns["upward_m"] = same(result.height)
    if isinstance(result, BodyFit):
        columns["halflen_m"] = each("half_length")
        for field, key in (("dist", "distance"), ("depth", "depth"), ("shape", "shape")):
            limits = np.array([s.limits.get(key, (np.nan, np.nan)) for s in sources], float)
            columns[f"{field}_lo"], columns[f"{field}_hi"] = limits.T
    return {**columns, "note": [source.caution for source in sources]}


def _write_curves(
    job: Job, traverses: Traverses, results: Sequence[tuple[Traverse, Wavenumbers]]
) -> None:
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
    points, style = wkb.points(places), vectors.curves(columns["signal"])
    job.output.layer("CURVES", POINT, traverses.crs, points, columns, style)
