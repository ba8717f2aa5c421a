"""Tie a network of readings into one potential per station."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class AdjustNetwork(Algorithm):
    def title(self) -> str:
        return tr("Adjust network (tie the lines)")

    def define(self) -> list[Any]:
        methods = [tr("Least squares"), tr("Smooth L2"), tr("Smooth L1"), tr("Robust")]
        tradeoffs = [tr("Target misfit"), tr("L-curve"), tr("The given λ")]
        fixed_base_modes = [tr("As measured"), tr("Spread the closure along the walk")]
        offsets = [
            tr("Automatic (if the loop closures show any)"),
            tr("None"),
            tr("One for the survey"),
            tr("One for each line or electrode pair"),
        ]
        return [
            *p.measurements(),
            p.choice("METHOD", tr("Method"), methods),
            p.text("REFERENCE", tr("Reference station")),
            p.number("REFERENCE_VALUE", tr("Potential of the reference (mV)"), 0),
            p.layer("EQUIPOTENTIALS", tr("Lakes or sea (equipotentials)"), p.POLYGONS),
            p.added(p.choice("OFFSETS", tr("Electrode offsets"), offsets)),
            *p.advanced(
                p.field("PAIR_FIELD", tr("Electrode pair column (default electrodes)")),
                p.layer("FIXED", tr("Points of known potential"), p.POINTS),
                p.field("FIXED_VALUE_FIELD", tr("Known SP column (mV; default sp_mv)"), "FIXED"),
                p.choice("FIXED_BASE", tr("Fixed-base runs"), fixed_base_modes),
                p.choice("TRADEOFF", tr("Amount of smoothing"), tradeoffs),
                p.number("LAMBDA", tr("Smoothing weight λ (m⁴/mV²)"), least=0, decimals=6),
                p.number("MISFIT_FACTOR", tr("Target misfit factor"), 1),
                p.flag("ENSEMBLE", tr("Average over several noise levels and target misfits")),
            ),
            p.sink("OUTPUT", tr("Stations"), p.POINTS),
            p.sink("RESIDUALS", tr("Residuals"), p.LINES),
            p.sink("LOOPS", tr("Loops"), p.LINES, create=False),
            p.report(),
            p.result("REDUNDANCY", tr("Number of independent loops")),
            p.result("NOISE", tr("Noise of a reading (mV)")),
            p.result("MISFIT", tr("Data misfit (dimensionless)")),
            p.result("LAMBDA_USED", tr("Smoothing weight λ used")),
            p.result("SUSPECTS", tr("Number of suspect readings")),
        ]
