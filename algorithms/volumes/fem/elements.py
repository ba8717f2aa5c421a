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

#: The two quadrature points on the interval from 0 to 1.
_QUADRATURE = 0.5 + np.array([-0.5, 0.5]) * np.sqrt(2 / 3)
#: The two linear shape functions at those points, and their derivatives: (functions, points).
_VALUE = np.array([1 - _QUADRATURE, _QUADRATURE])
_DERIVATIVE = np.array([[-1.0, -1], [1, 1]])
#: The derivatives of the trilinear shape functions in the unit cube: (8 corners, 8 points).
_BY_X = np.kron(np.kron(_DERIVATIVE, _VALUE), _VALUE)
_BY_Y = np.kron(np.kron(_VALUE, _DERIVATIVE), _VALUE)
_BY_DEPTH = np.kron(np.kron(_VALUE, _VALUE), _DERIVATIVE)


def stiffness(mesh: Mesh, conductivity: Array) -> sparse.csr_matrix:
    """Assemble the matrix of −∇·σ∇, with σ in S/m along x, y and z: (3, x, y, depth) cells."""
    dx, dy, dz = (np.diff(axis) for axis in (mesh.x, mesh.y, mesh.depth))
    corners = list(product((0, 1), repeat=3))
    # The rise of the ground across each column of cells is interpolated from the column's two
    # edges to its eight quadrature points.
    along_x = np.diff(mesh.surface, axis=0)
    along_y = np.diff(mesh.surface, axis=1)
    x_edges = np.stack([along_x[:, :-1], along_x[:, 1:]], -1)
    y_edges = np.stack([along_y[:-1], along_y[1:]], -1)
    rise_x = x_edges @ np.kron(np.kron([1, 1], _VALUE), [1, 1])
    rise_y = y_edges @ np.kron(_VALUE, np.ones(4))

    # The stencil holds the coefficients between each node and the 3 × 3 × 3 nodes around it.
    stencil = np.zeros((*mesh.shape, 3, 3, 3))
    for layer, thickness in enumerate(dz):
        # Where the ground rises, a horizontal step is also a step in depth.
        shape_gradients = (
            (_BY_X + rise_x[:, :, None] * _BY_DEPTH / thickness) / dx[:, None, None, None],
            (_BY_Y + rise_y[:, :, None] * _BY_DEPTH / thickness) / dy[:, None, None],
            _BY_DEPTH / thickness,
        )
        weights = conductivity[..., layer] * np.outer(dx, dy) * thickness / 8
        elements = sum(
            weight[..., None, None] * (gradient @ gradient.swapaxes(-1, -2))
            for weight, gradient in zip(weights, shape_gradients)
        )
        for (row, (i, j, k)), (column, (p, q, r)) in product(enumerate(corners), repeat=2):
            at_corner = stencil[i : len(dx) + i, j : len(dy) + j, layer + k]
            at_corner[..., 1 + p - i, 1 + q - j, 1 + r - k] += elements[..., row, column]

    _, ny, nz = mesh.shape
    offsets = [(i * ny + j) * nz + k for i, j, k in product((-1, 0, 1), repeat=3)]
    count = stencil.size // 27
    # The matrix is symmetric, so its rows' entries serve as the diagonals of its transpose.
    diagonals = stencil.reshape(-1, 27).T
    return sparse.dia_matrix((diagonals, -np.array(offsets)), (count, count)).tocsr()
