"""This method's part of the report."""

from __future__ import annotations

from ....algorithms.language import tr
from ....algorithms.profiles import BodyFit
from ...toolkit.looks.page import Page


def add_ranking(page: Page, result: BodyFit) -> None:
    page.paragraph(
        tr(
            "The models tried. ΔBIC is the information criterion less that of the chosen "
            "model. Within 2 they tie, and a further body must gain 6."
        )
    )
    page.table([tr("Model"), "RMS (mV)", "ΔBIC"], result.ranking)
