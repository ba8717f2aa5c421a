"""Minimum curvature with tension (Smith and Wessel 1990), solved for the loads at the points.

The surface is an elastic plate. Away from the points, (1 − T) ∇⁴u − T ∇²u = 0, with lengths in
cells as in GMT. A cosine transform inverts that operator exactly, so conjugate gradients need only
find the load that each point puts on the plate. Their number of steps hardly depends on the size of
the grid or on the gaps between lines.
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

#: The misfit at a point for each unit of its load. It keeps the system regular. Empirical.
_DAMPING = 1e-5
#: The iteration stops when no misfit exceeds this share of the range of the values. Empirical.
_TOLERANCE = 1e-5
_MAX_ITERATIONS = 2000
#: The plate extends beyond the map and the points by this many cells, and by its size divided by
#: the second number. Empirical.
_MARGIN_CELLS = 4
_MARGIN_DIVISOR = 12

# These shape the preconditioner, and so affect only the number of iterations. All are empirical.
#: The least stiffness, 1 − T. The cells themselves round off the cusp of a pure membrane.
_MIN_STIFFNESS = 0.08
#: Each point is conditioned on this many neighbours, or on twice as many at a tension up to the
#: second number.
_NEIGHBOURS = 12
_LOW_TENSION = 0.02
#: The number of distances at which the Green's function is tabulated.
_TABLE_SIZE = 20_000


def minimum_curvature(
    points: Array, value: Array, grid: Grid, tension: float, progress: Progress = silent
) -> Array:
    """Interpolate with a plate under tension, after removing the best-fitting plane.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Eastings and northings in metres, at least half a cell apart.
    value : ndarray, shape (n,)
        The values at the points.
    grid : Grid
        The cells of the result.
    tension : float
        T, from 0 for a stiff plate to 1 for a membrane.
    progress : callable, optional
        Receives the share of the work that is done.

    Returns
    -------
    ndarray, shape (rows, columns)
        The surface at the centres of the cells, with the plane restored.
    """
    # The preconditioner needs the points in random order.
    order = np.random.default_rng(0).permutation(len(points))
    index = grid.index(points[order])
    value = value[order]

    # The transform levels the plate at its edges, so these are kept away from the map.
    low = np.floor(np.minimum(index.min(axis=0), 0))
    high = np.ceil(np.maximum(index.max(axis=0), grid.shape))
    margin = _MARGIN_CELLS + np.ceil((high - low) / _MARGIN_DIVISOR)
    corner = (margin - low).astype(int)
    shape = tuple(fft.next_fast_len(int(size), real=True) for size in high + corner + margin)

    centre = index.mean(axis=0)
    design = np.c_[np.ones(len(index)), index - centre]
    plane = np.linalg.lstsq(design, value, rcond=1e-9)[0]
    sampler = _bilinear_sampler(index + corner, shape)
    compliance = _compliance(shape, tension)

    def deflection(load: Array) -> Array:
        spectrum = fft.dctn((sampler.T @ load).reshape(shape), overwrite_x=True, workers=-1)
        spectrum *= compliance
        return fft.idctn(spectrum, overwrite_x=True, workers=-1)

    load = _conjugate_gradients(
        lambda load: sampler @ deflection(load).ravel() + _DAMPING * load,
        _preconditioner(index, tension, max(shape)),
        value - design @ plane,
        _TOLERANCE * np.ptp(value) + 1e-12 * np.abs(value).max(),
        progress,
    )
    rows, columns = np.ogrid[: grid.rows, : grid.columns]
    surface = deflection(load)[corner[0] :, corner[1] :][: grid.rows, : grid.columns]
    return surface + plane[0] + plane[1] * (rows - centre[0]) + plane[2] * (columns - centre[1])


def _bilinear_sampler(index: Array, shape: tuple[int, ...]) -> Sparse:
    """Build the matrix that interpolates a flattened grid at fractional rows and columns."""
    base = np.floor(index).astype(np.int64)
    down, right = (index - base).T
    weight = np.c_[(1 - down) * (1 - right), (1 - down) * right, down * (1 - right), down * right]
    cell = (base[:, :1] * shape[1] + base[:, 1:]) + [0, 1, shape[1], shape[1] + 1]
    pointer = np.arange(0, weight.size + 1, 4)
    return sparse.csr_matrix((weight.ravel(), cell.ravel(), pointer), (len(index), np.prod(shape)))


def _compliance(shape: tuple[int, ...], tension: float) -> Array:
    """Return the inverse eigenvalue of (1 − T) ∇⁴ − T ∇² for each term of the cosine transform."""
    down, right = (2 - 2 * np.cos(np.pi * np.arange(size) / size) for size in shape)
    laplacian = down[:, None] + right
    # A constant has no curvature and an eigenvalue of 0. It is made much the softest shape instead.
    laplacian[0, 0] = min(down[1], right[1]) / 30
    return 1 / (laplacian * ((1 - tension) * laplacian + tension))


def _preconditioner(index: Array, tension: float, size: int) -> Callable[[Array], Array]:
    """Build a sparse approximate inverse, from the Green's function of an unbounded plate.

    That function is a difference of two Bessel functions K₀. The lower wavenumber stands for the
    finite `size` of the plate in cells, and the higher one for its tension.
    """
    stiffness = max(1 - tension, _MIN_STIFFNESS)
    low_wavenumber = 2 / size
    high_wavenumber = max(np.sqrt(tension / stiffness), 2 * low_wavenumber)
    # The table is even in the fourth root of the distance, and so is finest near a point.
    largest_root = (2 * size) ** 0.25
    radius = np.maximum(np.linspace(0, largest_root, _TABLE_SIZE) ** 4, 1e-9)
    table = special.k0(low_wavenumber * radius) - special.k0(high_wavenumber * radius)
    table /= 2 * np.pi * stiffness * (high_wavenumber**2 - low_wavenumber**2)
    increments = np.diff(table)
    entries_per_root = (len(table) - 1) / largest_root

    def green(distance: Array) -> Array:
        position = np.sqrt(np.sqrt(distance)) * entries_per_root
        entry = position.astype(np.intp)
        return table[entry] + (position - entry) * increments[entry]

    sets = earlier_neighbours(index, _NEIGHBOURS if tension > _LOW_TENSION else 2 * _NEIGHBOURS)
    weights = innovations(index, sets, green, _DAMPING + 1e-8 * table[0])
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
    """Solve `apply`(x) = `right` by preconditioned conjugate gradients.

    The iteration stops on the largest residual at any point, which scipy's `cg` cannot do.
    """
    solution = np.zeros(len(right))
    residual = right.copy()
    direction = np.zeros(len(right))
    previous_product = 1.0
    for iteration in range(_MAX_ITERATIONS):
        progress(iteration / (iteration + 10))
        if np.abs(residual).max() <= tolerance:
            return solution
        preconditioned = precondition(residual)
        product = residual @ preconditioned
        direction = preconditioned + product / previous_product * direction
        response = apply(direction)
        step = product / (direction @ response)
        solution += step * direction
        residual -= step * response
        previous_product = product
    raise SelfPotentialError(
        tr("The surface did not converge. Raise the tension or the cell size, or use kriging.")
    )
