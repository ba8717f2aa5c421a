"""The inversion of a profile for the hydraulic conductivity k of each cell.

The published iteration is in `ozaki.py`, and finds the contrasts of k. This module sets the level
of k from the flux or from the background, and adds bounds, a compact option and warnings.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...progress import Progress, silent, stage
from ..cells import Cells
from ..data import Data
from ..properties import evaluate_property
from ..smoothness import Smoothness
from .boundary_check import check_boundary_conditions
from .boundary_conditions import MM_A_YEAR, Flow
from .darcy import Aquifer, FlowSetting
from .extremes import find_extremes
from .observations import FlowSection, Observations, Wells
from .ozaki import FlowState, Solution, gauss_newton, simulate

# All of these numbers are empirical.
#: The prior's correlation length, as a fraction of the section's length: smooth, and compact.
_SMOOTH_CORRELATION = 0.1
_COMPACT_CORRELATION = 0.05
#: The compact method treats contrasts under this fraction of the strongest as background.
_FOCUSING_FLOOR = 0.03
#: Focusing would make bodies out of noise, so it runs only if ABIC prefers some contrast to uniform
#: ground by more than this.
_MIN_ABIC_GAIN = 2
#: Unless bounds are given, k stays within this factor of its background.
_DEFAULT_BOUND = 300.0
#: An iteration that runs out of steps has still converged if its last three RMS misfits agree
#: within this fraction.
_MISFIT_TOLERANCE = 0.03
#: Under a water table, the ratio of the observed SP to the modelled SP should lie in this range.
_PLAUSIBLE_SP_RATIO = (0.7, 1.4)
#: A fitted head drop under this many metres means that the SP does not follow the flow.
_MIN_HEAD_DROP = 1e-9


@dataclass(frozen=True)
class PermeabilityOptions:
    """The options of `invert_permeability`.

    Attributes
    ----------
    compact : bool
        Whether to focus the smooth result into compact bodies.
    iterations : int
        The most iterations of the smooth inversion, and again of the compact one. At least 1.
    flux : float or None
        The water that passes through the aquifer, in m²/s. It sets the level of k.
    least, most : float or None
        The bounds on k, in m/s. By default k stays within a factor of 300 of its background.
    """

    compact: bool = False
    iterations: int = 15
    flux: float | None = None
    least: float | None = None
    most: float | None = None


def invert_permeability(
    cells: Cells,
    setting: FlowSetting,
    noise: float | None = None,
    wells: Wells | None = None,
    options: PermeabilityOptions | None = None,
    progress: Progress = silent,
    log: Callable[[str], object] = str,
) -> FlowSection:
    """Invert a profile for the hydraulic conductivity k of each cell (Ozaki et al. 2014).

    With m = ln k, each Gauss–Newton step minimises

        ‖d − φ(m)‖² + λ ‖C m‖²

    where d holds the weighted data, φ is the model of `forward_flow`, C measures roughness, and λ
    minimises ABIC. Only contrasts of k are determined, unless the flux or the rain is given. Depth
    is not resolved.

    Parameters
    ----------
    cells : Cells
        The cells of the aquifer, with the observed profile.
    setting : FlowSetting
        The boundary conditions, the background k, and the resistivity and the streaming current
        coefficient, which must be known.
    noise : float, optional
        The standard deviation of the noise, in mV. By default it is estimated.
    wells : Wells, optional
        Heads that were measured in wells.
    options : PermeabilityOptions, optional
        By default the inversion is smooth, and the flux is unknown.
    progress : callable, optional
        Receives the fraction done, and may raise to cancel.
    log : callable, optional
        Receives a line of text after each iteration.

    Returns
    -------
    FlowSection
        Its values are ``k_ms`` in m/s and its decimal logarithm ``log_k``; the head, the Darcy flux
        and the saturation, as in `FlowModel`; and ``sensitiv`` and ``resolution``, from 0 to 1.

    Raises
    ------
    InputError
        If the SP implies flow against the given direction, or if the bounds are inconsistent.

    Examples
    --------
    >>> x = np.arange(0, 161, 10)
    >>> zones = choose_zones(flat := make_profile(x, 0 * x))
    >>> model = forward_flow(zones.cells(flat), FlowSetting(zones, 3e-5), head_drop=5.0)
    >>> cells = zones.cells(make_profile(x, model.potential))
    >>> options = PermeabilityOptions(flux=model.flux)
    >>> section = invert_permeability(cells, FlowSetting(zones), 0.5, options=options)
    >>> f"{np.median(section.values['k_ms']):.0e}"
    '3e-05'
    """
    data = Data(cells.profile, noise)
    options = options or PermeabilityOptions()
    given_k = evaluate_property(setting.permeability, cells.distance, cells.depth)
    background = float(np.exp(np.log(given_k).mean()))
    aquifer = Aquifer(cells, setting, data.distance)
    if setting.flow == Flow.RAIN and setting.rain:
        recharge_length = aquifer.boundary.inflow[aquifer.boundary.inlet].sum()
        options = replace(options, flux=float(setting.rain * MM_A_YEAR * recharge_length))
    _check_bounds(options, background)
    observations = Observations(aquifer, data, wells, aquifer.head_to_sp(stage(progress, 0, 0.1)))
    uniform = simulate(observations, np.zeros(cells.count))
    boundary_warnings = check_boundary_conditions(aquifer, data)
    if not uniform.forcing * uniform.flow.head_drop > _MIN_HEAD_DROP:
        problem = tr(
            "The SP does not change along the flow in the direction that the streaming current "
            "coefficient requires. Swap the recharge and discharge zones, or change the sign of "
            "COUPLING."
        )
        raise InputError(" ".join([problem, *boundary_warnings]))

    misfits = [observations.rms(uniform.residual)]
    max_steps = 2 * options.iterations if options.compact else options.iterations

    def bounds(state: FlowState) -> tuple[float, float]:
        return _contrast_bounds(_log_level(state, background, options), options)

    def report_progress() -> None:
        progress(0.1 + 0.9 * len(misfits) / (max_steps + 1))

    def on_step(state: FlowState) -> None:
        misfits.append(observations.rms(state.residual))
        count = len(misfits) - 1
        log(tr("Iteration {count}: the RMS misfit is {rms:.3g} mV.", count=count, rms=misfits[-1]))
        report_progress()

    report_progress()
    length = np.ptp(cells.x_edges)
    prior = Smoothness(cells, _SMOOTH_CORRELATION * length)
    smooth = gauss_newton(
        observations, uniform, prior, data.abic_noise, options.iterations, bounds, on_step
    )
    final = smooth
    if options.compact and smooth.first_abic_gain > _MIN_ABIC_GAIN:
        report_progress()
        start = simulate(observations, smooth.state.contrast - np.median(smooth.state.contrast))
        prior = Smoothness(cells, _COMPACT_CORRELATION * length)
        # A prior that is drawn from the model favours that model, so ABIC may no longer lower the
        # noise.
        fixed_noise = max(data.abic_noise[0], smooth.implied_noise), True
        final = gauss_newton(
            observations,
            start,
            prior,
            fixed_noise,
            options.iterations,
            bounds,
            on_step,
            prior_scale=_minimum_support,
        )

    state = final.state
    forcing = _physical_forcing(state)
    level = np.exp(_log_level(state, background, options))
    k = np.clip(level * np.exp(state.contrast), options.least or 0, options.most or np.inf)
    values = {
        "k_ms": k,
        "log_k": np.log10(k),
        **state.flow.on_cells(forcing, state.base_head, level),
        "sensitiv": final.sensitivity,
        # A focused prior appears to resolve whichever cells it has chosen.
        "resolution": smooth.resolution,
        **aquifer.saturation_column,
    }
    extremes = find_extremes(cells, state.contrast, bounds(state), aquifer.saturation)
    if boundary_warnings:
        extremes = replace(extremes, highest=None, lowest=None)
    warnings = [
        *boundary_warnings,
        *observations.warnings(state.residual, values["head_m"]),
        *_solution_warnings(final, misfits),
        *extremes.warnings,
    ]
    if options.flux is None:
        warnings.append(
            tr(
                "With no flux given, only contrasts of hydraulic conductivity are determined. Its "
                "geometric mean is held at {k:.3g} m/s.",
                k=background,
            )
        )
    predicted, well_heads = observations.predictions(state.residual)
    return FlowSection(
        cells,
        values,
        predicted,
        data.noise,
        misfits,
        warnings,
        abic=smooth.abic,
        head_drop=forcing * state.flow.head_drop,
        flux=float(level * forcing * state.flow.inflow),
        well_heads=well_heads,
        extremes=extremes,
    )


def _physical_forcing(state: FlowState) -> float:
    """Return the units of forcing that drive the water.

    A water table is taken as it is given, so there the fitted forcing only rescales the SP.
    """
    return 1.0 if state.flow.boundary.flow == Flow.WATER_TABLE else state.forcing


def _log_level(state: FlowState, background: float, options: PermeabilityOptions) -> float:
    """Return the ln k of a cell with no contrast, from the flux or else from the background."""
    if options.flux is None:
        return float(np.log(background) - state.contrast.mean())
    return float(np.log(options.flux / (_physical_forcing(state) * state.flow.inflow)))


def _contrast_bounds(log_level: float, options: PermeabilityOptions) -> tuple[float, float]:
    """Convert the bounds on k into bounds on its contrast, ln k − `log_level`."""
    lower = np.log(options.least) - log_level if options.least else -np.log(_DEFAULT_BOUND)
    upper = np.log(options.most) - log_level if options.most else np.log(_DEFAULT_BOUND)
    return min(lower, upper), upper


def _minimum_support(contrast: Array) -> Array:
    """Scale each cell's prior standard deviation by the contrast that the cell already has."""
    return np.hypot(contrast / (np.abs(contrast).max() + 1e-300), _FOCUSING_FLOOR)


def _solution_warnings(solution: Solution, misfits: list[float]) -> list[str]:
    """Warn of an SP that is out of scale with the water table, and of a lack of convergence."""
    warnings = []
    sp_ratio = solution.state.forcing / _physical_forcing(solution.state)
    if not _PLAUSIBLE_SP_RATIO[0] < sp_ratio < _PLAUSIBLE_SP_RATIO[1]:
        warnings.append(
            tr(
                "The observed SP is {factor:.2g} times the SP that this water table gives. Either "
                "the streaming current coefficient or the resistivity is wrong by that factor, or "
                "the water table is not as given.",
                factor=sp_ratio,
            )
        )
    if not solution.converged and np.ptp(misfits[-3:]) >= _MISFIT_TOLERANCE * misfits[-1]:
        warnings.append(tr("The inversion has not converged. Raise ITERATIONS."))
    return warnings


def _check_bounds(options: PermeabilityOptions, background: float) -> None:
    """Refuse bounds that are out of order, or that exclude a background which sets the level."""
    lower = options.least or 0.0
    upper = options.most or np.inf
    if lower >= upper or (options.flux is None and not lower <= background <= upper):
        raise InputError(
            tr(
                "The bounds on the hydraulic conductivity must lie on either side of its "
                "background value. Check K_MIN, K_MAX and PERMEABILITY."
            )
        )
