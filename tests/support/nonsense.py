"""Random field books whose headings are nonsense, but for their units."""

import numpy as np

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import pair_readings, read_book, read_table

from .books import write

LAYOUTS = ["successive", "named", "leapfrog", "reference", "mark", "repeat", "one base"]


def _word(rng):
    syllables = (rng.choice(list("bdgkmptvz")) + rng.choice(list("aeiou")) for _ in range(3))
    return "".join(syllables).capitalize() + "q"


def _routes(rng):
    """One open line, a ring, or four lines that close a loop."""
    wide, high = rng.integers(5, 14, 2)
    sides = [
        [(x, 0) for x in range(wide + 1)],
        [(wide, y) for y in range(high + 1)],
        [(x, high) for x in range(wide, -1, -1)],
        [(0, y) for y in range(high, -1, -1)],
    ]
    ring = sides[0] + sides[1][1:] + sides[2][1:] + sides[3][1:]
    return [[sides[0] + sides[1][1:]], [ring], sides, sides][rng.integers(4)]


def _decoys(rng, count):
    def noise(size):
        return rng.normal(0, size, count)

    every = [
        ("(V)", np.round(12.6 - np.linspace(0, 0.4, count) + noise(0.01), 2)),
        ("(mV)", np.round(9100 - np.linspace(0, 80, count) + noise(3))),
        ("(kΩ)", np.round(np.exp(2 + noise(0.6)), 1)),
        ("(°C)", np.round(np.linspace(-2, 9, count) + noise(0.4), 1)),
        ("(%)", np.round(25 + noise(6))),
        ("(m)", np.round(2.5 + np.abs(noise(1)), 1)),
        ("", np.arange(1, count + 1)),
        ("", rng.integers(5, 13, count)),
        ("", rng.choice(["dry", "wet", "ash", ""], count)),
        ("", np.where(np.arange(count) < count * rng.uniform(0.3, 0.7), "AB", "CD")),
        ("", [f"{8 + n // 20}:{3 * (n % 20):02d}" for n in range(count)]),
    ]
    return [every[n] for n in rng.choice(len(every), rng.integers(1, 5), replace=False)]


def book(seed):
    """The layout, the rows with their headings, and the true potential at each position."""
    rng = np.random.default_rng(seed)
    layout, routes = LAYOUTS[seed % len(LAYOUTS)], _routes(rng)
    nodes = list(dict.fromkeys(node for route in routes for node in route))
    pattern = rng.choice(["S{}", "{}", "{:03d}", "P-{}"])
    names = {node: pattern.format(number) for number, node in enumerate(nodes, 1)}
    origin = np.array([512_345.6, 4_187_654.3])
    spacing, centre, size = rng.choice([5, 20, 50]), rng.uniform(0, 10, 2), rng.uniform(-300, 300)
    place = {n: np.round(spacing * np.array(n) + origin, 1) for n in nodes}
    slope = rng.normal(0, 2, 2)
    truth = {
        n: size / (1 + ((n - centre) ** 2).sum() / 9) + slope @ n + rng.normal() for n in nodes
    }
    volts, rows = rng.random() < 0.25, []
    for number, route in enumerate(routes, 1):
        base, every = route[0], rng.integers(3, 9)
        for i, node in enumerate(route):
            rear = route[max(i - 1, 0)] if layout in LAYOUTS[:3] else base
            value = truth[node] - truth[rear] + rng.normal(0, 0.1) * (i > 0)
            value *= (-1) ** (i - 1) if layout == "leapfrog" else 1
            text = f"{value / 1000:.4f}" if volts else f"{value:.1f}"
            text = "" if not i and layout in LAYOUTS[:3] else text
            moves = layout in LAYOUTS[3:6] and i and i % every == 0 and i + 1 < len(route)
            more = {"named": names[rear], "reference": names[rear], "mark": "x" if moves else ""}
            rows.append([f"L{number}", names[node], *place[node], text, more.get(layout)])
            if moves:
                base = node
                rows += [[*rows[-1][:4], "0", None]] * (layout == "repeat")
    units = ["", "", "(m)", "(m)", "(V)" if volts else "(mV)", ""]
    columns = [pair for pair in zip(units, zip(*rows)) if pair[1][0] is not None]
    for decoy in _decoys(rng, len(rows)):
        columns.insert(rng.choice([0, len(columns)]), decoy)
    headings = [f"{_word(rng)} {unit}".strip() for unit, _ in columns]
    rows = [headings, *zip(*(cells for _, cells in columns))]
    return layout, rows, {tuple(place[node]): truth[node] for node in nodes}


def verdict(seed, path):
    """Whether a book is read, refused or misread, and what was said."""
    _, rows, truth = book(seed)
    try:
        survey = pair_readings(read_book(read_table(write(path, rows))))
    except InputError as error:
        return f"refused: {error}"
    ends = [[truth.get(tuple(end), np.nan) for end in pair] for pair in survey.ends[..., :2]]
    error = np.abs(np.diff(ends)[:, 0] - survey.pairs.value).max()
    whole = len(np.union1d(survey.pairs.rear, survey.pairs.front)) == len(truth)
    return "read" if error < 1 and whole else f"misread: by {error:.3g} mV, {survey.warnings}"
