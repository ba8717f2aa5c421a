"""Known potentials, equipotentials and the zero of each connected part.

All of them reduce to one picture: a station's potential is that of its *node* plus an offset.
Stations in one lake share a node. Stations of known potential all share node 0, which is held
at zero, and carry their potentials as offsets. The graph of nodes is therefore connected.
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
    """What is known about the potentials apart from the readings."""

    #: A station's name. With neither this nor `fixed`, the first reading's rear station.
    reference: str | None = None
    reference_value: float = 0.0
    #: Known potentials by station number.
    fixed: Mapping[int, float] = field(default_factory=dict)
    #: Groups of station numbers that share one potential.
    equipotentials: Sequence[ArrayLike] = ()


@dataclass(frozen=True)
class Datum:
    """Each station's node, offset and connected part (numbered from 1)."""

    node: Array
    offset: Array
    part: Array
    #: Stations whose potential was given, and those set to zero for want of one.
    known: Array
    own_zeros: Array
    warnings: tuple[str, ...]

    @property
    def node_count(self) -> int:
        return int(self.node.max()) + 1

    def potentials(self, node_values: Array) -> Array:
        """Station potentials from the values of nodes 1, 2 …"""
        return np.r_[0.0, node_values][self.node] + self.offset


def build_datum(network: Network, constraints: Constraints) -> Datum:
    """Apply the constraints, and give each part that has no known potential its own zero."""
    count = len(network.names)
    known = _known_potentials(network, constraints)
    lakes = [np.asarray(lake, np.intp) for lake in constraints.equipotentials if len(lake)]
    shore = np.concatenate([np.zeros(0, np.intp), *lakes])
    hub = np.repeat([lake[0] for lake in lakes], [len(lake) for lake in lakes]).astype(np.intp)
    body = components(count, shore, hub)
    part = components(count, np.r_[network.rear, shore], np.r_[network.front, hub])
    first = np.unique(part, return_index=True)[1]
    held = np.array(list(known), np.intp)
    own_zeros = np.delete(first, part[held])

    level = np.full(count, np.nan)
    level[body[own_zeros]] = 0.0
    level[body[held]] = list(known.values())
    for station, value in known.items():
        if abs(level[body[station]] - value) > 1e-9:
            raise InputError(
                tr(
                    "Stations {names} lie in one equipotential but have different known "
                    "potentials. Keep one of those values, or redraw the polygon.",
                    names=format_list(network.names[i] for i in held[body[held] == body[station]]),
                )
            )
    grounded = np.isfinite(level[body])
    node = renumber(np.r_[-1, np.where(grounded, -1, body)])[0][1:]
    warnings = (_describe_parts(network, part, known, own_zeros),) if len(first) > 1 else ()
    return Datum(node, np.nan_to_num(level[body]), part + 1, held, own_zeros, warnings)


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
    decides, with a warning. Returns the potentials by station number, and warnings.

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
    missed = np.flatnonzero((matches.station < 0) & ~matches.has_namesake).tolist()
    if missed or not len(names):
        warnings.append(
            tr(
                "These points of known potential match no station by name, nor within "
                "{reach:.3g} m: {points}. Name them after their stations, or move them there.",
                reach=matches.radius,
                points=format_list(names[row] or f"#{row + 1}" for row in missed),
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
    anchors = {int(part[s]): (s, v) for s, v in [*known.items(), *((s, 0.0) for s in zeros)]}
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
