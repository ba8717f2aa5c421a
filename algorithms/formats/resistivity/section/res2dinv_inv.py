"""RES2DINV's own result file (.INV): the data, then the model of each iteration by layers.

A layer starts with its number of blocks and the depth of its base. Each block then has the
distance of its right edge and its resistivity. The model is open at its sides and its base, so
the last block has no edge and the last layer may have no depth.
"""

from __future__ import annotations

import re

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array
from .model import ImportedSection


def is_inversion_result(data: bytes) -> bool:
    """Whether a file has the headings of a .INV file."""
    return bool(re.search(rb"(?m)^ *(INVERSION RESULTS|MODEL RESISTIVITY\s+LAYER +1)\s*$", data))


def read_inversion_result(name: str, lines: list[str]) -> ImportedSection:
    """Read the model of the last iteration, by depth.

    Parameters
    ----------
    name : str
        The file's name, for messages.
    lines : list of str
        Its lines.

    Returns
    -------
    ImportedSection
        The centres of the blocks. An open block is given the size of its neighbour.
    """
    lines = [line.strip() for line in lines if line.strip()]
    try:
        start = max(n for n, line in enumerate(lines) if line == "MODEL RESISTIVITY")
        iteration = sum(line == "MODEL RESISTIVITY" for line in lines)
        distance, depth, area, resistivity = _blocks(lines, start + 1)
        declared = int(lines[lines.index("NUMBER OF BLOCKS") + 1])
        if len(distance) != declared:
            raise ValueError("The model does not have the declared number of blocks.")
    except (ValueError, IndexError):
        raise InputError(
            tr(
                "“{name}” is a RES2DINV result file, but its last model is incomplete or has an "
                "unknown format. Open it in RES2DINV, and export the model in XYZ format.",
                name=name,
            )
        ) from None
    note = tr(
        "RES2DINV: read the {count} blocks of iteration {iteration}, the last in the file.",
        count=len(distance),
        iteration=iteration,
    )
    model = ImportedSection(distance, resistivity, depth=depth, area=area, notes=[note])
    if _has_topography(lines):
        model.warnings.append(
            tr(
                "The topography in “{name}” was not read, so the blocks have no elevations, and "
                "their distances may follow the ground. To have both, export the model from "
                "RES2DINV in XYZ format.",
                name=name,
            )
        )
    return model


def _has_topography(lines: list[str]) -> bool:
    """The heading of the topography is followed by its kind, which is 0 if there is none."""
    return any(
        line.upper().startswith("TOPOGRAPH") and following != "0"
        for line, following in zip(lines[1:], lines[2:])
    )


def _numbers(line: str) -> list[float]:
    return [float(word) for word in line.replace(",", " ").split()]


def _blocks(lines: list[str], row: int) -> Array:
    """The distances, depths, areas and resistivities of the layers that start at `row`."""
    layers: list[Array] = []
    boundaries = [0.0]
    while row < len(lines) and lines[row].split() == ["LAYER", str(len(layers) + 1)]:
        count, *base = _numbers(lines[row + 1])
        end = row + 2 + int(count)
        (last_value,) = _numbers(lines[end - 1])
        edges, values = np.array([_numbers(line) for line in lines[row + 2 : end - 1]]).T
        edges = np.r_[2 * edges[0] - edges[1], edges, 2 * edges[-1] - edges[-2]]
        top = boundaries[-1]
        boundaries.append(base[0] if base else 2 * top - boundaries[-2])
        areas = np.diff(edges) * (boundaries[-1] - top)
        if boundaries[-1] <= top or not (areas > 0).all():
            raise ValueError("The edges of the blocks are out of order.")
        depths = np.full(len(areas), (top + boundaries[-1]) / 2)
        layers.append(
            np.array([(edges[1:] + edges[:-1]) / 2, depths, areas, [*values, last_value]])
        )
        row = end
    return np.hstack(layers)
