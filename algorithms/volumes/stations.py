"""The stations of a map: their noise, their spikes, and the block means that are inverted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import (
    Array,
    clusters,
    group_rows,
    renumber,
    rms,
    robust_scale,
    typical_spacing,
)
from ..numerics.covariance import matern52
from .terrain import is_collinear

# All these values are empirical.

#: The most blocks. Each costs one solution of the mesh, and their covariances are dense.
MAX_BLOCKS = 600
#: The fewest distinct positions, and the fewest for each disconnected part on average.
_MIN_POSITIONS = 16
_MIN_POSITIONS_PER_PART = 4
#: Stations are at one position within the first fraction of the survey's size, and on one line
#: within the second.
_SAME_POSITION = 1e-5
_COLLINEAR_TOLERANCE = 0.02
#: The noise is estimated by predicting each station from so many neighbours, by kriging with a
#: correlation length of this many times their median distance and with this nugget.
_NEIGHBOURS = 10
_KRIGING_LENGTH = 3
_KRIGING_NUGGET = 1e-5
#: A constant this large in the covariance leaves the mean free, as in ordinary kriging.
_FREE_MEAN_VARIANCE = 100
#: Errors of prediction beyond this many robust standard deviations are left out of the noise.
_CLIPPING = 3.5
#: A spike is over this many times the noise, to which this fraction of the range is added.
_SPIKE_TO_NOISE = 7
_SPIKE_RANGE_FRACTION = 2e-3
#: It is also over this many times the errors at its neighbours, taken at this percentile, and over
#: this many times the local bulge that is left without it.
_SPIKE_TO_NEIGHBOURS = 8
_NEIGHBOUR_PERCENTILE = 80
_SPIKE_TO_BULGE = 7
#: The weight of a spike, once it has been replaced, is divided by this.
_SPIKE_WEIGHT_DIVISOR = 100
#: Kriging weights are solved for so many stations at a time, to limit the memory.
_CHUNK = 10_000


@dataclass(frozen=True)
class Stations:
    """The stations of a map, in the order in which they were walked.

    Attributes
    ----------
    points : ndarray of shape (stations, 2)
        x and y in metres.
    value : ndarray of shape (stations,)
        The potentials in mV.
    sigma : ndarray of shape (stations,), optional
        The standard error that each station has to itself. Only the ratios are used.
    shared : ndarray of shape (stations,), optional
        For tied stations, the standard error in mV against the mean of their part. Neighbours share
        most of it.
    part : ndarray of shape (stations,), optional
        The number, from 0, of each station's disconnected part. Each part has its own zero.
    line : ndarray of shape (stations,), optional
        The number, from 0, of each station's line.
    """

    points: Array
    value: Array
    sigma: Array | None = None
    shared: Array | None = None
    part: Array | None = None
    line: Array | None = None


class BlockMeans:
    """The data that are inverted: the weighted means of blocks of stations.

    Stations at one position share a block, and so do neighbours if there are very many. A spike is
    replaced by the prediction from its neighbours, and gets little weight.

    Attributes
    ----------
    stations
        The stations as they were given.
    size, spacing
        The greater horizontal extent of the survey, and the spacing of the blocks, in metres.
    roughness
        The standard deviation in mV of the noise that neighbouring stations do not share.
    spikes, label
        For each station: the size of its spike in mV or 0, and the number of its block.
    is_coarse
        Whether stations at different positions were averaged.
    average
        The sparse matrix, of shape (blocks, stations), that takes the means.
    points, value, variance
        For each block: x and y, the potential, and its variance if that of a usual station is 1.
    zeros
        Of shape (blocks, parts): a column for the unknown zero of each part.
    """

    def __init__(self, stations: Stations) -> None:
        points = stations.points
        count = len(stations.value)
        part = np.zeros(count, np.intp) if stations.part is None else stations.part
        position, first = renumber(_position_numbers(points, part))
        _check_layout(points[first], part.max() + 1)
        self.stations = stations
        self.size = float(np.ptp(points, axis=0).max())
        position_mean = np.bincount(position, stations.value) / np.bincount(position)
        spikes, self.roughness = _spikes_and_noise(points[first], position_mean, part[first])
        self.spikes = spikes[position]
        self.label = _block_numbers(points[first], part[first])[position]
        self.is_coarse = bool(self.label.max() + 1 < len(first))

        sigma = np.ones(count) if stations.sigma is None else stations.sigma
        weight = (np.median(sigma) / np.maximum(sigma, np.median(sigma))) ** 2
        weight[self.spikes != 0] /= _SPIKE_WEIGHT_DIVISOR
        block_weight = np.bincount(self.label, weight)
        indices = self.label, np.arange(count)
        self.average = sparse.csr_matrix((weight / block_weight[self.label], indices))
        self.variance = 1 / block_weight
        self.points = self.average @ points
        self.value = self.average @ (stations.value - self.spikes)
        self.zeros = self.average @ np.eye(part.max() + 1)[part]
        self.spacing = typical_spacing(self.points)
        if np.ptp(self.value) <= 1e-9 * np.abs(stations.value).max():
            raise InputError(tr("The SP is the same at all the stations. Check the SP column."))

    def __len__(self) -> int:
        return len(self.value)


def _position_numbers(points: Array, part: Array) -> Array:
    """A number that stations share if they are at one position and in one part."""
    tolerance = _SAME_POSITION * (np.ptp(points, axis=0).max() or 1)
    keys = np.c_[np.round((points - points[0]) / tolerance), part]
    return np.unique(keys, axis=0, return_inverse=True)[1].ravel()


def _check_layout(positions: Array, part_count: int) -> None:
    """Refuse stations that are too few, on one line, or in too many disconnected parts."""
    if len(positions) < _MIN_POSITIONS:
        raise InputError(
            tr(
                "There are stations at only {count} positions, and a 3-D inversion needs at least "
                "{fewest}. Add more stations.",
                count=len(positions),
                fewest=_MIN_POSITIONS,
            )
        )
    if is_collinear(positions, _COLLINEAR_TOLERANCE):
        raise InputError(
            tr(
                "The stations all lie on one line, so the data cannot show on which side of it a "
                "source lies. Add lines across it, or use “Invert for current sources” "
                "(invertsources)."
            )
        )
    if part_count > min(len(positions), MAX_BLOCKS) / _MIN_POSITIONS_PER_PART:
        raise InputError(
            tr(
                "The stations come from {count} disconnected parts, each with its own zero. Tie "
                "them first, or, if they share one zero, remove the field “part”.",
                count=int(part_count),
            )
        )


def _block_numbers(points: Array, part: Array) -> Array:
    """The block of each position. Each part gets blocks in proportion to its positions."""
    if len(points) <= MAX_BLOCKS:
        return np.arange(len(points))
    label = np.empty(len(points), np.intp)
    parts = group_rows(part)
    used = 0
    for rows in parts:
        allowed = 1 + (MAX_BLOCKS - len(parts)) * len(rows) // len(points)
        label[rows] = used + clusters(points[rows], allowed)
        used = label[rows].max() + 1
    return label


def _spikes_and_noise(points: Array, value: Array, part: Array) -> tuple[Array, float]:
    """The size of each position's spike or 0, and the noise, both in mV, by cross-validation."""
    # A third coordinate keeps the parts far apart, since their zeros differ.
    separated = np.c_[points, 1e3 * np.ptp(points) * part]
    distance, neighbour = (
        result[:, 1:] for result in cKDTree(separated).query(separated, _NEIGHBOURS + 1)
    )
    weights = np.concatenate(
        [
            _kriging_weights(separated[neighbour[rows]] - separated[rows, None], distance[rows])
            for rows in np.array_split(np.arange(len(points)), 1 + len(points) // _CHUNK)
        ]
    )
    # The standard deviation of an error of prediction, under white noise of 1 mV.
    noise_gain = np.sqrt(1 + (weights**2).sum(axis=1))

    def prediction_errors(values: Array) -> Array:
        return values - (weights * values[neighbour]).sum(axis=1)

    error = prediction_errors(value)
    scaled = np.abs(error) / noise_gain
    noise = rms(scaled[scaled <= _CLIPPING * robust_scale(scaled)])
    is_spike = scaled > _SPIKE_TO_NOISE * (noise + _SPIKE_RANGE_FRACTION * np.ptp(value))
    is_spike &= scaled >= scaled[neighbour].max(axis=1)
    # A narrow anomaly also raises its neighbours, and a spike does not.
    remaining = np.abs(prediction_errors(value - np.where(is_spike, error, 0))) / noise_gain
    at_neighbours = np.percentile(remaining[neighbour], _NEIGHBOUR_PERCENTILE, axis=1)
    bulge = (value - error - np.median(value[neighbour], axis=1)) * np.sign(error)
    is_spike &= scaled > _SPIKE_TO_NEIGHBOURS * at_neighbours
    is_spike &= np.abs(error) > _SPIKE_TO_BULGE * bulge
    return np.where(is_spike, error, 0.0), noise


def _kriging_weights(offsets: Array, distance: Array) -> Array:
    """The weights of each station's neighbours, given their offsets and distances from it."""
    length = _KRIGING_LENGTH * np.median(distance, axis=1)[:, None]
    between = np.linalg.norm(offsets[:, :, None] - offsets[:, None], axis=-1) / length[..., None]
    matrix = _FREE_MEAN_VARIANCE + matern52(between) + _KRIGING_NUGGET * np.eye(_NEIGHBOURS)
    right_side = _FREE_MEAN_VARIANCE + matern52(distance / length)[..., None]
    weights = np.linalg.solve(matrix, right_side)[..., 0]
    return weights / weights.sum(axis=1, keepdims=True)
