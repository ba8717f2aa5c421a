"""The toolbox group that ties readings into potentials and maps them."""

from ...algorithms.i18n import tr


def title() -> str:
    return tr("2. Network and map")
