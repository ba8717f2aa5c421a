"""The run that the profile methods share: interpret each profile, and write the outputs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable, TypeVar

import numpy as np

from ...algorithms.numerics import Array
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
from .figure import bodies_figure
from .polarisation import positive_end_direction
from .report import bodies_report, summarise

Result = TypeVar("Result", bound=Interpretation)


def interpret(
    job: Job,
    method: Callable[[Profile, Progress], Result],
    method_columns: Callable[[Result], Mapping[str, Any]],
    add_method_details: Callable[[Page, Result], None],
) -> list[tuple[Traverse, Result]]:
    """Apply a `method` to each profile, and write the sources, the fit, the report and the figure.

    `method_columns` gives the further columns of the sources. Each holds one number for the whole
    profile, or one for each source. `add_method_details` ends a profile's part of the report.
    """
    traverses = Traverses(job.args, job.log)
    results = traverses.each(method)
    summary = [
        about(traverse.name, text) for traverse, result in results for text in summarise(result)
    ]
    job.log.info(*summary)

    columns = joined(
        [_source_columns(traverse, result, method_columns(result)) for traverse, result in results]
    )
    positions = [_source_positions(traverse, result) for traverse, result in results]
    points = wkb.points(np.concatenate(positions))
    job.output.layer("OUTPUT", POINT, traverses.crs, points, columns, source_style)
    write_fit(job.output, traverses, [(traverse, result.predicted) for traverse, result in results])

    if job.args.given("REPORT"):
        named_results = [(traverse.name, result) for traverse, result in results]
        progress = job.log.stage(0.9, 1)
        job.report(bodies_report(job.title, summary, named_results, add_method_details, progress))
    if job.args.given("FIGURE"):
        figures = [
            bodies_figure(result, traverse.name, traverse.route(), job.title)
            for traverse, result in results
        ]
        job.figure(figures)
    return results


def _source_positions(traverse: Traverse, result: Interpretation) -> Array:
    """Return the coordinates of the sources in the output layer, with shape (sources, 2)."""
    distance = np.array([source.distance for source in result.sources], float)
    depth = np.array([source.depth for source in result.sources], float)
    return traverse.course.place(distance, traverse.profile.ground(distance) - depth)


def _source_columns(
    traverse: Traverse, result: Interpretation, method_columns: Mapping[str, Any]
) -> dict[str, Any]:
    sources = result.sources
    profile = traverse.profile

    def values_of(attribute: str) -> Array:
        return np.array([getattr(source, attribute) for source in sources], float)

    ground = profile.ground(values_of("distance")) if profile.has_elevation else np.nan
    further = {"rms_mv": result.rms, **method_columns}
    return {
        "profile": [traverse.name] * len(sources),
        "dist_m": values_of("distance"),
        "depth_m": values_of("depth"),
        "elev_m": ground - values_of("depth"),
        "shape_q": values_of("shape"),
        "model": [source.model.text for source in sources],
        "angle_deg": values_of("angle"),
        "moment": values_of("moment"),
        **{name: np.full(len(sources), values, float) for name, values in further.items()},
        "doubt": np.array([bool(source.caution) for source in sources], bool),
        "note": [source.caution for source in sources],
        "posdir_deg": np.array([positive_end_direction(source) for source in sources], float),
    }
