"""The raster of a sheet: its values, its colours, and the ground that it covers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsRectangle, QgsSingleBandPseudoColorRenderer

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ...toolkit.crs import make_crs, units_of
from ...toolkit.inputs.metric_frame import MetricFrame, reproject
from ...toolkit.inputs.raster import Raster
from ...toolkit.job import Job
from ...toolkit.symbology import rasters
from ...toolkit.symbology.fading import fade_by_mask
from ...toolkit.symbology.legends import TITLE

#: The raster is sampled on at most this many cells along each side. The number is empirical.
_MAX_OVERVIEW_CELLS = 700
#: The map frame is this many times as wide and as high as the part of the raster that has values.
FRAME_SCALE = 1.04
#: An end of the colour bar is marked ≤ or ≥ if values pass it by this share of the bar's range.
_OPEN_END_TOLERANCE = 0.02


@dataclass(frozen=True)
class ColourBar:
    """The title, the range and the colours of a colour bar."""

    title: str
    low: float
    high: float
    #: Red, green, blue and opacity from 0 to 255, evenly from `low` to `high`.
    colours: Array
    #: Whether values lie beyond each end.
    is_open: tuple[bool, bool]


class MapRaster:
    """The input RASTER: a map of SP, or a depth slice.

    Attributes
    ----------
    layer
        A styled copy of the input.
    values, placement
        An overview of the band that is shown, and its GDAL geotransform.
    crs, ground
        The raster's CRS, and its conversion to ground metres.
    view, extent
        The CRS that the sheet is drawn in, and the bounds of the values in that CRS.
    quantity : str
        The title of the colour bar, such as "SP (mV)".
    is_potential : bool
        Whether the values are in mV.
    """

    def __init__(self, job: Job) -> None:
        job.args.raster("RASTER")  # It is refused here if it does not open.
        given = job.args.layer("RASTER")
        self.layer = given.clone()
        if not self._ramp_levels():
            self.layer.loadDefaultStyle()  # Processing opens a file without its style.
        fade_by_mask(self.layer)
        band = self.layer.renderer().usesBands()[0] if self._ramp_levels() else 1
        raster = Raster(job.args, "RASTER", band)
        self.crs = raster.crs
        self._context = job.context

        box = given.extent()
        columns, rows = (
            min(count, _MAX_OVERVIEW_CELLS) for count in (given.width(), given.height())
        )
        dx, dy = box.width() / columns, box.height() / rows
        x = box.xMinimum() + dx * (np.arange(columns) + 0.5)
        y = box.yMaximum() - dy * (np.arange(rows) + 0.5)
        points = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
        self.values = raster.at(points, self.crs).reshape(rows, columns)
        self.placement = box.xMinimum(), dx, 0.0, box.yMaximum(), 0.0, -dy
        points = points[np.isfinite(self.values).ravel()]
        if not len(points):
            raise InputError(
                tr(
                    "The raster “{layer}” is empty: every cell is no-data. Make it again with "
                    "“Map the potential”.",
                    layer=given.name(),
                )
            )
        self.ground = MetricFrame(self.crs, points, job.context)

        self.view = self._true_to_scale(points.mean(axis=0))
        half = np.array([dx, dy]) / 2
        ends = points.min(axis=0) - half, points.max(axis=0) + half
        corners = np.array([(a[0], b[1]) for a in ends for b in ends])
        projected = reproject(corners, self.crs, self.view, job.context)
        self.extent = QgsRectangle(*projected.min(axis=0).tolist(), *projected.max(axis=0).tolist())
        if not self._finite_levels():
            rasters.diverging(self.values, tr("SP"))(self.layer)
        self.quantity: str = self.layer.customProperty(TITLE) or tr("SP (mV)")
        self.is_potential = self.quantity.endswith("(mV)")

    def shows(self, points: Array, crs: Any) -> Array:
        """Return whether each point, given in `crs`, lies within the map frame."""
        box = self.extent
        x, y = reproject(points, crs, self.view, self._context).T
        within_x = abs(x - box.center().x()) <= FRAME_SCALE / 2 * box.width()
        within_y = abs(y - box.center().y()) <= FRAME_SCALE / 2 * box.height()
        return within_x & within_y

    def colour_bar(self) -> ColourBar:
        renderer = self.layer.renderer()
        low, *_, high = self._finite_levels()
        # Each row has a flag for whether the value is drawn at all, and red, green, blue and alpha.
        shades = np.array([renderer.shader().shade(v) for v in np.linspace(low, high, 101)], float)
        colours = shades[:, 1:] * np.outer(shades[:, 0], [1, 1, 1, renderer.opacity()])
        margin = _OPEN_END_TOLERANCE * (high - low)
        is_open = np.nanmin(self.values) < low - margin, np.nanmax(self.values) > high + margin
        return ColourBar(self.quantity, low, high, colours, is_open)

    def _ramp_levels(self) -> list[float]:
        """The levels of the layer's colour ramp, if it has one."""
        renderer = self.layer.renderer()
        if not (isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader()):
            return []
        items = renderer.shader().rasterShaderFunction().colorRampItemList()
        return [item.value for item in items] if len({item.value for item in items}) > 1 else []

    def _finite_levels(self) -> list[float]:
        """Return the sorted levels of the ramp. An unbounded ramp takes the range of the data."""
        levels = self._ramp_levels()
        if levels and not np.isfinite(levels[-1]):
            levels = [float(np.nanmin(self.values)), *levels[:-1], float(np.nanmax(self.values))]
        return sorted(levels) if len(set(levels)) > 1 else []

    def _true_to_scale(self, middle: Array) -> Any:
        """Return the raster's CRS if it is true to scale, or else a local transverse Mercator.

        Degrees or Web Mercator would distort the shapes, or make the scale bar wrong.
        """
        units = units_of(self.crs)
        if not units.angular and np.allclose(self.ground.scale, units.metres):
            return self.crs
        wgs84 = make_crs("EPSG:4326")
        east, north = reproject(middle[None], self.crs, wgs84, self._context)[0]
        text = f"+proj=tmerc +lat_0={north:.4f} +lon_0={east:.4f} +datum=WGS84 +units=m"
        return make_crs(f"PROJ:{text}")
