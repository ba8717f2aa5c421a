"""Other names for the fields that a file or a database cannot hold under their own."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsDataSourceUri, QgsField, QgsFields

from ...compat import is_integer_field
from ...features import NO_GEOMETRY, Features
from ..destinations import Destination

#: The columns that GDAL adds to a table for its key, and for its geometry.
_KEY = {"GPKG": "fid", "SQLite": "ogc_fid"}
_GEOMETRY = {"GPKG": ["geom"], "SQLite": ["geom", "geometry"]}


def with_free_names(destination: Destination, features: Features) -> tuple[Features, list[str]]:
    """Add "_" to each name that is taken, in any letter case, by a column or an earlier field.

    Returns the features, and a text such as "Note → Note_" for each change.
    """
    taken = _own_columns(destination, features)
    wanted = {name.casefold() for name in features.fields.names()}
    fields, changes = QgsFields(), []
    for field in map(QgsField, features.fields):
        name = field.name()
        if name.casefold() in taken:
            while name.casefold() in taken | wanted:
                name += "_"
            changes.append(f"{field.name()} → {name}")
            field.setName(name)
        taken.add(name.casefold())
        fields.append(field)
    return replace(features, fields=fields), changes


def _own_columns(destination: Destination, features: Features) -> set[str]:
    place, names = destination.place, []
    if features.wkb_type != NO_GEOMETRY and (place.on_server or destination.driver in _GEOMETRY):
        names += _GEOMETRY.get(destination.driver, ["geom"])
        names.append(QgsDataSourceUri(place.uri).geometryColumn())
    if key := _KEY.get(destination.driver):
        # The key of the table that the features came from is simply numbered afresh.
        index = features.fields.lookupField(key)
        is_old_key = index >= 0 and is_integer_field(features.fields[index])
        if not is_old_key or key in features.own_ids:
            names.append(key)
    return {name.casefold() for name in names}
