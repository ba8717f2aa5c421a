"""Toolbox group: 2-D sections under a profile."""

from ...algorithms.language import tr


def title() -> str:
    return tr("4. Sections")
