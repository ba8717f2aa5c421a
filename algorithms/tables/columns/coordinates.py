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

_NUMBER = r"[-+−]?\d+[.,]\d+"
_PAIR = re.compile(
    rf"(?i)(?:point\s*)?\(?\s*([NSEW]?\s?{_NUMBER}\s?°?\s?[NSEWO]??)(?:\s*;\s*|,\s*|\s+|\s*/\s*)"
    rf"([NSEW]?\s?{_NUMBER}\s?°?\s?[NSEWO]?)\s*\)?"
    r"|(\d+[°º].*?[NSEW])[,;\s]+(\d+[°º].*[NSEWO])"
    r"|([NSEW]\s?\d+[°º ].*?)[,;\s]+([NSEW]\s?\d+[°º ].*)"
    r"|(\d{5,})[,;\s]+(\d{5,})"
)


@dataclass(frozen=True)
class Coordinates:
    #: x, y and elevation of the stations, and of the rear ones where the table has them.
    place: Array
    rear: Array
    degrees: bool
    #: False if nothing tells which of the two coordinates is x.
    axes_known: bool


def read_places(sheet: Sheet, prefer_degrees: bool, with_heights: bool = True) -> Coordinates:
    place, rear = np.full((2, len(sheet), 3), np.nan)
    degrees, known = False, True
    in_one_cell = sheet.dialect.columns.get("position", "") not in ("", "-")
    found = {} if in_one_cell else _by_headings(sheet, prefer_degrees)
    if not found and sheet.is_open("x") and sheet.is_open("y"):
        known = _split_pairs(sheet)
        found, known = _by_values(sheet, prefer_degrees, known)
    if found:
        roles, columns = tuple(found), list(found.values())
        written = "".join(sheet.columns[columns[0]][:50]) + sheet.headings[columns[0]]
        degrees = roles[0] == "lon" or bool(re.search("[°º]", written))
        degrees |= heading_role(sheet.headings[columns[0]])[0] == "lon"
        degrees |= _has_hemispheres(sheet, columns[0])
        degrees |= {_axis_in_words(sheet, column) for column in columns} == {"lon", "lat"}
        ends = _rear_columns(sheet, roles)
        is_guessed = roles[0] == "x" and not sheet.dialect.columns.get("x")
        if is_guessed and _is_latitude_first(sheet, columns[0], columns[1], degrees):
            columns.reverse()
            ends.reverse()
            sheet.taken.update(zip(roles, columns))
        for target, pair in ((place, columns), (rear, [] if None in ends else ends)):
            for axis, column in enumerate(pair):
                target[:, axis] = _angles(sheet, column, axis) if degrees else sheet.numbers(column)
    for target in (place, rear):
        # A GPS with no fix writes zeros.
        lost = (target[:, :2] == 0).all(axis=1)
        if lost.any() and (
            degrees or (not lost.all() and np.nanmin(np.abs(target[~lost, 1])) > 1e5)
        ):
            target[lost, :2] = np.nan
    # Under the letters X and Y, either order is usual, and the CRS helps to tell which it is.
    is_reversed = has_lettered_axes(sheet) and not (np.abs(place[:, 1]) <= 90).any()
    limits = (90, 360) if is_reversed else (360, 90)
    wrong = np.flatnonzero((np.abs(place[:, :2]) > limits).any(axis=1)) if degrees else []
    if len(wrong):
        raise InputError(
            tr(
                "The longitude or latitude is out of range in {rows}. Check that the two are not "
                "swapped, and write degrees and minutes as 39°07.5'S.",
                rows=sheet.describe(wrong),
            )
        )
    if with_heights:
        rear[:, 2] = sheet.metres(sheet.find("rear_elevation"))
        place[:, 2] = find_elevations(sheet)
    return Coordinates(place, rear, degrees, known)


def has_lettered_axes(sheet: Sheet) -> bool:
    """Whether only the letters X and Y order the coordinates. Many surveyors' X runs north."""
    if "x" not in sheet.taken or sheet.dialect.columns.get("x") or "position" in sheet.taken:
        return False
    column = sheet.taken["x"]
    is_letter = bool(
        {"x", "х", "χ"} & set(tokens(sheet.headings[column]))
    )  # Also Cyrillic and Greek.
    return is_letter and not _axis_in_words(sheet, column) and not _has_hemispheres(sheet, column)


def _has_hemispheres(sheet: Sheet, column: int) -> bool:
    """Whether a column holds degrees with a letter, such as 37.7510N."""
    return bool(re.search("[NSEW]", "".join(sheet.columns[column][:50]))) and is_degrees(
        sheet, column
    )


def _axis_in_words(sheet: Sheet, column: int) -> str:
    """The role that a heading such as "X (latitude)" spells out after its letter, or ""."""
    said = tokens(sheet.headings[column])
    roles = {heading_role(word)[0] for word in said if len(word) > 2} & {"x", "y", "lon", "lat"}
    return roles.pop() if len(roles) == 1 and {"x", "y"} & set(said) else ""


def _is_latitude_first(sheet: Sheet, x: int, y: int, degrees: bool) -> bool:
    """Whether the words or the values show that the column headed X runs north."""
    if _axis_in_words(sheet, x) in ("y", "lat") and _axis_in_words(sheet, y) in ("x", "lon"):
        return True
    letters = [set("".join(sheet.columns[column][:50])) for column in (x, y)]
    return degrees and bool(letters[0] & set("NS") and letters[1] & set("EWO"))


def _rear_columns(sheet: Sheet, roles: tuple[str, ...]) -> list[int | None]:
    """The coordinates of the rear electrode, of the same kind as those of the front one."""
    if any(sheet.dialect.columns.get(role) for role in ("rear_x", "rear_y")):
        if "-" in (sheet.dialect.columns.get("rear_x"), sheet.dialect.columns.get("rear_y")):
            return [None, None]
        return [sheet.require(f"rear_{a}", [f"rear_{b}"]) for a, b in zip("xy", ("lon", "lat"))]
    if "rear_x" in sheet.stated and sheet.taken.get("x") != sheet.stated.get("x"):
        return [None, None]  # The user chose other positions than the instrument's own.
    return [sheet.find(f"rear_{role}") for role in roles]


def _by_headings(sheet: Sheet, prefer_degrees: bool) -> dict[str, int]:
    kinds = [("lon", "lat"), ("x", "y")][:: 1 if prefer_degrees else -1]
    chosen = sheet.dialect.columns.get("x") or sheet.dialect.columns.get("y")
    # An instrument that states where its electrodes are has a GPS that gives only its own place.
    for kind in [("x", "y")] if chosen or "rear_x" in sheet.stated else kinds:
        found = [sheet.find(role, [f"front_{role}"]) for role in kind]
        blank = None not in found and not any(
            np.nan_to_num(sheet.sample(i or 0)).any() for i in found
        )
        blank = blank and not any(
            re.search("[1-9]", cell) for cell in sheet.columns[found[0] or 0][:SAMPLE]
        )
        if found == [None, None]:
            continue
        if not chosen and (None in found or (blank and kind[0] == "lon")):
            lone = next(i for i in found if i is not None)
            sheet.taken = {k: i for k, i in sheet.taken.items() if k not in kind}
            if None in found and kind[0] == "lon" and not _is_pair(sheet, lone):
                partner = [i for i in sheet.unknown() if is_degrees(sheet, i)]
                if len(partner) != 1:
                    raise sheet.missing(kind[found.index(None)])
                return {
                    role: sheet.infer(role, partner[0], _evidence())
                    if i is None
                    else sheet.require(role)
                    for role, i in zip(kind, found)
                }
            continue
        return {role: sheet.require(role, [f"front_{role}"]) for role in kind}
    return {}


def _evidence() -> str:
    return tr("its values are coordinates")


def _is_pair(sheet: Sheet, column: int) -> bool:
    cells = [cell for cell in sheet.columns[column][:200] if cell]
    return bool(cells) and sum(bool(_PAIR.fullmatch(cell)) for cell in cells) > 0.8 * len(cells)


def _split_pairs(sheet: Sheet) -> bool:
    """Split a column that holds both coordinates. Returns whether its heading orders them."""
    if sheet.is_open("position"):
        column = next((i for i in sheet.free() if _is_pair(sheet, i)), None)
    else:
        column = sheet.find("position")
    if column is None:
        return False
    heading, found = sheet.headings[column], list(map(_PAIR.fullmatch, sheet.columns[column]))
    bad = [
        row
        for row, cell in enumerate(sheet.columns[column])
        if re.search(r"\d", cell) and not found[row]
    ]
    sheet.refuse(column, bad, tr("a pair of coordinates"))
    halves = zip(*(list(filter(None, pair.groups())) if pair else ["", ""] for pair in found))
    roles = [heading_role(word)[0] for word in re.findall(r"[^\W\d_]+", plain(heading))]
    roles = [role for role in roles if role in ("x", "y", "lon", "lat")]
    if "point" in sheet.columns[column][0].lower():
        roles = ["x", "y"]
    sheet.taken["position"] = column
    for number, half in enumerate(halves):
        sheet.headings.append(f"{heading} [{number + 1}]")
        sheet.columns.append(Cells(cell.strip() for cell in half))
    first = len(sheet.columns) - 2
    sheet.stated.update(
        zip("xy", (first, first + 1)[:: -1 if roles[:1] in (["y"], ["lat"]) else 1])
    )
    return len(roles) == 2


def _by_values(sheet: Sheet, prefer_degrees: bool, ordered: bool) -> tuple[dict[str, int], bool]:
    """The coordinates as they stand, and whether x is known to be the first of them."""
    split = "position" in sheet.taken
    pool = [sheet.stated["x"], sheet.stated["y"]] if split else _unclaimed(sheet)
    kinds = [(("lon", "lat"), is_degrees), (("x", "y"), _is_projected)]
    for roles, test in kinds[:: 1 if prefer_degrees else -1]:
        pair = [column for column in pool if test(sheet, column)]
        if len(pair) == 1 and roles[0] == "x":
            pair = sorted(pair + [i for i in pool if _is_partner(sheet, pair[0], i)])
        if len(pair) != 2:
            continue
        evidence = [_side(sheet, column, roles[0] == "lon") for column in pair]
        if not ordered and evidence[0] < evidence[1]:
            pair.reverse()
        elif not ordered and evidence[0] == evidence[1] and split and roles[0] == "lon":
            pair.reverse()  # Phones and maps put the latitude first.
        found = {role: sheet.infer(role, column, _evidence()) for role, column in zip(roles, pair)}
        return found, ordered or evidence[0] != evidence[1]
    return {}, True


def infer_projected(sheet: Sheet) -> tuple[int, int] | tuple[None, None]:
    """x and y by their values, if their headings at least tell which is which."""
    pair = [column for column in _unclaimed(sheet) if _is_projected(sheet, column)]
    sides = {_side(sheet, column, False): column for column in pair}
    if len(pair) != 2 or set(sides) != {1, -1}:
        return None, None
    return sheet.infer("x", sides[1], _evidence()), sheet.infer("y", sides[-1], _evidence())


def _unclaimed(sheet: Sheet) -> list[int]:
    """A lone heading such as "X" may have a partner whose heading is unknown."""
    lone = [i for i in sheet.free() if heading_role(sheet.headings[i])[0] in ("x", "y")]
    return sorted({*lone, *sheet.unknown()})


def _side(sheet: Sheet, column: int, degrees: bool) -> int:
    """1 if a column can only be x, −1 if only y, else 0."""
    letters = set("".join(sheet.columns[column][:50]).upper()) if degrees else set()
    role = heading_role(sheet.headings[column])[0] if "position" not in sheet.taken else ""
    said = set(tokens(sheet.headings[column])[1:])
    said &= {"e", "w", "n", "s"} if degrees else {"x", "y"}
    if role == "x" or letters & set("EWO") or said & {"e", "w", "x"}:
        return 1
    if role == "y" or letters & set("NS") or said & {"n", "s", "y"}:
        return -1
    return int(degrees and np.nanmax(np.abs(np.r_[sheet.sample(column), 0])) > 90)


def _is_projected(sheet: Sheet, column: int) -> bool:
    heading, values = sheet.headings[column], sheet.sample(column)
    values = values[np.nan_to_num(values) != 0]
    if len(values) < 2 or (has_foreign_unit(heading) and not unit_factor(heading, METRES)):
        return False
    low, high = np.percentile(np.abs(values), [10, 90])
    counts = len(values) > 3 and (np.diff(values) == 1).all()
    return bool(low > 6e4 and high < 1e8 and high - low < 0.2 * low and not counts)


def _is_partner(sheet: Sheet, known: int, column: int) -> bool:
    """Whether a column beside a coordinate is the other one, small near a grid's origin."""
    units = [unit_factor(sheet.headings[i], METRES) for i in (known, column)]
    if abs(known - column) != 1 or units[0] != units[1] or not units[0]:
        return False
    steps = np.abs(np.diff([sheet.sample(known), sheet.sample(column)]))
    steps = steps[:, np.isfinite(steps).all(axis=0)]
    # With both, the steps are of a more even length than with one.
    both = np.hypot(*steps)
    return len(both) > 5 and bool(both.std() * steps[0].mean() < 0.7 * steps[0].std() * both.mean())


def is_degrees(sheet: Sheet, column: int) -> bool:
    cells = [cell for cell in sheet.columns[column][:200] if re.search("[1-9]", cell)]
    angles = np.array([parse_angle(cell) for cell in cells], float)
    if len(cells) < 2 or np.isnan(angles).any():
        return False
    precise = sum(bool(re.search(r"[.,]\d{4}|[°º].*\d", cell)) for cell in cells) > len(cells) / 2
    return bool(precise and 0.5 < np.abs(angles).max() <= 360 and np.ptp(angles) < 1)


def _angles(sheet: Sheet, column: int | None, axis: int) -> Array:
    """Unsigned degrees take the hemisphere that their heading names."""
    values = sheet.degrees(column or 0)
    heading = re.sub(
        r"(?i)\be\s*/\s*[wo]\b|\bn\s*/\s*s\b|\bd\s?m\s?s\b", "", sheet.headings[column or 0]
    )
    negative = is_negative(" ".join(tokens(heading)), ("west", "south")[axis]) or is_negative(
        heading, ("west", "south")[axis]
    )
    return -np.abs(values) if negative and "position" not in sheet.taken else values
