"""Where data are kept, however that is spelt: a file, a table in one, or a table on a server."""

from __future__ import annotations

import contextlib
import os
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry

#: Files whose tables are independent, and change in transactions.
DATABASE_SUFFIXES = (".gpkg", ".sqlite", ".sqlite3", ".db", ".spatialite")
_SERVERS = ("postgres", "postgresraster", "mssql", "oracle", "hana")
#: The endings that stand in place of a file's own, in the other files of its dataset.
_COMPANIONS = {
    ".shp": ".shx .dbf .prj .cpg .qpj .qix .sbn .sbx .idm .ind",
    ".tab": ".dat .map .id .ind",
    ".gml": ".xsd .gfs",
    ".csv": ".csvt",
}
#: The endings that follow a file's whole name in its journals, statistics and overviews.
_JOURNALS = ("-wal", "-shm", "-journal")
_FOLLOWERS = ".aux.xml .aux .ovr .ovr.aux.xml .ovr.ovr .ovr.msk .msk .msk.aux.xml .msk.ovr".split()


@dataclass(frozen=True)
class DataSource:
    """`path` is empty in memory and on a server. `table` is None where a whole file is meant."""

    provider: str
    path: str = ""
    table: str | None = None
    #: The provider's own text for a table of a database, or the options that follow a path.
    uri: str = ""

    @property
    def on_server(self) -> bool:
        return self.provider in _SERVERS

    @property
    def in_database_file(self) -> bool:
        return self.provider == "spatialite" or self.path.lower().endswith(DATABASE_SUFFIXES)

    def overlaps(self, other: DataSource) -> bool:
        """Whether writing here could change what is there."""
        if self.on_server or other.on_server:
            return self.provider == other.provider and _address(self.uri) == _address(other.uri)
        if not (self.path and other.path):
            return False
        if self.in_database_file and self.table is not None and other.table is not None:
            return self.table.lower() == other.table.lower() and same_file(self.path, other.path)
        ours, theirs = (
            [Path(p.path), *dataset_files(p.path), *sidecars(p.path)] for p in (self, other)
        )
        return any(same_file(a, b) for a in ours for b in theirs)


def dataset_files(path: str | Path) -> list[Path]:
    """The other files that a dataset may have, in both letter cases."""
    path = Path(path)
    endings = _COMPANIONS.get(path.suffix.lower(), "")
    both = f"{endings} {endings.upper()} {path.suffix.upper()}" if endings else ""
    return [path.with_suffix(ending) for ending in both.split()]


def sidecars(path: str | Path) -> list[Path]:
    """The files that describe one version of a file, and would mislead about another."""
    path = Path(path)
    # GDAL finds overviews and masks in either letter case.
    endings = [*_JOURNALS, *_FOLLOWERS, ".OVR", ".MSK", ".MSK.OVR"]
    found = [Path(f"{path}{ending}") for ending in endings]
    # QGIS can also build pyramids in Erdas's format, as map.aux.
    pyramid = path.with_suffix(".aux")
    if path.suffix.lower() in (".tif", ".tiff") and _is_pyramid_of(path, pyramid):
        found.append(pyramid)
    return found


def _is_pyramid_of(raster: Path, file: Path) -> bool:
    """LaTeX too writes files that end in .aux."""
    with contextlib.suppress(RuntimeError, AttributeError):
        if file.is_file() and gdal.IdentifyDriver(str(file)).ShortName == "HFA":
            return gdal.Open(str(file)).GetMetadataItem("HFA_DEPENDENT_FILE", "HFA") == raster.name
    return False


def same_file(first: str | Path, second: str | Path) -> bool:
    """Through links, and in any letter case where the system ignores it."""
    try:
        return os.path.samefile(first, second)
    except OSError:
        fold = str.casefold if sys.platform in ("win32", "darwin") else str
        return fold(os.path.realpath(first)) == fold(os.path.realpath(second))


def parse_source(text: str) -> DataSource:
    """A destination as QGIS spells it. Anything that names no provider is a path."""
    prefix = re.match(r"(\w{3,}):(?://)?", text)
    provider, uri = (prefix[1], text[prefix.end() :]) if prefix else ("", text)
    provider = {"postgis": "postgres"}.get(provider, provider)
    if provider == "memory":
        return DataSource(provider)
    if provider in _SERVERS:
        return DataSource(provider, "", QgsDataSourceUri(uri).table(), uri)
    # Scripts seldom escape the quotation mark in a name such as l'Etna, and dialogs do.
    database = re.search(r"dbname='(.*?)'(?=\s+\w+=|\s*$)", uri)
    if provider in ("ogr", "spatialite") and "dbname=" in uri:
        parts = QgsDataSourceUri(uri.replace(database[0], "") if database else uri)
        path = re.sub(r"\\(['\\])", r"\1", database[1]) if database else parts.database()
        parts.setDatabase(path)
        return DataSource(provider, path, parts.table() or None, parts.uri(False))
    path, _, options = (uri if provider == "ogr" else text).partition("|")
    return DataSource("ogr", path, named_table(path, options), options)


def named_table(path: str, options: str) -> str | None:
    """The table that the options after a path name, or give by its number."""
    if named := re.search(r"(?i)(?:^|\|)layername=([^|]+)", options):
        return named[1]
    number = re.search(r"(?i)(?:^|\|)layerid=(\d+)", options)
    return next(iter(layer_names(path)[int(number[1]) :]), None) if number else None


def layer_names(path: str) -> list[str]:
    """The vector layers of a file in GDAL's order; none if it does not open."""
    with contextlib.suppress(RuntimeError, AttributeError):
        if gdal.VSIStatL(path) is not None:
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
            return [dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount())]
    return []


def source_of_layer(layer: Any) -> DataSource:
    provider, source = layer.providerType(), layer.source()
    if provider in (*_SERVERS, "spatialite"):
        return parse_source(f"{provider}://{source}")
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    path = parts.get("path") or ""
    return DataSource(provider, path, parts.get("layerName") or named_table(path, source))


def _address(uri: str) -> tuple[str, ...]:
    """What tells one table from another, without the login, the key or the columns."""
    parts = QgsDataSourceUri(uri)
    local = parts.host() in ("", "localhost", "127.0.0.1", "::1") or parts.host().startswith("/")
    server = parts.service() or f"{'' if local else parts.host().lower()}/{parts.database()}"
    return server, parts.schema() or "public", parts.table()
