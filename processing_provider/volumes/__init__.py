"""Toolbox group: current sources in three dimensions."""

from ...algorithms.i18n import tr


def title() -> str:
    return tr("5. Volumes")
