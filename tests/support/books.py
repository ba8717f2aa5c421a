"""One survey with known potentials, written as a field book in each layout."""

import numpy as np

ROUTES = {
    "A": [(x, 0) for x in range(9)],
    "B": [(8, y) for y in range(7)],
    "C": [(x, 6) for x in range(8, -1, -1)],
    "D": [(0, y) for y in range(6, -1, -1)],
    "E": [(4, y) for y in range(7)],
}


def potential(node):
    x, y = node
    return round(40 * np.sin(x / 2) + 7 * y + 0.5 * x * y, 2)


def name(node):
    return f"{node[0]:02d}.{node[1]}0"


def place(node):
    return [500_000.5 + 20 * node[0], 4_000_000.25 + 20 * node[1], 100.5 + node[0]]


TRUTH = {name(node): potential(node) for route in ROUTES.values() for node in route}
HEADINGS = ["Line", "Station", "Easting", "Northing", "Elevation", "SP (mV)"]


def _rows(kind, line, route):
    base = route[0]
    for i, node in enumerate(route):
        row = [line, name(node), *place(node)]
        step = round(potential(node) - potential(route[i - 1]), 2) if i else ""
        against = round(potential(node) - potential(base), 2)
        moves = i and i % 3 == 0 and kind != "one base"
        yield {
            "successive": [*row, step],
            "forward": [
                *row,
                round(potential(route[i + 1]) - potential(node), 2) if route[i + 1 :] else "",
            ],
            "named": [*row, step, name(route[max(i - 1, 0)])],
            "leapfrog": [*row, step and step * (-1) ** (i - 1)],
            "reference": [*row, against, name(base)],
            "sparse reference": [*row, against, name(base) if i % 3 == 1 or not i else ""],
            "mark": [*row, against, "x" if moves else ""],
            "note": [*row, against, "new base" if moves else "dry soil"],
        }.get(kind, [*row, against])
        if moves:
            base = node
            if kind == "repeat":
                yield [*row, 0]


def book(kind):
    """Headings and rows."""
    extra = {
        "named": "From",
        "reference": "Reference",
        "sparse reference": "Base",
        "mark": "Ref",
        "note": "Notes",
    }
    headings = HEADINGS + ([extra[kind]] if kind in extra else [])
    return [headings, *(row for line, route in ROUTES.items() for row in _rows(kind, line, route))]


def write(path, rows, delimiter=",", encoding="utf-8", newline="\n"):
    text = newline.join(delimiter.join(map(str, row)) for row in rows) + newline
    path.write_bytes(text.encode(encoding))
    return path
