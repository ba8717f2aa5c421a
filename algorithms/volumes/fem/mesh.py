"""A tensor mesh whose layers follow the terrain: fine under the survey, and padded far out."""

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

#: An error advises a size that gives 20 to 40 cells each way, which always fit in memory.
_ADVISED_CELLS_ALONG = 20

# The numbers below are empirical.
#: A mesh that would take more bytes than this is refused.
_MAX_MEMORY = 4e9
#: A mesh with more nodes than this along an axis is refused before it is built. For that estimate,
#: the padding of an axis and the depth each take the second number of nodes.
_MAX_NODES_ALONG = 3000
_TYPICAL_NODES = 20
#: The padding extends this many times the survey's size, to where φ = 0 is imposed.
_PADDING_SIZES = 8
#: Outside the core, a cell widens by this fraction of its distance from the core. Beyond the second
#: fraction of the survey's size, it also widens by all of the further distance.
_PADDING_GROWTH = 0.4
_NEAR_PADDING = 0.2
#: The top layer's thickness is this fraction of the smallest cell width. A layer thickens by the
#: second fraction of its depth, and also by all of its depth below the core.
_TOP_LAYER = 0.35
_LAYER_GROWTH = 0.25
#: Around a refinement, a cell grows by this fraction of its distance, and beyond so many of the
#: refined cells by a further fraction.
_REFINEMENT_GROWTH = 0.2
_REFINED_CELLS = 8
_OUTER_REFINEMENT_GROWTH = 0.35
#: An interface gets nodes unless it lies within this fraction of a layer from a stronger one. The
#: nodes within the second fraction of a layer from it are removed.
_MIN_INTERFACE_GAP = 0.1
_MIN_LAYER_GAP = 0.4
#: The terrain is averaged at a node and at this fraction of a cell to each side.
_SURFACE_AVERAGING = 0.2


class TooLarge(InputError):
    """The mesh would not fit in memory."""

    def __init__(self, cell: float, memory: float, advised_cell: float) -> None:
        super().__init__(
            tr(
                "Cells of {cell:g} m would take {memory:.2g} GB of memory, and the limit is "
                "{limit:g} GB. Set CELL_SIZE to {better:g} m or more, or clear it.",
                cell=cell,
                memory=memory / 1e9,
                limit=_MAX_MEMORY / 1e9,
                better=advised_cell,
            )
        )


@dataclass(frozen=True)
class Mesh:
    """A mesh with a node at each `x`, `y` and `depth` under its `surface`, all in metres.

    The nodes are numbered with the depth varying fastest.
    """

    x: Array
    y: Array
    depth: Array
    terrain: Terrain
    #: The width of a cell under the survey.
    cell: float
    #: The two rows hold the least and the greatest x, y and depth of the region under the survey.
    core: Array

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.x), len(self.y), len(self.depth)

    @property
    def work(self) -> float:
        """A number that is proportional to the time of the mesh's factorisation."""
        return float(len(self.x) * len(self.y) * min(self.shape[:2])) * len(self.depth) ** 3

    def summary(self) -> str:
        """Describe the mesh in a sentence for the log."""
        return tr(
            "The mesh has {count:.6g} nodes, and cells {cell:.3g} m wide under the stations.",
            count=float(np.prod(self.shape)),
            cell=self.cell,
        )

    @cached_property
    def axis_filters(self) -> list[sparse.dia_matrix]:
        """The operator 1 + h²/24 ∂² along each axis, where h is the spacing of the nodes.

        It is applied to the currents and again to the potentials. The elements sharpen a field by
        just that much, so the leading error cancels, as in Numerov's method.
        """
        return [_axis_filter(axis) for axis in (self.x, self.y, self.depth)]

    @cached_property
    def numerov_filter(self) -> sparse.csr_matrix:
        """The product of the three `axis_filters`, as one matrix on all the nodes."""
        x, y, depth = self.axis_filters
        return sparse.kron(sparse.kron(x, y), depth, "csr")

    @cached_property
    def surface(self) -> Array:
        """The elevation of the top nodes, of the shape (x, y).

        Each is a mean of the terrain around the node, so that a wide cell does not take the
        elevation of one peak or valley.
        """
        offsets = _SURFACE_AVERAGING * np.array([-1, 0, 1])
        x, y = (axis[:, None] + np.gradient(axis)[:, None] * offsets for axis in (self.x, self.y))
        points = np.stack(np.meshgrid(x.ravel(), y.ravel(), indexing="ij"), axis=-1)
        return self.terrain.at(points).reshape(len(x), 3, len(y), 3).mean(axis=(1, 3))


def build_mesh(
    terrain: Terrain,
    core: Array,
    cell: float,
    stations: int = 1,
    refinements: Array | None = None,
    levels: Sequence[float] = (),
) -> Mesh:
    """Fill the `core`, whose two rows bound x, y and depth, with cells `cell` metres wide.

    Each row of `refinements` holds an x, a y, a depth, and the cell size that is wanted there.
    There are nodes at the depths in `levels`. `TooLarge` is raised unless the mesh and the Green's
    functions of a number of `stations` fit in memory.
    """
    if refinements is None:
        refinements = np.zeros((0, 4))
    centres = refinements[:, :3]
    fine = refinements[:, 3]
    size = float(np.ptp(core, axis=0).max())
    extent = _PADDING_SIZES * max(size, np.abs(centres - core.mean(axis=0)).max(initial=0))
    # Beyond a billion cells each way, the exact number no longer matters and would overflow.
    nodes_along = np.ptp(core[:, :2], axis=0) / max(cell, 1e-9 * size) + _TYPICAL_NODES
    advised_cell = round_step(max(size / _ADVISED_CELLS_ALONG, 2.5 * cell))
    if nodes_along.max() > _MAX_NODES_ALONG:
        raise TooLarge(cell, _memory((*nodes_along, _TYPICAL_NODES), stations), advised_cell)

    def refined_step(axis: int, position: float, fraction: float) -> float:
        """Return the step that the refinements allow: at each, a `fraction` of its cell size."""
        distance = np.abs(position - centres[:, axis])
        outer_distance = np.maximum(distance - _REFINED_CELLS * fine, 0)
        steps = (
            fraction * fine
            + _REFINEMENT_GROWTH * distance
            + _OUTER_REFINEMENT_GROWTH * outer_distance
        )
        return steps.min(initial=np.inf)

    def horizontal_nodes(axis: int) -> Array:
        def step(position: float) -> float:
            outside = max(core[0, axis] - position, position - core[1, axis], 0)
            padded = cell + _PADDING_GROWTH * outside + max(outside - _NEAR_PADDING * size, 0)
            return min(padded, refined_step(axis, position, 1))

        middle = core[:, axis].mean()
        return np.r_[_march(middle, -extent, step)[:0:-1], _march(middle, extent, step)]

    def layer_thickness(depth: float) -> float:
        top_layer = _TOP_LAYER * min(cell, fine.min(initial=np.inf))
        padded = top_layer + _LAYER_GROWTH * depth + max(depth - core[1, 2], 0)
        return min(padded, refined_step(2, depth, 0.5))

    depths = _with_interfaces(_march(0, extent, layer_thickness), levels)
    mesh = Mesh(horizontal_nodes(0), horizontal_nodes(1), depths, terrain, cell, core)
    memory = _memory(mesh.shape, stations)
    if memory > _MAX_MEMORY:
        raise TooLarge(cell, memory, advised_cell)
    return mesh


def _with_interfaces(depths: Array, levels: Sequence[float]) -> Array:
    """Move layers of nodes onto the `levels` at which the resistivity jumps.

    An interface within a layer of cells would cause an error of 2% in the potential.
    """
    thickness = np.gradient(depths)
    required = depths[[0, -1]]
    for level in levels:
        local_thickness = np.interp(level, depths, thickness)
        if np.abs(required - level).min() > _MIN_INTERFACE_GAP * local_thickness:
            required = np.r_[required, level]
    is_clear = np.abs(depths[:, None] - required).min(axis=1) > _MIN_LAYER_GAP * thickness
    return np.sort(np.r_[required, depths[is_clear]])


def _axis_filter(axis: Array) -> sparse.dia_matrix:
    """Return 1 + h²/24 ∂² on uneven nodes. The ends reflect, as the ground surface does."""
    step = np.diff(axis)
    next_weight = np.r_[1, step[:-1] / (step[:-1] + step[1:]), 0]
    diagonals = [(1 - next_weight[1:]) / 12, np.full(len(axis), 11 / 12), next_weight[:-1] / 12]
    return sparse.diags(diagonals, [-1, 0, 1])


def _march(start: float, length: float, step: Callable[[float], float]) -> Array:
    """Place nodes from `start` over a signed `length`, with a `step` that depends on position."""
    nodes = [start]
    while abs(nodes[-1] - start) < abs(length):
        nodes.append(nodes[-1] + np.copysign(step(nodes[-1]), length))
    return np.array(nodes)


def _memory(shape: tuple, stations: int) -> float:
    """Estimate the bytes that the solver and the Green's functions of some `stations` take."""
    columns = shape[0] * shape[1]
    narrow_side = min(shape[:2])
    layers = shape[2]
    # The factor and two copies of the potentials take 4 bytes a number, and the fronts take 8.
    factor = 4 * 6 * columns * np.log2(narrow_side) * layers**2
    largest_fronts = 8 * 12 * (narrow_side * layers) ** 2
    potentials = 4 * 2 * columns * layers * stations
    return float(factor + largest_fronts + potentials)
