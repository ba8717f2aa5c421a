"""Statements in which the names that users chose stay names."""

from __future__ import annotations

from collections.abc import Iterable


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def insertion(table: str, columns: Iterable[str]) -> str:
    names = list(map(quoted, columns))
    marks = ", ".join("?" * len(names))
    return f"INSERT INTO {quoted(table)} ({', '.join(names)}) VALUES ({marks})"  # noqa: S608 # nosec
