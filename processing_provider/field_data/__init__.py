"""Toolbox group: from field books to measurements."""

from ...algorithms.i18n import tr


def title() -> str:
    return tr("1. Field data")
