"""Toolbox group: current sources in three dimensions."""

from ...algorithms.language import tr


def title() -> str:
    return tr("5. Volumes")
