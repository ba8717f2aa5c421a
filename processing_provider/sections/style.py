"""The look of the frame around a section."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsVectorLayerSimpleLabeling

from ...algorithms.i18n import tr
from ..toolkit.compat import OVER_POINT
from ..toolkit.symbology.colours import INK
from ..toolkit.symbology.vectors import label, rules, stroke

#: A label's middle lies so many millimetres beyond the end of its tick.
_BEYOND = """with_variable('a', azimuth(start_point($geometry), end_point($geometry)),
    ((1.2 + 0.8 * length(label)) * sin(@a)) || ',' || (-2.4 * cos(@a)))"""


def frame(layer: Any) -> None:
    entries = [
        (tr("Frame"), "kind <> 'leader'", stroke(INK, 0.25)),
        (tr("To the line's ends"), "kind = 'leader'", stroke(INK, 0.2, "dot")),
    ]
    rules(layer, entries)
    label(layer, "label")
    settings = layer.labeling().settings()
    settings.geometryGenerator, settings.dist = "end_point($geometry)", 0
    settings.placement = OVER_POINT
    settings.priority = 9
    properties = settings.dataDefinedProperties()
    properties.setProperty(
        QgsPalLayerSettings.Property.OffsetXY, QgsProperty.fromExpression(_BEYOND)
    )
    settings.setDataDefinedProperties(properties)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
