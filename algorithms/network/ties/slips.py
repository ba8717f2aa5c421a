"""Stations whose recorded position cannot be where the crew walked."""

from __future__ import annotations

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array
from ...numerics.position_outliers import gps_jumps
from ..topology import Network


def slipped_stations(network: Network, ends: Array) -> tuple[Array, tuple[str, ...]]:
    """Whether each station has slipped, and a warning that names those that were walked to.

    `ends` holds the two stations of each step.
    """
    slipped, count = gps_jumps(network.position, ends), len(network.names)
    # A base may well stand far away.
    named = slipped & (np.bincount(network.rear, minlength=count) < 5)
    if not named.any():
        return slipped, ()
    warning = tr(
        "These stations lie far from their neighbours, so no tie is made on the way to them: "
        "{names}. Check their coordinates.",
        names=format_list(network.names[i] for i in np.flatnonzero(named).tolist()),
    )
    return slipped, (warning,)
