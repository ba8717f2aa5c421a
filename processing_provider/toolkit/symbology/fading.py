"""Fading of a raster by its mask file, which is never a part of a saved style.

QGIS lists the mask as one more band, and draws nothing at all if a style names that band and the
mask is missing. So a style only records that the raster is meant to fade, and the mask is
put to use each time that the layer is loaded. Without it, the raster is a plain map.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsObjectCustomProperties, QgsRasterLayer

from ..compat import has_alpha_band
from .legends import TITLE

#: The custom property of a layer that is to fade once it has its mask.
FADES = "selfpotential/fades"
_NO_BAND = -1


def fade_by_mask(layer: Any) -> None:
    """Fade one of our rasters if it has its mask, and make sure that it draws if it has not."""
    renderer = _own_renderer(layer)
    if renderer is None:
        return
    if renderer.alphaBand() > layer.bandCount():
        # The styles of format 2 name the mask.
        renderer.setAlphaBand(_NO_BAND)
    elif str(layer.customProperty(FADES)) == "1" and has_alpha_band(layer.dataProvider()):
        renderer.setAlphaBand(layer.bandCount())
        layer.removeCustomProperty(FADES)  # The user may now turn the fading off for good.


def save_without_mask(layer: Any, element: Any, document: Any) -> None:
    """Undo `fade_by_mask` in the XML `element` that a project is saving for a layer."""
    renderer = _own_renderer(layer)
    if renderer is None or not has_alpha_band(layer.dataProvider()):
        return
    if renderer.alphaBand() == layer.bandCount():
        saved = element.firstChildElement("pipe").firstChildElement("rasterrenderer")
        saved.setAttribute("alphaBand", _NO_BAND)
        properties = QgsObjectCustomProperties()
        for key in layer.customPropertyKeys():
            properties.setValue(key, layer.customProperty(key))
        properties.setValue(FADES, 1)
        properties.writeXml(element, document)


def _own_renderer(layer: Any) -> Any:
    """Return the renderer of a raster that this plugin styled, or None for any other layer."""
    is_ours = isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.customProperty(TITLE)
    return layer.renderer() if is_ours else None
