"""Minimum curvature with tension (Smith and Wessel 1990), solved for the loads at the points.

Away from the points, (1 − T) ∇⁴u − T ∇²u = 0, with lengths in cells as in GMT. A cosine
transform inverts that operator exactly, so conjugate gradients need only find the load that
each point puts on the plate. Their number of steps hardly depends on the size of the grid or
on the gaps between lines.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import fft, sparse, special

from ..errors import SelfPotentialError
from ..i18n import tr
from ..numerics.arrays import Array
from ..numerics.linalg import Sparse
from ..progress import Progress, silent
from .grid import Grid
from .vecchia import earlier_neighbours, innovations

#: How far a unit load lets the plate miss its point; tiny, but it keeps the system regular.
_GIVE = 1e-5
_TOLERANCE = 1e-5


def minimum_curvature(
    points: Array, value: Array, grid: Grid, tension: float, progress: Progress = silent
) -> Array:
    """The surface through points at least half a cell apart, about their best-fitting plane."""
    order = np.random.default_rng(0).permutation(len(points))
    index, value = grid.index(points[order]), value[order]
    # The transform levels the plate at its edges, so these are kept away from the map.
    low = np.floor(np.minimum(index.min(axis=0), 0))
    high = np.ceil(np.maximum(index.max(axis=0), grid.shape))
    margin = 4 + np.ceil((high - low) / 12)
    corner = (margin - low).astype(int)
    shape = tuple(fft.next_fast_len(int(size), real=True) for size in high + corner + margin)

    centre = index.mean(axis=0)
    design = np.c_[np.ones(len(index)), index - centre]
    plane = np.linalg.lstsq(design, value, rcond=1e-9)[0]
    sampler, compliance = _bilinear(index + corner, shape), _compliance(shape, tension)

    def bend(load: Array) -> Array:
        spectrum = fft.dctn((sampler.T @ load).reshape(shape), overwrite_x=True, workers=-1)
        spectrum *= compliance
        return fft.idctn(spectrum, overwrite_x=True, workers=-1)

    load = _conjugate_gradients(
        lambda load: sampler @ bend(load).ravel() + _GIVE * load,
        _approximate_inverse(index, tension, max(shape)),
        value - design @ plane,
        _TOLERANCE * np.ptp(value) + 1e-12 * np.abs(value).max(),
        progress,
    )
    rows, columns = np.ogrid[: grid.rows, : grid.columns]
    surface = bend(load)[corner[0] :, corner[1] :][: grid.rows, : grid.columns]
    return surface + plane[0] + plane[1] * (rows - centre[0]) + plane[2] * (columns - centre[1])


def _bilinear(index: Array, shape: tuple[int, ...]) -> Sparse:
    base = np.floor(index).astype(np.int64)
    down, right = (index - base).T
    weight = np.c_[(1 - down) * (1 - right), (1 - down) * right, down * (1 - right), down * right]
    cell = (base[:, :1] * shape[1] + base[:, 1:]) + [0, 1, shape[1], shape[1] + 1]
    pointer = np.arange(0, weight.size + 1, 4)
    return sparse.csr_matrix((weight.ravel(), cell.ravel(), pointer), (len(index), np.prod(shape)))


def _compliance(shape: tuple[int, ...], tension: float) -> Array:
    """The inverse of the operator for each cosine."""
    down, right = (2 - 2 * np.cos(np.pi * np.arange(size) / size) for size in shape)
    laplacian = down[:, None] + right
    # A constant costs no curvature: make it much the softest shape.
    laplacian[0, 0] = min(down[1], right[1]) / 30
    return 1 / (laplacian * ((1 - tension) * laplacian + tension))


def _approximate_inverse(index: Array, tension: float, size: int) -> Callable[[Array], Array]:
    """A sparse preconditioner, from the Green's function of an unbounded, continuous plate."""
    slow = 2 / size
    stiffness = max(1 - tension, 0.08)  # The cells themselves round off a pure membrane's cusp.
    fast = max(np.sqrt(tension / stiffness), 2 * slow)
    radius = np.maximum(np.linspace(0, (2 * size) ** 0.25, 20_000) ** 4, 1e-9)
    table = special.k0(slow * radius) - special.k0(fast * radius)
    table /= 2 * np.pi * stiffness * (fast**2 - slow**2)
    rise, scale = np.diff(table), (len(table) - 1) / (2 * size) ** 0.25

    def green(distance: Array) -> Array:
        place = np.sqrt(np.sqrt(distance)) * scale
        whole = place.astype(np.intp)
        return table[whole] + (place - whole) * rise[whole]

    sets = earlier_neighbours(index, 12 if tension > 0.02 else 24)
    weights = innovations(index, sets, green, _GIVE + 1e-8 * table[0])
    pointer = np.arange(0, sets.size + 1, sets.shape[1])
    factor = sparse.csr_matrix((weights.ravel(), np.maximum(sets, 0).ravel(), pointer))
    return lambda residual: factor.T @ (factor @ residual)


def _conjugate_gradients(
    apply: Callable[[Array], Array],
    precondition: Callable[[Array], Array],
    right: Array,
    tolerance: float,
    progress: Progress,
) -> Array:
    """Stops on the largest miss at any point, which scipy's `cg` cannot be asked to do."""
    solution, residual = np.zeros(len(right)), right.copy()
    direction, energy = np.zeros(len(right)), 1.0
    for count in range(2000):
        progress(count / (count + 10))
        if np.abs(residual).max() <= tolerance:
            return solution
        guess = precondition(residual)
        energy, last = residual @ guess, energy
        direction = guess + energy / last * direction
        response = apply(direction)
        length = energy / (direction @ response)
        solution += length * direction
        residual -= length * response
    raise SelfPotentialError(
        tr("The surface did not converge. Raise the tension or the cell size, or use kriging.")
    )
