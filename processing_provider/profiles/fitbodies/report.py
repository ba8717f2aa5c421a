"""This method's part of the report."""

from __future__ import annotations

from ....algorithms.i18n import tr
from ....algorithms.profiles import BodyFit
from ...toolkit.reporting.page import Page


def add_ranking(page: Page, result: BodyFit) -> None:
    page.paragraph(
        tr(
            "The models tried. Δ is −2 ln of the likelihood under correlated noise, with a price "
            "for each body and unknown, less that of the chosen model. Within 2 they tie."
        )
    )
    page.table([tr("Model"), "RMS (mV)", "Δ"], result.ranking)
