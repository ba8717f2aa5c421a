"""Toolbox group: 2-D sections under a profile."""

from ...algorithms.i18n import tr


def title() -> str:
    return tr("4. Sections")
