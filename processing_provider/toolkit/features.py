"""Features on their way from an input, or from arrays, to an output."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsWkbTypes

POINT, POINT_Z = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ
LINE, NO_GEOMETRY = QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.NoGeometry


@dataclass(frozen=True)
class Features:
    """A layer that is yet to be written. `rows` can be run through once."""

    fields: Any
    wkb_type: Any
    crs: Any
    rows: Iterable[QgsFeature]
