"""The toolbox group that ties readings into potentials and maps them."""

from ...algorithms.language import tr


def title() -> str:
    return tr("2. Network and map")
