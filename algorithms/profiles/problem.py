"""A profile as a geometry of the source search, and the polarised bodies under it.

Lengths are in units of the profile's length, and distances count from its start. The parameters of
a source are its distance and the logarithm of its depth. A free shape factor adds q, and a sheet
adds the same two for its other edge.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..numerics.arrays import Array
from ..parametric.noise import NoiseModel
from ..parametric.significance import independent_column
from ..parametric.stepwise import SourceProblem, best_distinct_trials
from ..parametric.thresholds import CLOSED_FORM_ERROR_FLOOR, MIN_DEPTH_IN_SPACINGS
from ..parametric.varpro import Body, Fit, Kind
from .bodies import FREE_SHAPE_BOUNDS, SHAPE_FACTORS, Model, Source, angle_and_moment, dipole_terms
from .noise import gridded_noise_model, profile_noise_model
from .profile import Profile

# All these values are empirical.

#: A body may lie between these distances, no deeper than this, and no shallower than this many
#: station spacings.
_DISTANCE_BOUNDS = (-0.25, 1.25)
_MAX_DEPTH = 2
_MIN_FITTED_DEPTH_IN_SPACINGS = 0.1
#: The grid of trial sources has so many evenly spaced distances, up to so many that follow the
#: density of the stations, and so many depths down to the last value.
_EVEN_TRIAL_DISTANCES = 21
_STATION_TRIAL_DISTANCES = 61
_TRIAL_DEPTHS = 11
_MAX_TRIAL_DEPTH = 0.6
#: The trial values of a free shape factor.
_TRIAL_SHAPES = (0.6, 1.25)
#: Trial sheets have these half-lengths, in depths, and so many inclinations.
_TRIAL_HALF_LENGTHS = (0.4, 0.85)
_TRIAL_INCLINATIONS = 8
#: Trials are evaluated in blocks of about this many potentials, to limit the memory.
_BLOCK_SIZE = 500_000


def polynomial_columns(profile: Profile, terms: int) -> Array:
    """The first powers of the distance, of shape (stations, terms)."""
    x = (profile.distance - profile.distance[0]) / profile.length
    return x[:, None] ** np.arange(terms)


def elevation_column(profile: Profile, terms: int) -> Array:
    """The elevations as a column, or no column if a polynomial of so many terms describes them."""
    height = (profile.elevation - profile.elevation.mean()) / profile.length
    return independent_column(height, polynomial_columns(profile, max(terms, 1)))


class ProfileProblem(SourceProblem):
    """What bodies and current sources under a profile share: trend, trial grid and noise model.

    The regional trend is a polynomial of `trend_terms` terms. With `terrain` it also has a term
    proportional to elevation.
    """

    def __init__(self, profile: Profile, trend_terms: int, terrain: bool = False) -> None:
        self.profile = profile
        self.x = (profile.distance - profile.distance[0]) / profile.length
        sigma = np.ones(len(self.x)) if profile.sigma is None else profile.sigma
        optional = elevation_column(profile, trend_terms) if terrain else np.zeros((len(self.x), 0))
        super().__init__(
            profile.value,
            polynomial_columns(profile, trend_terms),
            optional,
            partial(np.multiply, (np.median(sigma) / sigma)[:, None]),
        )

    def positions(self, bodies: Sequence[Body]) -> list[tuple[float, float]]:
        """The distance and the depth of each source in metres. A sheet gives its first edge."""
        start = self.profile.distance[0]
        length = self.profile.length
        return [
            (start + length * parameters[0], length * np.exp(parameters[1]))
            for _, parameters in bodies
        ]

    def noise_model(self, bodies: Sequence[Body] = ()) -> NoiseModel:
        """The noise model. The bins of a long profile are finest near the given sources."""
        return profile_noise_model(self.profile, self.positions(bodies), self.error_floor)

    def rebinned_noise(self, noise: NoiseModel, fit: Fit) -> NoiseModel | None:
        if noise.size == len(self.x):
            return None
        return self.noise_model(fit.bodies)

    def gridded_noise(self, fit: Fit) -> NoiseModel | None:
        focus = self.positions(fit.bodies)
        return gridded_noise_model(self.profile, self.predicted(fit), focus, self.error_floor)

    def candidates(self, kind: Kind, others: Sequence[Body], count: int) -> list[Body]:
        basis, residual = self.project_out(others)
        grid = self.trial_grid(kind, residual)
        gains = []
        for block in np.array_split(grid, 1 + len(grid) * len(self.x) // _BLOCK_SIZE):
            terms = np.moveaxis(self.white_potentials(kind, block), 2, 0)
            independent = [term - (term @ basis) @ basis.T for term in terms]
            gains.append(_explained_squares(independent, residual))
        best = best_distinct_trials(np.concatenate(gains), grid[:, :1], np.exp(grid[:, 1]), count)
        return [(kind, grid[index]) for index in best]

    def trial_grid(self, kind: Kind, residual: Array) -> Array:
        """Rows of trial parameters. One of the distances is that of the largest residual."""
        shallowest = np.log(MIN_DEPTH_IN_SPACINGS * self.profile.spacing / self.profile.length)
        deepest = min(self.bounds(kind)[1][1], np.log(_MAX_TRIAL_DEPTH))
        log_depths = np.linspace(shallowest, deepest, _TRIAL_DEPTHS)
        quantiles = np.linspace(0, 1, min(len(self.x), _STATION_TRIAL_DISTANCES))
        distances = np.r_[np.linspace(0, 1, _EVEN_TRIAL_DISTANCES), np.quantile(self.x, quantiles)]
        # The residual may be one of bins, which are fewer than the stations.
        at_peak = self.x[np.abs(residual).argmax() * len(self.x) // len(residual)]
        distances = np.r_[np.unique(distances.round(3)), at_peak]
        return np.array([(x, log_depth) for x in distances for log_depth in log_depths])


class BodyProblem(ProfileProblem):
    """Polarised bodies in uniform ground, with the stations at their true elevations."""

    error_floor = CLOSED_FORM_ERROR_FLOOR

    def __init__(self, profile: Profile, trend_terms: int, terrain: bool = False) -> None:
        super().__init__(profile, trend_terms, terrain)
        self._height = (profile.elevation - profile.elevation.mean()) / profile.length
        self._min_depth = _MIN_FITTED_DEPTH_IN_SPACINGS * profile.spacing / profile.length

    def _ground(self, x: Array) -> Array:
        return np.interp(x, self.x, self._height)

    def _offsets(self, parameters: Array) -> tuple[Array, Array]:
        """How far each station lies along the line from each point, and above it."""
        x = parameters[:, [0]]
        depth = np.exp(parameters[:, [1]])
        return self.x - x, self._height - self._ground(x) + depth

    def potentials(self, kind: Kind, parameters: Array) -> Array:
        along, up = self._offsets(parameters)
        if kind == Model.INCLINED_SHEET:
            other_along, other_up = self._offsets(parameters[:, 2:])
            ratio = (along**2 + up**2 + 1e-30) / (other_along**2 + other_up**2 + 1e-30)
            return np.log(ratio)[..., None]
        shape = parameters[:, [2]] if kind == Model.FREE else SHAPE_FACTORS[kind]
        return dipole_terms(along, up, shape)

    def bounds(self, kind: Kind) -> list[tuple[float, float]]:
        point = [_DISTANCE_BOUNDS, (np.log(self._min_depth), np.log(_MAX_DEPTH))]
        if kind == Model.FREE:
            return [*point, FREE_SHAPE_BOUNDS]
        if kind == Model.INCLINED_SHEET:
            return point + point
        return point

    def trial_grid(self, kind: Kind, residual: Array) -> Array:
        grid = super().trial_grid(kind, residual)
        if kind == Model.FREE:
            return np.concatenate([np.c_[grid, np.full(len(grid), q)] for q in _TRIAL_SHAPES])
        return grid

    def candidates(self, kind: Kind, others: Sequence[Body], count: int) -> list[Body]:
        """A sheet is sought as a horizontal cylinder, and then given its best length and dip."""
        if kind != Model.INCLINED_SHEET:
            return super().candidates(kind, others, count)

        def misfit(sheet: Body) -> float:
            return self.solve([*others, sheet]).sum_of_squares

        cylinders = super().candidates(Model.HORIZONTAL_CYLINDER, others, count)
        return [
            min(_trial_sheets(x, np.exp(log_depth)), key=misfit) for _, (x, log_depth) in cylinders
        ]

    def to_sources(self, fit: Fit) -> list[Source]:
        sources = []
        first = self.trend_count
        for model, parameters in fit.bodies:
            if model == Model.INCLINED_SHEET:
                sources.append(self._to_sheet(parameters, fit.amplitudes[first]))
                first += 1
            else:
                sources.append(self._to_body(model, parameters, fit.amplitudes[first : first + 2]))
                first += 2
        return sources

    def _to_body(self, model: Model, parameters: Array, amplitudes: Array) -> Source:
        ((distance, depth),) = self.positions([(model, parameters)])
        shape = float(parameters[2]) if model == Model.FREE else SHAPE_FACTORS[model]
        cosine, sine = amplitudes * self.data_range * self.profile.length ** (2 * shape - 1)
        return Source(model, distance, depth, shape, *angle_and_moment(cosine, sine))

    def _to_sheet(self, parameters: Array, amplitude: float) -> Source:
        length = self.profile.length
        x = parameters[::2]
        height = self._ground(x) - np.exp(parameters[1::2])
        # The half-length is negative if the first edge is the lower one.
        angle, half_length = angle_and_moment((x[0] - x[1]) / 2, (height[0] - height[1]) / 2)
        depth = max(float(self._ground(x.mean()) - height.mean()), self._min_depth)
        return Source(
            Model.INCLINED_SHEET,
            distance=self.profile.distance[0] + length * x.mean(),
            depth=length * depth,
            shape=np.nan,
            angle=angle,
            moment=float(amplitude * self.data_range * np.sign(half_length)),
            half_length=length * abs(half_length),
        )


def _trial_sheets(x: float, depth: float) -> list[Body]:
    """Sheets of several lengths and inclinations about one centre."""
    sheets = []
    for half_length in _TRIAL_HALF_LENGTHS:
        for angle in np.arange(_TRIAL_INCLINATIONS) * np.pi / _TRIAL_INCLINATIONS:
            along = half_length * depth * np.cos(angle)
            rise = half_length * np.sin(angle)
            edges = [x + along, np.log(depth * (1 - rise)), x - along, np.log(depth * (1 + rise))]
            sheets.append((Model.INCLINED_SHEET, np.array(edges)))
    return sheets


def _explained_squares(terms: list[Array], residual: Array) -> Array:
    """The sum of squares that each trial source takes from the residual.

    `terms` holds one or two arrays of shape (trials, data). The normal equations of two terms a and
    b are solved in closed form.
    """
    a = terms[0]
    aa = (a * a).sum(1)
    ra = a @ residual
    if len(terms) == 1:
        return ra**2 / (aa + 1e-300)
    b = terms[1]
    ab = (a * b).sum(1)
    bb = (b * b).sum(1)
    rb = b @ residual
    determinant = aa * bb * (1 + 1e-9) - ab**2 + 1e-300
    return (bb * ra**2 - 2 * ab * ra * rb + aa * rb**2) / determinant
