"""Toolbox group: figures for print."""

from ...algorithms.language import tr


def title() -> str:
    return tr("5. Figures")
