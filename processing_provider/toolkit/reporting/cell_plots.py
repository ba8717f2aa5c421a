"""Plots of the model cells of a section or of a depth slice."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, ArrayLike
from ..symbology.colours import CURRENTS
from ..symbology.scales import Scale
from .plots import add_colour_bar, add_halo, colour_key, text_size

# These settings of the drawing are empirical.
#: The title of a colour bar puts its unit on a second line from this many characters.
_LONG_TITLE = 20
#: A cell with no sensitivity is moved by `_MAX_FADE` of the way to the grey level `_FADED_GREY`.
_FADED_GREY = 0.85
_MAX_FADE = 0.65
#: A patch of current is marked with its sign if it exceeds this fraction of the colour scale.
_SIGN_THRESHOLD = 0.25
#: Only this many of the strongest patches are marked.
_MAX_SIGNS = 10
#: A sign in this lowest fraction of the plot is drawn over its patch, for lack of room below.
_BOTTOM_MARGIN = 0.08


def draw_cells(
    axes: Any,
    x: Array,
    z: Array,
    values: Array,
    scale: Scale,
    visibility: ArrayLike = 1.0,
    colour_bar: bool = True,
) -> None:
    """Draw the cells between the column edges `x` and the rows of edges `z`.

    A cell has its full colour at a `visibility` of 1, and fades to grey towards 0.
    """
    key = colour_key(scale.colours, scale.low, scale.high, scale.logarithmic)
    if colour_bar:
        title = scale.title
        if len(title) >= _LONG_TITLE:
            title = title.replace(" (", "\n(")
        add_colour_bar(axes, key, title, scale.ticks())
    x = np.broadcast_to(x, z.shape)
    values = values.reshape(len(z) - 1, -1)
    rgba = key.to_rgba(np.ma.masked_invalid(values.ravel()))
    fade = 1 - np.reshape(visibility, (-1, 1))
    rgba[:, :3] += (_FADED_GREY - rgba[:, :3]) * _MAX_FADE * fade
    mesh = axes.pcolormesh(x, z, np.zeros(values.shape), antialiased=False, rasterized=True)
    mesh.set_array(None)
    mesh.set_facecolor(rgba)
    if scale.colours == CURRENTS:
        _mark_signs(axes, x, z, values, _SIGN_THRESHOLD * scale.high)


def _mark_signs(axes: Any, x: Array, z: Array, values: Array, threshold: float) -> None:
    """Write + or − under each strong patch, since both ends of the scale are dark in greyscale."""
    peaks = []
    for sign in (-1, 1):
        strength = np.nan_to_num(sign * values)
        patches, count = ndimage.label(strength > threshold, np.ones((3, 3)))
        for patch in range(1, count + 1):
            row, column = ndimage.maximum_position(strength, patches, patch)
            bottom_edge = np.flatnonzero(patches[:, column] == patch).max() + 1
            peaks.append((strength[row, column], sign, bottom_edge, column))
    for _, sign, row, column in sorted(peaks, reverse=True)[:_MAX_SIGNS]:
        sign_x = x[row, column : column + 2].mean()
        sign_z = z[row, column : column + 2].mean()
        is_at_bottom = sign_z < z.min() + _BOTTOM_MARGIN * np.ptp(z)
        text = axes.annotate(
            "+" if sign > 0 else "−",
            (sign_x, sign_z),
            ha="center",
            va="bottom" if is_at_bottom else "top",
            fontsize=text_size(axes, "small"),
            weight="bold",
            in_layout=False,
        )
        if is_at_bottom:
            add_halo(text)


def fading_legend() -> str:
    return tr("Grey: low sensitivity or resolution.")


def currents_legend() -> str:
    """Return the part of a caption that explains the signs and the grey on cells of current."""
    return tr("Strongest cells: + source, − sink.") + " " + fading_legend()
