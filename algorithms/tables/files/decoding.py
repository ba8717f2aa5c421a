"""From the bytes of a text file to its lines."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ...errors import InputError
from ...i18n import format_list, tr
from ..headings import heading_role
from ..vocabulary import plain

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN_PAGES = ("cp1252", "cp850", "mac_roman")
#: These are taken only where more of the headings are understood in them.
_OTHER_PAGES = ("cp1250", "cp1251", "cp1253", "cp1254", "cp1256", "cp932", "gb18030", "cp949")
_USUAL_LETTERS = frozenset("éèêëàâäáçîïíìôöóòûüúùñßÉÈÄÖÜÁÍÓÑ°ºµ²–’\xa0")
#: The share of control characters above which a file is binary. Random bytes have 8%, and a table
#: with a NUL at the end of every row has about 3%.
_MAX_CONTROL_SHARE = 0.05
#: The bytes, from the start, that are searched for the zeros of UTF-16, for known headings and for
#: accented letters. These sizes are empirical.
_BYTES_FOR_UTF16 = 2000
_BYTES_FOR_HEADINGS = 3000
_BYTES_FOR_LETTERS = 200_000
#: A file is damaged UTF-8 if it has over this many valid accented letters for each invalid byte.
#: The value is empirical.
_VALID_PER_DAMAGED = 3


def _score_letters(text: str) -> int:
    """Score a decoded text. Usual accented letters count for it, and odd letter case against it."""
    odd = re.findall(r"[A-Z]{2}[à-ÿ]|[a-z][À-Þ]", text)
    likely = re.findall(r"(?i)línea|ción\b", text)
    return sum(map(text.count, _USUAL_LETTERS)) - len(odd) + len(likely)


def _count_known_words(text: str) -> int:
    """Count the known headings that have accents, or are wholly in another script."""
    candidates = {word for word in re.findall(r"[^\W\d_]{2,30}", text) if not word.isascii()}
    latin = {word for word in candidates if plain(word).isascii() and len(word) > 2}
    others = {word for word in candidates if not re.search("[a-z]", plain(word))}
    count = sum(bool(heading_role(word)[0]) for word in latin | others)
    has_invalid_bytes = text.count("\ufffd") > 1
    return count - 1 if has_invalid_bytes else count


def read_bytes(path: Path) -> bytes:
    """Read a whole file, or raise an `InputError` that says why it cannot be read."""
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr(
                "{path} cannot be read: {cause}. Choose a file that exists and is not locked.",
                path=path,
                cause=error.strerror,
            )
        ) from None


def decode_lines(data: bytes, encoding: str = "") -> tuple[list[str], list[str]]:
    """Return the lines of a text file, and any warnings about its code page or damage."""
    warnings = []
    encoding = next(
        (name for mark, name in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), encoding
    )
    # In UTF-16, every other byte of Latin text is zero.
    start = data[:_BYTES_FOR_UTF16]
    even_zeros, odd_zeros = start[::2].count(0), start[1::2].count(0)
    if not encoding and abs(even_zeros - odd_zeros) > len(start) / 4:
        encoding = "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except (UnicodeError, LookupError):
        if encoding:
            raise InputError(
                tr(
                    "The file cannot be read as {encoding}. Save it as UTF-8, or give its code "
                    "page, such as cp1252, in ENCODING.",
                    encoding=encoding,
                )
            ) from None
        page = _guess_code_page(data)
        text = data.decode(page, "replace")
        warnings.append(
            tr(
                "The file is not valid Unicode, and was read as {encoding}. If accents look wrong, "
                "give its code page in ENCODING.",
                encoding=page,
            )
        )
    text = text.rstrip("\0\x1a").replace("\ufeff", "")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    lines = text.split("\n")
    if "\0" in text:
        warnings += _remove_nuls(lines)
    return lines, warnings


def _guess_code_page(data: bytes) -> str:
    """Choose the code page of a file that is not valid UTF-8."""
    as_utf8 = data.decode("utf-8", "replace")
    if len(re.findall("[\x80-\u07ff]", as_utf8)) > _VALID_PER_DAMAGED * as_utf8.count("\ufffd"):
        return "utf-8"
    western = max(
        _WESTERN_PAGES,
        key=lambda page: _score_letters(data[:_BYTES_FOR_LETTERS].decode(page, "replace")),
    )
    return max(
        (western, *_OTHER_PAGES),
        key=lambda page: _count_known_words(data[:_BYTES_FOR_HEADINGS].decode(page, "replace")),
    )


def _remove_nuls(lines: list[str]) -> list[str]:
    """Take NUL characters out of a text, and return any warning. A binary file is refused."""
    damaged = [n for n, line in enumerate(lines) if "\0" in line]
    # Geosoft pads its comments, which start with a slash, with NULs as a matter of course.
    rows = [n + 1 for n in damaged if not lines[n].startswith("/")]
    sample = re.sub("\0+", "\0", "\n".join(lines[:2000]))
    controls = len(re.findall(r"[\0-\x08\x0e-\x19]", sample))
    if rows and (len(lines) < 3 or controls > max(1, _MAX_CONTROL_SHARE * len(sample))):
        raise InputError(tr("The file is not a text table. Save it as CSV, XLSX or ODS."))
    for n in damaged:
        # Inside a number a NUL may stand for a lost digit, so that number must stay unreadable.
        marked = re.sub(r"(?<=[\d.+-])\0+(?=[\d.])", "\ufffd", lines[n])
        lines[n] = re.sub("\0+", " ", marked)
    if not rows:
        return []
    return [
        tr(
            "These rows hold NUL characters, which were read as spaces: {rows}. Check that they "
            "are not damaged.",
            rows=format_list(rows),
        )
    ]
