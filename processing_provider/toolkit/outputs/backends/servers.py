"""Replacing or appending to a table on a database server."""

from __future__ import annotations

import contextlib
import re
import uuid
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsFeature,
    QgsFeatureSink,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsTransaction,
    QgsVectorLayerExporter,
)

from .....algorithms.errors import InputError
from .....algorithms.i18n import tr
from ...features import NO_GEOMETRY, Features
from ...log import RunLog
from ..destinations import Destination
from ..stored_styles import store_style_on_server
from ..transaction import PendingWrite
from .opening import open_table
from .sql import quoted
from .staging import fill


def refused_by_server(destination: Destination, cause: object) -> InputError:
    return InputError(
        tr(
            "The table “{name}” cannot be written: {cause}. Check the connection and your rights "
            "on the server, or choose another table.",
            name=destination.where,
            cause=re.sub(r"password='(\\.|[^'])*'", "", " ".join(str(cause).split())).rstrip(". "),
        )
    )


class ServerAppend(PendingWrite):
    """A provider adds a list of features in one transaction."""

    def __init__(self, destination: Destination, target: Any, features: Features) -> None:
        self._destination, self._target = destination, target
        self._rows = [QgsFeature(row) for row in features.rows]
        self._added: list[int] = []

    def apply(self) -> None:
        store = self._target.dataProvider()
        done, added = store.addFeatures(self._rows)
        if not done:
            raise refused_by_server(self._destination, store.lastError() or store.errors())
        self._added = [feature.id() for feature in added]

    def undo(self) -> None:
        if self._added:
            self._target.dataProvider().deleteFeatures(self._added)


class ServerTable(PendingWrite):
    """The features go into a table of their own, which PostgreSQL renames in a transaction.

    Other servers have no such transaction through QGIS. There the destination is overwritten
    last, and if that fails the draft is left for the user.
    """

    def __init__(self, destination: Destination, style: str, log: RunLog) -> None:
        self._destination, self._style, self._log = destination, style, log
        self._provider = destination.place.provider
        self.uri = QgsDataSourceUri(destination.place.uri)
        self._draft = f"sp_draft_{uuid.uuid4().hex[:10]}"
        self._transaction: Any = None
        self._drafted = False

    def write(self, features: Features) -> None:
        if features.wkb_type == NO_GEOMETRY:
            self.uri.setGeometryColumn("")
        elif not self.uri.geometryColumn():
            self.uri.setGeometryColumn("geom")
        self._features = replace(features, rows=[QgsFeature(row) for row in features.rows])
        self._drafted = True
        self._export(self._draft, self._log.check_cancelled)

    def prepare(self) -> None:
        if self._provider != "postgres":
            return
        transaction = QgsTransaction.create(self.uri.connectionInfo(False), self._provider)
        self._must(*transaction.begin())
        self._transaction = transaction
        old, draft = self._quoted(self.uri.table()), self._quoted(self._draft)
        rename = f"ALTER TABLE {draft} RENAME TO {quoted(self.uri.table())}"
        for statement in (f"DROP TABLE IF EXISTS {old}", rename):
            self._must(*transaction.executeSql(statement))

    def commit(self) -> None:
        if self._transaction:
            self._must(*self._transaction.commit())
            self._transaction, self._drafted = None, False
        else:
            try:
                self._export(self.uri.table(), lambda: None)
            except InputError as error:
                self._drafted = False
                kept = tr("The result is in the table “{name}”.", name=self._draft)
                raise InputError(f"{error} {kept}") from None

    def undo(self) -> None:
        if self._transaction:
            self._transaction.rollback()
            self._transaction = None

    def close(self) -> None:
        if self._drafted:
            with contextlib.suppress(QgsException, QgsProviderConnectionException):
                metadata = QgsProviderRegistry.instance().providerMetadata(self._provider)
                connection = metadata.createConnection(self.uri.connectionInfo(False), {})
                connection.dropVectorTable(self.uri.schema() or "public", self._draft)

    def store_style(self) -> None:
        if not self._style:
            return
        layer = open_table(self.uri.uri(False), self.uri.table(), self._provider)
        if not (layer.isValid() and store_style_on_server(layer, self._style)):
            self._log.warn(
                tr(
                    "The style of “{name}” could not be saved in the database. Ask for the right "
                    "to write to its table layer_styles.",
                    name=self.uri.table(),
                )
            )

    def _export(self, table: str, check: Any) -> None:
        uri, features = QgsDataSourceUri(self.uri), self._features
        uri.setDataSource(uri.schema(), table, uri.geometryColumn(), "", uri.keyColumn())
        exporter = QgsVectorLayerExporter(
            uri.uri(False),
            self._provider,
            features.fields,
            features.wkb_type,
            features.crs,
            True,
            self._destination.options,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        try:
            self._must(not exporter.errorMessage(), exporter.errorMessage())
            with contextlib.suppress(InputError):
                fill(exporter, features.rows, table, check)
            self._must(not exporter.errorCount(), exporter.errorMessage())
        finally:
            del exporter

    def _quoted(self, table: str) -> str:
        return f"{quoted(self.uri.schema() or 'public')}.{quoted(table)}"

    def _must(self, done: bool, cause: str) -> None:
        if not done:
            raise refused_by_server(self._destination, cause)
