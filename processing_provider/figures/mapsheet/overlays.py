"""The layers of a sheet besides its raster. Each comes with its text for the sheet's key."""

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
from .map_raster import MapRaster

#: A layer, or None if there is nothing to draw, and its text for the key.
Overlay = tuple[Any, str]
#: Stations are thinned to this number, so that they do not merge on paper (empirical).
_MAX_DRAWN_STATIONS = 3000
#: From this many stations on, their dots are smaller (empirical).
_MIN_CROWDED_STATIONS = 1500
#: Reference stations are labelled only if there are at most this many (empirical).
_MAX_LABELLED_REFERENCES = 4


def station_layer(job: Job, raster: MapRaster, size: float) -> Overlay:
    """Style the stations and mark the reference. `size` is that of the sheet's text, in points."""
    table = job.optional_table("STATIONS", "point")
    if table is None:
        return None, ""
    rows = np.flatnonzero(raster.shows(table.ends[:, 0], table.crs) & ~table.excluded)
    if not _check_overlap(job, "STATIONS", raster, table.crs, len(rows) > 0):
        return None, ""
    condition, references = _reference(job, table)
    is_thinned = len(rows) > _MAX_DRAWN_STATIONS
    drawn = _thin(table.ends[rows, 0], rows) if is_thinned else rows
    if is_thinned or table.excluded.any():
        layer = _copy(job, "STATIONS", table, np.union1d(drawn, references))
    else:
        layer = _copy(job, "STATIONS", table)

    is_crowded = len(drawn) >= _MIN_CROWDED_STATIONS
    dot = vectors.marker("black", size * (0.045 if is_crowded else 0.085), edge="white")
    dot.symbolLayer(0).setStrokeWidth(0.02 if is_crowded else 0.08)
    entries = [(tr("Stations"), "", dot)]
    key = "• " + tr("Stations: {count}.", count=format_number(len(rows), 9))
    if is_thinned:
        key += " " + tr("Only {count} are drawn.", count=format_number(len(drawn), 9))

    references = np.intersect1d(references, rows)
    if len(references):
        triangle = vectors.marker("black", size * 0.36, "triangle", "white")
        triangle.symbolLayer(0).setStrokeWidth(0.3)
        entries.append((tr("Reference"), condition, triangle))
        key += "   ▲ " + _reference_key(table, references)
    vectors.rules(layer, entries)
    layer.setLabelsEnabled(False)
    if 0 < len(references) <= _MAX_LABELLED_REFERENCES and (field := table.find("station")):
        name = QgsExpression.quotedColumnRef(field)
        vectors.label(layer, f"if({condition}, {name}, NULL)", size=0.85 * size)
    return layer, key


def _reference_key(table: Table, references: Array) -> str:
    """Give the name and the SP of the first reference station, and count any others."""
    names = table.texts(table.find("station"))
    values = table.numbers(table.find("sp_mv"))
    descriptions = []
    for row in references.tolist():
        level = ""
        if np.isfinite(values[row]):
            level = f"{format_number(values[row], 4)} mV".replace("-", "−")
        descriptions.append(
            f"{names[row]} ({level})" if names[row] and level else names[row] or level
        )
    if not any(descriptions):
        return ""
    return tr("Reference station: {names}.", names=format_list(descriptions, 1))


def _reference(job: Job, table: Table) -> tuple[str, Array]:
    """Return an expression that selects the reference stations, and their rows."""
    quoted = QgsExpression.quotedColumnRef
    if name := job.args.text("REFERENCE"):
        field = table.require("station")
        rows = np.flatnonzero([text == name for text in table.texts(field)])
        if not len(rows):
            raise InputError(
                tr("No station is named “{name}”. Correct or clear REFERENCE.", name=name)
            )
        return f"trim({quoted(field)}) = {QgsExpression.quotedString(name)}", rows
    is_adjusted = table.find("part") is not None
    fixed = table.find("fixed")
    if is_adjusted and fixed:
        return f"{quoted(fixed)} = 1", np.flatnonzero(table.numbers(fixed) == 1)
    # A station may read 0 mV by chance. Only a station that was held fixed has no error.
    sigma = table.find("sigma_mv")
    value = table.find("sp_mv")
    is_exact = table.numbers(sigma) == 0
    is_zero = table.numbers(value) == 0
    if is_adjusted and 0 < is_exact.sum() <= len(table) // 2:
        return f"{quoted(sigma)} = 0", np.flatnonzero(is_exact)
    # Loops that close exactly leave no station with an error.
    if (is_exact & is_zero).sum() == 1 and (is_adjusted or is_exact.sum() == 1):
        return f"{quoted(sigma)} = 0 AND {quoted(value)} = 0", np.flatnonzero(is_exact & is_zero)
    job.log.info(tr("No station is held fixed, so none is marked. Name one in REFERENCE."))
    return "", np.zeros(0, int)


def _thin(points: Array, rows: Array) -> Array:
    """Keep one station in each small square, so that sparse lines stay whole beside dense ones."""
    cell = np.ptp(points, axis=0).max() / 400 or 1.0
    while True:
        index = (points - points.min(axis=0)) // cell
        first = np.unique(index[:, 0] + 1j * index[:, 1], return_index=True)[1]
        if len(first) <= _MAX_DRAWN_STATIONS:
            return rows[np.sort(first)]
        cell *= 1.25


def contour_layer(job: Job, raster: MapRaster, size: float) -> Overlay:
    """Style the given contours, or else compute them if the raster is in mV."""
    table = job.optional_table("CONTOURS", "line")
    if table is None and not raster.is_potential:
        return None, ""
    if table is None:
        field = "sp_mv"
        interval = job.args.positive("INTERVAL") or contour_interval(raster.values)
        check_levels(raster.values, interval)
        paths, levels = contours(raster.values, raster.placement, interval)
        layer = _in_memory(new_features(LINE, raster.crs, wkb.lines(paths), {field: levels}))
    else:
        field = (
            table.find("sp_mv")
            or table.find("level")
            or table.find("elev")
            or table.require("sp_mv")
        )
        overlaps = bool(raster.shows(table.ends.reshape(-1, 2), table.crs).any())
        if not _check_overlap(job, "CONTOURS", raster, table.crs, overlaps):
            return None, ""
        layer = _copy(job, "CONTOURS", table)
        levels = table.numbers(field)
        interval = _interval_of(levels)
    if not len(levels):
        return None, ""
    vectors.contours(layer, field, 0.8 * size)
    if np.isfinite(interval):
        key = tr("Contour interval: {interval:.4g} mV.", interval=interval)
    else:
        key = tr("Contours are in mV.")
    if (levels < 0).any():
        key += " " + tr("Dashed contours are negative.")
    return layer, key


def _interval_of(levels: Array) -> float:
    """Return the smallest step between levels, or NaN unless all the steps are multiples of it."""
    steps = np.diff(np.unique(levels[np.isfinite(levels)]))
    if not len(steps):
        return np.nan
    multiples = steps / steps.min()
    return steps.min() if np.allclose(multiples, np.round(multiples)) else np.nan


def hillshade_layer(job: Job, raster: MapRaster) -> Overlay:
    """Style a copy of the DEM as a pale hillshade."""
    if not job.args.given("DEM"):
        return None, ""
    box = raster.extent
    x, y = np.meshgrid(
        *np.linspace((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()), 20).T
    )
    points = np.c_[x.ravel(), y.ravel()]
    dem = Dem(job.args, job.log, points, raster.view)
    heights = dem.elevations(points, raster.view)
    if not _check_overlap(job, "DEM", raster, dem.crs, bool(np.isfinite(heights).any())):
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


def _check_overlap(job: Job, name: str, raster: MapRaster, crs: Any, overlaps: bool) -> bool:
    """Warn if the input `name` misses the map, or only one has a CRS. Returns `overlaps`."""
    label = job.args.label(name)
    if not overlaps:
        job.log.warn(
            tr(
                "{parameter} lies outside the map, and is not drawn. Check its CRS.",
                parameter=label,
            )
        )
    elif is_on_globe(crs) != is_on_globe(raster.crs):
        job.log.warn(
            tr(
                "Either the map or {parameter} has no CRS, so both are taken to be in the "
                "same CRS.",
                parameter=label,
            )
        )
    return overlaps


def _copy(job: Job, name: str, table: Table, rows: Array | None = None) -> Any:
    """Copy the layer of an input, or some of its rows.

    If the input's file holds exactly these features, the copy points to that file, so that a saved
    project keeps it. Otherwise the copy is in memory.
    """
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
