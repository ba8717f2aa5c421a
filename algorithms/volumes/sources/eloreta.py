"""The current in each cell under a map, by a depth-weighted linear inversion.

The weights are those of eLORETA, from brain imaging, under which the image of one pole peaks at
that pole, however deep it lies.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ...numerics.arrays import Array, round_step
from ...numerics.blas import negative_gram, product
from ...numerics.tikhonov import DataSpaceSpectrum, nuisance_projector
from ...progress import Progress, stage
from ..fem.green import Green
from ..fem.mesh import Mesh

# All of these numbers are empirical.
#: The model has at least this many layers, and at most about this many.
_MIN_LAYERS = 8
_MAX_LAYERS = 25
#: This many iterations find the depth weights, and this many more focus the currents.
_WEIGHTING_ITERATIONS = 3
_FOCUSING_ITERATIONS = 2
#: In focusing, a cell with no current keeps this fraction of its depth weight.
_FOCUSING_FLOOR = 0.01


@dataclass(frozen=True)
class VoxelGrid:
    """The centres of the model cells, in metres. Their layers follow the terrain.

    Values on the cells have the shape (x, y, depth). `ground` is the elevation above each column.
    """

    x: Array
    y: Array
    depth: Array
    ground: Array

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.x), len(self.y), len(self.depth)

    @property
    def steps(self) -> Array:
        """The size of a cell along x, y and depth."""
        return np.array([self.x[1] - self.x[0], self.y[1] - self.y[0], 2 * self.depth[0]])

    def places(self) -> Array:
        """Return the centres as rows of x, y and depth."""
        return np.stack(np.meshgrid(self.x, self.y, self.depth, indexing="ij"), -1).reshape(-1, 3)

    def elevations(self) -> Array:
        """Return the elevation of each centre."""
        return self.ground[..., None] - self.depth


@dataclass(frozen=True)
class SourceDistribution:
    """The current in each model cell, from a distributed inversion.

    Attributes
    ----------
    lattice : VoxelGrid
        The model cells.
    current : ndarray, shape (x, y, depth)
        The current that enters each cell, in mA: a source (+) or a sink (−).
    sensitivity : ndarray, shape (x, y, depth)
        The response of the data to each cell, as a fraction of the largest response.
    resolution : ndarray, shape (x, y, depth)
        The diagonal of the resolution matrix before focusing, from 0 to 1.
    predicted : ndarray, shape (stations,)
        The modelled SP, in mV.
    misfit : float
        The RMS misfit in units of the errors, so that 1 is a fit to the noise.
    """

    lattice: VoxelGrid
    current: Array
    sensitivity: Array
    resolution: Array
    predicted: Array
    misfit: float


def make_image(green: Green, errors: Array, depth: float, progress: Progress) -> SourceDistribution:
    """Invert the binned SP for the current in each cell, down to a `depth` in metres.

    `errors` is the covariance of the bins' errors, in mV².
    """
    bins = green.bins
    grid, x_indices, y_indices = _voxel_grid(green.mesh, depth)
    # The projector whitens the errors, and removes the unknown zero of each part of the survey.
    whitener = linalg.lapack.dtrtri(np.linalg.cholesky(errors), lower=1)[0]
    projector = product(nuisance_projector(whitener @ bins.zeros), whitener)

    def responses(x_index: int) -> Array:
        """Return the SP of a unit current in each cell of one vertical slice: (cells, bins)."""
        return green.on_columns(x_index, y_indices, grid.depth).reshape(-1, len(bins))

    # The kernel is large, so it is kept in single precision and handled one slice at a time.
    kernel = []
    norms = []
    for number, x_index in enumerate(x_indices):
        progress(0.1 * number / len(x_indices))
        block = responses(x_index)
        block -= block.mean(axis=1, keepdims=True)
        kernel.append(product(block, projector.T.astype("f4")))
        norms.append(np.linalg.norm(block, axis=1))
    current, resolution, misfit = _eloreta(kernel, projector @ bins.value, stage(progress, 0.1, 1))

    in_bins = sum(in_slice @ responses(x_index) for x_index, in_slice in zip(x_indices, current))
    zero_levels = np.linalg.lstsq(bins.zeros, bins.value - in_bins, rcond=None)[0]
    strengths = np.c_[current.ravel(), np.zeros((current.size, 3))]
    return SourceDistribution(
        grid,
        current=current.reshape(grid.shape),
        sensitivity=np.reshape(norms / np.max(norms), grid.shape),
        resolution=resolution.reshape(grid.shape),
        predicted=green.at_stations(in_bins + bins.zeros @ zero_levels, grid.places(), strengths),
        misfit=misfit,
    )


def _voxel_grid(mesh: Mesh, bottom: float) -> tuple[VoxelGrid, range, slice]:
    """Return cells under the nodes of the mesh's core, and those nodes' indices along x and y."""
    west, east = np.searchsorted(mesh.x, mesh.core[:, 0]).tolist()
    south, north = np.searchsorted(mesh.y, mesh.core[:, 1]).tolist()
    # Rounding down may halve the thickness, so its lower bound is doubled.
    thickness = round_step(max(min(mesh.cell, bottom / _MIN_LAYERS), bottom / _MAX_LAYERS * 2))
    depth = thickness * (np.arange(np.ceil(bottom / thickness - 1e-6)) + 0.5)
    x = mesh.x[west:east]
    y = mesh.y[south:north]
    ground = mesh.terrain.at(np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1))
    return VoxelGrid(x, y, depth, ground), range(west, east), slice(south, north)


def _eloreta(kernel: list[Array], data: Array, progress: Progress) -> tuple[Array, Array, float]:
    """Return the currents s = C Gᵀ (G C Gᵀ + λI)⁻¹ d, their resolution, and the RMS misfit.

    `kernel` holds Gᵀ in blocks of the shape (cells, data), and the data have unit white noise. The
    diagonal prior covariance C is iterated towards 1 / √(gᵀ (G C Gᵀ + λI)⁻¹ g), where g is a cell's
    column of G. The last iterations then multiply those weights by |s|.
    """
    variance = np.array([1 / (np.linalg.norm(block, axis=1) + 1e-30) for block in kernel], float)
    solutions = 1 + _WEIGHTING_ITERATIONS + _FOCUSING_ITERATIONS
    for iteration in range(solutions):
        progress(iteration / solutions)
        scaled = (block * np.sqrt(prior)[:, None] for block, prior in zip(kernel, variance))
        spectrum = DataSpaceSpectrum(-sum(negative_gram(block) for block in scaled), data)
        # If the stated noise is too low, ABIC still keeps the true noise out of the model.
        abic = spectrum.abic(noise=1.0, is_known=True)
        damping = max(spectrum.discrepancy_damping(1.0), abic.best_damping)
        inverse = spectrum.inverse(damping)
        multipliers = inverse @ data
        current = variance * [block @ multipliers for block in kernel]

        if iteration <= _WEIGHTING_ITERATIONS:
            progress((iteration + 0.5) / solutions)
            root = np.linalg.cholesky(inverse).astype("f4")
            norms = [np.linalg.norm(product(block, root), axis=1) for block in kernel]
            weighted_norm = np.array(norms, float) + 1e-30  # √(gᵀ (G C Gᵀ + λI)⁻¹ g)
            depth_weight = variance
            resolution = np.minimum(variance * weighted_norm**2, 1)
        if iteration < _WEIGHTING_ITERATIONS:
            variance = 1 / weighted_norm
        else:
            relative_current = np.abs(current) / (np.abs(current).max() + 1e-300)
            variance = depth_weight * (relative_current + _FOCUSING_FLOOR)
    # The residuals are λ times the multipliers.
    return current, resolution, float(damping * np.sqrt(np.mean(multipliers**2)))
