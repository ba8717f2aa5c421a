"""The positions in a table: by their headings, or as the one pair of columns that fits."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..headings import METRES, has_foreign_unit, heading_role, is_negative, tokens, unit_factor
from ..parse.angles import parse_angle
from ..parse.cells import Cells
from ..sheet import Sheet
from ..values import SAMPLE
from ..vocabulary import plain
from .elevations import find_elevations

# The thresholds below are empirical.
#: The number of rows that are searched for hemisphere letters, and that show a column's format.
_ROWS_FOR_LETTERS = 50
_ROWS_FOR_FORMAT = 200
#: A position of (0, 0) is a lost GPS fix if all the other northings exceed this, in map units.
_MIN_NORTHING_FOR_LOST_FIX = 1e5
#: A column holds both coordinates if over this share of its cells are pairs.
_MIN_PAIR_SHARE = 0.8
#: Under an unknown heading, projected coordinates lie between these sizes, in map units, and
#: range over less than this share of their size.
_MIN_PROJECTED = 6e4
_MAX_PROJECTED = 1e8
_MAX_RELATIVE_RANGE = 0.2
#: A second column is the other coordinate if, over at least this many steps, it lowers the
#: coefficient of variation of the step length below this share.
_MIN_STEPS = 6
_MAX_VARIATION_RATIO = 0.7
#: Under an unknown heading, angles reach at least this size and span less than this, in degrees.
_MIN_DEGREES = 0.5
_MAX_DEGREE_RANGE = 1.0

#: The letter x in the Latin, Cyrillic and Greek alphabets.
_LETTERS_X = {"x", "х", "χ"}
_NUMBER = r"[-+−]?\d+[.,]\d+"
#: Two coordinates in one cell: decimal, with hemispheres after or before, or projected.
_PAIR = re.compile(
    rf"(?i)(?:point\s*)?\(?\s*([NSEW]?\s?{_NUMBER}\s?°?\s?[NSEWO]??)(?:\s*;\s*|,\s*|\s+|\s*/\s*)"
    rf"([NSEW]?\s?{_NUMBER}\s?°?\s?[NSEWO]?)\s*\)?"
    r"|(\d+[°º].*?[NSEW])[,;\s]+(\d+[°º].*[NSEWO])"
    r"|([NSEW]\s?\d+[°º ].*?)[,;\s]+([NSEW]\s?\d+[°º ].*)"
    r"|(\d{5,})[,;\s]+(\d{5,})"
)


@dataclass(frozen=True)
class Coordinates:
    """The positions in a table, with NaN where they are unknown.

    Attributes
    ----------
    place : ndarray, shape (rows, 3)
        x and y of each row's station, in degrees or map units, and its elevation in metres.
    rear : ndarray, shape (rows, 3)
        The same for the rear electrode, where the table gives it.
    degrees : bool
        Whether x and y are longitude and latitude.
    axes_known : bool
        False if nothing tells which of the two coordinates is x.
    """

    place: Array
    rear: Array
    degrees: bool
    axes_known: bool


def read_places(sheet: Sheet, prefer_degrees: bool, with_heights: bool = True) -> Coordinates:
    """Find a table's columns of coordinates, give them their roles, and read them.

    Parameters
    ----------
    sheet : Sheet
        The table.
    prefer_degrees : bool
        Whether longitude and latitude are taken if the table has projected coordinates too.
    with_heights : bool
        Whether to read the elevations that a heading or a setting names.

    Returns
    -------
    Coordinates
    """
    place, rear = np.full((2, len(sheet), 3), np.nan)
    degrees = False
    axes_known = True
    in_one_cell = sheet.dialect.columns.get("position", "") not in ("", "-")
    by_role = {} if in_one_cell else _find_by_headings(sheet, prefer_degrees)
    if not by_role and sheet.is_open("x") and sheet.is_open("y"):
        is_ordered = _split_pairs(sheet)
        by_role, axes_known = _find_by_values(sheet, prefer_degrees, is_ordered)
    if by_role:
        roles = tuple(by_role)
        columns = list(by_role.values())
        degrees = roles[0] == "lon" or _are_written_as_degrees(sheet, columns)
        rear_columns = _rear_columns(sheet, roles)
        is_guessed = roles[0] == "x" and not sheet.dialect.columns.get("x")
        if is_guessed and _is_latitude_first(sheet, columns[0], columns[1], degrees):
            columns.reverse()
            rear_columns.reverse()
            sheet.taken.update(zip(roles, columns))
        for target, pair in ((place, columns), (rear, rear_columns)):
            for axis, column in enumerate(pair):
                if degrees:
                    target[:, axis] = _signed_degrees(sheet, column, axis)
                else:
                    target[:, axis] = sheet.numbers(column)
    _clear_lost_fixes(place, degrees)
    _clear_lost_fixes(rear, degrees)
    if degrees:
        _check_range(sheet, place)
    if with_heights:
        rear[:, 2] = sheet.metres(sheet.find("rear_elevation"))
        place[:, 2] = find_elevations(sheet)
    return Coordinates(place, rear, degrees, axes_known)


def _are_written_as_degrees(sheet: Sheet, columns: list[int]) -> bool:
    """Tell whether the headings or the cells of the x and y columns show them to be degrees."""
    x = columns[0]
    written = "".join(sheet.columns[x][:_ROWS_FOR_LETTERS]) + sheet.headings[x]
    return (
        bool(re.search("[°º]", written))
        or heading_role(sheet.headings[x])[0] == "lon"
        or _has_hemispheres(sheet, x)
        or {_axis_in_words(sheet, column) for column in columns} == {"lon", "lat"}
    )


def _clear_lost_fixes(place: Array, degrees: bool) -> None:
    """Replace the (0, 0) of a GPS with no fix by NaN. On a local grid it is a real position."""
    lost = (place[:, :2] == 0).all(axis=1)
    if not lost.any():
        return
    if degrees or (
        not lost.all() and np.nanmin(np.abs(place[~lost, 1])) > _MIN_NORTHING_FOR_LOST_FIX
    ):
        place[lost, :2] = np.nan


def _check_range(sheet: Sheet, place: Array) -> None:
    """Refuse longitudes and latitudes that are impossible."""
    # Under the letters X and Y, either order is usual, and the CRS helps to tell which it is.
    is_reversed = has_lettered_axes(sheet) and not (np.abs(place[:, 1]) <= 90).any()
    limits = (90, 360) if is_reversed else (360, 90)
    wrong = np.flatnonzero((np.abs(place[:, :2]) > limits).any(axis=1))
    if len(wrong):
        raise InputError(
            tr(
                "The longitude or latitude is out of range in {rows}. Check that the two are not "
                "swapped, and write degrees and minutes as 39°07.5'S.",
                rows=sheet.describe(wrong),
            )
        )


def has_lettered_axes(sheet: Sheet) -> bool:
    """Tell whether only the letters X and Y order the coordinates. Many surveyors' X runs north.

    Parameters
    ----------
    sheet : Sheet
        A table whose coordinates have been read.

    Returns
    -------
    bool

    Examples
    --------
    >>> sheet = Sheet("book", ["X", "Y"], [["10"], ["20"]], np.array([2]), taken={"x": 0, "y": 1})
    >>> has_lettered_axes(sheet)
    True
    """
    if "x" not in sheet.taken or sheet.dialect.columns.get("x") or "position" in sheet.taken:
        return False
    column = sheet.taken["x"]
    is_letter = bool(_LETTERS_X & set(tokens(sheet.headings[column])))
    return is_letter and not _axis_in_words(sheet, column) and not _has_hemispheres(sheet, column)


def _has_hemispheres(sheet: Sheet, column: int) -> bool:
    """Tell whether a column holds degrees with a letter, such as 37.7510N."""
    written = "".join(sheet.columns[column][:_ROWS_FOR_LETTERS])
    return bool(re.search("[NSEW]", written)) and is_degrees(sheet, column)


def _axis_in_words(sheet: Sheet, column: int) -> str:
    """Return the role that a heading such as "X (latitude)" spells out after its letter, or ""."""
    heading_words = tokens(sheet.headings[column])
    roles = {heading_role(word)[0] for word in heading_words if len(word) > 2} & {
        "x",
        "y",
        "lon",
        "lat",
    }
    return roles.pop() if len(roles) == 1 and {"x", "y"} & set(heading_words) else ""


def _is_latitude_first(sheet: Sheet, x: int, y: int, degrees: bool) -> bool:
    """Tell whether the words or the values show that the column headed X runs north."""
    if _axis_in_words(sheet, x) in ("y", "lat") and _axis_in_words(sheet, y) in ("x", "lon"):
        return True
    letters = [set("".join(sheet.columns[column][:_ROWS_FOR_LETTERS])) for column in (x, y)]
    return degrees and bool(letters[0] & set("NS") and letters[1] & set("EWO"))


def _rear_columns(sheet: Sheet, roles: tuple[str, ...]) -> list[int]:
    """Find both coordinates of the rear electrode, of the same kind as the front's, or neither."""
    settings = [sheet.dialect.columns.get(role) for role in ("rear_x", "rear_y")]
    if "-" in settings:
        return []
    if any(settings):
        return [sheet.require("rear_x", ["rear_lon"]), sheet.require("rear_y", ["rear_lat"])]
    if "rear_x" in sheet.stated and sheet.taken.get("x") != sheet.stated.get("x"):
        return []  # The user chose other positions than the instrument's own.
    x, y = (sheet.find(f"rear_{role}") for role in roles)
    return [] if x is None or y is None else [x, y]


def _find_by_headings(sheet: Sheet, prefer_degrees: bool) -> dict[str, int]:
    """Return the two columns that settings or headings name, by role, or an empty mapping."""
    is_chosen = sheet.dialect.columns.get("x") or sheet.dialect.columns.get("y")
    # An instrument that states where its electrodes are has a GPS that gives only its own place.
    if is_chosen or "rear_x" in sheet.stated:
        kinds = [("x", "y")]
    elif prefer_degrees:
        kinds = [("lon", "lat"), ("x", "y")]
    else:
        kinds = [("x", "y"), ("lon", "lat")]
    for kind in kinds:
        columns = [sheet.find(role, [f"front_{role}"]) for role in kind]
        present = [column for column in columns if column is not None]
        if not present:
            continue
        is_geographic = kind[0] == "lon"
        is_usable = len(present) == 2 and not (is_geographic and _are_all_zero(sheet, present))
        if is_chosen or is_usable:
            return {role: sheet.require(role, [f"front_{role}"]) for role in kind}
        sheet.taken = {role: i for role, i in sheet.taken.items() if role not in kind}
        if is_geographic and len(present) == 1 and not _holds_pairs(sheet, present[0]):
            # Only one of the two headings is known, so the other column is told by its values.
            partners = [i for i in sheet.unknown() if is_degrees(sheet, i)]
            if len(partners) != 1:
                raise sheet.missing(kind[columns.index(None)])
            return {
                role: sheet.infer(role, partners[0], _evidence())
                if column is None
                else sheet.require(role)
                for role, column in zip(kind, columns)
            }
    return {}


def _are_all_zero(sheet: Sheet, columns: list[int]) -> bool:
    """Tell whether a pair of columns holds only zeros and gaps, as from a GPS that was off."""
    if any(np.nan_to_num(sheet.sample(column)).any() for column in columns):
        return False
    return not any(re.search("[1-9]", cell) for cell in sheet.columns[columns[0]][:SAMPLE])


def _evidence() -> str:
    return tr("its values are coordinates")


def _holds_pairs(sheet: Sheet, column: int) -> bool:
    cells = [cell for cell in sheet.columns[column][:_ROWS_FOR_FORMAT] if cell]
    return bool(cells) and sum(
        bool(_PAIR.fullmatch(cell)) for cell in cells
    ) > _MIN_PAIR_SHARE * len(cells)


def _split_pairs(sheet: Sheet) -> bool:
    """Split a column that holds both coordinates, and return whether their order is stated."""
    if sheet.is_open("position"):
        column = next((i for i in sheet.free() if _holds_pairs(sheet, i)), None)
    else:
        column = sheet.find("position")
    if column is None:
        return False
    heading = sheet.headings[column]
    cells = sheet.columns[column]
    pairs = list(map(_PAIR.fullmatch, cells))
    bad = [row for row, cell in enumerate(cells) if re.search(r"\d", cell) and not pairs[row]]
    sheet.refuse(column, bad, tr("a pair of coordinates"))
    halves = zip(*(list(filter(None, pair.groups())) if pair else ["", ""] for pair in pairs))
    roles = [heading_role(word)[0] for word in re.findall(r"[^\W\d_]+", plain(heading))]
    roles = [role for role in roles if role in ("x", "y", "lon", "lat")]
    if "point" in cells[0].lower():
        roles = ["x", "y"]  # Well-known text, POINT (x y), has a fixed order.
    sheet.taken["position"] = column
    for number, half in enumerate(halves, 1):
        sheet.headings.append(f"{heading} [{number}]")
        sheet.columns.append(Cells(cell.strip() for cell in half))
    first = len(sheet.columns) - 2
    if roles and roles[0] in ("y", "lat"):
        sheet.stated.update(x=first + 1, y=first)
    else:
        sheet.stated.update(x=first, y=first + 1)
    return len(roles) == 2


def _find_by_values(
    sheet: Sheet, prefer_degrees: bool, is_ordered: bool
) -> tuple[dict[str, int], bool]:
    """Return the one pair of columns that look like coordinates, and whether x is known."""
    was_split = "position" in sheet.taken
    candidates = [sheet.stated["x"], sheet.stated["y"]] if was_split else _candidate_columns(sheet)
    kinds = [(("lon", "lat"), is_degrees), (("x", "y"), _is_projected)]
    if not prefer_degrees:
        kinds.reverse()
    for roles, looks_right in kinds:
        is_geographic = roles[0] == "lon"
        pair = [column for column in candidates if looks_right(sheet, column)]
        if len(pair) == 1 and not is_geographic:
            pair = sorted(pair + [i for i in candidates if _is_partner(sheet, pair[0], i)])
        if len(pair) != 2:
            continue
        first, second = (_axis_evidence(sheet, column, is_geographic) for column in pair)
        # In one cell, phones and maps put the latitude first.
        is_y_first = first < second or (first == second and was_split and is_geographic)
        if is_y_first and not is_ordered:
            pair.reverse()
        by_role = {role: sheet.infer(role, i, _evidence()) for role, i in zip(roles, pair)}
        return by_role, is_ordered or first != second
    return {}, True


def _candidate_columns(sheet: Sheet) -> list[int]:
    """List the unknown columns, and any column headed as x or y that has no partner yet."""
    lone = [i for i in sheet.free() if heading_role(sheet.headings[i])[0] in ("x", "y")]
    return sorted({*lone, *sheet.unknown()})


def _axis_evidence(sheet: Sheet, column: int, degrees: bool) -> int:
    """Return 1 if a column can only be x, −1 if it can only be y, and otherwise 0."""
    letters = set("".join(sheet.columns[column][:_ROWS_FOR_LETTERS]).upper()) if degrees else set()
    role = heading_role(sheet.headings[column])[0] if "position" not in sheet.taken else ""
    heading_words = set(tokens(sheet.headings[column])[1:])
    heading_words &= {"e", "w", "n", "s"} if degrees else {"x", "y"}
    if role == "x" or letters & set("EWO") or heading_words & {"e", "w", "x"}:
        return 1
    if role == "y" or letters & set("NS") or heading_words & {"n", "s", "y"}:
        return -1
    return int(degrees and np.nanmax(np.abs(np.r_[sheet.sample(column), 0])) > 90)


def _is_projected(sheet: Sheet, column: int) -> bool:
    """Tell whether a column's values are large and close together, as eastings are."""
    heading = sheet.headings[column]
    values = sheet.sample(column)
    values = values[np.nan_to_num(values) != 0]
    if len(values) < 2 or (has_foreign_unit(heading) and not unit_factor(heading, METRES)):
        return False
    if len(values) > 3 and (np.diff(values) == 1).all():
        return False  # These are the numbers of records.
    low, high = np.percentile(np.abs(values), [10, 90])
    is_large = low > _MIN_PROJECTED and high < _MAX_PROJECTED
    return bool(is_large and high - low < _MAX_RELATIVE_RANGE * low)


def _is_partner(sheet: Sheet, known: int, column: int) -> bool:
    """Tell whether the column beside a coordinate is the other one, small near a grid's origin."""
    units = [unit_factor(sheet.headings[i], METRES) for i in (known, column)]
    if abs(known - column) != 1 or units[0] != units[1] or not units[0]:
        return False
    steps = np.abs(np.diff([sheet.sample(known), sheet.sample(column)]))
    steps = steps[:, np.isfinite(steps).all(axis=0)]
    # With both coordinates, the steps are of a more even length than with one.
    with_one, with_both = steps[0], np.hypot(*steps)
    return len(with_both) >= _MIN_STEPS and bool(
        with_both.std() * with_one.mean() < _MAX_VARIATION_RATIO * with_one.std() * with_both.mean()
    )


def is_degrees(sheet: Sheet, column: int) -> bool:
    """Tell whether a column's values look like the longitudes or latitudes of one survey.

    They must have four decimals or minutes, and span less than a degree.

    Parameters
    ----------
    sheet : Sheet
        The table.
    column : int
        The index of the column.

    Returns
    -------
    bool

    Examples
    --------
    >>> is_degrees(Sheet("book", ["A"], [["-39.1201", "-39.1204"]], np.array([2, 3])), 0)
    True
    """
    cells = [cell for cell in sheet.columns[column][:_ROWS_FOR_FORMAT] if re.search("[1-9]", cell)]
    angles = np.array([parse_angle(cell) for cell in cells], float)
    if len(cells) < 2 or np.isnan(angles).any():
        return False
    precise = sum(bool(re.search(r"[.,]\d{4}|[°º].*\d", cell)) for cell in cells)
    in_range = _MIN_DEGREES < np.abs(angles).max() <= 360
    return bool(precise > len(cells) / 2 and in_range and np.ptp(angles) < _MAX_DEGREE_RANGE)


def _signed_degrees(sheet: Sheet, column: int, axis: int) -> Array:
    """Read longitudes (axis 0) or latitudes (axis 1), in the hemisphere that the heading names."""
    values = sheet.degrees(column)
    # "E/W", "N/S" and "DMS" name no hemisphere.
    heading = re.sub(
        r"(?i)\be\s*/\s*[wo]\b|\bn\s*/\s*s\b|\bd\s?m\s?s\b", "", sheet.headings[column]
    )
    side = "west" if axis == 0 else "south"
    negative = is_negative(" ".join(tokens(heading)), side) or is_negative(heading, side)
    return -np.abs(values) if negative and "position" not in sheet.taken else values
