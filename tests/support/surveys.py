"""Synthetic surveys with known answers."""

import numpy as np

from self_potential.algorithms.network import (
    Network,
    Readings,
    Settings,
    adjust_network,
    build_network,
)

# Table 1 of Minsley et al. (2008): rear, front, mV. The positions are ours.
TABLE_1 = [
    (1, 2, 15), (2, 3, 10), (3, 4, 5), (4, 5, -20), (5, 1, -10), (4, 6, -5), (6, 7, -5),
    (7, 5, -10), (2, 8, -5), (8, 9, 5), (9, 3, 10), (9, 10, 5), (10, 6, 5),
]  # fmt: skip
TABLE_1_POTENTIALS = [0, 15, 25, 30, 10, 25, 20, 10, 15, 20]
TABLE_1_PLACES = {
    1: (0, 0), 2: (0, 100), 3: (100, 120), 4: (160, 60), 5: (110, -20),
    6: (260, 80), 7: (220, -30), 8: (10, 210), 9: (120, 220), 10: (240, 190),
}  # fmt: skip
PEAKS_SIGMA = 0.96


def named(rows, places):
    """A network and its values from (rear, front, mV) rows and each station's position."""
    rear, front, value = zip(*rows)
    ends = [[places[station] for station in side] for side in (rear, front)]
    return build_network(*ends, list(map(str, rear)), list(map(str, front))), np.array(value, float)


def crossing_lines(size, lines):
    """Lines of `size` stations at unit spacing, at the given indices in both directions."""
    along, across = (a.ravel() for a in np.meshgrid(np.arange(size - 1), lines))
    rear = np.r_[across * size + along, along * size + across]
    front = np.r_[across * size + along + 1, (along + 1) * size + across]
    cells, station = np.unique(np.r_[rear, front], return_inverse=True)
    position = np.column_stack([cells % size, cells // size]).astype(float)
    return Network([str(cell) for cell in cells.tolist()], position, *station.reshape(2, -1))


def peaks_at(position, size):
    """Ten times the peaks function, in mV, on a square of `size` stations a side."""
    x, y = (position * 6 / (size - 1) - 3).T
    return 10 * (
        3 * (1 - x) ** 2 * np.exp(-(x**2) - (y + 1) ** 2)
        - 10 * (x / 5 - x**3 - y**5) * np.exp(-(x**2) - y**2)
        - np.exp(-((x + 1) ** 2) - y**2) / 3
    )


def peaks():
    """Minsley's second example (their figure 3), and its true potentials."""
    network = crossing_lines(49, [12, 24, 36])
    return network, peaks_at(network.position, 49)


def differences(network, potential):
    return potential[network.front] - potential[network.rear]


def noisy(network, truth, kind, seed, sigma=PEAKS_SIGMA):
    """Readings with Gaussian noise, with a tenth of them at 5σ, or with three 50 mV blunders."""
    rng = np.random.default_rng(seed)
    count = len(network.rear)
    noise = rng.normal(0, sigma, count)
    if kind == "outliers":
        noise[rng.choice(count, count // 10, replace=False)] *= 5
    if kind == "blunders":
        noise[rng.choice(count, 3, replace=False)] += rng.choice([-50, 50], 3)
    return differences(network, truth) + noise


def random_network(seed, stations=40, extra=12):
    """A random tree with long chains, plus ties, repeats and reversed readings."""
    rng = np.random.default_rng(seed)
    pairs = [(i - 1 if rng.random() < 0.7 else rng.integers(i), i) for i in range(1, stations)]
    pairs += [tuple(rng.choice(stations, 2, replace=False)) for _ in range(extra)]
    pairs += [pairs[i] for i in rng.choice(len(pairs), 3)]
    rows = [(*pair[:: rng.choice([-1, 1])], rng.normal(0, 20)) for pair in pairs]
    return named([rows[i] for i in rng.permutation(len(rows))], rng.uniform(0, 999, (stations, 2)))


def dense_design(network):
    """The connectivity matrix A, with a column for every station."""
    design = np.zeros((len(network.rear), len(network.names)))
    np.add.at(design, (np.arange(len(design)), network.front), 1)
    np.add.at(design, (np.arange(len(design)), network.rear), -1)
    return design


def error_ratio(network, truth, kind, method, draws, sigma=PEAKS_SIGMA, given=True):
    """A method's mean RMS error (Minsley's eq. 8, less the mean) over that of least squares."""
    errors = np.zeros(2)
    for seed in range(draws):
        readings = Readings(noisy(network, truth, kind, seed, sigma), sigma if given else None)
        for i, settings in enumerate([Settings(method), Settings()]):
            errors[i] += np.std(adjust_network(network, readings, None, settings).potential - truth)
    return errors[0] / errors[1]
