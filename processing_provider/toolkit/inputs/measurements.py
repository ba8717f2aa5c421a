"""A layer of measurements as a network and its readings."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsWkbTypes

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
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
_LINES_MEET = 6.0


class Measurements:
    """Reads the parameters of `parameters.measurements`. Readings follow `rows` of the table.

    A reading from a station to itself is skipped, unless `keep_closures` is set and it brings
    a fixed-base walk back to its base.
    """

    def __init__(
        self, args: Arguments, log: RunLog, keep_closures: bool = False, table: Table | None = None
    ) -> None:
        check_size(args.source("INPUT").count)
        self.args, self.table = args, table or Table(args, log, "INPUT", "line")
        table = self.table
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
            near = max(self.tolerance or 0.0, _LINES_MEET)
            self.lines = unify_case(at_ends, self.ends.reshape(-1, 2), near)[::2]
        self.rows = table.usable(self.value_field, self.value, self.ends.reshape(-1, 4))
        looped: list[int] = []
        if not keep_closures:
            same = [bool(rear) and rear == front for rear, front in zip(*self.names)]
            looped += self._skip(np.array(same)[self.rows])
        self.network, self.readings = self._build()
        itself = self.network.rear == self.network.front
        if itself.any() and keep_closures:
            itself &= previous_in_run(self.network, self.readings) < 0
        if itself.any():
            looped += self._skip(itself)
            self.network, self.readings = self._build()
        if looped:
            log.warn(
                tr(
                    "Skipped {count} readings that run from a station to itself: {features}. If "
                    "they join two stations, correct the names or lower the snapping tolerance.",
                    count=len(looped),
                    features=table.describe(sorted(looped)),
                )
            )

        self._check_pieces(log)

    @property
    def reference(self) -> str | None:
        """The default reference, which stays where it is when the first reading is set aside."""
        aside = np.flatnonzero(self.table.excluded[: self.rows[0]])
        stations = [station for station in self.stations_of(aside)[:, 0].tolist() if station >= 0]
        return self.network.names[stations[0]] if stations else None

    def stations_of(self, rows: Array) -> Array:
        """The stations at both ends of features that took no part; −1 where there is none."""
        if not len(rows):
            return np.zeros((0, 2), int)
        names = [side[row] for row in rows.tolist() for side in self.names]
        ends = self.ends[rows].reshape(-1, 2)
        return locate_ends(self.network, names, ends, self.tolerance).reshape(-1, 2)

    def page(self, readings: Iterable[int]) -> str:
        return self.table.page(self.rows[list(readings)].tolist())

    @property
    def places(self) -> Array:
        """The stations' positions in the layer's CRS."""
        return self.table.ends[self.rows].reshape(-1, 2)[self.network.end]

    def reading_lines(self) -> list[str]:
        return [self.lines[row] for row in self.rows.tolist()]

    def station_lines(self) -> list[str]:
        """The first line on which each station stands."""
        first = np.unique(self._stations(), return_index=True)[1] // 2
        return [self.lines[row] for row in self.rows[first].tolist()]

    def station_elevations(self) -> Array:
        return group_mean(self._stations(), self.elevations()[self.rows].ravel())

    def elevations(self) -> Array:
        """The elevations of both ends of each feature: from its fields, or else from its Z."""
        table = self.table
        fields = [table.find(name) for name in ("rear_elev", "front_elev")]
        if any(fields) or not QgsWkbTypes.hasZ(table.wkb_type):
            return np.column_stack([table.numbers(field) for field in fields])
        heights = np.full((len(table), 2), np.nan)
        for row in self.rows.tolist():
            vertices = list(table.features[row].geometry().vertices())
            heights[row] = vertices[0].z(), vertices[-1].z()
        return table.z_in_metres(heights) if np.nan_to_num(heights).any() else heights * np.nan

    def by_feature(self, values: Array, fill: object = np.nan) -> Array:
        """Values of the readings, spread over all the features."""
        result = np.full(len(self.table), fill, values.dtype)
        result[self.rows] = values
        return result

    def _stations(self) -> Array:
        return np.c_[self.network.rear, self.network.front].ravel()

    def _check_pieces(self, log: RunLog) -> None:
        """A reading that was split at a crossing has its error in every piece."""
        table = self.table
        if not (table.excluded.any() and all(map(table.find, ("book", "row", "var_factor")))):
            return
        page = factorize(zip(*(table.texts(table.find(f)) for f in ("book", "sheet", "row"))))[0]
        has_row = np.isfinite(table.numbers(table.find("row")))
        left = np.isin(page, page[table.excluded & has_row]) & (self.value != 0)
        if left[self.rows].any():
            log.warn(
                tr(
                    "These are pieces of a reading that is set aside, yet are still used: "
                    "{features}. Exclude them too, or exclude the reading before tying crossings.",
                    features=table.describe(self.rows[left[self.rows]]),
                )
            )

    def _skip(self, unwanted: Array) -> list[int]:
        skipped, self.rows = self.rows[unwanted], self.rows[~unwanted]
        if not len(self.rows):
            raise InputError(
                tr(
                    "Every reading runs from a station to itself. Check the rear and front "
                    "fields, or lower the snapping tolerance."
                )
            )
        return skipped.tolist()

    def _build(self) -> tuple[Network, Readings]:
        table, rows = self.table, self.rows
        rear, front = self.names
        if len(rows) < len(table):
            rear, front = ([names[row] for row in rows.tolist()] for names in self.names)
        network = build_network(self.ends[rows, 0], self.ends[rows, 1], rear, front, self.tolerance)
        layout, fixed_base, time = table.find("layout"), None, None
        if layout:
            kinds = {"fixed base": 1.0, "gradient": 0.0, "leapfrog": 0.0, "towed dipole": 0.0}
            fixed_base = np.array([kinds.get(text, np.nan) for text in table.texts(layout)])[rows]
        if fixed_base is None or fixed_base.any():
            # Times only order a fixed-base walk, so row order serves where they cannot be read.
            with contextlib.suppress(InputError):
                time = table.times(table.find("time"))[rows]
        factor = np.nan_to_num(table.numbers(table.find("var_factor"))[rows], nan=1.0)
        # Crews name their lines afresh each day, and a clock with no date starts afresh too.
        line = factorize(zip(table.texts(table.find("book")), self.lines))[0]
        self.electrodes = read_electrodes(table, line, self.lines)
        pair, gain = self.electrodes.pair[rows], self.electrodes.gain[rows]
        return network, Readings(
            self.value[rows], self._sigma(factor), factor, line[rows], time, fixed_base, pair, gain
        )

    def _sigma(self, factor: Array) -> Array | None:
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
                    "The noise in “{field}” is empty, zero or negative in {features}. Enter "
                    "values above zero, or clear them and give {parameter} to stand in.",
                    field=field,
                    features=self.table.describe(self.rows[~(sigma > 0)]),
                    parameter=self.args.label("SIGMA"),
                )
            )
        return sigma

    def _by_whole_books(self, lacking: Array) -> bool:
        """Whether the noise is lacking just in books that never give it. None is used then."""
        books = np.array(self.table.texts(self.table.find("book")), object)[self.rows]
        without = dict.fromkeys(books[lacking].tolist())
        if "" in without or set(without) & set(books[~lacking].tolist()):
            return False
        self.table.log.warn(
            tr(
                "Some books state no noise ({books}), so that of the others was not used. To use "
                "it, give {parameter} to stand in.",
                books=format_list(without),
                parameter=self.args.label("SIGMA"),
            )
        )
        return True
