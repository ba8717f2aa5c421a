"""The route that the soundings of a section follow on the map, however it bends.

A stop is a distinct map position, and a path is the stops in some order. Steps are often held as
complex numbers, x + iy, so that the angle of their quotient is the turn between them.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.ndimage import uniform_filter1d
from scipy.sparse import csgraph
from scipy.spatial import Delaunay, distance_matrix

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array, renumber
from ....numerics.polyline import along_axis, cumulative_distance

#: The changes of direction, in degrees, that make a corner and a reversal. Empirical.
_CORNER = 60
_REVERSAL = 100
#: Two corners make an about-turn if they turn by over this many degrees in all. Empirical.
_ABOUT_TURN = 150
#: The same between parallel lines, where GPS errors at their ends may take 45° from a turn.
_ROUGH_ABOUT_TURN = 135
#: Survey lines count as parallel within this many degrees, which allows for GPS errors.
_PARALLEL = 8
#: A straight line's ends are at least this share of its length apart. GPS errors of a tenth of the
#: spacing give 0.99, and the reach between two bends of a meandering river gives 0.97 or less.
_STRAIGHT = 0.98
#: Scatter gives successive turns a correlation of about −2/3, and bends give a positive one.
_ALTERNATION = 0.2
#: The number of positions that are averaged to find the course of a track with GPS scatter.
_SMOOTHING = 5

# The remaining thresholds are empirical.
#: Two lengths count as equal up to this ratio.
_SAME_LENGTH = 1.02
#: A track advances if over the first share of its steps go forward by the second share of their
#: length, and none goes back by more than the third number of median steps.
_MIN_ADVANCING_STEPS = 0.75
_MIN_ADVANCE = 0.3
_MAX_RETREAT = 1.5
#: Stops are one line if the path in the order of their axis is at most this many times as long as
#: the axis: the first number if the track advances, and the second if not.
_MAX_TORTUOSITY_ADVANCING = 2
_MAX_TORTUOSITY = 1.15
#: A step of over this many median steps, with a corner at each end, may join two lines.
_LEAP_STEPS = 3
#: Two stops are a shortcut if they lie within the first number of steps on the map, and the path
#: between them is over the second number of times as long.
_SHORTCUT_STEPS = 1.25
_SHORTCUT_DETOUR = 2.5
#: A path covers an area if this share of its stops have shortcuts both backwards and forwards.
_AREA_SHARE = 0.1
#: A zigzag is warned of if it lengthens the line by over this share.
_MAX_ZIGZAG_EXCESS = 0.15
#: Cells are of several lines if over this share of them lie away from others at their distance.
_MAX_DISPLACED_SHARE = 0.2


def not_a_line() -> InputError:
    """Return the error for a model that is no section."""
    return InputError(
        tr(
            "The model does not lie under one line. If it is a 3-D model, use “Import a "
            "resistivity volume” (importvolume). Otherwise list its soundings in their order along "
            "the route, or draw the route and give it as LINE."
        )
    )


def along_line(place: Array, warnings: list[str]) -> Array:
    """Measure distances along the route of map points, from the end nearer the first point.

    `place` has the shape (n, 2) and is in metres. A point with NaN gets NaN for its distance.
    """
    known = np.isfinite(place).all(axis=1)
    stop, first = renumber((place[known] @ [1, 1j]).round(3))
    if len(first) < 2:
        raise not_a_line()
    stops = place[known][first] - place[known][0]
    along = along_axis(stops)
    order = np.argsort(along, kind="stable")
    if _is_rounded_straight(stops[order], np.ptp(along)):
        chainage = along - along.min()
    else:
        order = _route_order(stops, along)
        chainage = cumulative_distance(stops[order])[np.argsort(order)]
        _warn_of_leap(stops[order], warnings)
        _warn_of_zigzag(stops[order], warnings)
        _warn_of_parallel_legs(stops[order], warnings)
    distance = np.full(len(place), np.nan)
    if chainage[0] > chainage[stop[-1]]:
        chainage = chainage.max() - chainage
    distance[known] = chainage[stop]
    return distance


def require_one_line(distance: Array, place: Array) -> None:
    """Refuse cells that share distances but lie well apart, as those of several lines do."""
    known = np.isfinite(distance + place.sum(axis=1))
    stops, first, stop = np.unique(distance[known], return_index=True, return_inverse=True)
    gaps = np.hypot(*(place[known] - place[known][first][stop]).T)
    if len(stops) < 2:
        return
    is_displaced = gaps > max(1, np.median(np.diff(stops)) / 2)
    if is_displaced.mean() > _MAX_DISPLACED_SHARE:
        raise not_a_line()


def _is_rounded_straight(path: Array, span: float) -> bool:
    """Whether a path is straight, and only the rounding of its coordinates makes it longer."""
    width = np.ptp(path @ np.linalg.eigh(np.cov(path.T))[1][:, 0])
    return bool(width < min(1, span / 200) and cumulative_distance(path)[-1] > _SAME_LENGTH * span)


def _route_order(stops: Array, along: Array) -> Array:
    """Choose the order that turns least: along the stops' axis, as listed, or by neighbours."""
    by_axis = np.argsort(along, kind="stable")
    listed = np.arange(len(stops))
    corners = _turns(stops[by_axis]) > _CORNER
    orders = [] if (corners[1:] & corners[:-1]).any() else [by_axis]
    if _is_walk(stops) or _is_winding(stops):
        orders.append(listed)
    if corners.any():
        orders += _by_neighbours(stops)
    if orders:
        return min(orders, key=lambda order: _turns(stops[order]).sum().round(3))
    # What is left is one line only if it is nearly straight, or scatters as it is walked.
    advances = _mostly_advances(np.diff(along), np.diff(cumulative_distance(stops)))
    max_tortuosity = _MAX_TORTUOSITY_ADVANCING if advances else _MAX_TORTUOSITY
    if cumulative_distance(stops[by_axis])[-1] <= max_tortuosity * np.ptp(along):
        return by_axis
    if _is_scattered_track(stops):
        return listed
    raise not_a_line()


def _mostly_advances(ahead: Array, step_lengths: Array) -> bool:
    """Whether most steps go forward, and none goes far back. `ahead` is their forward part."""
    advancing_share = np.mean(ahead > _MIN_ADVANCE * step_lengths)
    retreats = ahead.min() <= -_MAX_RETREAT * np.median(step_lengths)
    return bool(advancing_share > _MIN_ADVANCING_STEPS and not retreats)


def _turns(path: Array) -> Array:
    """Return the size of the change of direction at each inner stop, in degrees."""
    steps = np.diff(path @ [1, 1j])
    return np.abs(np.angle(steps[1:] / steps[:-1], deg=True))


def _about_turns(path: Array, least: float = _ABOUT_TURN) -> Array:
    """The numbers of the single steps after which a path has turned by over `least` degrees."""
    steps = np.diff(path @ [1, 1j])
    corners = _turns(path) > _CORNER
    back = np.abs(np.angle(steps[2:] / steps[:-2], deg=True)) > least
    return 1 + np.flatnonzero(back & corners[1:] & corners[:-1])


def _is_walk(path: Array) -> bool:
    """A walk does not leap back to start another line, zigzag, or sweep an area."""
    turns = _turns(path)
    back = turns > _REVERSAL
    if (back[1:] & back[:-1]).any() or (turns > _CORNER).sum() > max(2, len(path) / 2):
        return False
    if len(_about_turns(path)) > 1:
        return False
    return not _covers_an_area(path, np.diff(cumulative_distance(path)).max())


def _is_winding(path: Array) -> bool:
    """Whether a path follows one route with many bends, as a river or a mountain road does.

    Such a route may have gaps, and may come close to itself. Unlike the lines of a 3-D survey, it
    does not leap back, cross itself, or run to and fro along straight parallel lines.
    """
    back = _turns(path) > _REVERSAL
    # A bend needs three soundings at least, so more reversals than this are a scatter of points.
    if len(path) < 6 or (back[1:] & back[:-1]).any() or back.sum() > len(path) / 3:
        return False
    if np.mean(_turns(path) > _CORNER) > 0.5 and _zigzags(path):
        return False
    if _parallel_legs(path) >= _STRAIGHT or _crosses_itself(path):
        return False
    if not _parallel_legs(path) and _always_advances(path):
        return True
    return not _covers_an_area(path, np.median(np.diff(cumulative_distance(path))))


def _zigzags(path: Array) -> bool:
    """Whether a turn to one side is usually followed by a turn to the other, unlike in a bend."""
    steps = np.diff(path @ [1, 1j])
    turns = np.angle(steps[1:] / steps[:-1])
    return bool(turns[1:] @ turns[:-1] < -_ALTERNATION * (turns @ turns))


def _always_advances(path: Array) -> bool:
    """Whether there is a direction in which every step goes forward."""
    steps = np.diff(path @ [1, 1j])
    directions = np.angle(steps * np.conj(steps.sum()), deg=True)
    return bool(np.ptp(directions) < 180 - _PARALLEL / 2)


def _is_scattered_track(path: Array) -> bool:
    """Whether a path advances along a winding route, with GPS errors that rival its steps."""
    if len(path) < 4 * _SMOOTHING:
        return False
    course = uniform_filter1d(path, _SMOOTHING, axis=0, mode="nearest")
    heading = np.gradient(course @ [1, 1j])[:-1]
    steps = np.diff(path @ [1, 1j])
    ahead = (steps * np.exp(-1j * np.angle(heading))).real
    spacing = np.median(np.abs(steps))
    if not _mostly_advances(ahead, np.abs(steps)):
        return False
    # Averaging would round off the corners between survey lines, so those are looked for first.
    turns = _turns(path) > _CORNER
    if (np.abs(steps[1:-1])[turns[1:] & turns[:-1]] > _LEAP_STEPS * spacing).any():
        return False
    if _covers_an_area(path, spacing / _SHORTCUT_STEPS) or _parallel_legs(path) >= _STRAIGHT:
        return False
    return _is_winding(np.asarray(course[::_SMOOTHING]))


def _parallel_legs(path: Array) -> float:
    """How straight the legs between about-turns are, up to 1, if they are parallel. Otherwise 0."""
    turns = _about_turns(path, _ROUGH_ABOUT_TURN)
    if len(turns) < 2:
        return 0.0
    first, last = np.r_[0, turns + 1], np.r_[turns, len(path) - 1]
    first, last = first[last > first], last[last > first]
    chords = (path[last] - path[first]) @ [1, 1j]
    if len(chords) < 3 or not chords.all():
        return 0.0
    if np.median(np.abs(np.angle(-chords[1:] / chords[:-1], deg=True))) > _PARALLEL:
        return 0.0
    distance = cumulative_distance(path)
    return float(np.median(np.abs(chords) / (distance[last] - distance[first])))


def _crosses_itself(path: Array) -> bool:
    points = path[:: 1 + len(path) // 1000] @ [1, 1j]
    steps = np.diff(points)
    # The side of each step on which each point lies.
    side = np.sign(((points - points[:-1, None]) * steps.conj()[:, None]).imag)
    straddles = side[:, 1:] * side[:, :-1] < 0
    return bool(np.triu(straddles & straddles.T, 2).any())


def _covers_an_area(path: Array, step: float) -> bool:
    """Whether many stops have both an earlier and a later part of the path within about a step."""
    beside = _shortcuts(path, step)
    is_flanked = np.tril(beside).any(axis=1) & np.triu(beside).any(axis=1)
    return bool(is_flanked.mean() >= _AREA_SHARE)


def _shortcuts(path: Array, step: float) -> Array:
    """For pairs of stops, whether they are a step apart on the map, but far apart on the path."""
    distance = cumulative_distance(path)
    stride = 1 + len(path) // 1500
    gap = distance_matrix(path[::stride], path[::stride])
    along_path = np.abs(distance[::stride, None] - distance[::stride])
    return (gap < _SHORTCUT_STEPS * stride * step) & (along_path > _SHORTCUT_DETOUR * gap)


def _by_neighbours(stops: Array) -> list[Array]:
    """The chain of nearest neighbours, if it has no branch and could be joined in no other way."""
    if len(stops) < 4:
        return []
    starts, neighbour = Delaunay(stops, qhull_options="QJ").vertex_neighbor_vertices
    origin = np.repeat(np.arange(len(stops)), np.diff(starts))
    links = sparse.csr_matrix(
        (np.hypot(*(stops[origin] - stops[neighbour]).T), (origin, neighbour)), (len(stops),) * 2
    )
    tree = csgraph.minimum_spanning_tree(links)
    end = csgraph.dijkstra(tree, directed=False, indices=0).argmax()
    chainage = csgraph.dijkstra(tree, directed=False, indices=end)
    order = np.argsort(chainage)
    path = stops[order]
    steps = np.diff(cumulative_distance(path))
    if steps.sum() > _SAME_LENGTH * chainage.max():
        return []
    # A chain with no corner is the route, even where another part of it passes close by.
    is_smooth = _turns(path).max() < _CORNER and not _covers_an_area(path, np.median(steps))
    return [order] if is_smooth or not _shortcuts(path, steps.max()).any() else []


def _warn_of_parallel_legs(path: Array, warnings: list[str]) -> None:
    """Parallel legs that are not quite straight may be meanders, or the lines of a 3-D survey."""
    if _parallel_legs(path):
        warnings.append(
            tr(
                "The soundings run to and fro along parallel lines, and were read as one route. If "
                "they are a 3-D survey, use “Import a resistivity volume” (importvolume)."
            )
        )


def _warn_of_leap(path: Array, warnings: list[str]) -> None:
    """A long step with a corner at each end may join two lines."""
    steps = np.diff(cumulative_distance(path))
    corners = _turns(path) > _CORNER
    leaps = steps[1:-1][corners[1:] & corners[:-1]]
    if len(leaps) and leaps.max() > _LEAP_STEPS * np.median(steps):
        warnings.append(
            tr(
                "The section leaps {length:.4g} m sideways. If the file holds several lines, "
                "import each from a file of its own.",
                length=leaps.max(),
            )
        )


def _warn_of_zigzag(path: Array, warnings: list[str]) -> None:
    """Warn of a path with many corners that is much longer than one through every fifth stop."""
    direct = cumulative_distance(np.r_[path[:-1:5], path[-1:]])[-1]
    excess = cumulative_distance(path)[-1] / direct - 1
    has_corners = (_turns(path) > _CORNER).sum() > max(8, len(path) / 5)
    if has_corners and excess > _MAX_ZIGZAG_EXCESS and _zigzags(path):
        warnings.append(
            tr(
                "The coordinates zigzag, which makes the line {share:.0%} longer. If that is GPS "
                "scatter, add a column of distances or give LINE.",
                share=excess,
            )
        )
