"""Toolbox group: figures for print."""

from ...algorithms.language import tr


def title() -> str:
    return tr("6. Figures")
