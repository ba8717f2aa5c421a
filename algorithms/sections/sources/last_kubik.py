"""The compact inversion of Last and Kubik (1983), as Sharma (2023, section 3.2) applies it to SP.

`compact_inversion` is the method, with the equation numbers of Sharma's thesis. `inversion.py`
builds its kernel and adds all that the thesis does not have.

========  ==================================================  ================================
Symbol    Meaning                                             Here
========  ==================================================  ================================
s         The current in each cell                            `current`
G         The SP of unit currents, G s = φ (Eq. 3.3)          `kernel`
φ_d^obs   The observed SP                                     `observed`
W_v⁻¹     The prior variance of each current (Eq. 3.5)        `variance`
β         The perturbation number (Eq. 3.5)                   `BETA`
W_e⁻¹     The noise weighting (Eq. 3.6), here λI              `damping`
N/S       The noise-to-signal ratio (Eq. 3.6)                 `noise_ratio`
========  ==================================================  ================================

Eq. 3.1 is solved by `conduction.Conduction`, with the opposite sign so that a source makes a
positive anomaly. The linear triangles of Eq. 3.2 are those of `mesh.Mesh`. G is built by
`inversion.invert_sources`, and the thesis's signal mask by `inversion._signal_mask`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...numerics.tikhonov import DataSpaceSolver
from ...progress import Progress, silent

#: The thesis's value. Here it is relative to the largest s², so that it does not depend on units.
BETA = 1e-12
#: The iteration ends when no current changes by more than this fraction of the largest, or after
#: this many iterations. The thesis gives no criterion, and both are empirical.
_TOLERANCE = 1e-3
_MAX_ITERATIONS = 60


class Iterations(NamedTuple):
    """The course of an inversion for currents."""

    #: The current in each cell after each iteration. The last is the result.
    currents: list[Array]
    #: The diagonal of the resolution matrix of the first iteration. That of a later one would be
    #: misleading, because a focused prior appears to resolve whichever cells it has chosen.
    resolution: Array


def compact_inversion(
    kernel: Array,
    observed: Array,
    noise_ratio: float | None,
    noise: float = 0.0,
    cell_weight: Array | None = None,
    balanced: bool = False,
    progress: Progress = silent,
) -> Iterations:
    """Find compact currents s that satisfy G s = φ, by iteratively reweighted least squares.

    `kernel` has the shape (data, cells), and `observed` is in mV. With the first three arguments
    alone this is the scheme of the thesis, except that all the data share one damping. The other
    arguments are our additions:

    - If `noise_ratio` is None, the damping makes the RMS misfit equal the `noise` in mV.
    - `cell_weight` multiplies the prior variance of each cell, for depth weighting and masking.
    - If `balanced` is true, the currents sum to zero.
    """
    if cell_weight is None:
        cell_weight = np.ones(kernel.shape[1])
    variance = cell_weight  # W_v starts as the identity.
    previous = np.zeros(kernel.shape[1])
    currents = []
    for iteration in range(_MAX_ITERATIONS):
        progress(iteration / _MAX_ITERATIONS)
        matrix = zero_sum_kernel(kernel, variance) if balanced else kernel
        weighted = matrix * variance  # G W_v⁻¹
        solver = DataSpaceSolver(matrix, weighted, observed)

        if noise_ratio is None:
            damping = solver.discrepancy_damping(noise)
        else:
            # Eq. 3.6: W_e⁻¹ = N/S · diag(G W_v⁻¹ Gᵀ). We take the mean of that diagonal.
            damping = noise_ratio * np.einsum("ij,ij", matrix, weighted) / len(observed)

        # Eq. 3.4: s = W_v⁻¹ Gᵀ (G W_v⁻¹ Gᵀ + W_e⁻¹)⁻¹ φ
        current = solver.model(damping)
        currents.append(current)
        if iteration == 0:
            resolution = solver.resolution(damping)

        largest = np.abs(current).max()
        if np.abs(current - previous).max() <= _TOLERANCE * largest:
            break
        previous = current

        # Eq. 3.5: W_v⁻¹ = s² + β, with s relative to the largest current.
        variance = cell_weight * ((current / largest) ** 2 + BETA)
    return Iterations(currents, resolution)


def zero_sum_kernel(kernel: Array, covariance_sums: Array) -> Array:
    """Return the kernel with which Eq. 3.4 gives currents that sum to zero.

    `covariance_sums` holds the row sums of the prior covariance, which are the variances if it is
    diagonal. Subtracting the mean column, weighted by them, conditions the prior on Σs = 0.
    """
    return kernel - (kernel @ covariance_sums / covariance_sums.sum())[:, None]
