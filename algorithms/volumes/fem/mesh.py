"""A tensor mesh whose layers hang from the terrain: fine under the survey, and padded far out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy import sparse

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array, round_step
from ..terrain import Terrain

#: In bytes. A mesh that would take more is refused.
MOST_MEMORY = 4e9
#: The potential is 0 at so many times the survey's size.
_FAR = 8
_MOST_NODES_ALONG = 3000
#: A refusal advises a size that gives 20 to 40 cells each way, which always fit in memory.
_ADVISED_CELLS_ALONG = 20


class TooLarge(InputError):
    def __init__(self, cell: float, memory: float, better: float) -> None:
        super().__init__(
            tr(
                "Cells of {cell:g} m would take {memory:.2g} GB of memory, and the limit is "
                "{limit:g} GB. Set CELL_SIZE to {better:g} m or more, or clear it.",
                cell=cell,
                memory=memory / 1e9,
                limit=MOST_MEMORY / 1e9,
                better=better,
            )
        )


@dataclass(frozen=True)
class Mesh:
    """Nodes at each `x`, `y` and `depth` under the `surface`, numbered with the depth fastest."""

    x: Array
    y: Array
    depth: Array
    terrain: Terrain
    #: The width of a cell under the survey, and the least and greatest x, y and depth of that core.
    cell: float
    core: Array

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.x), len(self.y), len(self.depth)

    @property
    def work(self) -> float:
        """What the time of its factorisation is proportional to."""
        return float(len(self.x) * len(self.y) * min(self.shape[:2])) * len(self.depth) ** 3

    def summary(self) -> str:
        return tr(
            "The mesh has {count:.6g} nodes, and cells {cell:.3g} m wide under the stations.",
            count=float(np.prod(self.shape)),
            cell=self.cell,
        )

    @cached_property
    def spreadings(self) -> list[sparse.dia_matrix]:
        """1 + h²/24 ∂² along each axis, for the currents and again for the potentials.

        The elements sharpen a field by just that much, as in Numerov's method.
        """
        return [_spreading(axis) for axis in (self.x, self.y, self.depth)]

    @cached_property
    def spreading(self) -> sparse.csr_matrix:
        x, y, depth = self.spreadings
        return sparse.kron(sparse.kron(x, y), depth, "csr")

    @cached_property
    def surface(self) -> Array:
        """The terrain at the nodes. Wide cells take a mean, and so miss no valley and no peak."""
        spread = np.array([-0.2, 0, 0.2])
        x, y = (axis[:, None] + np.gradient(axis)[:, None] * spread for axis in (self.x, self.y))
        points = np.stack(np.meshgrid(x.ravel(), y.ravel(), indexing="ij"), axis=-1)
        return self.terrain.at(points).reshape(len(x), 3, len(y), 3).mean(axis=(1, 3))


def build_mesh(
    terrain: Terrain,
    core: Array,
    cell: float,
    stations: int = 1,
    foci: Array | None = None,
    levels: Sequence[float] = (),
) -> Mesh:
    """Cells `cell` metres wide fill the `core`, whose two rows bound x, y and depth.

    Each row of `foci` is an x, a y and a depth, and the size of the cells that it wants there.
    There are nodes at the depths of the `levels`. The potentials of so many `stations` must fit
    into memory.
    """
    foci = np.zeros((0, 4)) if foci is None else foci
    size = float(np.ptp(core, axis=0).max())
    far = _FAR * max(size, np.abs(foci[:, :3] - core.mean(axis=0)).max(initial=0))
    # Beyond a billion cells each way, the exact number no longer matters and would overflow.
    along = np.ptp(core[:, :2], axis=0) / max(cell, 1e-9 * size) + 20
    better = round_step(max(size / _ADVISED_CELLS_ALONG, 2.5 * cell))
    if along.max() > _MOST_NODES_ALONG:
        raise TooLarge(cell, _memory((*along, 20), stations), better)

    def focused(axis: int, at: float, share: float) -> float:
        gap, own = np.abs(at - foci[:, axis]), foci[:, 3]
        return (share * own + 0.2 * gap + 0.35 * np.maximum(gap - 8 * own, 0)).min(initial=np.inf)

    def across(axis: int) -> Array:
        def step(at: float) -> float:
            beyond = max(core[0, axis] - at, at - core[1, axis], 0)
            padded = cell + 0.4 * beyond + max(beyond - 0.2 * size, 0)
            return min(padded, focused(axis, at, 1))

        middle = core[:, axis].mean()
        return np.r_[_march(middle, -far, step)[:0:-1], _march(middle, far, step)]

    def down(at: float) -> float:
        top = min(cell, foci[:, 3].min(initial=np.inf)) * 0.35
        return min(top + 0.25 * at + max(at - core[1, 2], 0), focused(2, at, 0.5))

    mesh = Mesh(across(0), across(1), _through(_march(0, far, down), levels), terrain, cell, core)
    if _memory(mesh.shape, stations) > MOST_MEMORY:
        raise TooLarge(cell, _memory(mesh.shape, stations), better)
    return mesh


def _through(nodes: Array, levels: Sequence[float]) -> Array:
    """A boundary that lay within a layer of cells would cost 2% of the potential."""
    kept = nodes[[0, -1]]
    for level in levels:
        step = np.interp(level, nodes, np.gradient(nodes))
        if np.abs(kept - level).min() > 0.1 * step:
            kept = np.r_[kept, level]
    apart = np.abs(nodes[:, None] - kept).min(axis=1) > 0.4 * np.gradient(nodes)
    return np.sort(np.r_[kept, nodes[apart]])


def _spreading(axis: Array) -> sparse.dia_matrix:
    """The ends are mirrors, as the surface is."""
    step = np.diff(axis)
    ahead = np.r_[1, step[:-1] / (step[:-1] + step[1:]), 0]
    return sparse.diags(
        [(1 - ahead[1:]) / 12, np.full(len(axis), 11 / 12), ahead[:-1] / 12], [-1, 0, 1]
    )


def _march(start: float, length: float, step: Callable[[float], float]) -> Array:
    nodes = [start]
    while abs(nodes[-1] - start) < abs(length):
        nodes.append(nodes[-1] + np.copysign(step(nodes[-1]), length))
    return np.array(nodes)


def _memory(shape: tuple, stations: int) -> float:
    """The factor by nested dissection, its largest fronts, and two copies of the potentials."""
    columns, narrow, layers = shape[0] * shape[1], min(shape[:2]), shape[2]
    factor = 4 * 6 * columns * np.log2(narrow) * layers**2
    return float(factor + 8 * 12 * (narrow * layers) ** 2 + 4 * 2 * columns * layers * stations)
