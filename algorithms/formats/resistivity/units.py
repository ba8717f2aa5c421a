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

_LOG = re.compile(
    r"(?<![a-z])(?:(?P<e>nat[a-z]* ?log[a-z]*|log[a-z]* (?:nat|neper)[a-z]*|ln"
    r"|log[a-z]* \(?base e\b\)?|log ?(?:[en]\b|\(e\)))"
    r"|(?P<ten>(?:log[a-z]* \(?base |log ?|lg ?)10|10 ?log|lg)|(?P<two>log2)|log(?:arit[a-z]*)?)"
    r"(?=$|[^a-z]|rho|res|sig|cond|sens|cov)"
)
_SIEMENS = re.compile(
    r"(?<![a-z])(?:(milli|micro|deci|[mμud]) ?)?(?:s|siemens|mhos?)"
    r"( ?/ ?| ?per ?|[ .·*-]?)(cm|m|met(?:er|re))(?![a-z])"
)
_OHMS = re.compile(r"(?:(?<![a-z])(k|kilo) ?)?(?:ohm|ω)s?[ .·*-]*(cm|ft|feet)?")
_SIZES = {"m": 1e-3, "milli": 1e-3, "d": 0.1, "deci": 0.1, "μ": 1e-6, "u": 1e-6, "micro": 1e-6}
_SIZES.update(k=1e3, kilo=1e3, cm=0.01, ft=0.3048, feet=0.3048)
#: What inversion programs call their results. The first that fits gives the role.
_PROGRAM_NAMES = {
    "sensitivity": r"sensitiv|coverage|\b(sens?|cov)\b",
    "resistivity": r"rho|resist|magnitude|ρ|\bres\b",
    "conductivity": r"conductiv|\b(cond|sigma|σ|ec)\b",
}
_OTHER_QUANTITIES = re.compile(r"[iy]draul|\b(th?erm|imag\b|imagin|err|std|uncert)")
#: No logarithm of a resistivity exceeds this: the natural logarithm of 10¹⁷ ohm·m is 39.
_BEYOND_LOGARITHMS = 40


class Quantity(IntEnum):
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
            return bases[quantity] ** np.where(values > -99, values, np.nan)
        if quantity in siemens_per_metre:
            return 1 / (siemens_per_metre[quantity] * np.where(values > 0, values, np.nan))
    return values


def mentions_logarithm(text: str) -> bool:
    """Whether a name or a title has a word such as "log10" or "ln"."""
    return bool(_LOG.search(_spelt(text)))


def role_of(name: str) -> tuple[str, int]:
    """A name's role, and its rank: 0 for a program's word, else as the vocabulary has it."""
    text = _subject(name)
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
    """Which names have a role. Logarithms count only where there is nothing else."""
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
    """Ohm·m from values whose name may call them logarithms or conductivities, or give a unit."""
    text, role = _subject(name), role_of(name)[0]
    if role == "sensitivity":
        raise InputError(
            tr("“{name}” holds sensitivities. Choose the model's resistivities.", name=name)
        )
    if not np.isfinite(values).any():
        return values
    conducts = role == "conductivity" or bool(re.search("conductiv", text) and not role)
    if base := _base(values, name, conducts, warnings):
        notes.append(
            tr("“{name}” was read as logarithms to base {base:.4g}.", name=name, base=base)
        )
        with np.errstate(over="ignore"):
            values = base ** np.where(_is_reading(values), values, np.nan)
    if not conducts:
        unit = _OHMS.search(text)
        if not base:
            check_for_logarithms(values, bool(unit) and not mentions_logarithm(name), warnings)
        return values * np.prod([_SIZES[part] for part in unit.groups() if part] if unit else [])
    siemens = values * _siemens(values, name, warnings)
    notes.append(tr("The conductivities of “{name}” were turned into Ω·m.", name=name))
    return 1 / np.where((siemens > 0) & (siemens < 1e9), siemens, np.nan)


def _spelt(name: str) -> str:
    """In lower case, with spaces between words, and with Cyrillic units in Latin letters."""
    text = plain(re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=L[ng])(?=[A-Z])|_", " ", name))
    for cyrillic, latin in (("мксм/", "us/"), ("мсм/", "ms/"), ("см/", "s/"), ("/см", "/cm")):
        text = text.replace(cyrillic, latin)
    return text.replace("/м", "/m")


def _subject(name: str) -> str:
    """A name without its logarithm: "rho" for "ln(rho)"."""
    return re.sub(r"[(\[]\s*[)\]]|^[\s(\[]+", "", _LOG.sub(" ", _spelt(name))).strip()


def _is_reading(logarithms: Array) -> Array:
    """False for the codes that stand for no value, such as −9999 and 1e30."""
    return (logarithms > -99) & (logarithms < 1e9)


def _base(values: Array, name: str, conducts: bool, warnings: list[str]) -> float | None:
    """The base of the logarithms, if the name and the values agree that they are logarithms."""
    log, sizes = _LOG.search(_spelt(name)), np.abs(values[_is_reading(values)])
    if not log or not len(sizes):
        return None
    # A few blunders must not make all the other logarithms pass for ohm·m.
    if len(sizes) > 4 and are_few(sizes > _BEYOND_LOGARITHMS):
        sizes = sizes[sizes <= _BEYOND_LOGARITHMS]
    base = {"e": np.e, "ten": 10.0, "two": 2.0, None: None}[log.lastgroup]
    if sizes.max() * np.log10(base or np.e) >= (12 if base else 8):
        if base:
            warnings.append(
                tr("“{name}” is too large for logarithms, and was read as it stands.", name=name)
            )
        return None
    # A bare "log" is base 10 by custom, where that gives the values of ordinary ground.
    if base or sizes.max() <= 4.5:
        return base or 10.0
    cure = tr(
        "“{name}” does not say which logarithm it holds. Put “log10” or “ln” in that name.",
        name=name,
    )
    is_ten = np.median(sizes) <= 4 and sizes.max() <= 6 and not conducts
    if not is_ten and not (7 < sizes.max() < 14 and np.median(sizes) > 4):
        raise InputError(cure)
    base = 10.0 if is_ten else np.e
    warnings.append(f"{cure} " + tr("Base {base:.4g} suits the values, and was used.", base=base))
    return base


def _siemens(values: Array, name: str, warnings: list[str]) -> float:
    """S/m in one unit of a conductivity."""
    text = _subject(name)
    if unit := _SIEMENS.search(text):
        return _SIZES.get(unit[1], 1.0) * (100 if unit[3] == "cm" else 1)
    cure = tr(
        "The conductivity “{name}” has no known unit. Put S/m, mS/m, dS/m, mS/cm or µS/cm in "
        "that name.",
        name=name,
    )
    if re.search(r"[/(\[]", text) or _OTHER_QUANTITIES.search(text) or np.nanmedian(values) >= 1:
        raise InputError(cure)
    warnings.append(f"{cure} " + tr("S/m suits the values, and was used."))
    return 1.0
