"""The tables of docs/validation.md on volumes. The data are the shared answers, never our own."""

import numpy as np

from self_potential.algorithms.volumes import Stations, forward_volume, invert_volume
from support.volumes import FOLDERS, cases, error, field_noise, matched, noisy

KINDS = ("white", "correlated", "walk", "offsets", "smooth")


def _trusted(case, value, **settings):
    found = invert_volume(Stations(case.stations, value), case.terrain, **settings)
    return [source for source in found.listing.sources if not source.caution]


def forward():
    """For each set of cases: their number, and the least and greatest RMS error in per cent."""
    for folder in FOLDERS:
        every = cases(folder).values()
        errors = [100 * error(forward_volume(*case[:5]).value, case.potential) for case in every]
        yield folder, len(errors), min(errors), max(errors)


def _recovery(draws):
    """How many are counted right, the median and worst miss, and the cover of x, y and depth."""
    right = sum(len(sources) == len(case.places) for case, sources in draws)
    found = [match for case, sources in draws if sources for match in matched(case, sources)]
    _, misses, covered = zip(*found)
    return right, *(100 * np.percentile(misses, [50, 100])), *(100 * np.mean(covered, axis=0))


def tongariro():
    """The recovery of sources under real terrain, with 2% noise."""
    every = list(cases("tongariro").values())
    yield _recovery([(case, _trusted(case, noisy(case, 100 + n))) for n, case in enumerate(every)])


def false_sources():
    """The meshes are coarse here, which plays no part where there is no source."""
    for kind in KINDS:
        claims = [
            sum(
                bool(_trusted(case, field_noise(kind, case.stations, 500 + n), cell_size=cell))
                for n in range(10)
            )
            for case, cell in ((cases("hill")["pole"], 38), (cases("tongariro")["pole_1"], 250))
        ]
        yield kind, *claims


def under_field_noise():
    """The recovery of sources under each kind of noise, inverted with the default settings."""
    for kind in KINDS:
        draws = [
            (case, _trusted(case, case.potential + field_noise(kind, case.stations, 700 + n)))
            for n, case in enumerate([*cases("hill").values(), *cases("slope").values()] * 3)
        ]
        yield kind, *_recovery(draws)
