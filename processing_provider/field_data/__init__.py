"""Toolbox group: from field books to measurements."""

from ...algorithms.language import tr


def title() -> str:
    return tr("1. Field data")
