"""What the name of a column, an array or a band says that it holds, and its values in ohm·m."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array
from ...tables.headings import heading_role, plain
from .plausibility import are_few, check_for_logarithms

#: A word for a logarithm. The group that matches, if any, names the base.
_LOG = re.compile(
    r"(?<![a-z])(?:(?P<e>nat[a-z]* ?log[a-z]*|log[a-z]* (?:nat|neper)[a-z]*|ln"
    r"|log[a-z]* \(?base e\b\)?|log ?(?:[en]\b|\(e\)))"
    r"|(?P<ten>(?:log[a-z]* \(?base |log ?|lg ?)10|10 ?log|lg)|(?P<two>log2)|log(?:arit[a-z]*)?)"
    r"(?=$|[^a-z]|rho|res|sig|cond|sens|cov)"
)
#: A unit of conductivity. Its groups are the prefix, the separator and the length.
_SIEMENS = re.compile(
    r"(?<![a-z])(?:(milli|micro|deci|[mμud]) ?)?(?:s|siemens|mhos?)"
    r"( ?/ ?| ?per ?|[ .·*-]?)(cm|m|met(?:er|re))(?![a-z])"
)
#: A unit of resistivity. Its groups are the prefix, and a length other than the metre.
_OHMS = re.compile(r"(?:(?<![a-z])(k|kilo) ?)?(?:ohm|ω)s?[ .·*-]*(cm|ft|feet)?")
#: The factor of each prefix, and the metres in each length.
_SIZES = {"m": 1e-3, "milli": 1e-3, "d": 0.1, "deci": 0.1, "μ": 1e-6, "u": 1e-6, "micro": 1e-6}
_SIZES.update(k=1e3, kilo=1e3, cm=0.01, ft=0.3048, feet=0.3048)
#: What inversion programs call their results. The first that fits gives the role.
_PROGRAM_NAMES = {
    "sensitivity": r"sensitiv|coverage|\b(sens?|cov)\b",
    "resistivity": r"rho|resist|magnitude|ρ|\bres\b",
    "conductivity": r"conductiv|\b(cond|sigma|σ|ec)\b",
}
#: Hydraulic and thermal conductivities, imaginary parts and errors are not the model.
_OTHER_QUANTITIES = re.compile(r"[iy]draul|\b(th?erm|imag\b|imagin|err|std|uncert)")
#: No logarithm of a resistivity exceeds this: the natural logarithm of 10¹⁷ ohm·m is 39.
_BEYOND_LOGARITHMS = 40
#: Values at or beyond these are codes for no value, such as −9999 and 1e30.
LOW_CODE = -99
_HIGH_CODE = 1e9

# These judge whether values are logarithms, and to which base. All of them are empirical.
#: Values are not logarithms if they would span this many powers of ten: the first number if their
#: name states a base, and the second if it says only "log".
_MAX_DECADES_WITH_BASE = 12
_MAX_DECADES_WITHOUT_BASE = 8
#: A "log" whose sizes stay within this is to base 10, with no warning.
_SURELY_BASE_10 = 4.5
#: Otherwise base 10 is likely if the median size and the largest stay within these.
_BASE_10_MEDIAN = 4
_BASE_10_LARGEST = 6
#: Base e is likely if the median is above that, and the largest size lies in this range.
_BASE_E_LARGEST = (7, 14)


class Quantity(IntEnum):
    """What the values of a model are. The numbers are the options of the parameter QUANTITY.

    Attributes
    ----------
    DETECT
        Decided from the name of the values and from their size.
    RESISTIVITY
        Ω·m.
    CONDUCTIVITY
        S/m.
    MILLISIEMENS
        mS/m.
    LOG10_RESISTIVITY, LN_RESISTIVITY
        The logarithm of Ω·m, to base 10 or e.
    LOG10_CONDUCTIVITY, LN_CONDUCTIVITY
        The logarithm of S/m, to base 10 or e.
    MICROSIEMENS_PER_CM
        µS/cm.
    """

    DETECT = 0
    RESISTIVITY = 1
    CONDUCTIVITY = 2
    MILLISIEMENS = 3
    LOG10_RESISTIVITY = 4
    LN_CONDUCTIVITY = 5
    LN_RESISTIVITY = 6
    LOG10_CONDUCTIVITY = 7
    MICROSIEMENS_PER_CM = 8


def convert(values: Array, quantity: Quantity) -> Array:
    """Convert the values of a known quantity to resistivities.

    Parameters
    ----------
    values : Array
        The values as the file gives them.
    quantity : Quantity
        What they are. Logarithms are those of ohm·m or of S/m.

    Returns
    -------
    Array
        Ohm·m. A code for no value comes out as NaN, 0 or less.
    """
    bases = {
        Quantity.LOG10_RESISTIVITY: 10.0,
        Quantity.LN_RESISTIVITY: np.e,
        Quantity.LOG10_CONDUCTIVITY: 0.1,
        Quantity.LN_CONDUCTIVITY: 1 / np.e,
    }
    siemens_per_metre = {
        Quantity.CONDUCTIVITY: 1.0,
        Quantity.MILLISIEMENS: 1e-3,
        Quantity.MICROSIEMENS_PER_CM: 1e-4,
    }
    with np.errstate(divide="ignore", over="ignore"):
        if quantity in bases:
            return bases[quantity] ** np.where(values > LOW_CODE, values, np.nan)
        if quantity in siemens_per_metre:
            return 1 / (siemens_per_metre[quantity] * np.where(values > 0, values, np.nan))
    return values


def mentions_logarithm(text: str) -> bool:
    """Whether a name or a title has a word such as "log10" or "ln"."""
    return bool(_LOG.search(_normalised(text)))


def role_of(name: str) -> tuple[str, int]:
    """Return the role that a name suggests, and the rank of that match.

    The rank is that of the table reader's vocabulary, or 0 for a word that only programs use.
    """
    text = _without_logarithm(name)
    role, rank = heading_role(text)
    unit = _SIEMENS.search(text)
    if _OTHER_QUANTITIES.search(text):
        return "", 0
    if unit and "/" in unit[2]:
        return "conductivity", rank if role == "conductivity" else 0
    if role in _PROGRAM_NAMES and not re.search(_PROGRAM_NAMES["sensitivity"], text):
        return role, rank
    return next((r for r, words in _PROGRAM_NAMES.items() if re.search(words, text)), ""), 0


def with_role(names: Sequence[str], role: str) -> list[int]:
    """Find the names that have a role. Logarithms count only where there is nothing else."""
    found = [i for i, name in enumerate(names) if role_of(name)[0] == role]
    return [i for i in found if not mentions_logarithm(names[i])] or found


def chosen_by_user(names: Sequence[str], wanted: str, setting: str) -> int:
    """Find the array, band or column that a setting names.

    Parameters
    ----------
    names : sequence of str
        The names in the file, each of which may end with a unit in brackets.
    wanted : str
        A name with or without its unit, in any letter case, or else a number from 1.
    setting : str
        The parameter's name, for the message.

    Returns
    -------
    int
        The position in `names`.
    """
    for spellings in (names, [name.partition(" (")[0] for name in names]):
        for n, name in enumerate(spellings):
            if name.casefold() == wanted.casefold():
                return n
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    raise InputError(
        tr(
            "{setting} is “{text}”, which the file does not hold. Give one of: {names}.",
            setting=setting,
            text=wanted,
            names=format_list(name or n for n, name in enumerate(names, 1)) or "–",
        )
    )


def sensitivity_among(names: Sequence[str], wanted: str) -> list[int]:
    """The sensitivities that the user has named, or else those that are known by their names."""
    if wanted == "-":
        return []
    if wanted:
        return [chosen_by_user(names, wanted, "SENSITIVITY_COLUMN")]
    return with_role(names, "sensitivity")


def resistivity_from(values: Array, name: str, notes: list[str], warnings: list[str]) -> Array:
    """Convert values to ohm·m by their name, which may give a logarithm, a quantity or a unit."""
    text = _without_logarithm(name)
    role = role_of(name)[0]
    if role == "sensitivity":
        raise InputError(
            tr("“{name}” holds sensitivities. Choose the model's resistivities.", name=name)
        )
    if not np.isfinite(values).any():
        return values
    is_conductivity = role == "conductivity" or bool(re.search("conductiv", text) and not role)
    if base := _logarithm_base(values, name, is_conductivity, warnings):
        notes.append(
            tr("“{name}” was read as logarithms to base {base:.4g}.", name=name, base=base)
        )
        with np.errstate(over="ignore"):
            values = base ** np.where(_is_value(values), values, np.nan)
    if not is_conductivity:
        unit = _OHMS.search(text)
        if not base:
            check_for_logarithms(values, bool(unit) and not mentions_logarithm(name), warnings)
        if not unit:
            return values
        return values * np.prod([_SIZES[part] for part in unit.groups() if part])
    siemens = values * _siemens_per_unit(values, name, warnings)
    notes.append(tr("The conductivities of “{name}” were converted to Ω·m.", name=name))
    return 1 / np.where((siemens > 0) & (siemens < _HIGH_CODE), siemens, np.nan)


def _normalised(name: str) -> str:
    """Write a name in lower case, with spaces between words and Cyrillic units in Latin letters."""
    text = plain(re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=L[ng])(?=[A-Z])|_", " ", name))
    for cyrillic, latin in (("мксм/", "us/"), ("мсм/", "ms/"), ("см/", "s/"), ("/см", "/cm")):
        text = text.replace(cyrillic, latin)
    return text.replace("/м", "/m")


def _without_logarithm(name: str) -> str:
    """A name without its logarithm: "rho" for "ln(rho)"."""
    return re.sub(r"[(\[]\s*[)\]]|^[\s(\[]+", "", _LOG.sub(" ", _normalised(name))).strip()


def _is_value(logarithms: Array) -> Array:
    """False for the codes that stand for no value, such as −9999 and 1e30."""
    return (logarithms > LOW_CODE) & (logarithms < _HIGH_CODE)


def _logarithm_base(
    values: Array, name: str, is_conductivity: bool, warnings: list[str]
) -> float | None:
    """Return the base of the logarithms, if the name and the values agree that they are such."""
    word = _LOG.search(_normalised(name))
    sizes = np.abs(values[_is_value(values)])
    if not word or not len(sizes):
        return None
    # A few blunders must not make all the other logarithms pass for ohm·m.
    if len(sizes) > 4 and are_few(sizes > _BEYOND_LOGARITHMS):
        sizes = sizes[sizes <= _BEYOND_LOGARITHMS]
    largest, median = sizes.max(), np.median(sizes)

    if stated_base := {"e": np.e, "ten": 10.0, "two": 2.0, None: None}[word.lastgroup]:
        if largest * np.log10(stated_base) < _MAX_DECADES_WITH_BASE:
            return stated_base
        warnings.append(
            tr(
                "The values of “{name}” are too large to be logarithms, and were read as they "
                "stand. If that is wrong, set QUANTITY.",
                name=name,
            )
        )
        return None

    if largest * np.log10(np.e) >= _MAX_DECADES_WITHOUT_BASE:
        return None
    # "log" alone is base 10 by custom, where that gives the values of ordinary ground.
    if largest <= _SURELY_BASE_10:
        return 10.0
    advice = tr(
        "“{name}” does not say which logarithm it holds. Put “log10” or “ln” in that name.",
        name=name,
    )
    if median <= _BASE_10_MEDIAN and largest <= _BASE_10_LARGEST and not is_conductivity:
        base = 10.0
    elif median > _BASE_10_MEDIAN and _BASE_E_LARGEST[0] < largest < _BASE_E_LARGEST[1]:
        base = np.e
    else:
        raise InputError(advice)
    warnings.append(f"{advice} " + tr("Base {base:.4g} suits the values, and was used.", base=base))
    return base


def _siemens_per_unit(values: Array, name: str, warnings: list[str]) -> float:
    """Return the S/m in one unit of a conductivity, from its name or else from its size."""
    text = _without_logarithm(name)
    if unit := _SIEMENS.search(text):
        return _SIZES.get(unit[1], 1.0) * (100 if unit[3] == "cm" else 1)
    advice = tr(
        "The conductivity “{name}” has no known unit. Put S/m, mS/m, dS/m, mS/cm or µS/cm in "
        "that name.",
        name=name,
    )
    if re.search(r"[/(\[]", text) or _OTHER_QUANTITIES.search(text) or np.nanmedian(values) >= 1:
        raise InputError(advice)
    warnings.append(f"{advice} " + tr("S/m suits the values, and was used."))
    return 1.0
