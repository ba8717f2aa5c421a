"""The 3-D source inversion: from a map to an image of currents and a list of sources."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, rms
from ..parametric.noise import NoiseKind, NoiseModel
from ..parametric.reml import ScoredFit, reml_deviance
from ..parametric.thresholds import MAX_NOISE_STD, RANDOM_WALK_GAIN, VOLUME_ERROR_FLOOR
from ..progress import Progress, silent, stage
from .fem.green import Green
from .fem.mesh import Mesh, build_mesh
from .resistivity import Resistivity, interfaces
from .sources.eloreta import SourceDistribution, make_image
from .sources.noise import map_noise_model
from .sources.point_sources import PointSourceFit, find_point_sources
from .stations import MAX_BLOCKS, BlockMeans, Stations
from .terrain import Terrain, level

# All these values are empirical. "Sizes" are the greater horizontal extent of the survey.

#: By default an image is the size over this number deep, and so is the core of every mesh at least.
_SIZE_OVER_DEFAULT_DEPTH = 3
#: The depth of an image may be between these many sizes. A shallower one would lie within the top
#: layer of any mesh.
_MIN_DEPTH_IN_SIZES = 1e-3
_MAX_DEPTH_IN_SIZES = 2
#: The core of the mesh extends beyond the stations by this many sizes, and at least so many cells.
_MARGIN_IN_SIZES = 0.08
_MARGIN_IN_CELLS = 2
#: A survey is at least so many cells wide. By default there are so many to a station spacing.
_MIN_CELLS_ACROSS = 8
_CELLS_PER_SPACING = 1.3
#: By default the core has between so many columns. Under relief of over this many sizes its bricks
#: are skewed, which moves a source sideways, so it takes more.
_MIN_COLUMNS = 600
_MIN_COLUMNS_ON_SLOPES = 1800
_MAX_COLUMNS = 5000
_SLOPE_RELIEF_IN_SIZES = 0.05
#: There is a warning if the misfit is over this multiple of the noise, if the noise between
#: neighbours is over this multiple of that given, or if a source lies this many image depths down.
_MAX_MISFIT_RATIO = 1.3
_MAX_NOISE_RATIO = 3
_MAX_SOURCE_DEPTH_RATIO = 1.2


@dataclass(frozen=True)
class Inversion:
    """The result of `invert_volume`.

    Attributes
    ----------
    stations : Stations
        The data.
    mesh : Mesh
        The finite-element mesh.
    image : SourceDistribution
        The current in each model cell.
    listing : PointSourceFit
        The poles and dipoles: `sources`, a list of `VolumeSource`; `predicted`, their potential at
        each station in mV; and `gradient`, the terrain effect in mV/m or NaN.
    noise : float
        The standard deviation of the noise of one station, in mV, as given or estimated.
    shared : float
        The typical size of the error that tied stations share, in mV.
    spikes : ndarray of shape (stations,)
        The size of each station's spike in mV, which was removed before the fit. Most are 0.
    notes : list of str
        Lines for the log.
    warnings : list of str
        What limits the reliability of the result.
    """

    stations: Stations
    mesh: Mesh
    image: SourceDistribution
    listing: PointSourceFit
    noise: float
    shared: float
    spikes: Array
    notes: list[str]
    warnings: list[str]

    @property
    def rms(self) -> float:
        """The RMS misfit of the image, in mV."""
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
    """Invert a map for the currents under it, in ground of known resistivity (Miller et al. 2018).

    With G the potentials of unit currents, E the covariance of the errors and C the depth weights,
    the image of the data d is

        s = C Gᵀ (G C Gᵀ + λE)⁻¹ d

    where λ makes the misfit equal the noise. The list holds the fewest poles and dipoles that
    explain the map, as `find_sources` does for a profile, with 4 unknowns for a pole and 6 for a
    dipole. The zero of the map is free.

    Parameters
    ----------
    stations : Stations
        The positions in metres and the potentials in mV.
    terrain : Terrain, optional
        The ground surface. By default it is level at 0 m.
    resistivity : float or Volume
        In ohm·m.
    noise : float, optional
        The standard deviation of one station's noise, in mV. By default it is estimated.
    depth : float, optional
        The depth of the image in metres. By default it is a third of the survey's width.
    cell_size : float, optional
        The width of the cells in metres. By default it follows the station spacing.
    progress : callable
        Called with the fraction done.

    Returns
    -------
    Inversion
        The image and the list of sources.

    Raises
    ------
    InputError
        If the stations are too few, on one line or all of one potential, or if `depth` or
        `cell_size` does not suit the size of the survey.

    Examples
    --------
    >>> points = np.mgrid[0:201:25, 0:201:25].reshape(2, -1).T
    >>> distance = np.hypot(np.linalg.norm(points - [90, 110], axis=1), 50)
    >>> found = invert_volume(Stations(points, 100 * -300 / (2 * np.pi * distance)))
    >>> (pole,) = found.listing.sources
    >>> pole.kind.value, [round(v, -1) for v in (pole.x, pole.y, pole.depth)]
    ('pole', [90.0, 110.0, 50.0])
    """
    blocks = BlockMeans(stations)
    depth = depth or blocks.size / _SIZE_OVER_DEFAULT_DEPTH
    _check_settings(blocks.size, depth, cell_size)
    mesh = _mesh(blocks, terrain or level(), resistivity, depth, cell_size)
    green = Green(mesh, blocks, resistivity, stage(progress, 0.02, 0.4))
    noise_model = map_noise_model(blocks, stage(progress, 0.4, 0.45))
    listing = find_point_sources(green, noise_model, stage(progress, 0.45, 0.8))

    station_noise = noise or max(blocks.roughness, VOLUME_ERROR_FLOOR * np.ptp(blocks.value))
    shared_covariance = _shared_covariance(stations, noise_model, listing.best)
    covariance = np.diag(station_noise**2 * blocks.variance) + shared_covariance
    image = make_image(green, covariance, depth, stage(progress, 0.8, 1))

    notes = [mesh.summary()]
    if blocks.is_coarse:
        notes.append(
            tr("Neighbouring stations were averaged into at most {limit} blocks.", limit=MAX_BLOCKS)
        )
    return Inversion(
        stations,
        mesh,
        image,
        listing,
        noise=float(station_noise),
        shared=_typical_error(shared_covariance),
        spikes=blocks.spikes,
        notes=notes,
        warnings=listing.warnings
        + _image_warnings(image, listing, station_noise, blocks.roughness),
    )


def _check_settings(size: float, depth: float, cell_size: float | None) -> None:
    """Refuse a depth or a cell size that does not suit a survey of this size, all in metres."""
    if depth > _MAX_DEPTH_IN_SIZES * size:
        raise InputError(
            tr(
                "A survey {size:.3g} m wide has no sensitivity at a depth of {depth:g} m. Lower "
                "DEPTH, or clear it.",
                size=size,
                depth=depth,
            )
        )
    if depth < _MIN_DEPTH_IN_SIZES * size:
        raise InputError(
            tr(
                "A depth of {depth:g} m is too small for a survey {size:.3g} m wide. Raise DEPTH, "
                "or clear it.",
                size=size,
                depth=depth,
            )
        )
    if cell_size and cell_size > size / _MIN_CELLS_ACROSS:
        raise InputError(
            tr(
                "Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower "
                "CELL_SIZE, or clear it.",
                cell=cell_size,
                size=size,
            )
        )


def _mesh(
    blocks: BlockMeans,
    terrain: Terrain,
    resistivity: Resistivity,
    depth: float,
    cell_size: float | None,
) -> Mesh:
    points = blocks.stations.points
    margin = _MARGIN_IN_SIZES * blocks.size
    low = points.min(axis=0) - margin
    high = points.max(axis=0) + margin
    if not cell_size:
        has_slopes = np.ptp(terrain.at(points)) > _SLOPE_RELIEF_IN_SIZES * blocks.size
        min_columns = _MIN_COLUMNS_ON_SLOPES if has_slopes else _MIN_COLUMNS
        finest, coarsest = np.sqrt(np.prod(high - low) / np.array([_MAX_COLUMNS, min_columns]))
        # Two significant digits make a size that the user can type back.
        cell_size = float(f"{np.clip(blocks.spacing / _CELLS_PER_SPACING, finest, coarsest):.2g}")
    widening = max(_MARGIN_IN_CELLS * cell_size - margin, 0)
    core_depth = max(depth, blocks.size / _SIZE_OVER_DEFAULT_DEPTH)
    core = np.array([[*(low - widening), 0], [*(high + widening), core_depth]])
    levels = interfaces(resistivity, terrain, core)
    return build_mesh(terrain, core, cell_size, len(blocks), levels=levels)


def _shared_covariance(stations: Stations, noise: NoiseModel, best: ScoredFit) -> Array:
    """The covariance, in mV², of the random walk that best suits the residuals of the sources.

    It has the size that the stations state. If they state none, it is zero unless the residuals
    clearly show a walk.
    """
    problem = best.problem
    deviances = reml_deviance(noise, problem, best.fit.bodies)
    walks = [i for i, one in enumerate(noise.labels) if one.series.kind is NoiseKind.RANDOM_WALK]
    index = walks[deviances[walks].argmin()]
    walk = noise.labels[index].series.shared()
    if stations.shared is not None and np.median(stations.shared) > 0:
        return walk * (np.median(stations.shared) / _typical_error(walk)) ** 2
    residual = problem.whitened_by(noise.whitener(index)).solve(best.fit.bodies).residual
    walk = walk * (rms(residual) * problem.data_range) ** 2
    beats_white_noise = deviances[index] < deviances[0] - RANDOM_WALK_GAIN
    is_near_best = deviances[index] < deviances.min() + RANDOM_WALK_GAIN
    if beats_white_noise and is_near_best and _typical_error(walk) < MAX_NOISE_STD:
        return walk
    return np.zeros_like(walk)


def _typical_error(covariance: Array) -> float:
    """The median standard error of a block's potential, relative to the mean of all."""
    variance = covariance.diagonal() - 2 * covariance.mean(axis=1) + covariance.mean()
    return float(np.sqrt(np.median(variance)))


def _image_warnings(
    image: SourceDistribution, listing: PointSourceFit, noise: float, estimated_noise: float
) -> list[str]:
    """Warnings that the noise, the cells or the depth of the image do not suit the data."""
    warnings = []
    if image.misfit > _MAX_MISFIT_RATIO:
        warnings.append(
            tr(
                "The image cannot fit the data to within the noise of {noise:.3g} mV. Raise NOISE, "
                "or lower CELL_SIZE.",
                noise=noise,
            )
        )
    elif noise < estimated_noise / _MAX_NOISE_RATIO:
        warnings.append(
            tr(
                "NOISE is far below the {scatter:.2g} mV of noise that neighbouring stations show, "
                "so the image fits noise. Raise it, or clear it.",
                scatter=estimated_noise,
            )
        )
    # The depths are those of the cells' centres, so the first is half the thickness of a cell.
    bottom = image.lattice.depth[-1] + image.lattice.depth[0]
    deepest = max((source.depth for source in listing.sources if not source.caution), default=0)
    if deepest > _MAX_SOURCE_DEPTH_RATIO * bottom:
        warnings.append(
            tr(
                "The image ends at a depth of {bottom:.3g} m, above a source that is {depth:.3g} m "
                "deep. Raise DEPTH.",
                bottom=bottom,
                depth=deepest,
            )
        )
    return warnings
