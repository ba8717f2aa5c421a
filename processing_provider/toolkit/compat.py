"""What differs between QGIS 3.22 and 4, and between Qt 5 and 6."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsPalLayerSettings, QgsRaster
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33800:
    _META = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _META.Double, int: _META.Int, str: _META.QString}
    _PLAIN_TYPES = [*_FIELD_TYPES.values(), _META.LongLong, _META.Bool]
    _INTEGER_TYPES = [_META.Int, _META.LongLong]
else:
    _OLD = QtCore.QVariant
    _FIELD_TYPES = {float: _OLD.Double, int: _OLD.Int, str: _OLD.String}
    _PLAIN_TYPES = [*_FIELD_TYPES.values(), _OLD.LongLong, _OLD.Bool]
    _INTEGER_TYPES = [_OLD.Int, _OLD.LongLong]

#: In 3.40, `QgsPalLayerSettings.OverPoint` is a member of another enum.
OVER_POINT = getattr(Qgis, "LabelPlacement", QgsPalLayerSettings).OverPoint
_ALPHA_BAND = getattr(Qgis, "RasterColorInterpretation", QgsRaster).AlphaBand


def make_field(name: str, kind: type) -> QgsField:
    """A field for `float`, `int` or `str` values."""
    return QgsField(name, _FIELD_TYPES[kind])


def is_plain_field(field: QgsField) -> bool:
    """Whether a field holds numbers or text, and not dates, lists or binary data."""
    return field.type() in _PLAIN_TYPES


def is_integer_field(field: QgsField) -> bool:
    return field.type() in _INTEGER_TYPES


def is_null(value: Any) -> bool:
    """NULL is an empty QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def has_alpha_band(provider: Any) -> bool:
    """Whether a raster's last band is a mask. Newer QGIS translates the name "Alpha"."""
    last = provider.bandCount()
    return last > 1 and provider.colorInterpretation(last) == _ALPHA_BAND


def save_style_in_database(layer: Any, name: str, as_default: bool) -> None:
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(name, "", as_default, "")


def is_in_batch_dialog(algorithm: Any) -> bool:
    """Whether an algorithm belongs to the dialog that fails to list reports (3.22 and 3.40)."""
    application = QtCore.QCoreApplication.instance()
    if QtCore.QThread.currentThread() != application.thread():
        return False
    windows: list[Any] = getattr(application, "topLevelWidgets", list)()
    return any(
        type(w).__name__ == "BatchAlgorithmDialog" and w.algorithm() is algorithm for w in windows
    )
