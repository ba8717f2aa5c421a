"""From a map of potentials to an image of its currents, and a list of its sources."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, rms
from ..parametric.reml import rate
from ..parametric.significance import LARGE
from ..progress import Progress, silent, stage
from .fem.green import Green
from .fem.mesh import Mesh, build_mesh
from .resistivity import Resistivity, interfaces
from .sources.eloreta import SourceDistribution, make_image
from .sources.noise import EXACT, Noise
from .sources.point_sources import PointSourceFit, list_sources
from .stations import MOST_BINS, Bins, Stations
from .terrain import Terrain, level

#: By default the core of the mesh has between so many columns. On a slope its bricks are skewed,
#: which moves a source sideways, so it takes more.
_FEWEST_COLUMNS, _FEWEST_ON_SLOPES, _MOST_COLUMNS = 600, 1800, 5000
#: An image shallower than this share of the survey's width lies within the top layer of any mesh.
_SHALLOWEST = 1e-3


@dataclass(frozen=True)
class Inversion:
    stations: Stations
    mesh: Mesh
    image: SourceDistribution
    listing: PointSourceFit
    #: In mV: the noise of one station, and the error that tied stations share.
    noise: float
    shared: float
    #: By how many mV each station is a spike, to which nothing was fitted; 0 for most.
    spikes: Array
    notes: list[str]
    warnings: list[str]

    @property
    def rms(self) -> float:
        return rms(self.stations.value - self.image.predicted)


def invert_volume(
    stations: Stations,
    terrain: Terrain | None = None,
    resistivity: Resistivity = 100.0,
    noise: float | None = None,
    depth: float | None = None,
    cell_size: float | None = None,
    progress: Progress = silent,
) -> Inversion:
    """The currents under a map, in ground of a known `resistivity` in ohm·m (Miller et al. 2018).

    With G the potentials of unit currents, E the covariance of the errors and C the depth weights,
    the image is

        s = C Gᵀ (G C Gᵀ + λE)⁻¹ d

    down to a `depth` in metres, where λ makes the misfit equal the `noise` in mV. The list holds
    the fewest poles and dipoles that explain the map, as `find_sources` does for a profile, with
    4 unknowns for a pole and 6 for a dipole. The zero of the map is free.

    >>> points = np.mgrid[0:201:25, 0:201:25].reshape(2, -1).T
    >>> distance = np.hypot(np.linalg.norm(points - [90, 110], axis=1), 50)
    >>> found = invert_volume(Stations(points, 100 * -300 / (2 * np.pi * distance)))
    >>> (pole,) = found.listing.sources
    >>> pole.kind.value, [round(v, -1) for v in (pole.x, pole.y, pole.depth)]
    ('pole', [90.0, 110.0, 50.0])
    """
    bins = Bins(stations)
    depth = depth or bins.size / 3
    mesh = _mesh(bins, terrain or level(), resistivity, depth, cell_size)
    green = Green(mesh, bins, resistivity, stage(progress, 0.02, 0.4))
    kinds = Noise(bins, stage(progress, 0.4, 0.45))
    listing = list_sources(green, kinds, stage(progress, 0.45, 0.8))
    own = noise or max(bins.roughness, EXACT * np.ptp(bins.value))
    walk = _shared_errors(bins, kinds, listing)
    image = make_image(
        green, np.diag(own**2 * bins.variance) + walk, depth, stage(progress, 0.8, 1)
    )
    averaged = tr("Neighbouring stations were averaged, to at most {limit}.", limit=MOST_BINS)
    return Inversion(
        stations,
        mesh,
        image,
        listing,
        float(own),
        _typical(walk),
        bins.spikes,
        [mesh.summary(), *[averaged] * bins.is_coarse],
        listing.warnings + _doubts(image, listing, own, bins.roughness),
    )


def _mesh(
    bins: Bins, terrain: Terrain, resistivity: Resistivity, depth: float, cell: float | None
) -> Mesh:
    points, margin = bins.stations.points, 0.08 * bins.size
    low, high = points.min(axis=0) - margin, points.max(axis=0) + margin
    if depth > 2 * bins.size:
        raise InputError(
            tr(
                "A survey {size:.3g} m wide cannot see {depth:g} m down. Lower DEPTH, or clear it.",
                size=bins.size,
                depth=depth,
            )
        )
    if depth < _SHALLOWEST * bins.size:
        raise InputError(
            tr(
                "A depth of {depth:g} m is too small for a survey {size:.3g} m wide. Raise DEPTH, "
                "or clear it.",
                size=bins.size,
                depth=depth,
            )
        )
    if cell and cell > bins.size / 8:
        raise InputError(
            tr(
                "Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower "
                "CELL_SIZE, or clear it.",
                cell=cell,
                size=bins.size,
            )
        )
    core = np.array([[*low, 0], [*high, max(depth, bins.size / 3)]])
    fewest = _FEWEST_ON_SLOPES if np.ptp(terrain.at(points)) > 0.05 * bins.size else _FEWEST_COLUMNS
    finest, coarsest = np.sqrt(np.prod(high - low) / np.array([_MOST_COLUMNS, fewest]))
    cell = cell or float(f"{np.clip(bins.spacing / 1.3, finest, coarsest):.2g}")
    core[:, :2] += np.maximum(2 * cell - margin, 0) * np.array([[-1], [1]])
    return build_mesh(terrain, core, cell, len(bins), levels=interfaces(resistivity, terrain, core))


def _shared_errors(bins: Bins, noise: Noise, listing: PointSourceFit) -> Array:
    """The walk that best suits what the sources leave, in mV².

    It has the size that the stations state. If they state none, it must itself stand out.
    """
    problem, fit = listing.best.problem, listing.best.fit
    scores = rate(noise, problem, fit.bodies)
    kind = min((i for i, s in enumerate(noise.sorts) if s.shape == "walk"), key=scores.__getitem__)
    walk, stated = noise.walks[noise.sorts[kind].walk or 0], bins.stations.shared
    if stated is not None and np.median(stated) > 0:
        return walk * (np.median(stated) / _typical(walk)) ** 2
    residual = problem.under(noise.weigher(kind)).solve(fit.bodies)[0].residual
    walk = walk * (rms(residual) * problem.range) ** 2
    is_clear = scores[kind] < min(scores[0] - 10, scores.min() + 10)
    return walk * (is_clear and _typical(walk) < LARGE)


def _typical(covariance: Array) -> float:
    """The median error against the mean."""
    variance = covariance.diagonal() - 2 * covariance.mean(axis=1) + covariance.mean()
    return float(np.sqrt(np.median(variance)))


def _doubts(
    image: SourceDistribution, listing: PointSourceFit, noise: float, roughness: float
) -> list[str]:
    warnings, bottom = [], image.lattice.depth[-1] + image.lattice.depth[0]
    if image.misfit > 1.3:
        warnings.append(
            tr(
                "The image cannot fit the stations to {noise:.3g} mV. Raise NOISE, or lower "
                "CELL_SIZE.",
                noise=noise,
            )
        )
    elif noise < roughness / 3:
        warnings.append(
            tr(
                "NOISE is far below the scatter of {scatter:.2g} mV between neighbours, so the "
                "image fits noise. Raise it, or clear it.",
                scatter=roughness,
            )
        )
    deepest = max((source.depth for source in listing.sources if not source.caution), default=0)
    if deepest > 1.2 * bottom:
        warnings.append(
            tr(
                "The image ends at {bottom:.3g} m, above a source {depth:.3g} m deep. Raise DEPTH.",
                bottom=bottom,
                depth=deepest,
            )
        )
    return warnings
