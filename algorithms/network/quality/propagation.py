"""How least squares answers errors that groups of readings share, such as an electrode offset.

Everything is solved on the junction graph, a block of groups at a time. A chain is cut into pieces
of one group each, and inside a piece the answer follows from that at its start.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.linalg import Sparse
from ...progress import Progress, silent
from ..chains import Runs
from ..least_squares import LeastSquares

#: The most numbers in a block, and the most that are kept between calls.
_BLOCK, _KEPT = 500_000, 20_000_000


class Response:
    """`design` holds what a unit of each group's error adds to each reading.

    A `root` has a row for each group, and root rootᵀ is the covariance of their errors.
    """

    def __init__(self, plain: LeastSquares, design: Sparse) -> None:
        self.plain, self.design, chains = plain, design, plain.chains
        entries, at = np.diff(design.indptr)[chains.reading], design.indptr[chains.reading]
        group = np.where(entries, np.r_[design.indices, 0][at], -1)
        gain = np.where(entries, np.r_[design.data, 0][at], 1.0)
        first = np.r_[True, (np.diff(group) != 0) | (entries[1:] > 1) | (entries[:-1] > 1)]
        first[chains.start[:-1]] = True
        begin = np.flatnonzero(first)
        self._steps, self._gain = Runs(np.r_[begin, len(first)]), chains.sign * gain
        self._pieces = Runs(np.searchsorted(begin, chains.start))
        self._own = sparse.diags(1 / gain[begin]) @ design[chains.reading[begin]]
        self._total = self._steps.total(self._gain)
        gather = sparse.csr_matrix((self._total, np.arange(len(begin)), self._pieces.start))
        #: What each group adds along each chain.
        self.rise = gather @ self._own
        self._weighted = (sparse.diags(1 / plain.chain_variance) @ self.rise).T.tocsr()
        self._load = (plain.design.T @ self._weighted.T).tocsr()
        self._levels: Array | None = None

    @property
    def cost(self) -> int:
        """The size of the answer for every group at every junction."""
        return self._load.shape[0] * self._load.shape[1]

    def evidence(self, chain_residual: Array) -> Array:
        """How far residuals of the chains point to an error in each group: Hᵀ R⁻¹ r."""
        return self._weighted @ chain_residual

    def misses(self, errors: Array) -> Array:
        """The chains' residuals for each column of the groups' errors."""
        return self._answer(errors)[1]

    def information(self, progress: Progress = silent) -> Array:
        """The groups' normal matrix once the potentials are free. It is 0 where loops are blind."""
        gross = (self._weighted @ self.rise).toarray()
        net, kept, load = gross.copy(), [], self._load.tocsc()
        for block in self._blocks(len(gross), progress):
            levels = self.plain.factor.solve(load[:, block].toarray())
            net[:, block] -= load.T @ levels
            if self.cost <= _KEPT:
                kept.append(levels)
        self._levels = np.hstack(kept) if kept else None
        size, axes = np.linalg.eigh(net)
        seen = size > 1e-9 * np.abs(gross).max()
        return (axes[:, seen] * size[seen]) @ axes[:, seen].T

    def chain_variance(self, root: Array) -> Array:
        """The variance that such errors give to each chain's residual."""
        variance = np.zeros(self.rise.shape[0])
        for block in self._blocks(root.shape[1]):
            miss = self.misses(root[:, block])
            variance += _dot(miss, miss)
        return variance

    def node_variance(self, root: Array, progress: Progress = silent) -> Array:
        """The variance that such errors give to each node."""
        chains, chain, piece = self.plain.chains, self._pieces.of_step, self._steps.of_step
        share, products = self._steps.total(self.plain.share), np.zeros((6, len(chain)))
        for block in self._blocks(root.shape[1], progress):
            level, miss = self._answer(root[:, block])
            start = np.r_[np.zeros((1, level.shape[1])), level][chains.tail[chain]]
            own, miss = self._own @ root[:, block], miss[chain]
            if len(chain) > len(chains.tail):
                across = self._total[:, None] * own - share[:, None] * miss
                start += self._pieces.running(across) - across
            terms = (start, own, miss)
            products += [_dot(terms[i], terms[j]) for i in range(3) for j in range(i, 3)]
        # A node moves by start + g × own − t × miss.
        g, t = self._steps.running(self._gain), self._steps.running(self.plain.share)
        ss, so, sm, oo, om, mm = products.take(piece, axis=1)
        variance = np.zeros(len(self.plain.potential))
        variance[chains.arrival] = ss + g * (2 * so + g * oo) + t * (t * mm - 2 * (sm + g * om))
        # A junction that chains only leave is the start of one.
        variance[chains.junction_node[chains.tail]] = products[0, self._pieces.start[:-1]]
        variance[0] = 0
        return np.maximum(variance, 0)

    def _answer(self, errors: Array) -> tuple[Array, Array]:
        if self._levels is None:
            level = self.plain.factor.solve(self._load @ errors)
        else:
            level = self._levels @ errors
        return level, self.rise @ errors - self.plain.design @ level

    def _blocks(self, columns: int, progress: Progress = silent) -> Iterator[slice]:
        width = max(_BLOCK // len(self._total), 4)
        for first in range(0, columns, width):
            progress(first / columns)
            yield slice(first, first + width)


@dataclass(frozen=True)
class Shared:
    """Errors of groups of readings, whose covariance is root rootᵀ."""

    response: Response
    root: Array


def covariance_root(covariance: Array) -> Array:
    """As few columns as give the covariance."""
    size, axes = np.linalg.eigh(covariance)
    kept = size > max(1e-9 * size[-1], 0)
    return axes[:, kept] * np.sqrt(size[kept])


def _dot(a: Array, b: Array) -> Array:
    return np.einsum("ij,ij->i", a, b)
