"""A layer of measurements as a network and its readings."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsWkbTypes

from ....algorithms.errors import InputError
from ....algorithms.i18n import MOST_LISTED, format_list, tr
from ....algorithms.network import (
    Network,
    Readings,
    build_network,
    check_size,
    has_case_variants,
    locate_ends,
    previous_in_run,
    unify_case,
)
from ....algorithms.numerics import Array, factorize, group_mean
from ..arguments import Arguments
from ..log import RunLog
from . import ranges
from .electrodes import read_electrodes
from .table import Table

#: Two pieces of a line meet if their ends are within the usual error of a handheld GPS, in metres.
_GPS_SCATTER = 6.0
#: `Readings.fixed_base` for each value of the column `layout`, which names the electrode array.
_IS_FIXED_BASE = {"fixed base": 1.0, "gradient": 0.0, "leapfrog": 0.0, "towed dipole": 0.0}


class Measurements:
    """The network and the readings that the parameters of `parameters.measurements` give.

    Reading i comes from row `rows[i]` of `table`. `value`, `lines`, `names` and `ends` have an
    entry for every row, whether it is used or not.

    A reading from a station to itself is skipped, unless `keep_closures` is set and it brings
    a fixed-base walk back to its base.
    """

    def __init__(
        self, args: Arguments, log: RunLog, keep_closures: bool = False, table: Table | None = None
    ) -> None:
        check_size(args.source("INPUT").count)
        table = table or Table(args, log, "INPUT", "line")
        self.args = args
        self.table = table
        self.value_field = table.require("dv_mv", "VALUE_FIELD")
        self.value = table.numbers(self.value_field)
        self.lines = table.texts(table.find("line", "LINE_FIELD"))
        self.names = [
            table.texts(table.find(end, f"{end.upper()}_FIELD")) for end in ("rear", "front")
        ]
        self.tolerance = args.optional("SNAP_TOLERANCE")
        self.ends = table.ground.to_metres(table.ends)
        if has_case_variants(set(self.lines)):
            at_ends = [line for line in self.lines for _ in range(2)]
            tolerance = max(self.tolerance or 0.0, _GPS_SCATTER)
            self.lines = unify_case(at_ends, self.ends.reshape(-1, 2), tolerance)[::2]
        self.rows = table.usable(self.value_field, self.value, self.ends.reshape(-1, 4))
        skipped_rows: list[int] = []
        if not keep_closures:
            same_name = [bool(rear) and rear == front for rear, front in zip(*self.names)]
            skipped_rows += self._skip(np.array(same_name)[self.rows])
        self.network, self.readings = self._build()
        to_itself = self.network.rear == self.network.front
        if to_itself.any() and keep_closures:
            to_itself &= previous_in_run(self.network, self.readings) < 0
        if to_itself.any():
            skipped_rows += self._skip(to_itself)
            self.network, self.readings = self._build()
        if skipped_rows:
            log.warn(
                tr(
                    "Skipped {count} readings of the layer “{layer}” that run from a station to "
                    "itself: {features}. If they join two stations, correct the names or lower "
                    "the snapping tolerance.",
                    count=len(skipped_rows),
                    layer=table.name,
                    features=self.describe(sorted(skipped_rows)),
                )
            )

        self._check_pieces(log)

    @property
    def reference(self) -> str | None:
        """The default reference, which stays where it is when the first reading is rejected."""
        rejected = np.flatnonzero(self.table.excluded[: self.rows[0]])
        rear = self.stations_of(rejected)[:, 0]
        stations = rear[rear >= 0].tolist()
        return self.network.names[stations[0]] if stations else None

    def stations_of(self, rows: Array) -> Array:
        """Find the stations at both ends of features left unused; −1 where there is none."""
        if not len(rows):
            return np.zeros((0, 2), int)
        names = [side[row] for row in rows.tolist() for side in self.names]
        ends = self.ends[rows].reshape(-1, 2)
        return locate_ends(self.network, names, ends, self.tolerance).reshape(-1, 2)

    def describe(self, rows: Iterable[int]) -> str:
        """Name features by their stations and field-book rows, or else by their feature ids."""
        rows = list(rows)
        rear, front = self.names
        if not all(rear[row] and front[row] for row in rows):
            return self.table.describe(rows)
        names = [f"{rear[row]} → {front[row]}" for row in rows]
        for index, row in enumerate(rows[:MOST_LISTED]):
            page = self.table.page([row])
            if page:
                names[index] += f" ({page})"
        return format_list(names)

    def page(self, readings: Iterable[int]) -> str:
        """Say where readings stand in their field books; "" if that is unknown."""
        return self.table.page(self.rows[list(readings)].tolist())

    @property
    def places(self) -> Array:
        """The stations' positions in the layer's CRS."""
        return self.table.ends[self.rows].reshape(-1, 2)[self.network.end]

    def reading_lines(self) -> list[str]:
        """Name the line of each reading."""
        return [self.lines[row] for row in self.rows.tolist()]

    def station_lines(self) -> list[str]:
        """Name the first line on which each station stands."""
        first = np.unique(self._stations(), return_index=True)[1] // 2
        return [self.lines[row] for row in self.rows[first].tolist()]

    def station_elevations(self) -> Array:
        """Average the elevations that the readings give for each station, in metres."""
        return group_mean(self._stations(), self.elevations()[self.rows].ravel())

    def elevations(self) -> Array:
        """Read the elevations of both ends of each feature, from its columns or else its Z."""
        table = self.table
        fields = [table.find(name) for name in ("rear_elev", "front_elev")]
        if any(fields) or not QgsWkbTypes.hasZ(table.wkb_type):
            return np.column_stack([table.numbers(field) for field in fields])
        heights = np.full((len(table), 2), np.nan)
        for row in self.rows.tolist():
            vertices = list(table.features[row].geometry().vertices())
            heights[row] = vertices[0].z(), vertices[-1].z()
        if not np.nan_to_num(heights).any():
            # A Z of zero throughout is a placeholder.
            return np.full_like(heights, np.nan)
        return table.z_in_metres(heights)

    def by_feature(self, values: Array, fill: object = np.nan) -> Array:
        """Give each feature the value of its reading, or `fill` if it was not used."""
        result = np.full(len(self.table), fill, values.dtype)
        result[self.rows] = values
        return result

    def _stations(self) -> Array:
        return np.c_[self.network.rear, self.network.front].ravel()

    def _check_pieces(self, log: RunLog) -> None:
        """Warn if a reading that was split at a crossing is rejected in only some of its pieces."""
        table = self.table
        if not (table.excluded.any() and all(map(table.find, ("book", "row", "var_factor")))):
            return
        columns = (table.texts(table.find(name)) for name in ("book", "sheet", "row"))
        book_row = factorize(zip(*columns))[0]
        has_row = np.isfinite(table.numbers(table.find("row")))
        is_piece = np.isin(book_row, book_row[table.excluded & has_row]) & (self.value != 0)
        still_used = self.rows[is_piece[self.rows]]
        if len(still_used):
            log.warn(
                tr(
                    "These are pieces of a rejected reading, yet are still used: {features}. Set "
                    "their column “exclude” to 1 in the layer “{layer}”, or reject the reading "
                    "before tying crossings.",
                    features=self.describe(still_used.tolist()),
                    layer=table.name,
                )
            )

    def _skip(self, unwanted: Array) -> list[int]:
        """Drop some readings, and return their rows."""
        skipped = self.rows[unwanted]
        self.rows = self.rows[~unwanted]
        if not len(self.rows):
            raise InputError(
                tr(
                    "Every reading runs from a station to itself. Check the rear and front "
                    "station columns, or lower the snapping tolerance."
                )
            )
        return skipped.tolist()

    def _build(self) -> tuple[Network, Readings]:
        table, rows = self.table, self.rows
        rear, front = self.names
        if len(rows) < len(table):
            rear, front = ([names[row] for row in rows.tolist()] for names in self.names)
        network = build_network(self.ends[rows, 0], self.ends[rows, 1], rear, front, self.tolerance)
        array_field = table.find("layout")
        fixed_base = None
        if array_field:
            arrays = table.texts(array_field)
            fixed_base = np.array([_IS_FIXED_BASE.get(array, np.nan) for array in arrays])[rows]
        time = None
        if fixed_base is None or fixed_base.any():
            # Times only order a fixed-base walk, so row order serves where they cannot be read.
            with contextlib.suppress(InputError):
                time = table.times(table.find("time"))[rows]
        factor = np.nan_to_num(table.numbers(table.find("var_factor"))[rows], nan=1.0)
        # Crews name their lines afresh each day, and a clock with no date starts afresh too.
        line = factorize(zip(table.texts(table.find("book")), self.lines))[0]
        self.electrodes = read_electrodes(table, line, self.lines)
        return network, Readings(
            value=self.value[rows],
            sigma=self._sigma(factor),
            variance_factor=factor,
            line=line[rows],
            time=time,
            fixed_base=fixed_base,
            pair=self.electrodes.pair[rows],
            gain=self.electrodes.gain[rows],
        )

    def _sigma(self, factor: Array) -> Array | None:
        """Read the noise of each reading in mV; None if it is to be estimated from the loops."""
        field = self.table.find("sigma_mv", "SIGMA_FIELD")
        common = ranges.optional_within(self.args, "SIGMA", ranges.NOISE)
        sigma = self.table.numbers(field)[self.rows]
        if np.isnan(sigma).all() and common is None:
            return None
        if common is None and np.isnan(sigma).any() and self._by_whole_books(np.isnan(sigma)):
            return None
        if common is not None:
            sigma = np.where(np.isnan(sigma), common * np.sqrt(np.abs(factor)), sigma)
        if not (sigma > 0).all():
            raise InputError(
                tr(
                    "The noise in the column “{field}” is empty, zero or negative in {features}. "
                    "Enter values above zero, or clear them and give {parameter} to be used "
                    "instead.",
                    field=field,
                    features=self.table.describe_in_layer(self.rows[~(sigma > 0)]),
                    parameter=self.args.label("SIGMA"),
                )
            )
        return sigma

    def _by_whole_books(self, lacking: Array) -> bool:
        """Tell whether the noise is lacking only in field books that never give it, and warn."""
        books = np.array(self.table.texts(self.table.find("book")), object)[self.rows]
        without = dict.fromkeys(books[lacking].tolist())
        if "" in without or set(without) & set(books[~lacking].tolist()):
            return False
        self.table.log.warn(
            tr(
                "Some field books state no noise ({books}), so the noise that the others state was "
                "not used. To use it, give {parameter} for the books that lack it.",
                books=format_list(without),
                parameter=self.args.label("SIGMA"),
            )
        )
        return True
