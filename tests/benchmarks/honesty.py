"""The tables of docs/validation.md on false sources, limits, poles and dipoles, and hillsides."""

from functools import partial

import numpy as np

from self_potential.algorithms import profiles, sections
from self_potential.algorithms.profiles import Model, make_profile
from self_potential.tests.benchmarks.profiles import METHODS, listed
from support import currents, hillsides
from support.anomalies import HILL, STATIONS, cylinder, ideal_width, noise, noisy

KINDS = ("white", "correlated", "walk")
SMOOTH = ("smooth", "mapped")


def _empty(kind, seed):
    """A profile of one kind of noise, with no source under it."""
    if kind == "hill":
        return make_profile(STATIONS, noise(KINDS[seed % 3], seed) - 2 * HILL, HILL)
    return make_profile(STATIONS, noise(kind, seed))


def false_sources():
    """For each noise: the draws, and in how many each method reports a trusted source."""
    for kind in (*KINDS, "hill", *SMOOTH):
        draws = [_empty(kind, 1000 + seed) for seed in range(20 if kind in SMOOTH else 50)]
        claims = (
            sum(any(not source.caution for source in method(draw).sources) for draw in draws)
            for method in METHODS.values()
        )
        yield kind, len(draws), *claims


def _cylinders(method, kind, draws):
    """The percentages that are trusted and that the interval covers, and its median width."""
    results = (
        method(make_profile(STATIONS, cylinder() + noise(kind, 2000 + n))) for n in range(draws)
    )
    found = [min(result.sources, key=lambda s: abs(s.distance - 190)) for result in results]
    low, high = np.array([source.limits["depth"] for source in found]).T
    kept = np.mean([not s.caution and abs(s.distance - 190) < 28 for s in found])
    return 100 * kept, 100 * np.mean((low < 28) & (high > 28)), np.median(high - low)


def cylinders():
    """The coverage and the relative width of a cylinder's depth interval, by noise and method."""
    known = partial(profiles.fit_bodies, model=Model.HORIZONTAL_CYLINDER)
    methods = {"cylinder": (known, 200), "best": (profiles.fit_bodies, 100), "list": (listed, 50)}
    for kind in (*KINDS, *SMOOTH):
        for name in methods if kind in KINDS else ["cylinder"]:
            method, draws = methods[name]
            kept, covered, width = _cylinders(method, kind, draws)
            yield kind, name, kept, covered, width / ideal_width(kind) if kind in KINDS else "–"


def poles_and_dipoles():
    """The recovery of random poles and dipoles of each strike, in per cent."""
    for strike in sections.Strike:
        counted, miss, held, other = 100 * currents.recovery(strike, range(100, 150))
        within = 100 * np.mean(miss < 15)
        yield (
            strike.name.lower(),
            counted.mean(),
            np.median(miss),
            within,
            held.mean(),
            other.mean(),
        )


def hillside_flows():
    """The forward error, and the contrasts inverted under right and wrong boundary conditions."""
    for flow, depth in ((1, 0), (2, 0), (2, 12)):
        if flow == sections.Flow.RAIN:
            name = "rain"
            elevation = None
            expected = hillsides.under_rain()
        else:
            name = f"water table {depth} m down"
            elevation, expected = hillsides.under_water_table(depth)
        miss = hillsides.miss(hillsides.modelled(flow, elevation, depth).potential, expected)
        model = hillsides.modelled(flow, hillsides.SLOPE, depth, 2e-6)
        draws = [hillsides.cells(noisy(model.potential, 3, n), hillsides.SLOPE) for n in range(10)]
        right, wrong = (
            [sections.invert_permeability(draw, hillsides.setting(kind, depth)) for draw in draws]
            for kind in (flow, 0)
        )
        spans = (max(10 ** np.ptp(s.values["log_k"]) for s in some) for some in (right, wrong))
        named = sum("Uniform ground" in " ".join(section.warnings) for section in wrong)
        yield name, 100 * miss, *spans, named
