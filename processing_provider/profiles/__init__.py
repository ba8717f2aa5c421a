"""Toolbox group: profiles and the bodies that explain them."""

from ...algorithms.i18n import tr


def title() -> str:
    return tr("3. Profiles")
