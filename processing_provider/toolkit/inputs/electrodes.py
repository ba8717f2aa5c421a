"""Which pair of electrodes took each reading, and which way round."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, factorize
from .table import Table


@dataclass(frozen=True)
class Electrodes:
    #: For each feature: the number of its pair, and what 1 mV between the two adds to its value.
    pair: Array
    gain: Array
    #: For each pair: its book, and its own name or else that of its line.
    names: list[tuple[str, str, str]]

    def describe(self, pair: int) -> str:
        book, name, line = self.names[pair]
        said = tr("pair {name}", name=name) if name else line and tr("line {name}", name=line)
        several = self.names[0][0] != self.names[-1][0] or book != self.names[0][0]
        return ": ".join(filter(None, (book * several, said))) or tr("no line")


def read_electrodes(table: Table, line: Array, lines: list[str]) -> Electrodes:
    """`line` numbers the lines of all books. A line that names no pair is taken to have its own."""
    field, books = table.find("electrodes", "PAIR_FIELD"), table.texts(table.find("book"))
    polarity, gain = polarity_and_gain(table)
    if not field:
        first = np.unique(line, return_index=True)[1].tolist()
        return Electrodes(line, polarity * gain, [(books[i], "", lines[i]) for i in first])
    last: dict[int, str] = {}
    keys = []
    for name, number, book, title in zip(table.texts(field), line.tolist(), books, lines):
        last[number] = name or last.get(number, "")
        keys.append((book, last[number], "" if last[number] else title))
    pair, names = factorize(keys)
    return Electrodes(pair, polarity * gain, names)


def polarity_and_gain(table: Table) -> tuple[Array, Array]:
    """−1 where the electrodes had changed places; and the factor from the meter to the reading."""
    polarity, gain = (
        np.nan_to_num(table.numbers(table.find(f)), nan=1) for f in ("polarity", "step_gain")
    )
    return np.where(polarity < 0, -1.0, 1.0), gain
