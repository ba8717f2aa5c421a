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

_MOST_LAYERS = 25
#: Rounds that settle the weights, and then those that draw the currents together.
_WEIGHTINGS, _FOCUSINGS = 3, 2


@dataclass(frozen=True)
class VoxelGrid:
    """The centres of cells that hang from the terrain. Values have the shape (x, y, depth)."""

    x: Array
    y: Array
    depth: Array
    ground: Array

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.x), len(self.y), len(self.depth)

    @property
    def steps(self) -> Array:
        return np.array([self.x[1] - self.x[0], self.y[1] - self.y[0], 2 * self.depth[0]])

    def places(self) -> Array:
        """Rows of x, y and depth."""
        return np.stack(np.meshgrid(self.x, self.y, self.depth, indexing="ij"), -1).reshape(-1, 3)

    def elevations(self) -> Array:
        return self.ground[..., None] - self.depth


@dataclass(frozen=True)
class SourceDistribution:
    lattice: VoxelGrid
    #: In mA; and two shares from 0 to 1.
    current: Array
    sensitivity: Array
    resolution: Array
    #: The potential at each station.
    predicted: Array
    #: The RMS of the misfit, in units of the errors.
    misfit: float


def make_image(green: Green, errors: Array, depth: float, progress: Progress) -> SourceDistribution:
    """`errors` is the covariance of the bins, in mV². The image reaches down to a `depth`."""
    bins, (lattice, columns, rows) = green.bins, _lattice(green.mesh, depth)
    whiten = linalg.lapack.dtrtri(np.linalg.cholesky(errors), lower=1)[0]
    blind = product(nuisance_projector(whiten @ bins.zeros), whiten)
    kernel, sizes = [], []
    for number, i in enumerate(columns):
        progress(0.1 * number / len(columns))
        slab = green.on_columns(i, rows, lattice.depth).reshape(-1, len(bins))
        slab -= slab.mean(axis=1, keepdims=True)
        kernel.append(product(slab, blind.T.astype("f4")))
        sizes.append(np.linalg.norm(slab, axis=1))
    data = blind @ bins.value
    current, resolution, left = _invert(kernel, data, stage(progress, 0.1, 1))

    in_bins = sum(
        own @ green.on_columns(i, rows, lattice.depth).reshape(-1, len(bins))
        for i, own in zip(columns, current)
    )
    zeros = np.linalg.lstsq(bins.zeros, bins.value - in_bins, rcond=None)[0]
    strengths = np.c_[current.ravel(), np.zeros((current.size, 3))]
    predicted = green.at_stations(in_bins + bins.zeros @ zeros, lattice.places(), strengths)
    values = (np.reshape(v, lattice.shape) for v in (current, sizes / np.max(sizes), resolution))
    return SourceDistribution(lattice, *values, predicted, left)  # type: ignore[call-arg]


def _lattice(mesh: Mesh, bottom: float) -> tuple[VoxelGrid, range, slice]:
    """Under the nodes of the core, and which those are along x and y."""
    (west, east), (south, north) = (
        np.searchsorted(axis, ends).tolist() for axis, ends in zip((mesh.x, mesh.y), mesh.core.T)
    )
    step = round_step(max(min(mesh.cell, bottom / 8), bottom / _MOST_LAYERS * 2))
    depth = step * (np.arange(np.ceil(bottom / step - 1e-6)) + 0.5)
    x, y = mesh.x[west:east], mesh.y[south:north]
    ground = mesh.terrain.at(np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1))
    return VoxelGrid(x, y, depth, ground), range(west, east), slice(south, north)


def _invert(kernel: list[Array], data: Array, progress: Progress) -> tuple[Array, Array, float]:
    """For slabs of the kernel, in which the data have white noise of size 1."""
    variance = np.array([1 / (np.linalg.norm(slab, axis=1) + 1e-30) for slab in kernel], float)
    rounds = _WEIGHTINGS + _FOCUSINGS
    for number in range(rounds + 1):
        progress(number / (rounds + 1))
        roots = (slab * np.sqrt(own)[:, None] for slab, own in zip(kernel, variance))
        spectrum = DataSpaceSpectrum(-sum(negative_gram(root) for root in roots), data)
        # Where the noise is put too low, the likelihood still keeps it out of the image.
        trials, abic = spectrum.abic(1.0, True)
        damping = max(spectrum.damping_for(1.0), trials[abic.argmin()])
        inverse = spectrum.inverse(damping)
        factors = inverse @ data
        current = variance * [slab @ factors for slab in kernel]
        if number <= _WEIGHTINGS:
            progress((number + 0.5) / (rounds + 1))
            root = np.linalg.cholesky(inverse).astype("f4")
            seen = (
                np.array([np.linalg.norm(product(slab, root), axis=1) for slab in kernel], float)
                + 1e-30
            )
            weight, resolution = variance, np.minimum(variance * seen**2, 1)
        if number < _WEIGHTINGS:
            variance = 1 / seen
        else:
            variance = weight * (np.abs(current) / (np.abs(current).max() + 1e-300) + 0.01)
    return current, resolution, float(damping * np.sqrt(np.mean(factors**2)))
