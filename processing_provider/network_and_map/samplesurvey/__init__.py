"""Write a generated survey and its truth into a folder."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class SampleSurvey(Algorithm):
    def title(self) -> str:
        return tr("Generate a sample survey")

    def define(self) -> list[Any]:
        return [
            *p.advanced(p.count("SEED", tr("Random seed"), 0, 0, 2**31 - 1)),
            p.folder_output("OUTPUT", tr("Folder")),
            p.result_layer("MEASUREMENTS", tr("Measurements")),
            p.result_layer("TRUTH", tr("True potentials")),
            p.result_layer("DEM", tr("DEM")),
            p.result_layer("LINE", tr("Profile line")),
            p.result_file("FIELD_BOOK", tr("Field book")),
            p.result_file("CHECKS", tr("Tip-to-tip checks")),
            *(
                p.result_file(f"DAY_{day}", tr("Field book of day {number}", number=day))
                for day in range(1, 8)
            ),
            p.result_file("REPEAT", tr("Repeat survey")),
        ]
