"""What is on the disk, read without QGIS, and the ways to spell a destination."""

import hashlib
import sqlite3
from contextlib import closing

from osgeo import gdal
from qgis import core


def table(path, name):
    """A table of a GeoPackage, as the dialog writes it."""
    uri = core.QgsDataSourceUri()
    uri.setDatabase(str(path))
    uri.setDataSource("", name, "geom")
    return f"ogr:{uri.uri()}"


def appended(target, *fields, **expressions):
    """Append to a layer, with fields mapped by name or from expressions."""
    mapping = core.QgsRemappingSinkDefinition()
    for field in fields:
        mapping.addMappedField(field, core.QgsProperty.fromField(field))
    for field, expression in expressions.items():
        mapping.addMappedField(field, core.QgsProperty.fromExpression(expression))
    definition = core.QgsProcessingOutputLayerDefinition(str(target))
    definition.setRemappingDefinition(mapping)
    return definition


def sql(path, query):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(query).fetchall()


def rows(path, name=None):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layer = dataset.GetLayerByName(name) if name else dataset.GetLayer(0)
    return [{**row.items(), "geometry": str(row.geometry())} for row in layer]


def content(path):
    """Every row of a database, whose bytes may change when its content does not; else a digest."""
    if path.suffix not in (".gpkg", ".sqlite"):
        return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else "folder"
    names = sql(path, "SELECT name FROM sqlite_master WHERE sql LIKE 'CREATE TABLE%'")
    return {name: hash(tuple(sql(path, f'SELECT * FROM "{name}"'))) for (name,) in names}


def snapshot(folder, drafts=True):
    """All that a folder holds, but for the journals of databases that are open."""
    found = {}
    for path in folder.rglob("*"):
        name = str(path.relative_to(folder))
        passing = ".sp-draft" in name or name.endswith("-journal")
        if not name.endswith(("-wal", "-shm")) and (drafts or not passing):
            found[name] = content(path)
    return found
