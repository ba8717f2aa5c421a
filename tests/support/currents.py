"""Poles and dipoles in a half-space of 100 ohm·m, by their closed forms."""

import numpy as np

from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import Strike, find_sources, source_cells

from .anomalies import STATIONS


def half_space(x, strike, distance, depth, current=0.0, moment=(0.0, 0.0)):
    r, lean = np.hypot(x - distance, depth), moment[0] * (x - distance) + moment[1] * depth
    if strike:
        return 100 / (2 * np.pi) * (current / r + lean / r**3)
    return 100 / np.pi * (-current * np.log(r) + lean / r**2)


def beside_contact(x, strike, distance, depth, contact, far):
    """A unit pole on the near side of an upright contact with ground of `far` ohm·m."""
    share, places = (far - 100) / (far + 100), (distance, 2 * contact - distance)
    direct, image = (half_space(x, strike, at, depth, 1.0) for at in places)
    return np.where(x < contact, direct + share * image, (1 + share) * direct)


def random_model(seed, strike):
    """One or two sources of like anomalies, 20–40 m deep and at least 60 m apart, with 1% noise."""
    rng = np.random.default_rng(seed)
    first = rng.uniform(90, 230)
    truth, value = [], 0
    for distance in [first, rng.uniform(first + 60, 320)][: 1 + seed % 2]:
        depth, turn, is_pole = rng.uniform(20, 40), rng.uniform(0, 2 * np.pi), rng.random() < 0.5
        strength = (np.sign(np.cos(turn)),) if is_pole else (0, (np.cos(turn), np.sin(turn)))
        own = half_space(STATIONS, strike, distance, depth, *strength)
        value = value + own * rng.uniform(50, 100) / np.ptp(own)
        truth.append((distance, depth))
    return truth, value + rng.normal(0, 0.01 * np.ptp(value), 81)


def recovery(strike, seeds):
    """Rows of: a right count, the worst miss over the depth, limits that hold, a strike warning."""
    rows = []
    for seed in seeds:
        truth, value = random_model(seed, strike)
        found = find_sources(source_cells(make_profile(STATIONS, value)), 100.0, Strike(strike))
        sound = [source for source in found.sources if not source.caution]
        pairs = [
            (min(found.sources, key=lambda s: np.hypot(s.distance - x, s.depth - z)), x, z)
            for x, z in truth
        ]
        miss = max(np.hypot(s.distance - x, s.depth - z) / z for s, x, z in pairs)
        held = np.mean([s.limits["depth"][0] < z < s.limits["depth"][1] for s, _, z in pairs])
        counted = len(sound) == len(found.sources) == len(truth)
        rows.append((counted, miss, held, found.prefers_other))
    return np.array(rows).T
