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

_MOST_ALONG = 700


@dataclass(frozen=True)
class Bar:
    title: str
    low: float
    high: float
    #: Red, green, blue and opacity from 0 to 255, evenly from `low` to `high`.
    colours: Array
    #: Whether values lie beyond each end.
    is_open: tuple[bool, bool]


class Potential:
    """`layer` is a copy of the input, and `values` an overview of it at the `placement`."""

    def __init__(self, job: Job) -> None:
        job.args.raster("RASTER")  # It is refused here if it does not open.
        given = job.args.layer("RASTER")
        self.layer = given.clone()
        if not self._ramp():
            self.layer.loadDefaultStyle()  # Processing opens a file without its style.
        fade_by_mask(self.layer)
        raster = Raster(
            job.args, "RASTER", self.layer.renderer().usesBands()[0] if self._ramp() else 1
        )
        box, self.crs, self._context = given.extent(), raster.crs, job.context
        columns, rows = (min(count, _MOST_ALONG) for count in (given.width(), given.height()))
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
        #: The CRS that the sheet is drawn in, and the part of it that has values.
        self.view = self._true_to_scale(points.mean(axis=0))
        half = np.array([dx, dy]) / 2
        ends = points.min(axis=0) - half, points.max(axis=0) + half
        corners = np.array([(a[0], b[1]) for a in ends for b in ends])
        seen = reproject(corners, self.crs, self.view, job.context)
        self.extent = QgsRectangle(*seen.min(axis=0).tolist(), *seen.max(axis=0).tolist())
        if not self._levels():
            rasters.diverging(self.values, tr("SP"))(self.layer)
        self.quantity: str = self.layer.customProperty(TITLE) or tr("SP (mV)")
        self.is_potential = self.quantity.endswith("(mV)")

    def shows(self, points: Array, crs: Any) -> Array:
        """Whether each point lies within the bounds of the values."""
        box = self.extent
        x, y = reproject(points, crs, self.view, self._context).T
        return (abs(x - box.center().x()) <= 0.52 * box.width()) & (
            abs(y - box.center().y()) <= 0.52 * box.height()
        )

    def bar(self) -> Bar:
        renderer, (low, *_, high) = self.layer.renderer(), self._levels()
        shades = np.array([renderer.shader().shade(v) for v in np.linspace(low, high, 101)], float)
        colours = shades[:, 1:] * np.outer(shades[:, 0], [1, 1, 1, renderer.opacity()])
        slack = 0.02 * (high - low)
        is_open = np.nanmin(self.values) < low - slack, np.nanmax(self.values) > high + slack
        return Bar(self.quantity, low, high, colours, is_open)

    def _ramp(self) -> list[float]:
        """The levels of the layer's colour ramp, if it has one."""
        renderer = self.layer.renderer()
        if not (isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader()):
            return []
        items = renderer.shader().rasterShaderFunction().colorRampItemList()
        return [item.value for item in items] if len({item.value for item in items}) > 1 else []

    def _levels(self) -> list[float]:
        levels = self._ramp()
        if levels and not np.isfinite(levels[-1]):
            levels = [float(np.nanmin(self.values)), *levels[:-1], float(np.nanmax(self.values))]
        return sorted(levels) if len(set(levels)) > 1 else []

    def _true_to_scale(self, middle: Array) -> Any:
        """Degrees or Web Mercator would bend the shapes, or belie the scale bar."""
        units = units_of(self.crs)
        if not units.angular and np.allclose(self.ground.scale, units.metres):
            return self.crs
        wgs84 = make_crs("EPSG:4326")
        east, north = reproject(middle[None], self.crs, wgs84, self._context)[0]
        text = f"+proj=tmerc +lat_0={north:.4f} +lon_0={east:.4f} +datum=WGS84 +units=m"
        return make_crs(f"PROJ:{text}")
