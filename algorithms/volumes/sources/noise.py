"""The candidate covariances of a map: white noise, random walks, and rough or smooth ground.

Stations that were summed from one to the next have errors that walk at random. The covariance of
such a network is the inverse of its Laplacian. A layer of stations no longer says which were tied
to which, so the ties are guessed twice: from the nearest neighbours, and from the layer's order.
"""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...numerics.arrays import Array, components, typical_spacing
from ...numerics.covariance import matern52
from ...parametric.noise import (
    CovarianceSeries,
    EigenWhitening,
    NoiseKind,
    NoiseModel,
    rough_covariance,
    smooth_series,
    white_series,
)
from ...parametric.thresholds import VOLUME_ERROR_FLOOR
from ...progress import Progress, silent
from ..stations import BlockMeans

# All these values are empirical. Lengths are in station spacings.

#: The prior probability of each kind of noise.
_PRIORS = {
    NoiseKind.WHITE: 0.3,
    NoiseKind.RANDOM_WALK: 0.3,
    NoiseKind.ROUGH: 0.25,
    NoiseKind.SMOOTH: 0.15,
}
#: The correlation lengths of rough noise, and one more that is so many widths of the survey.
_ROUGH_LENGTHS = (2, 6, 20)
_LONGEST_LENGTH_IN_WIDTHS = 10
_ROUGH_NUGGETS = np.geomspace(0.01, 100, 7).tolist()
_SMOOTH_NUGGETS = np.geomspace(1e-6, 3, 9).tolist()
#: Where smooth ground lies on top of a walk, the readings add white noise of this variance.
_WHITE_IN_WALK = 0.1

#: Consecutive stations of the layer are tied if they are closer than this. That guess is used if it
#: ties more than this fraction of them.
_MAX_TIE_LENGTH = 4
_MIN_TIED_FRACTION = 0.5
#: Ties are sought among so many neighbours, within this multiple of the distance to the second.
_NEIGHBOURS = 6
_MAX_NEIGHBOUR_RATIO = 1.8
#: The variance of a tie is its length, but at least this and at most 1.
_MIN_TIE_VARIANCE = 0.05
#: The covariance is solved in blocks of about this many values, to limit the memory.
_BLOCK_SIZE = 5_000_000


def map_noise_model(blocks: BlockMeans, progress: Progress = silent) -> NoiseModel:
    """The noise model of the block means of a map."""
    lag = cdist(blocks.points, blocks.points) / blocks.spacing
    width = lag.max()
    readings = np.diag(blocks.variance / np.median(blocks.variance))
    walks = random_walk_covariances(blocks)

    series = [white_series(readings)]
    series += [
        CovarianceSeries(
            NoiseKind.RANDOM_WALK, walk.copy, readings, _ROUGH_NUGGETS, is_representative=i == 0
        )
        for i, walk in enumerate(walks)
    ]
    for length in (*_ROUGH_LENGTHS, _LONGEST_LENGTH_IN_WIDTHS * width):
        shared = partial(rough_covariance, lag, length)
        series.append(CovarianceSeries(NoiseKind.ROUGH, shared, readings, _ROUGH_NUGGETS))
    # Smooth ground has correlation lengths up to a fifth of the survey, alone and on top of a walk.
    lengths = np.geomspace(1.2, max(width / 5, 2), 5)
    series += smooth_series(matern52, lag, lengths, readings, _SMOOTH_NUGGETS)
    lengths = np.geomspace(2, max(width / 5, 3), 3)
    for walk in walks:
        tied_readings = walk + _WHITE_IN_WALK * readings
        series += smooth_series(matern52, lag, lengths, tied_readings, _SMOOTH_NUGGETS[:-2])
    whitening = EigenWhitening(series, progress)
    return NoiseModel(blocks.value, series, _PRIORS, VOLUME_ERROR_FLOOR, whitening)


def random_walk_covariances(blocks: BlockMeans) -> list[Array]:
    """The covariance of the blocks for each guess of the ties, with steps of variance 1."""
    points = blocks.stations.points
    line = blocks.stations.line
    spacing = typical_spacing(points)
    covariances = [_walk_covariance(blocks, *_neighbour_ties(points), spacing)]
    is_tied = np.linalg.norm(np.diff(points, axis=0), axis=1) < _MAX_TIE_LENGTH * spacing
    if line is not None:
        is_tied &= line[1:] == line[:-1]
    if is_tied.mean() > _MIN_TIED_FRACTION:
        rear = np.flatnonzero(is_tied)
        covariances.append(_walk_covariance(blocks, rear, rear + 1, spacing))
    return covariances


def _neighbour_ties(points: Array) -> tuple[Array, Array]:
    """Close pairs with no station between them, which follow the lines and close their loops."""
    distance, neighbour = (part[:, 1:] for part in cKDTree(points).query(points, _NEIGHBOURS + 1))
    around = points[neighbour]
    between = np.linalg.norm(around[:, :, None] - around[:, None], axis=-1)
    # A station lies between a pair if it is closer to both than they are to each other.
    is_blocked = (np.maximum(between, distance[:, None]) < 0.999 * distance[:, :, None]).any(axis=2)
    is_close = distance <= _MAX_NEIGHBOUR_RATIO * distance[:, [1]]
    station, rank = np.nonzero(is_close & ~is_blocked)
    pairs = np.unique(np.sort(np.c_[station, neighbour[station, rank]], axis=1), axis=0)
    return pairs[:, 0], pairs[:, 1]


def _walk_covariance(blocks: BlockMeans, rear: Array, front: Array, spacing: float) -> Array:
    """The covariance of the blocks, if each station of `rear` is tied to that of `front`."""
    points = blocks.stations.points
    count = len(points)
    length = np.linalg.norm(points[front] - points[rear], axis=1) / spacing
    weight = 1 / np.clip(length, _MIN_TIE_VARIANCE, 1)
    ties = sparse.csr_matrix((weight, (rear, front)), (count, count))
    laplacian = sparse.csgraph.laplacian(ties + ties.T)
    # Each connected piece also has an error of its level, about as large as its walk.
    piece = components(count, rear, front)
    level_precision = sparse.diags(2.0 / np.bincount(piece)[piece] ** 2)
    solve = splu(sparse.csc_matrix(laplacian + level_precision)).solve
    chunks = np.array_split(np.arange(len(blocks)), 1 + count * len(blocks) // _BLOCK_SIZE)
    return np.hstack([blocks.average @ solve(blocks.average[rows].T.toarray()) for rows in chunks])
