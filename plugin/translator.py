"""Translations: compiled ones in a package, and their sources in a clone."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator, QXmlStreamReader

FOLDER = Path(__file__).parents[1] / "i18n"
CONTEXT = "SelfPotential"


def load_translator(locale: str | None = None) -> Callable[[str], str]:
    """Return a function that translates for a locale such as fr_CA, by default that of QGIS.

    A text that has no translation stays in English.
    """
    # The desktop keeps the language that it runs in here, even if that came from --lang.
    locale = locale or QgsSettings().value("locale/userLocale") or QgsApplication.locale()
    path = FOLDER / f"self_potential_{str(locale)[:2].lower()}.qm"
    compiled = QTranslator()
    if path.exists() and compiled.load(str(path)):
        return lambda text: compiled.translate(CONTEXT.encode(), text.encode()) or text
    if path.with_suffix(".ts").exists():
        translations = read_catalogue(path.with_suffix(".ts"))
        return lambda text: translations.get(text) or text
    return str


def read_catalogue(path: Path) -> dict[str, str]:
    """The translation of each text in a Qt Linguist file."""
    reader = QXmlStreamReader(path.read_text("utf-8"))
    translations = {}
    source = ""
    while not reader.atEnd():
        reader.readNext()
        if reader.isStartElement() and reader.name() == "source":
            source = reader.readElementText()
        elif reader.isStartElement() and reader.name() == "translation":
            translations[source] = reader.readElementText()
    return translations
