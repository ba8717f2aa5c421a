"""The stations over a volume: their noise, their spikes, and the bins that are inverted."""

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
from ..parametric.covariances import matern
from .terrain import is_collinear

#: Each bin costs one solution of the mesh, and their covariances are dense.
MOST_BINS = 600
FEWEST = 16
_NEIGHBOURS = 10


@dataclass(frozen=True)
class Stations:
    """Rows of x and y in metres, in the order in which they were walked, and potentials in mV."""

    points: Array
    value: Array
    #: The error that each has to itself. Only the ratios are used.
    sigma: Array | None = None
    #: For tied stations: the error against the mean of the part, which neighbours share.
    shared: Array | None = None
    #: Numbers from 0 of the disconnected parts, each of which has its own zero, and of the lines.
    part: Array | None = None
    line: Array | None = None


class Bins:
    """Stations at one place are averaged, and so are neighbours if there are very many.

    A spike takes its neighbours' level, and hardly counts.
    """

    def __init__(self, stations: Stations) -> None:
        points, count = stations.points, len(stations.value)
        part = np.zeros(count, np.intp) if stations.part is None else stations.part
        place, first = renumber(_places(points, part))
        _check(points[first], stations.value, part.max() + 1)
        self.stations, self.size = stations, float(np.ptp(points, axis=0).max())
        level = np.bincount(place, stations.value) / np.bincount(place)
        spikes, self.roughness = _screen(points[first], level, part[first])
        #: By how many mV each station stands off; 0 for most.
        self.spikes = spikes[place]
        self.label = _binned(points[first], part[first])[place]
        self.is_coarse = bool(self.label.max() + 1 < len(first))

        sigma = np.ones(count) if stations.sigma is None else stations.sigma
        weight = (np.median(sigma) / np.maximum(sigma, np.median(sigma))) ** 2
        weight[self.spikes != 0] /= 100
        total = np.bincount(self.label, weight)
        rows = self.label, np.arange(count)
        self.average = sparse.csr_matrix((weight / total[self.label], rows))
        #: The variance of each bin's noise, if that of a usual station is 1.
        self.variance = 1 / total
        self.points, self.value = (
            self.average @ points,
            self.average @ (stations.value - self.spikes),
        )
        self.zeros = self.average @ np.eye(part.max() + 1)[part]
        self.spacing = typical_spacing(self.points)
        if np.ptp(self.value) <= 1e-9 * np.abs(stations.value).max():
            raise InputError(tr("The potential is the same at all the stations. Check its field."))

    def __len__(self) -> int:
        return len(self.value)


def _places(points: Array, part: Array) -> Array:
    grain = 1e-5 * (np.ptp(points, axis=0).max() or 1)
    keys = np.c_[np.round((points - points[0]) / grain), part]
    return np.unique(keys, axis=0, return_inverse=True)[1].ravel()


def _check(places: Array, value: Array, parts: int) -> None:
    if len(places) < FEWEST:
        raise InputError(
            tr(
                "There are stations at only {count} places, and a volume needs {fewest}. Add more.",
                count=len(places),
                fewest=FEWEST,
            )
        )
    if is_collinear(places, 0.02):
        raise InputError(
            tr(
                "The stations all lie on one line, which cannot tell on which side a source is. "
                "Add lines across it, or use “Invert for current sources” (invertsources)."
            )
        )
    if parts > min(len(places), MOST_BINS) / 4:
        raise InputError(
            tr(
                "The stations come from {count} disconnected parts, each with its own zero. Tie "
                "them first, or, if they share one zero, remove the field “part”.",
                count=int(parts),
            )
        )


def _binned(points: Array, part: Array) -> Array:
    if len(points) <= MOST_BINS:
        return np.arange(len(points))
    label, parts, used = np.empty(len(points), np.intp), group_rows(part), 0
    for rows in parts:
        most = 1 + (MOST_BINS - len(parts)) * len(rows) // len(points)
        label[rows] = used + clusters(points[rows], most)
        used = label[rows].max() + 1
    return label


def _screen(points: Array, value: Array, part: Array) -> tuple[Array, float]:
    """The spikes, and the standard deviation of what changes from one station to the next."""
    apart = np.c_[points, 1e3 * np.ptp(points) * part]
    reach, near = (found[:, 1:] for found in cKDTree(apart).query(apart, _NEIGHBOURS + 1))
    weights = np.concatenate(
        [
            _interpolation(apart[near[rows]] - apart[rows, None], reach[rows])
            for rows in np.array_split(np.arange(len(points)), 1 + len(points) // 10_000)
        ]
    )
    size = np.sqrt(1 + (weights**2).sum(axis=1))

    def misses(values: Array) -> Array:
        return values - (weights * values[near]).sum(axis=1)

    off = misses(value)
    rough = np.abs(off) / size
    noise = rms(rough[rough <= 3.5 * robust_scale(rough)])
    lone = (rough > 7 * (noise + 2e-3 * np.ptp(value))) & (rough >= rough[near].max(axis=1))
    # A narrow anomaly bends its neighbours too, and a spike does not.
    left = np.abs(misses(value - off * lone)) / size
    bump = (value - off - np.median(value[near], axis=1)) * np.sign(off)
    lone &= (rough > 8 * np.percentile(left[near], 80, axis=1)) & (np.abs(off) > 7 * bump)
    return off * lone, noise


def _interpolation(offsets: Array, reach: Array) -> Array:
    """The weights of some neighbours, by ordinary kriging with a smooth covariance."""
    scale = 3 * np.median(reach, axis=1)[:, None]
    among = np.linalg.norm(offsets[:, :, None] - offsets[:, None], axis=-1) / scale[..., None]
    left = 100 + matern(among) + 1e-5 * np.eye(_NEIGHBOURS)
    weights = np.linalg.solve(left, 100 + matern(reach / scale)[..., None])[..., 0]
    return weights / weights.sum(axis=1, keepdims=True)
