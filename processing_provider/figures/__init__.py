"""Toolbox group: figures for print."""

from ...algorithms.i18n import tr


def title() -> str:
    return tr("6. Figures")
