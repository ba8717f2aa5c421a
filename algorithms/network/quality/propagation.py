"""How systematic errors, such as electrode offsets, propagate through least squares.

A systematic error is one that a group of readings shares. Everything is solved on the graph of
junctions, for a block of groups at a time. Each chain is cut into *pieces* that belong to one
group, and the effect inside a piece follows from the effect at its start.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.linalg import Sparse
from ...progress import Progress, silent
from ..chains import StepGroups
from ..least_squares import LeastSquares

#: Limits on memory: the numbers in one block (4 MB), and those kept between calls (160 MB).
_MAX_BLOCK_SIZE = 500_000
_MAX_CACHED_SIZE = 20_000_000
#: Eigenvalues below this fraction of the largest entry or eigenvalue are rounding errors.
_RANK_TOLERANCE = 1e-9


class ErrorPropagation:
    """The effect of systematic errors on the potentials and on the residuals.

    `design` holds what a unit error in each group adds to each reading: readings by groups. An
    argument called `root` has a row for each group, and root rootᵀ is the errors' covariance.
    """

    def __init__(self, lsq: LeastSquares, design: Sparse) -> None:
        self.lsq = lsq
        self.design = design
        chains = lsq.chains

        # A piece starts with each chain, where the group changes, and around any step that is in
        # several groups.
        group_count = np.diff(design.indptr)[chains.reading]
        first_entry = design.indptr[chains.reading]
        group = np.where(group_count, np.r_[design.indices, 0][first_entry], -1)
        gain = np.where(group_count, np.r_[design.data, 0][first_entry], 1.0)
        in_several = group_count > 1
        starts_piece = np.r_[True, (np.diff(group) != 0) | in_several[1:] | in_several[:-1]]
        starts_piece[chains.start[:-1]] = True
        piece_start = np.flatnonzero(starts_piece)
        self._steps_by_piece = StepGroups(np.r_[piece_start, len(starts_piece)])
        self._pieces_by_chain = StepGroups(np.searchsorted(piece_start, chains.start))

        self._step_gain = chains.sign * gain
        self._piece_gain = self._steps_by_piece.total(self._step_gain)
        self._piece_design = (
            sparse.diags(1 / gain[piece_start]) @ design[chains.reading[piece_start]]
        )
        sum_over_pieces = sparse.csr_matrix(
            (self._piece_gain, np.arange(len(piece_start)), self._pieces_by_chain.start)
        )
        #: H: what a unit error in each group adds along each chain.
        self.chain_design = sum_over_pieces @ self._piece_design
        # HᵀR⁻¹ and AᵀR⁻¹H, where R holds the variances of the chains.
        self._weighted = (sparse.diags(1 / lsq.chain_variance) @ self.chain_design).T.tocsr()
        self._right_side = (lsq.design.T @ self._weighted.T).tocsr()
        self._junction_effects: Array | None = None

    @property
    def cost(self) -> int:
        """The number of junctions times the number of groups."""
        return self._right_side.shape[0] * self._right_side.shape[1]

    def score(self, chain_residual: Array) -> Array:
        """Compute HᵀR⁻¹r, which says how far residuals r point to an error in each group."""
        return self._weighted @ chain_residual

    def chain_residuals(self, errors: Array) -> Array:
        """Compute the residuals of the chains that each column of the groups' errors causes."""
        return self._effects(errors)[1]

    def information(self, progress: Progress = silent) -> Array:
        """Form the normal matrix of the groups' errors, with the potentials eliminated.

        The matrix is singular for any combination of errors that leaves every loop closed.
        """
        unreduced = (self._weighted @ self.chain_design).toarray()
        reduced = unreduced.copy()
        right_side = self._right_side.tocsc()
        cached = []
        for block in self._blocks(len(unreduced), progress):
            at_junctions = self.lsq.factor.solve(right_side[:, block].toarray())
            reduced[:, block] -= right_side.T @ at_junctions
            if self.cost <= _MAX_CACHED_SIZE:
                cached.append(at_junctions)
        self._junction_effects = np.hstack(cached) if cached else None
        values, vectors = np.linalg.eigh(reduced)
        resolved = values > _RANK_TOLERANCE * np.abs(unreduced).max()
        return (vectors[:, resolved] * values[resolved]) @ vectors[:, resolved].T

    def chain_variance(self, root: Array) -> Array:
        """Compute the variance that the errors give to the residual of each chain."""
        variance = np.zeros(self.chain_design.shape[0])
        for block in self._blocks(root.shape[1]):
            residual = self.chain_residuals(root[:, block])
            variance += _row_dot(residual, residual)
        return variance

    def node_variance(self, root: Array, progress: Progress = silent) -> Array:
        """Compute the variance that the errors give to the potential of each node.

        A node moves by s + g e − t r. Here s is the shift at the start of its piece, e the error
        of the piece and r the residual of its chain. The gain g and the fraction t of the chain's
        variance are summed from the start of the piece.
        """
        chains = self.lsq.chains
        steps, pieces = self._steps_by_piece, self._pieces_by_chain
        chain = pieces.of_step
        piece_fraction = steps.total(self.lsq.variance_fraction)
        products = np.zeros((6, len(chain)))
        for block in self._blocks(root.shape[1], progress):
            at_junctions, chain_residual = self._effects(root[:, block])
            at_junctions = np.r_[np.zeros((1, at_junctions.shape[1])), at_junctions]
            shift = at_junctions[chains.tail[chain]]
            error = self._piece_design @ root[:, block]
            residual = chain_residual[chain]
            if len(chain) > len(chains.tail):
                across = self._piece_gain[:, None] * error - piece_fraction[:, None] * residual
                shift += pieces.cumulative(across) - across
            terms = (shift, error, residual)
            products += [_row_dot(terms[i], terms[j]) for i in range(3) for j in range(i, 3)]
        g = steps.cumulative(self._step_gain)
        t = steps.cumulative(self.lsq.variance_fraction)
        ss, se, sr, ee, er, rr = products.take(steps.of_step, axis=1)
        variance = np.zeros(len(self.lsq.potential))
        variance[chains.arrival] = ss + g * (2 * se + g * ee) + t * (t * rr - 2 * (sr + g * er))
        # A junction at which no chain arrives is still the start of one.
        variance[chains.junction_node[chains.tail]] = products[0, pieces.start[:-1]]
        variance[0] = 0
        return np.maximum(variance, 0)

    def _effects(self, errors: Array) -> tuple[Array, Array]:
        """Compute the shifts of the junctions and the residuals of the chains."""
        if self._junction_effects is None:
            at_junctions = self.lsq.factor.solve(self._right_side @ errors)
        else:
            at_junctions = self._junction_effects @ errors
        return at_junctions, self.chain_design @ errors - self.lsq.design @ at_junctions

    def _blocks(self, columns: int, progress: Progress = silent) -> Iterator[slice]:
        width = max(_MAX_BLOCK_SIZE // len(self._piece_gain), 4)
        for first in range(0, columns, width):
            progress(first / columns)
            yield slice(first, first + width)


@dataclass(frozen=True)
class SystematicError:
    """Errors that groups of readings share. Their covariance is root rootᵀ, in mV²."""

    propagation: ErrorPropagation
    root: Array


def covariance_root(covariance: Array) -> Array:
    """Find a matrix L with as few columns as possible such that L Lᵀ is the covariance."""
    values, vectors = np.linalg.eigh(covariance)
    kept = values > max(_RANK_TOLERANCE * values[-1], 0)
    return vectors[:, kept] * np.sqrt(values[kept])


def _row_dot(a: Array, b: Array) -> Array:
    return np.einsum("ij,ij->i", a, b)
