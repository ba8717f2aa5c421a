"""Known potentials, equipotentials and the zero of each connected part.

All of them reduce to one rule: a station's potential is that of its *node* plus a fixed amount.
Stations in one lake share a node. Stations of known potential all share node 0, which is held at
zero, and their potentials are the fixed amounts. The graph of nodes is therefore connected.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, ArrayLike, components, renumber
from .known_points import match_points
from .topology import Network


@dataclass(frozen=True)
class Constraints:
    """What is known about the potentials apart from the readings.

    Attributes
    ----------
    reference : str or None
        The name of the reference station. With neither this nor `fixed`, the reference is the rear
        station of the first reading.
    reference_value : float
        The potential of the reference, in mV.
    fixed : mapping of int to float
        Known potentials in mV, by station number. They are taken as exact.
    equipotentials : sequence of array_like
        Groups of station numbers that share one potential, such as those on the shore of a lake.
    """

    reference: str | None = None
    reference_value: float = 0.0
    fixed: Mapping[int, float] = field(default_factory=dict)
    equipotentials: Sequence[ArrayLike] = ()


@dataclass(frozen=True)
class Datum:
    """How the potentials of the stations follow from those of the nodes."""

    #: For each station: its node, the mV to add to that node's potential, and its connected part,
    #: which is numbered from 1.
    node: Array
    fixed_potential: Array
    part: Array
    #: The stations whose potential was given.
    known: Array
    #: The stations that are held at zero because their part has no known potential.
    local_zeros: Array
    warnings: tuple[str, ...]

    @property
    def node_count(self) -> int:
        return int(self.node.max()) + 1

    def potentials(self, node_values: Array) -> Array:
        """Convert the potentials of nodes 1, 2 … to those of the stations."""
        return np.r_[0.0, node_values][self.node] + self.fixed_potential


def build_datum(network: Network, constraints: Constraints) -> Datum:
    """Apply the constraints, and give each part that has no known potential its own zero."""
    count = len(network.names)
    known = _known_potentials(network, constraints)
    lakes = [np.asarray(lake, np.intp) for lake in constraints.equipotentials if len(lake)]
    shore = np.concatenate([np.zeros(0, np.intp), *lakes])
    first_of_lake = np.repeat([lake[0] for lake in lakes], [len(lake) for lake in lakes])
    first_of_lake = first_of_lake.astype(np.intp)
    # A station in no lake is an equipotential of its own.
    equipotential = components(count, shore, first_of_lake)
    part = components(count, np.r_[network.rear, shore], np.r_[network.front, first_of_lake])
    first_of_part = np.unique(part, return_index=True)[1]
    held = np.array(list(known), np.intp)
    local_zeros = np.delete(first_of_part, part[held])

    level = np.full(count, np.nan)
    level[equipotential[local_zeros]] = 0.0
    level[equipotential[held]] = list(known.values())
    for station, value in known.items():
        if abs(level[equipotential[station]] - value) > 1e-9:
            in_conflict = held[equipotential[held] == equipotential[station]]
            raise InputError(
                tr(
                    "Stations {names} lie in one equipotential but have different known "
                    "potentials. Keep one of those values, or redraw the polygon.",
                    names=format_list(network.names[i] for i in in_conflict),
                )
            )
    fixed_potential = level[equipotential]
    # The leading −1 makes the fixed stations node 0.
    node = renumber(np.r_[-1, np.where(np.isfinite(fixed_potential), -1, equipotential)])[0][1:]
    warnings: tuple[str, ...] = ()
    if len(first_of_part) > 1:
        warnings = (_describe_parts(network, part, known, local_zeros),)
    return Datum(node, np.nan_to_num(fixed_potential), part + 1, held, local_zeros, warnings)


def match_known_points(
    network: Network,
    names: Sequence[str | None],
    position: Array,
    value: Array,
    tolerance: float | None = None,
) -> tuple[dict[int, float], tuple[str, ...]]:
    """Match points of known potential to stations, by name or else by position.

    A point matches the nearest station within `tolerance` metres or a quarter of the station
    spacing, whichever is more. If the station of a point's name lies elsewhere, the position
    decides, with a warning.

    Parameters
    ----------
    network : Network
        The stations.
    names : sequence of str or None
        The name of each point, if it has one.
    position : ndarray, shape (points, 2)
        Eastings and northings in metres; NaN where they are unknown.
    value : ndarray, shape (points,)
        The known potentials, in mV.
    tolerance : float, optional
        The snapping tolerance, in metres.

    Returns
    -------
    fixed : dict of int to float
        The potentials by station number, for `Constraints.fixed`.
    warnings : tuple of str
        They name the points that match no station, or whose name and position disagree.

    Examples
    --------
    >>> network = build_network([(0, 0), (40, 0)], [(40, 0), (80, 0)], "AB", "BC")
    >>> places, values = np.array([(np.nan, np.nan), (79, 2)]), np.array([5.0, -12.0])
    >>> match_known_points(network, ["A", None], places, values)
    ({0: 5.0, 2: -12.0}, ())
    """
    matches = match_points(network, names, np.asarray(position, float), tolerance)
    warnings = []
    if matches.conflicts:
        warnings.append(
            tr(
                "Some points of known potential lie elsewhere than the stations of the same "
                "name: {points}. The stations may have been renumbered. Correct the names or the "
                "positions of the points, or raise the snapping tolerance to trust their names.",
                points=format_list(matches.conflicts),
            )
        )
    unmatched = np.flatnonzero((matches.station < 0) & ~matches.has_namesake).tolist()
    if unmatched or not len(names):
        warnings.append(
            tr(
                "These points of known potential match no station by name, nor within "
                "{reach:.3g} m: {points}. Name them after their stations, or move them there.",
                reach=matches.radius,
                points=format_list(names[row] or f"#{row + 1}" for row in unmatched),
            )
        )
    fixed: dict[int, float] = {}
    for station, potential in zip(matches.station.tolist(), value.tolist()):
        if station >= 0 and fixed.setdefault(station, potential) != potential:
            raise _two_potentials(network.names[station])
    if not fixed:
        raise InputError(" ".join(warnings))
    return fixed, tuple(warnings)


def _two_potentials(name: str) -> InputError:
    return InputError(
        tr("Station “{name}” is given two different potentials. Keep one of them.", name=name)
    )


def _known_potentials(network: Network, constraints: Constraints) -> dict[int, float]:
    """Combine the fixed potentials and the reference, by station number."""
    known = dict(constraints.fixed)
    if constraints.reference or not known:
        name = constraints.reference
        station = network.station(name) if name else int(network.rear[0])
        if known.setdefault(station, constraints.reference_value) != constraints.reference_value:
            raise _two_potentials(network.names[station])
    if not np.isfinite(list(known.values())).all():
        raise InputError(tr("A known potential is not a number. Give it a value or remove it."))
    return known


def _describe_parts(network: Network, part: Array, known: dict[int, float], zeros: Array) -> str:
    """Word the warning for a survey in several parts, with one fixed station of each."""
    fixed = [*known.items(), *((station, 0.0) for station in zeros)]
    anchors = {int(part[station]): (station, value) for station, value in fixed}
    size = np.bincount(part)
    parts = format_list(
        (
            tr(
                "part {part} ({count} stations, {name} = {value:g} mV)",
                part=number + 1,
                count=size[number],
                name=network.names[station],
                value=value,
            )
            for number, (station, value) in sorted(anchors.items())
        ),
        most=50,
    )
    if not len(zeros):
        return tr(
            "The survey falls into {count} parts, each tied to a known potential: {parts}.",
            count=len(size),
            parts=parts,
        )
    return tr(
        "The survey is disconnected: no reading joins its {count} parts, so each has its own "
        "zero and their potentials cannot be compared: {parts}. Measure a tie between them, or, "
        "if they should meet, use “Tie crossing lines” or check the station names.",
        count=len(size),
        parts=parts,
    )
