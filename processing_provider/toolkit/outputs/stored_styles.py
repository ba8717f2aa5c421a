"""Styles kept with the data: in a database's `layer_styles`, or in a QML file beside the file.

A style that a user saved is never replaced, so ours are marked.
"""

from __future__ import annotations

import hashlib
import re
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsMemoryProviderUtils, QgsRasterLayer
from qgis.PyQt.QtXml import QDomDocument

from ..compat import save_style_in_database
from ..features import NO_GEOMETRY, Features
from ..main_thread import on_main_thread
from ..symbology import Style

_NAME = "Self-Potential"
#: What format 1 called its styles in a database.
_FIRST_NAME = "default"
_MARK = re.compile(rf"<!-- {_NAME} (\w+) for (\.\w+) -->\n\Z")
_COLUMNS = (
    "f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML styleSLD "
    "useAsDefault description owner ui update_time"
)


def qml_of(layer: Any) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString(2)


def qml_for(features: Features, style: Style | None) -> str:
    """Made on an empty layer, so that no file is opened for it."""
    if style is None or features.wkb_type == NO_GEOMETRY:
        return ""

    def make() -> str:
        shape = features.fields, features.wkb_type, features.crs
        layer = QgsMemoryProviderUtils.createMemoryLayer(_NAME, *shape)
        style(layer)
        return qml_of(layer)

    return on_main_thread(make)


def qml_for_raster(path: str | Path, style: Style | None = None) -> str:
    """With no `style`, the one that the file opens with."""

    def make() -> str:
        layer = QgsRasterLayer(str(path), _NAME)
        if style:
            style(layer)
        return qml_of(layer)

    return on_main_thread(make)


def style_from(qml: str) -> Style:
    def style(layer: Any) -> None:
        document = QDomDocument()
        document.setContent(qml)
        layer.importNamedStyle(document)

    return style


def marked(qml: str, dataset: Path) -> bytes:
    """The content of a QML file. Saving over it in QGIS, or editing it, voids the mark."""
    return f"{qml}<!-- {_NAME} {_digest(qml)} for {dataset.suffix} -->\n".encode()


def is_free(file: Path, dataset: Path) -> bool:
    """Whether a QML file is absent, or is ours, unchanged, and styles no other dataset."""
    try:
        content = file.read_text("utf-8", "replace")
    except OSError as error:
        return isinstance(error, FileNotFoundError)
    mark = _MARK.search(content)
    if not mark or mark[1] != _digest(content[: mark.start()]):
        return False
    return mark[2] == dataset.suffix or not dataset.with_suffix(mark[2]).exists()


def store_style(dataset: Any, table: str, qml: str, schema: str | None = "") -> None:
    """In a database that GDAL has open. QGIS 3.22 would stop to ask before replacing a style."""
    styles = dataset.GetLayerByName("layer_styles") or _new_table(dataset)
    own_default = False
    for row in [row for row in styles if (row["f_table_name"] or "").lower() == table.lower()]:
        if row["styleName"] == _NAME:
            styles.DeleteFeature(row.GetFID())
        elif row["styleName"] == _FIRST_NAME:
            row["useAsDefault"] = 0
            styles.SetFeature(row)
        elif row["useAsDefault"]:
            own_default = True
    row = ogr.Feature(styles.GetLayerDefn())
    row["f_table_catalog"], row["f_table_schema"], row["f_table_name"] = "", schema, table
    row["f_geometry_column"] = dataset.GetLayerByName(table).GetGeometryColumn()
    row["styleName"], row["styleQML"], row["useAsDefault"] = _NAME, qml, int(not own_default)
    if styles.CreateFeature(row):
        raise RuntimeError(gdal.GetLastErrorMsg())


def store_style_on_server(layer: Any, qml: str) -> bool:
    """Returns whether the server now has it."""

    def stored() -> dict[str, str]:
        related, ids, names, *_ = layer.listStylesInDatabase()
        return dict(zip(names[: max(related, 0)], ids))

    if _NAME in stored():
        layer.deleteStyleFromDatabase(stored()[_NAME])
    others = stored()
    if _NAME in others:
        return False
    style_from(qml)(layer)
    save_style_in_database(layer, _NAME, as_default=not others)
    return _NAME in stored()


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _new_table(dataset: Any) -> Any:
    options = ["FID=id", *(["LAUNDER=NO"] if dataset.GetDriver().ShortName == "SQLite" else [])]
    styles = dataset.CreateLayer("layer_styles", None, ogr.wkbNone, options)
    if styles is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for name in _COLUMNS.split():
        field = ogr.FieldDefn(name, ogr.OFTString)
        if name == "useAsDefault":
            field.SetType(ogr.OFTInteger)
            field.SetSubType(ogr.OFSTBoolean)
        elif name == "update_time":
            field.SetType(ogr.OFTDateTime)
            field.SetDefault("CURRENT_TIMESTAMP")
        styles.CreateField(field)
    return styles
