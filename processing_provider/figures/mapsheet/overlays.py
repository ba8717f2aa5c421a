"""The layers of a sheet besides its raster. Each comes with its words for the sheet's key."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsMemoryProviderUtils, QgsRasterRange

from ....algorithms.errors import InputError
from ....algorithms.formatting import format_number
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array
from ...toolkit.contours import check_levels, contours
from ...toolkit.crs import is_on_globe
from ...toolkit.features import LINE, Features
from ...toolkit.inputs.elevations import Dem
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.outputs.columns import new_features
from ...toolkit.symbology import rasters, vectors
from ...toolkit.symbology.colours import contour_interval
from .map_raster import Potential

#: The layer, or None, and its words.
Overlay = tuple[Any, str]
_MOST_DRAWN, _MOST_NAMED = 3000, 4


def station_layer(job: Job, potential: Potential, size: float) -> Overlay:
    """`size` is that of the sheet's letters, in points."""
    table = job.optional_table("STATIONS", "point")
    if table is None:
        return None, ""
    rows = np.flatnonzero(potential.shows(table.ends[:, 0], table.crs) & ~table.excluded)
    if not _overlaps(job, "STATIONS", potential, table.crs, len(rows)):
        return None, ""
    condition, marked = _reference(job, table)
    drawn = rows if len(rows) <= _MOST_DRAWN else _spread(table.ends[rows, 0], rows)
    is_whole = drawn is rows and not table.excluded.any()
    layer = _copy(job, "STATIONS", table, None if is_whole else np.union1d(drawn, marked))
    dot = vectors.marker("black", size * (0.085 if len(drawn) < 1500 else 0.045), edge="white")
    dot.symbolLayer(0).setStrokeWidth(0.08 if len(drawn) < 1500 else 0.02)
    entries, names = [(tr("Stations"), "", dot)], table.texts(table.find("station"))
    words = "• " + tr("Stations: {count}.", count=format_number(len(rows), 9))
    if drawn is not rows:
        words += " " + tr("Only {count} are drawn.", count=format_number(len(drawn), 9))
    marked = np.intersect1d(marked, rows)
    if len(marked):
        triangle = vectors.marker("black", size * 0.36, "triangle", "white")
        triangle.symbolLayer(0).setStrokeWidth(0.3)
        entries.append((tr("Reference"), condition, triangle))
        value = table.numbers(table.find("sp_mv"))
        level = [
            f"{format_number(v, 4)} mV".replace("-", "−") * bool(np.isfinite(v))
            for v in value[marked]
        ]
        each = [", ".join(filter(None, [names[i], v])) for i, v in zip(marked, level)]
        words += "   ▲ " + (
            tr("Reference: {names}.", names=format_list(each, 1)) if any(each) else ""
        )
    vectors.rules(layer, entries)
    layer.setLabelsEnabled(False)
    if 0 < len(marked) <= _MOST_NAMED and (field := table.find("station")):
        name = QgsExpression.quotedColumnRef(field)
        vectors.label(layer, f"if({condition}, {name}, NULL)", size=0.85 * size)
    return layer, words


def _reference(job: Job, table: Table) -> tuple[str, Array]:
    """An expression that picks the stations held fixed, and their rows."""
    quoted = QgsExpression.quotedColumnRef
    if name := job.args.text("REFERENCE"):
        field = table.require("station")
        rows = np.flatnonzero([text == name for text in table.texts(field)])
        if not len(rows):
            raise InputError(
                tr("No station is named “{name}”. Correct or clear REFERENCE.", name=name)
            )
        return f"trim({quoted(field)}) = {QgsExpression.quotedString(name)}", rows
    is_adjusted, fixed = table.find("part") is not None, table.find("fixed")
    if is_adjusted and fixed:
        return f"{quoted(fixed)} = 1", np.flatnonzero(table.numbers(fixed) == 1)
    # A station may read 0 mV by chance. Only a station that was held fixed has no error.
    sigma, value = table.find("sigma_mv"), table.find("sp_mv")
    is_exact, is_zero = table.numbers(sigma) == 0, table.numbers(value) == 0
    if is_adjusted and 0 < is_exact.sum() <= len(table) // 2:
        return f"{quoted(sigma)} = 0", np.flatnonzero(is_exact)
    # Loops that close exactly leave no station with an error.
    if (is_exact & is_zero).sum() == 1 and (is_adjusted or is_exact.sum() == 1):
        return f"{quoted(sigma)} = 0 AND {quoted(value)} = 0", np.flatnonzero(is_exact & is_zero)
    job.log.info(tr("No station is held fixed, so none is marked. Name one in REFERENCE."))
    return "", np.zeros(0, int)


def _spread(points: Array, rows: Array) -> Array:
    """One station of each small square, so that sparse lines stay whole beside dense ones."""
    cell = np.ptp(points, axis=0).max() / 400 or 1.0
    while True:
        index = (points - points.min(axis=0)) // cell
        first = np.unique(index[:, 0] + 1j * index[:, 1], return_index=True)[1]
        if len(first) <= _MOST_DRAWN:
            return rows[np.sort(first)]
        cell *= 1.25


def contour_layer(job: Job, potential: Potential, size: float) -> Overlay:
    table = job.optional_table("CONTOURS", "line")
    if table is None and not potential.is_potential:
        return None, ""
    if table is None:
        field, interval = (
            "sp_mv",
            job.args.positive("INTERVAL") or contour_interval(potential.values),
        )
        check_levels(potential.values, interval)
        paths, levels = contours(potential.values, potential.placement, interval)
        layer = _in_memory(new_features(LINE, potential.crs, wkb.lines(paths), {field: levels}))
    else:
        field = (
            table.find("sp_mv")
            or table.find("level")
            or table.find("elev")
            or table.require("sp_mv")
        )
        shown = potential.shows(table.ends.reshape(-1, 2), table.crs).any()
        if not _overlaps(job, "CONTOURS", potential, table.crs, shown):
            return None, ""
        layer, levels = _copy(job, "CONTOURS", table), table.numbers(field)
        steps = np.diff(np.unique(levels[np.isfinite(levels)]))
        is_even = len(steps) and np.allclose(steps / steps.min(), np.round(steps / steps.min()))
        interval = steps.min() if is_even else np.nan
    if not len(levels):
        return None, ""
    vectors.contours(layer, field, 0.8 * size)
    every = tr("Contour interval: {interval:.4g} mV.", interval=interval)
    words = [every if np.isfinite(interval) else tr("Contours are in mV.")]
    return layer, " ".join(words + [tr("Dashed ones are negative.")] * bool((levels < 0).any()))


def terrain_layer(job: Job, potential: Potential) -> Overlay:
    if not job.args.given("DEM"):
        return None, ""
    box = potential.extent
    x, y = np.meshgrid(
        *np.linspace((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()), 20).T
    )
    points = np.c_[x.ravel(), y.ravel()]
    dem = Dem(job.args, job.log, points, potential.view)
    heights = dem.elevations(points, potential.view)
    if not _overlaps(job, "DEM", potential, dem.crs, np.isfinite(heights).any()):
        return None, ""
    layer = job.args.layer("DEM").clone()
    # The edge of cells that hold no real elevation would be shaded as a cliff.
    false_values = dem.codes | {0.0} if dem.without_zeros else dem.codes
    no_data = [QgsRasterRange(value, value) for value in sorted(false_values)]
    layer.dataProvider().setUserNoDataValue(1, layer.dataProvider().userNoDataValues(1) + no_data)
    middle = layer.extent().center()
    scale = MetricFrame(dem.crs, np.array([[middle.x(), middle.y()]]), job.context).scale
    rasters.hillshade(layer, float(np.sqrt(scale.prod())) / dem.metres)
    layer.brightnessFilter().setBrightness(60)
    layer.brightnessFilter().setContrast(-20)
    return layer, ""


def _overlaps(job: Job, name: str, potential: Potential, crs: Any, is_so: object) -> bool:
    label = job.args.label(name)
    if not is_so:
        job.log.warn(
            tr(
                "{parameter} lies outside the map, and is not drawn. Check its CRS.",
                parameter=label,
            )
        )
    elif is_on_globe(crs) != is_on_globe(potential.crs):
        job.log.warn(
            tr(
                "Only one of the map and {parameter} has a CRS. The other is taken to share it.",
                parameter=label,
            )
        )
    return bool(is_so)


def _copy(job: Job, name: str, table: Table, rows: Array | None = None) -> Any:
    """On the input's own file if that holds just these features, so that a saved project has it."""
    given = job.args.layer(name)
    is_same = given is not None and not given.isModified() and given.featureCount() == len(table)
    if rows is None and is_same:
        layer = given.clone()
        layer.setScaleBasedVisibility(False)
        return layer
    return _in_memory(table.some(None if rows is None else rows.tolist()))


def _in_memory(features: Features) -> Any:
    shape = features.fields, features.wkb_type, features.crs
    layer = QgsMemoryProviderUtils.createMemoryLayer("", *shape)
    layer.dataProvider().addFeatures(list(features.rows))
    layer.setCrs(features.crs)
    layer.updateExtents()
    return layer
