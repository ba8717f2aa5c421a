"""Self-Potential: tie, map and interpret self-potential surveys in QGIS.

SPDX-License-Identifier: GPL-2.0-or-later
"""


def classFactory(iface: object) -> object:
    """Build the plugin. Nothing is imported earlier, so `algorithms` works without QGIS."""
    from .plugin.shell import SelfPotentialPlugin

    return SelfPotentialPlugin(iface)
