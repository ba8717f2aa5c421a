"""The line that map points lie under, however it bends."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import Delaunay, distance_matrix

from ...arrays import Array, renumber
from ...errors import InputError
from ...language import tr
from ...polyline import along_axis, walked

#: Changes of direction, in degrees.
_CORNER, _REVERSAL = 60, 100


def not_a_line() -> InputError:
    return InputError(
        tr(
            "The model does not lie under one line. Export a 2-D section of it, or list its "
            "soundings in their order along the line."
        )
    )


def along_line(place: Array, warnings: list[str]) -> Array:
    """Distances of map points along the line that they lie under, from the first one's end."""
    known = np.isfinite(place).all(axis=1)
    stop, first = renumber((place[known] @ [1, 1j]).round(3))
    if len(first) < 2:
        raise not_a_line()
    stops = place[known][first] - place[known][0]
    along = along_axis(stops)
    order = np.argsort(along, kind="stable")
    if _is_rounded_straight(stops[order], np.ptp(along)):
        reached = along - along.min()
    else:
        order = _order(stops, along)
        reached = walked(stops[order])[np.argsort(order)]
        _name_a_leap(stops[order], warnings)
        _name_scatter(stops[order], warnings)
    distance = np.full(len(place), np.nan)
    distance[known] = (reached.max() - reached if reached[0] > reached[stop[-1]] else reached)[stop]
    return distance


def require_one_line(distance: Array, place: Array) -> None:
    """Refuse cells that share distances but lie well apart, as those of several lines do."""
    known = np.isfinite(distance + place.sum(axis=1))
    stops, first, stop = np.unique(distance[known], return_index=True, return_inverse=True)
    gaps = np.hypot(*(place[known] - place[known][first][stop]).T)
    if len(stops) > 1 and np.mean(gaps > max(1, np.median(np.diff(stops)) / 2)) > 0.2:
        raise not_a_line()


def _is_rounded_straight(path: Array, span: float) -> bool:
    """Whether a path is straight, and only the rounding of its coordinates makes it longer."""
    width = np.ptp(path @ np.linalg.eigh(np.cov(path.T))[1][:, 0])
    return bool(width < min(1, span / 200) and walked(path)[-1] > 1.02 * span)


def _order(stops: Array, along: Array) -> Array:
    """The way through the stops that turns least: along their axis, as listed, or by neighbours."""
    by_axis, listed = np.argsort(along, kind="stable"), np.arange(len(stops))
    corners = _turns(stops[by_axis]) > _CORNER
    ways = [] if (corners[1:] & corners[:-1]).any() else [by_axis]
    if _is_walk(stops):
        ways.append(listed)
    if corners.any():
        ways += _by_neighbours(stops)
    if ways:
        return min(ways, key=lambda way: _turns(stops[way]).sum().round(3))
    # What is left is one line only if it is nearly straight, or scatters as it is walked.
    ahead, steps = np.diff(along), np.diff(walked(stops))
    advances = np.mean(ahead > 0.3 * steps) > 0.75 and ahead.min() > -1.5 * np.median(steps)
    if walked(stops[by_axis])[-1] > (2 if advances else 1.15) * np.ptp(along):
        raise not_a_line()
    return by_axis


def _turns(path: Array) -> Array:
    steps = np.diff(path @ [1, 1j])
    return np.abs(np.angle(steps[1:] / steps[:-1], deg=True))


def _about_turns(path: Array) -> Array:
    """The lengths of the single steps after which a path runs back the way it came."""
    steps, corners = np.diff(path @ [1, 1j]), _turns(path) > _CORNER
    back = np.abs(np.angle(steps[2:] / steps[:-2], deg=True)) > 150
    return np.abs(steps[1:-1])[back & corners[1:] & corners[:-1]]


def _is_walk(path: Array) -> bool:
    """A walk does not leap back to start another line, zigzag, or sweep an area."""
    turns = _turns(path)
    back = turns > _REVERSAL
    if (back[1:] & back[:-1]).any() or (turns > _CORNER).sum() > max(2, len(path) / 2):
        return False
    if len(_about_turns(path)) > 1:
        return False
    beside = _shortcuts(path)
    return bool(np.mean(np.tril(beside).any(axis=1) & np.triu(beside).any(axis=1)) < 0.1)


def _shortcuts(path: Array) -> Array:
    """For pairs of stops, whether they are a step apart on the map, but far apart on the path."""
    distance, every = walked(path), 1 + len(path) // 1500
    gap = distance_matrix(path[::every], path[::every])
    way = np.abs(distance[::every, None] - distance[::every])
    return (gap < 1.25 * every * np.diff(distance).max()) & (way > 2.5 * gap)


def _by_neighbours(stops: Array) -> list[Array]:
    """The chain of nearest neighbours, if it has no branch and could be joined in no other way."""
    if len(stops) < 4:
        return []
    starts, b = Delaunay(stops, qhull_options="QJ").vertex_neighbor_vertices
    a = np.repeat(np.arange(len(stops)), np.diff(starts))
    links = sparse.csr_matrix((np.hypot(*(stops[a] - stops[b]).T), (a, b)), (len(stops),) * 2)
    tree = csgraph.minimum_spanning_tree(links)
    end = csgraph.dijkstra(tree, directed=False, indices=0).argmax()
    reached = csgraph.dijkstra(tree, directed=False, indices=end)
    path = stops[order := np.argsort(reached)]
    return [] if walked(path)[-1] > 1.02 * reached.max() or _shortcuts(path).any() else [order]


def _name_a_leap(path: Array, warnings: list[str]) -> None:
    """A long step with a corner at each end may join two lines."""
    steps, corners = np.diff(walked(path)), _turns(path) > _CORNER
    leaps = steps[1:-1][corners[1:] & corners[:-1]]
    if len(leaps) and leaps.max() > 3 * np.median(steps):
        warnings.append(
            tr(
                "The section leaps {length:.4g} m sideways. If the file holds several lines, "
                "import each from a file of its own.",
                length=leaps.max(),
            )
        )


def _name_scatter(path: Array, warnings: list[str]) -> None:
    """A path with many corners that is much longer than one through every fifth of its stops."""
    direct = walked(np.r_[path[:-1:5], path[-1:]])[-1]
    excess = walked(path)[-1] / direct - 1
    if (_turns(path) > _CORNER).sum() > max(8, len(path) / 5) and excess > 0.15:
        warnings.append(
            tr(
                "The coordinates zigzag, which makes the line {share:.0%} longer. If that is GPS "
                "scatter, add a column of distances or give LINE.",
                share=excess,
            )
        )
