"""A volume as a geometry of the source search: poles and dipoles under a map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...numerics.arrays import Array, rms
from ...numerics.blas import product
from ...parametric.currents import SourceKind
from ...parametric.noise import Whitener
from ...parametric.stepwise import SourceProblem, best_distinct_trials
from ...parametric.thresholds import MODEL_ERROR_FLOOR
from ...parametric.varpro import DIFFERENCE_STEP, Body, Fit
from ...progress import Progress, silent
from ..fem.green import Green
from ..fem.interpolation import surface_at

#: A Green's function has four terms: for a current, and for a moment east, north and up.
_TERMS = {SourceKind.POLE: slice(0, 1), SourceKind.DIPOLE: slice(1, 4)}

# All these values are empirical. "Sizes" are the greater horizontal extent of the survey.

#: A source may lie this many sizes outside the stations and this many sizes deep. It lies at least
#: this fraction of a station spacing or of a cell deep.
_MARGIN_IN_SIZES = 0.3
_MAX_DEPTH_IN_SIZES = 1.5
_MIN_DEPTH_FRACTION = 0.25
#: Trial sources start this many station spacings or cells deep, and deepen by this ratio.
_FIRST_TRIAL_IN_SPACINGS = 0.8
_FIRST_TRIAL_IN_CELLS = 0.5
_TRIAL_DEPTH_RATIO = 1.6
#: At each depth they are this many depths apart, with at most so many steps across the survey. They
#: lie within this many depths of a station, and there are at most so many.
_TRIAL_STEP_IN_DEPTHS = 0.7
_MAX_TRIAL_STEPS = 400
_TRIAL_RADIUS_IN_DEPTHS = 2
_MAX_TRIALS_PER_DEPTH = 1500
#: The potentials of the trials are computed so many at a time, and kept for so many covariances.
_TRIAL_CHUNK = 100
_CACHED_COVARIANCES = 6
#: Single precision cannot tell what is left of a trial that lies on an earlier source, so the
#: diagonal of its normal matrix is raised by this fraction.
_TRIAL_RIDGE = 1e-4
#: Two sources closer than this many depths are at one position.
_COINCIDENT_IN_DEPTHS = 0.1
#: The error of the mesh is taken as these fractions of the range and of the local anomaly, which is
#: the largest among so many stations. A change whose RMS is below the last fraction of that error
#: is negligible.
_MESH_ERROR_OF_RANGE = 0.002
_MESH_ERROR_OF_ANOMALY = 0.03
_LOCAL_STATIONS = 5
_NEGLIGIBLE_FRACTION = 0.6
#: Correcting a depth for the true ground never reduces it below this fraction.
_MIN_CORRECTED_DEPTH = 0.25


@dataclass(frozen=True)
class VolumeSource:
    """A pole or a dipole under a map.

    Attributes
    ----------
    kind : SourceKind
        Pole or dipole.
    x, y : float
        The easting and the northing, in metres.
    depth : float
        In metres, straight down from the ground.
    elevation : float
        In metres.
    strength : float
        The current of a pole in mA, or the size of a dipole's moment in mA·m.
    moment : ndarray of shape (3,)
        The moment east, north and up, in mA·m. It is NaN for a pole.
    limits : dict of str to (float, float)
        The 95% confidence intervals of "x", "y", "depth" and "strength".
    caution : str
        Why the source is doubtful, or "" if it is not.
    """

    kind: SourceKind
    x: float
    y: float
    depth: float
    elevation: float
    strength: float
    moment: Array
    limits: dict[str, tuple[float, float]]
    caution: str = ""


class TrialSources:
    """A grid of trial positions, which is coarser with depth, and their normalised potentials.

    `positions` holds rows of x, y and depth in metres.
    """

    def __init__(self, green: Green, progress: Progress = silent) -> None:
        self.positions = _trial_positions(green)
        count = len(self.positions)
        chunks: list[Array] = []
        for positions in np.array_split(self.positions, 1 + count // _TRIAL_CHUNK):
            progress(_TRIAL_CHUNK * len(chunks) / count)
            terms = green.potentials(positions)
            terms -= terms.mean(axis=1, keepdims=True)
            chunks.append((terms / np.linalg.norm(terms, axis=1, keepdims=True)).astype("f4"))
        self._terms = np.concatenate(chunks)
        self.whitened = lru_cache(_CACHED_COVARIANCES)(self._whitened)

    def _whitened(self, whiten: Whitener) -> tuple[Array, Array]:
        """The whitened potentials, of shape (trials, 4, blocks), and their 4 × 4 Gram matrices."""
        terms = np.ascontiguousarray(whiten(self._terms).swapaxes(1, 2), "f4")
        return terms, np.einsum("pan,pbn->pab", terms, terms).astype(float)


def _trial_positions(green: Green) -> Array:
    blocks = green.bins
    mesh = green.mesh
    first = max(_FIRST_TRIAL_IN_SPACINGS * blocks.spacing, _FIRST_TRIAL_IN_CELLS * mesh.cell)
    last = blocks.size / 2
    count = 2 + int(np.log(max(last / first, 1)) / np.log(_TRIAL_DEPTH_RATIO))
    stations = cKDTree(blocks.points)
    layers = []
    for depth in np.geomspace(min(first, last / 2), last, count):
        step = max(_TRIAL_STEP_IN_DEPTHS * depth, blocks.size / _MAX_TRIAL_STEPS)
        axes = (np.arange(low - step, high + 2 * step, step) for low, high in mesh.core.T[:2])
        grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        distance = stations.query(grid)[0]
        kept = min((distance < _TRIAL_RADIUS_IN_DEPTHS * depth).sum(), _MAX_TRIALS_PER_DEPTH)
        nearest = np.argsort(distance, kind="stable")[:kept]
        layers.append(np.c_[grid[nearest], np.full(kept, depth)])
    return np.concatenate(layers)


class VolumeProblem(SourceProblem):
    """Poles and dipoles under a map, whose potentials come from the Green's functions of a mesh.

    The parameters of a source are x, y and ln depth, in units of the survey's size. An amplitude
    times the range of the data is a current, or a moment east, north or up. The Green's functions
    of several sources take hardly longer than those of one, so the methods ask for all at once.
    """

    error_floor = MODEL_ERROR_FLOOR

    def __init__(self, green: Green, trials: TrialSources, optional_columns: Array) -> None:
        blocks = green.bins
        self.green = green
        self.size = blocks.size
        self.origin = blocks.points.min(axis=0)
        self.x = (blocks.points - self.origin) / self.size
        self._trials = trials
        weight = np.sqrt(np.median(blocks.variance) / blocks.variance).astype("f4")
        whiten = partial(np.multiply, weight[:, None])
        super().__init__(blocks.value, blocks.zeros, optional_columns, whiten)

    def positions(self, bodies: Sequence[Body]) -> Array:
        """A row for each source: x, y and the depth under the surface of the mesh, in metres."""
        return self._in_metres(np.array([parameters for _, parameters in bodies]))

    def _in_metres(self, parameters: Array) -> Array:
        x, y, log_depth = np.reshape(parameters, (-1, 3)).T
        return np.c_[x, y, np.exp(log_depth)] * self.size + [*self.origin, 0]

    def strengths(self, fit: Fit) -> Array:
        """A row for each source: its current in mA, and its moment east, north and up in mA·m."""
        is_used = np.zeros((len(fit.bodies), 4), bool)
        for row, (kind, _) in zip(is_used, fit.bodies):
            row[_TERMS[kind]] = True
        strengths = np.zeros(is_used.shape)
        strengths[is_used] = fit.amplitudes[self.trend_count :] * self.data_range
        return strengths

    def potentials(self, kind: SourceKind, parameters: Array) -> Array:
        return self.green.potentials(self._in_metres(parameters))[..., _TERMS[kind]]

    def columns(self, bodies: Sequence[Body]) -> list[Array]:
        potentials = self.green.potentials(self.positions(bodies))
        return [terms[:, _TERMS[kind]] for (kind, _), terms in zip(bodies, potentials)]

    def design(self, bodies: Sequence[Body]) -> Array:
        if not bodies:
            return self.white_trend
        return np.hstack([self.white_trend, self.whiten(np.hstack(self.columns(bodies)))])

    def jacobian(self, fit: Fit) -> Array:
        # Each source is taken where it is, and then one step along each of its three parameters.
        steps = DIFFERENCE_STEP * np.eye(4, 3, -1)
        stepped = np.array([parameters for _, parameters in fit.bodies])[:, None] + steps
        terms = self.green.potentials(self._in_metres(stepped)).reshape(len(stepped), 4, -1, 4)
        potential = (terms @ self.strengths(fit)[:, None, :, None])[..., 0] / self.data_range
        return self.whiten(np.concatenate(potential[:, 1:] - potential[:, :1]).T / DIFFERENCE_STEP)

    def bounds(self, kind: SourceKind) -> list[tuple[float, float]]:
        mesh = self.green.mesh
        shallowest = _MIN_DEPTH_FRACTION * min(self.green.bins.spacing, mesh.cell)
        deepest = max(_MAX_DEPTH_IN_SIZES * self.size, mesh.core[1, 2])
        top, bottom = np.log(np.array([shallowest, deepest]) / self.size)
        horizontal = [(-_MARGIN_IN_SIZES, end + _MARGIN_IN_SIZES) for end in self.x.max(axis=0)]
        return [*horizontal, (top, bottom)]

    def candidates(self, kind: SourceKind, others: Sequence[Body], count: int) -> list[Body]:
        basis, residual = self.project_out(others)
        terms, gram = self._trials.whitened(self.whiten)
        used = _TERMS[kind]
        # The normal equations of each trial, after the trend and the `others` are projected out.
        directions = np.c_[basis, residual / (np.linalg.norm(residual) + 1e-300)].astype("f4")
        projections = product(terms, directions)[:, used]
        on_basis = projections[..., :-1].astype(float)
        on_residual = projections[..., -1:].astype(float)
        ridge = 1 + _TRIAL_RIDGE * np.eye(projections.shape[1])
        normal = gram[:, used, used] * ridge - on_basis @ on_basis.swapaxes(1, 2)
        gain = (on_residual * np.linalg.solve(normal, on_residual)).sum(axis=(1, 2))
        horizontal = self._trials.positions[:, :2]
        depth = self._trials.positions[:, 2]
        return [
            (kind, np.r_[(horizontal[i] - self.origin) / self.size, np.log(depth[i] / self.size)])
            for i in best_distinct_trials(gain, horizontal, depth, count)
        ]

    def is_degenerate(self, fit: Fit) -> bool:
        """Two sources at one position cancel, and with huge strengths mimic a higher multipole."""
        positions = self.positions(fit.bodies)
        is_close = cdist(positions, positions) < _COINCIDENT_IN_DEPTHS * positions[:, 2]
        return bool(is_close.sum() > len(positions))

    def is_negligible(self, before: Fit, after: Fit) -> bool:
        """In clean data a further source would fit the mesh's error, which follows the anomaly."""
        potential = self.predicted(before)
        neighbours = cKDTree(self.x).query(self.x, _LOCAL_STATIONS)[1]
        local_anomaly = np.abs(potential - np.median(potential))[neighbours].max(axis=1)
        error = _MESH_ERROR_OF_RANGE * np.ptp(potential) + _MESH_ERROR_OF_ANOMALY * local_anomaly
        return rms((self.predicted(after) - potential) / error) < _NEGLIGIBLE_FRACTION

    def to_sources(self, fit: Fit) -> list[VolumeSource]:
        mesh = self.green.mesh
        positions = self.positions(fit.bodies)
        ground = mesh.terrain.at(positions)
        # The mesh smooths the ground. Depths are from the true ground, but never in the air.
        corrected = positions[:, 2] + ground - surface_at(mesh, positions)
        positions[:, 2] = np.maximum(corrected, _MIN_CORRECTED_DEPTH * positions[:, 2])
        strengths = self.strengths(fit)
        sources = []
        for i, (kind, _) in enumerate(fit.bodies):
            x, y, depth = positions[i].tolist()
            if kind is SourceKind.POLE:
                strength = float(strengths[i, 0])
                moment = np.full(3, np.nan)
            else:
                strength = float(np.linalg.norm(strengths[i]))
                moment = strengths[i, 1:]
            elevation = float(ground[i] - depth)
            sources.append(VolumeSource(kind, x, y, depth, elevation, strength, moment, {}))
        return sources
