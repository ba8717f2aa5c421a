"""The cells of a section or a slice, drawn in a plot."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, ArrayLike
from ..symbology.colours import CURRENTS
from ..symbology.scales import Scale
from .plots import add_colour_bar, add_halo, colour_key, text_size

_MOST_SIGNS = 10


def draw_cells(
    axes: Any,
    x: Array,
    z: Array,
    values: Array,
    scale: Scale,
    seen: ArrayLike = 1.0,
    bar: bool = True,
) -> None:
    """Cells between the edges `x` and the rows of edges `z`, veiled where hardly `seen`."""
    key = colour_key(scale.colours, scale.low, scale.high, scale.logarithmic)
    label = scale.title if len(scale.title) < 20 else scale.title.replace(" (", "\n(")
    if bar:
        add_colour_bar(axes, key, label, scale.ticks())
    x, values = np.broadcast_to(x, z.shape), values.reshape(len(z) - 1, -1)
    shades = key.to_rgba(np.ma.masked_invalid(values.ravel()))
    shades[:, :3] += (0.85 - shades[:, :3]) * 0.65 * (1 - np.reshape(seen, (-1, 1)))
    mesh = axes.pcolormesh(x, z, np.zeros(values.shape), antialiased=False, rasterized=True)
    mesh.set_array(None)
    mesh.set_facecolor(shades)
    if scale.colours == CURRENTS:
        _mark_signs(axes, x, z, values, scale.high / 4)


def _mark_signs(axes: Any, x: Array, z: Array, values: Array, least: float) -> None:
    """Both ends of the scale are dark in greyscale, so each strong patch gets its sign."""
    peaks = []
    for sign in (-1, 1):
        size = np.nan_to_num(sign * values)
        patch, count = ndimage.label(size > least, np.ones((3, 3)))
        for number in range(1, count + 1):
            row, column = ndimage.maximum_position(size, patch, number)
            bottom = np.flatnonzero(patch[:, column] == number).max() + 1
            peaks.append((size[row, column], sign, bottom, column))
    size = text_size(axes, "small")
    for _, sign, row, column in sorted(peaks, reverse=True)[:_MOST_SIGNS]:
        place = x[row, column : column + 2].mean(), z[row, column : column + 2].mean()
        is_cut = place[1] < z.min() + 0.08 * np.ptp(z)
        look = {"ha": "center", "va": "bottom" if is_cut else "top", "fontsize": size}
        text = axes.annotate(
            "+" if sign > 0 else "−", place, in_layout=False, weight="bold", **look
        )
        if is_cut:
            add_halo(text)


def veil_note(field: str) -> str:
    signs = tr("The strongest currents have their signs under them.") + " "
    return signs * field.startswith("source") + tr("Grey veils what the data hardly see.")
