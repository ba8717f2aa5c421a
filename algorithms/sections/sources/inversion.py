"""The compact and the smooth inversion of a profile, for the current in each cell.

G comes by reciprocity, from one solution for each station. The thesis has no depth weight, and
without one the sources come out too shallow.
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
from .relocation import relocate_clusters

_MOST_ITERATIONS = 60


@dataclass(frozen=True)
class SourceOptions:
    compact: bool = True
    #: The exponent of depth in the prior variance.
    depth_weight: float = 1.0
    #: Sharma's noise-to-signal ratio. If it is given, it sets the damping in place of the noise.
    noise_ratio: float | None = None
    mask: bool = False
    balanced: bool = False
    strike: Strike = Strike.LONG


def source_cells(profile: Profile, layout: CellSizes | None = None) -> Cells:
    """The cells under a profile. By default they reach a quarter of its length down, in 20 rows.

    >>> profile = make_profile(np.arange(0, 401, 5), np.zeros(81))
    >>> cells = source_cells(profile)
    >>> cells.shape, cells.width, cells.height
    ((20, 80), 5.0, 5.0)
    """
    return (layout or CellSizes()).cells(
        profile, (profile.distance[0], profile.distance[-1]), 0.25, 20
    )


def invert_sources(
    cells: Cells,
    resistivity: Property = 100.0,
    noise: float | None = None,
    options: SourceOptions | None = None,
    progress: Progress = silent,
) -> Section:
    """The current that enters each cell, in mA per metre of strike (Sharma 2023).

    With G the potentials of unit currents in ground of a known `resistivity` in ohm·m,

        s = C Gᵀ (G C Gᵀ + λI)⁻¹ d

    where λ makes the misfit equal the `noise` in mV. The compact method renews the prior
    variance C = depthᵖ (s² + β) at each iteration (Last and Kubik 1983). Sources are taken as
    long across the line, unless the options make them compact and their currents mA. The zero
    of the profile is free.

    >>> x = np.arange(0.0, 201, 5)
    >>> cells = source_cells(make_profile(x, -100 / np.pi * np.log(np.hypot(x - 80, 20))))
    >>> strongest = invert_sources(cells, 100.0, noise=0.1).values["source_mam"].argmax()
    >>> bool(np.hypot(cells.distance[strongest] - 80, cells.depth[strongest] - 20) < 4)
    True
    """
    data, options = Data(cells.profile, noise), options or SourceOptions()
    x = graded(np.r_[cells.x_edges, data.distance], np.ptp(cells.x_edges) / 160)
    down = graded(
        cells.depth_edges, cells.depth_edges[-1] / 20, [0], min(cells.width, cells.height) / 3
    )
    mesh = Mesh(x, down, cells.profile.ground).padded()
    ranges = (cells.height, np.ptp(cells.x_edges)) if options.strike else None
    ground = Conduction(
        mesh, evaluate_property(resistivity, *mesh.centres), ranges, stage(progress, 0, 0.1)
    )
    mean = mesh.averaging(cells.containing(*mesh.centres), cells.count)
    loads = mean @ mesh.corners(np.full(3, 1 / 3))
    kernel = ground.at_stations(data.distance, loads, stage(progress, 0.1, 0.5))
    current, resolution, misfits = _iterate(cells, data, kernel, options, stage(progress, 0.5, 1))
    potential = ground.potential(loads.T @ current, stage(progress, 1, 1))
    predicted = data.at_stations(kernel @ current)
    level = predicted[0] - kernel[0] @ current
    density = mean @ (mesh.gradient(potential) / ground.resistivity[:, None])
    values = {
        "source_ma" if options.strike else "source_mam": current,
        "sp_mv": loads @ potential + level,
        "j_mam2": np.hypot(*density.T),
        "rho_ohmm": np.exp(mean @ np.log(ground.resistivity)),
        "sensitiv": sensitivity(kernel - kernel.mean(axis=0)),
        "resolution": resolution,
    }
    section = Section(cells, values, predicted, data.noise, misfits, [])
    section.warnings.extend(_doubts(section, data, options))
    return section


def _iterate(
    cells: Cells, data: Data, kernel: Array, options: SourceOptions, progress: Progress
) -> tuple[Array, Array, list[float]]:
    """Last and Kubik's iteration: the prior variance of a cell is its last s², times its weight."""
    blind = nuisance_projector(data.weight[:, None]) * data.weight
    # The search magnifies rounding errors, so those that the profile's zero brings are cut off.
    grain = 2.0 ** (np.ceil(np.log2(data.floor)) - 14)
    matrix, values = (
        blind @ kernel,
        blind @ (grain * np.round((data.value - data.value[0]) / grain)),
    )
    # The potential of a compact source falls faster with depth.
    power = options.depth_weight * (2 if options.strike else 1)
    weight = (cells.depth / cells.depth_edges[-1]) ** power
    if options.mask:
        weight = weight * _mask(cells, data)

    def rms(current: Array) -> float:
        return data.profile.misfit(data.at_stations(kernel @ current))

    variance, current, misfits = weight, np.zeros(cells.count), []
    for iteration in range(_MOST_ITERATIONS if options.compact else 1):
        progress(iteration / _MOST_ITERATIONS)

        def spread(rows: Array, variance: Array = variance) -> Array:
            if options.compact:
                return rows * variance
            smooth = Smoothness(cells, 2 * max(cells.width, cells.height))
            return smooth.times(rows * np.sqrt(variance)) * np.sqrt(variance)

        rows = matrix
        if options.balanced:
            total = spread(np.ones(cells.count))
            rows = matrix - (matrix @ total / total.sum())[:, None]
        products = spread(rows)
        step = DataSpaceSolver(rows, products, values)
        if options.noise_ratio is None:
            damping = step.damping_for(data.noise)
        else:
            damping = options.noise_ratio * np.einsum("ij,ij", rows, products) / len(values)
        last, current = current, step.model(damping)
        if not iteration:
            resolution = step.resolution(damping)
        misfits.append(rms(current))
        largest = np.abs(current).max()
        if np.abs(current - last).max() <= 1e-3 * largest:
            break
        variance = weight * ((current / largest) ** 2 + 1e-12)
    if options.compact and options.depth_weight and options.noise_ratio is None:
        moved = relocate_clusters(
            current.reshape(cells.shape), matrix, values, data, options.balanced, progress
        )
        if not moved[weight == 0].any():
            current = moved
            misfits.append(rms(current))
    return current, resolution, misfits


def _mask(cells: Cells, data: Data) -> Array:
    """Whether each cell lies under a stretch whose running RMS exceeds three times the noise."""
    window = max(len(data.value) // 10, 5)
    power = uniform_filter1d((data.value - np.median(data.value)) ** 2, window, mode="nearest")
    loud = maximum_filter1d(1.0 * (power > (3 * data.noise) ** 2), window)
    if not loud.any():
        raise InputError(tr("No stretch of the profile stands above the noise. Turn MASK off."))
    return np.interp(cells.distance, data.distance, loud) > 0


def _doubts(section: Section, data: Data, options: SourceOptions) -> list[str]:
    warnings, cells = [], section.cells
    size = np.abs(next(iter(section.values.values()))).reshape(cells.shape)
    if np.std(data.value) <= 1.1 * data.noise:
        return [tr("The profile does not stand above its noise, so the sources mean nothing.")]
    if options.noise_ratio is None and data.misfit(section.predicted) > 1.3 * data.noise:
        warnings.append(
            tr(
                "The fit misses the data by {rms:.3g} mV, more than the noise of {noise:.3g} mV. "
                "Raise the noise, or use smaller cells.",
                rms=section.rms,
                noise=data.noise,
            )
        )
    inner = size[:-1, 1:-1]
    if inner.sum() < 0.75 * size.sum() or inner.max(initial=0) < 0.99 * size.max():
        warnings.append(
            tr(
                "Strong currents sit on the bottom or the sides of the section. They stand for "
                "sources beyond it: do not trust their places or their sizes."
            )
        )
    return warnings
