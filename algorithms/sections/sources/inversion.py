"""The inversion of a profile for the current in each cell of a section.

The published compact iteration is in `last_kubik.py`. This module builds its kernel, and adds the
unknown zero of the profile, depth weighting, a smooth alternative, relocation and warnings.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...numerics.tikhonov import DataSpaceSolver, nuisance_projector, sensitivity
from ...profiles import Profile
from ...progress import Progress, silent, stage
from ..cells import Cells, CellSizes
from ..conduction import Conduction
from ..data import Data, Section
from ..mesh import Mesh, graded
from ..properties import Property, evaluate_property
from ..smoothness import Smoothness
from .forward import Strike
from .last_kubik import Iterations, compact_inversion, zero_sum_kernel
from .relocation import relocate_clusters

# All of these numbers are empirical.
#: By default the section's depth is this fraction of its length, and holds this many rows.
_DEFAULT_DEPTH_RATIO = 0.25
_DEFAULT_ROWS = 20
#: The mesh has at least these numbers of elements along the section and down it.
_MIN_MESH_COLUMNS = 160
_MIN_MESH_ROWS = 20
#: The correlation length of the smooth inversion, in cells.
_CORRELATION_CELLS = 2
#: The data are rounded to this many binary digits below the noise floor.
_ROUNDING_BITS = 14
#: The mask keeps the stretches whose running RMS exceeds this multiple of the noise. Its window
#: holds the number of data over `_MASK_WINDOWS`, and at least `_MIN_MASK_WINDOW` data.
_MASK_SIGNAL_TO_NOISE = 3
_MASK_WINDOWS = 10
_MIN_MASK_WINDOW = 5
#: A profile whose standard deviation is within this multiple of the noise has no anomaly.
_MIN_SIGNAL_TO_NOISE = 1.1
#: An RMS misfit above this multiple of the noise is a poor fit.
_MAX_MISFIT_TO_NOISE = 1.3
#: The cells off the bottom and the sides should hold this fraction of the total absolute current,
#: and a current of this fraction of the largest.
_MIN_INTERIOR_TOTAL = 0.75
_MIN_INTERIOR_PEAK = 0.99


@dataclass(frozen=True)
class SourceOptions:
    """The options of `invert_sources`.

    Attributes
    ----------
    compact : bool
        Whether to focus the currents into few cells. Otherwise they vary smoothly.
    depth_weight : float
        The exponent of depth in the prior variance. It is doubled for a compact `strike`.
    noise_ratio : float or None
        Sharma's noise-to-signal ratio. If it is given, it sets the damping in place of the noise.
    mask : bool
        Whether to allow currents only under the stretches where the SP exceeds the noise.
    balanced : bool
        Whether the currents must sum to zero.
    strike : Strike
        Whether the sources are long across the line or compact.
    """

    compact: bool = True
    depth_weight: float = 1.0
    noise_ratio: float | None = None
    mask: bool = False
    balanced: bool = False
    strike: Strike = Strike.LONG


def source_cells(profile: Profile, layout: CellSizes | None = None) -> Cells:
    """Build the model cells for current sources under a profile.

    Parameters
    ----------
    profile : Profile
        The stations. The cells extend from the first to the last.
    layout : CellSizes, optional
        The depth of the section and the size of its cells, in metres. By default the depth is a
        quarter of the profile's length, in 20 rows.

    Returns
    -------
    Cells

    Examples
    --------
    >>> profile = make_profile(np.arange(0, 401, 5), np.zeros(81))
    >>> cells = source_cells(profile)
    >>> cells.shape, cells.width, cells.height
    ((20, 80), 5.0, 5.0)
    """
    span = profile.distance[0], profile.distance[-1]
    return (layout or CellSizes()).cells(profile, span, _DEFAULT_DEPTH_RATIO, _DEFAULT_ROWS)


def invert_sources(
    cells: Cells,
    resistivity: Property = 100.0,
    noise: float | None = None,
    options: SourceOptions | None = None,
    progress: Progress = silent,
) -> Section:
    """Invert a profile for the current that enters each cell (Sharma 2023).

    With G the SP of unit currents and d the data, the currents are

        s = C Gᵀ (G C Gᵀ + λI)⁻¹ d

    where λ makes the RMS misfit equal the noise. The compact method updates the prior variance
    C = depthᵖ (s² + β) at each iteration (Last and Kubik 1983). The zero of the profile does not
    affect the result. The model is not unique: other currents fit the data equally well.

    Parameters
    ----------
    cells : Cells
        The model cells, with the observed profile.
    resistivity : float or callable
        The known resistivity in ohm·m: uniform, or a function of distance and depth.
    noise : float, optional
        The standard deviation of the noise, in mV. By default it is estimated from the profile.
    options : SourceOptions, optional
        By default the inversion is compact, for sources that are long across the line.
    progress : callable, optional
        Receives the fraction done, and may raise to cancel.

    Returns
    -------
    Section
        Its values are the current (``source_mam`` in mA/m, or ``source_ma`` in mA for a compact
        strike), the SP ``sp_mv``, the current density ``j_mam2`` in mA/m², the resistivity
        ``rho_ohmm``, and ``sensitiv`` and ``resolution``, which run from 0 to 1.

    Examples
    --------
    >>> x = np.arange(0.0, 201, 5)
    >>> cells = source_cells(make_profile(x, -100 / np.pi * np.log(np.hypot(x - 80, 20))))
    >>> strongest = invert_sources(cells, 100.0, noise=0.1).values["source_mam"].argmax()
    >>> bool(np.hypot(cells.distance[strongest] - 80, cells.depth[strongest] - 20) < 4)
    True
    """
    data = Data(cells.profile, noise)
    options = options or SourceOptions()
    mesh = _build_mesh(cells, data)
    ranges = None
    current_column = "source_mam"
    if options.strike == Strike.COMPACT:
        ranges = cells.height, np.ptp(cells.x_edges)
        current_column = "source_ma"
    conduction = Conduction(
        mesh, evaluate_property(resistivity, *mesh.centres), ranges, stage(progress, 0, 0.1)
    )
    cell_mean = mesh.averaging(cells.containing(*mesh.centres), cells.count)
    # Each row spreads a unit current evenly over one cell, and also averages nodal values over it.
    loads = cell_mean @ mesh.triangle_means()
    # Sharma's Eq. 3.3: the kernel G, by reciprocity from one solution for each station.
    kernel = conduction.at_stations(data.distance, loads, stage(progress, 0.1, 0.5))

    currents, resolution = _invert(cells, data, kernel, options, stage(progress, 0.5, 1))
    misfits = [data.profile.misfit(data.at_stations(kernel @ each)) for each in currents]
    current = currents[-1]

    potential = conduction.potential(loads.T @ current, stage(progress, 1, 1))
    predicted = data.at_stations(kernel @ current)
    zero_level = predicted[0] - kernel[0] @ current
    current_density = cell_mean @ (mesh.gradient(potential) / conduction.resistivity[:, None])
    values = {
        current_column: current,
        "sp_mv": loads @ potential + zero_level,
        "j_mam2": np.hypot(*current_density.T),
        "rho_ohmm": np.exp(cell_mean @ np.log(conduction.resistivity)),
        "sensitiv": sensitivity(kernel - kernel.mean(axis=0)),
        "resolution": resolution,
    }
    section = Section(cells, values, predicted, data.noise, misfits, [])
    section.warnings.extend(_warnings(section, current, data, options))
    return section


def _build_mesh(cells: Cells, data: Data) -> Mesh:
    """Build a padded mesh with nodes on every cell edge and station, finest at the surface."""
    x = graded(np.r_[cells.x_edges, data.distance], np.ptp(cells.x_edges) / _MIN_MESH_COLUMNS)
    depth = graded(
        cells.depth_edges,
        cells.depth_edges[-1] / _MIN_MESH_ROWS,
        near=[0],
        fine=min(cells.width, cells.height) / 3,
    )
    return Mesh(x, depth, cells.profile.ground).padded()


def _invert(
    cells: Cells, data: Data, kernel: Array, options: SourceOptions, progress: Progress
) -> Iterations:
    """Weight the data, remove their unknown zero, and run the chosen method."""
    projector = nuisance_projector(data.weight[:, None]) * data.weight
    matrix = projector @ kernel
    # Focusing magnifies rounding errors, so those that the profile's zero brings are cut off.
    quantum = 2.0 ** (np.ceil(np.log2(data.floor)) - _ROUNDING_BITS)
    observed = projector @ (quantum * np.round((data.value - data.value[0]) / quantum))
    cell_weight = _cell_weights(cells, data, options)
    if not options.compact:
        progress(0)
        return _smooth_inversion(cells, matrix, observed, data.noise, cell_weight, options)

    currents, resolution = compact_inversion(
        matrix, observed, options.noise_ratio, data.noise, cell_weight, options.balanced, progress
    )
    if options.depth_weight and options.noise_ratio is None:
        relocated = relocate_clusters(
            currents[-1].reshape(cells.shape), matrix, observed, data, options.balanced, progress
        )
        enters_masked_cells = relocated[cell_weight == 0].any()
        if not enters_masked_cells:
            currents.append(relocated)
    return Iterations(currents, resolution)


def _smooth_inversion(
    cells: Cells,
    kernel: Array,
    observed: Array,
    noise: float,
    cell_weight: Array,
    options: SourceOptions,
) -> Iterations:
    """Solve once, under a smoothness prior whose variance is scaled by `cell_weight`."""
    smoothness = Smoothness(cells, _CORRELATION_CELLS * max(cells.width, cells.height))
    std = np.sqrt(cell_weight)

    def times_covariance(rows: Array) -> Array:
        return smoothness.times(rows * std) * std

    if options.balanced:
        kernel = zero_sum_kernel(kernel, times_covariance(np.ones(cells.count)))
    weighted = times_covariance(kernel)
    solver = DataSpaceSolver(kernel, weighted, observed)
    if options.noise_ratio is None:
        damping = solver.discrepancy_damping(noise)
    else:
        damping = options.noise_ratio * np.einsum("ij,ij", kernel, weighted) / len(observed)
    return Iterations([solver.model(damping)], solver.resolution(damping))


def _cell_weights(cells: Cells, data: Data, options: SourceOptions) -> Array:
    """Return the factor of each cell's prior variance: a power of its depth, or 0 if masked.

    The thesis has no depth weighting, and without it the sources come out too shallow.
    """
    exponent = options.depth_weight
    if options.strike == Strike.COMPACT:
        # The potential of a compact source falls faster with depth.
        exponent = 2 * exponent
    weight = (cells.depth / cells.depth_edges[-1]) ** exponent
    if options.mask:
        return np.where(_signal_mask(cells, data), weight, 0.0)
    return weight


def _signal_mask(cells: Cells, data: Data) -> Array:
    """Return whether each cell lies under a stretch whose running RMS is well above the noise."""
    window = max(len(data.value) // _MASK_WINDOWS, _MIN_MASK_WINDOW)
    power = uniform_filter1d((data.value - np.median(data.value)) ** 2, window, mode="nearest")
    has_signal = power > (_MASK_SIGNAL_TO_NOISE * data.noise) ** 2
    if not has_signal.any():
        raise InputError(
            tr("No part of the profile is significantly above the noise. Turn MASK off.")
        )
    widened = maximum_filter1d(has_signal.astype(float), window)
    return np.interp(cells.distance, data.distance, widened) > 0


def _warnings(section: Section, current: Array, data: Data, options: SourceOptions) -> list[str]:
    """Warn of a profile without an anomaly, of a poor fit, and of currents at the boundary."""
    if np.std(data.value) <= _MIN_SIGNAL_TO_NOISE * data.noise:
        return [
            tr(
                "The profile has no significant anomaly above its noise, so the sources in the "
                "section mean nothing."
            )
        ]
    warnings = []
    is_poor_fit = data.misfit(section.predicted) > _MAX_MISFIT_TO_NOISE * data.noise
    if options.noise_ratio is None and is_poor_fit:
        warnings.append(
            tr(
                "The RMS misfit of {rms:.3g} mV exceeds the noise of {noise:.3g} mV. Raise NOISE, "
                "or use smaller cells.",
                rms=section.rms,
                noise=data.noise,
            )
        )
    magnitude = np.abs(current).reshape(section.cells.shape)
    interior = magnitude[:-1, 1:-1]
    if (
        interior.sum() < _MIN_INTERIOR_TOTAL * magnitude.sum()
        or interior.max(initial=0) < _MIN_INTERIOR_PEAK * magnitude.max()
    ):
        warnings.append(
            tr(
                "Strong currents lie on the bottom or the sides of the section. They represent "
                "sources outside it, so do not trust their positions or their strengths."
            )
        )
    return warnings
