"""Which pair of electrodes took each reading, and which way round."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, factorize
from .table import Table


@dataclass(frozen=True)
class Electrodes:
    """The electrode pairs of a layer of readings."""

    #: For each feature: the number of its pair, and what an offset of 1 mV adds to its value.
    pair: Array
    gain: Array
    #: For each pair: its field book, its own name, and the name of its line if it has none.
    names: list[tuple[str, str, str]]

    def describe(self, pair: int) -> str:
        """Name a pair for the user, with its field book if there are several."""
        book, name, line = self.names[pair]
        words = []
        if book and len({book, self.names[0][0], self.names[-1][0]}) > 1:
            words.append(book)
        if name:
            words.append(tr("pair {name}", name=name))
        elif line:
            words.append(tr("line {name}", name=line))
        return ": ".join(words) or tr("no line")


def read_electrodes(table: Table, line: Array, line_names: list[str]) -> Electrodes:
    """Find the electrode pair of each feature. `line` numbers the lines of all field books.

    A pair's name holds for the rest of its line. A line that names no pair has one of its own.
    """
    field = table.find("electrodes", "PAIR_FIELD")
    books = table.texts(table.find("book"))
    polarity, gain = polarity_and_gain(table)
    if not field:
        first = np.unique(line, return_index=True)[1].tolist()
        return Electrodes(line, polarity * gain, [(books[i], "", line_names[i]) for i in first])
    pair_of_line: dict[int, str] = {}
    keys = []
    for name, number, book, line_name in zip(table.texts(field), line.tolist(), books, line_names):
        if name:
            pair_of_line[number] = name
        if number in pair_of_line:
            keys.append((book, pair_of_line[number], ""))
        else:
            keys.append((book, "", line_name))
    pair, names = factorize(keys)
    return Electrodes(pair, polarity * gain, names)


def polarity_and_gain(table: Table) -> tuple[Array, Array]:
    """Read each feature's polarity and gain.

    The polarity is −1 where the electrodes had changed places, and otherwise 1. The gain is the
    factor from the value on the meter to the reading.
    """
    polarity = np.nan_to_num(table.numbers(table.find("polarity")), nan=1)
    gain = np.nan_to_num(table.numbers(table.find("step_gain")), nan=1)
    return np.where(polarity < 0, -1.0, 1.0), gain
