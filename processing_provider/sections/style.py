"""The style of the frame around a section."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsVectorLayerSimpleLabeling

from ...algorithms.i18n import tr
from ..toolkit.compat import OVER_POINT
from ..toolkit.symbology.colours import INK
from ..toolkit.symbology.vectors import label, rules, stroke

#: A QGIS expression for the offset of a label's centre beyond the end of its tick, in millimetres.
_LABEL_OFFSET = """with_variable('a', azimuth(start_point($geometry), end_point($geometry)),
    ((1.2 + 0.8 * length(label)) * sin(@a)) || ',' || (-2.4 * cos(@a)))"""


def frame(layer: Any) -> None:
    entries = [
        (tr("Frame"), "kind <> 'leader'", stroke(INK, 0.25)),
        (tr("Leaders to the ends of the line"), "kind = 'leader'", stroke(INK, 0.2, "dot")),
    ]
    rules(layer, entries)
    label(layer, "label")
    settings = layer.labeling().settings()
    settings.geometryGenerator = "end_point($geometry)"
    settings.dist = 0
    settings.placement = OVER_POINT
    settings.priority = 9
    properties = settings.dataDefinedProperties()
    properties.setProperty(
        QgsPalLayerSettings.Property.OffsetXY, QgsProperty.fromExpression(_LABEL_OFFSET)
    )
    settings.setDataDefinedProperties(properties)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
