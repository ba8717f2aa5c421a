"""Trilinear bricks for −∇·σ∇φ = s, with no current through the surface.

They are integrated at ±√(2/3) instead of Gauss's ±√(1/3). That keeps them of the second order, but
cancels their leading error on an even grid, which is largest beside a source.
"""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from .mesh import Mesh

_AT = 0.5 + np.array([-0.5, 0.5]) * np.sqrt(2 / 3)
#: The two linear shapes at those two points, and their slopes.
_VALUE, _SLOPE = np.array([1 - _AT, _AT]), np.array([[-1.0, -1], [1, 1]])


def stiffness(mesh: Mesh, conductivity: Array) -> sparse.csr_matrix:
    """`conductivity` is in S/m along x, y and z in each cell: shape (3, x, y, depth)."""
    dx, dy, dz = (np.diff(axis) for axis in (mesh.x, mesh.y, mesh.depth))
    corners = list(product((0, 1), repeat=3))
    # Each corner's shape and its slopes in the unit cube, at the eight points.
    east, north, down = (
        np.kron(np.kron(*parts[:2]), parts[2])
        for parts in ([_SLOPE if axis == n else _VALUE for axis in range(3)] for n in range(3))
    )
    rise = np.diff(mesh.surface, axis=0), np.diff(mesh.surface, axis=1)
    rise_east = np.stack([rise[0][:, :-1], rise[0][:, 1:]], -1) @ np.kron(
        np.kron([1, 1], _VALUE), [1, 1]
    )
    rise_north = np.stack([rise[1][:-1], rise[1][1:]], -1) @ np.kron(_VALUE, np.ones(4))
    stencil = np.zeros((*mesh.shape, 3, 3, 3))
    for k, thickness in enumerate(dz):
        # A step east at one elevation is a step in depth too, where the ground rises.
        gradients = (
            (east + rise_east[:, :, None] * down / thickness) / dx[:, None, None, None],
            (north + rise_north[:, :, None] * down / thickness) / dy[:, None, None],
            down / thickness,
        )
        weight = conductivity[..., k] * np.outer(dx, dy) * thickness / 8
        local = sum(
            w[..., None, None] * (g @ g.swapaxes(-1, -2)) for w, g in zip(weight, gradients)
        )
        for (a, (i, j, n)), (b, (p, q, r)) in product(enumerate(corners), repeat=2):
            own = stencil[i : len(dx) + i, j : len(dy) + j, k + n]
            own[..., 1 + p - i, 1 + q - j, 1 + r - n] += local[..., a, b]
    _, ny, nz = mesh.shape
    offsets = [(i * ny + j) * nz + k for i, j, k in product((-1, 0, 1), repeat=3)]
    count = stencil.size // 27
    # The matrix is symmetric, so its rows' entries serve as the diagonals of its transpose.
    return sparse.dia_matrix(
        (stencil.reshape(-1, 27).T, -np.array(offsets)), (count, count)
    ).tocsr()
