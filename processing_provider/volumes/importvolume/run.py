"""An imported resistivity model as volume points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.formats.resistivity import (
    LENGTH_UNITS,
    ImportedVolume,
    Quantity,
    Vertical,
    read_volume,
)
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.tables import METRES, unit_factor
from ...toolkit.crs import units_of
from ...toolkit.features import POINT_Z
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.sheets import read_dialect
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology import scales


def run(job: Job) -> None:
    args = job.args
    crs = args.value("Crs", "CRS")
    model = read_volume(
        args.path("INPUT"),
        args.path("MESH") if args.given("MESH") else None,
        Quantity(args.choice("QUANTITY")),
        Vertical(args.choice("VERTICAL")),
        read_dialect(args),
        not crs.isValid() or crs.isGeographic(),
        job.log.stage(0, 0.5),
        LENGTH_UNITS[args.choice("VERTICAL_UNIT")],
    )
    job.log.info(*model.notes)
    job.log.warn(*model.warnings)
    place, crs = _map_positions(job, model, crs)
    MetricFrame(crs, place, job.context)  # It refuses metres that are called degrees.
    height = np.where(np.isfinite(model.elevation), model.elevation, -model.depth)
    columns = {"elev_m": model.elevation, "depth_m": model.depth, "rho_ohmm": model.resistivity}
    style = scales.cell_style("rho_ohmm", scales.scale_of("rho_ohmm", model.resistivity))
    job.output.layer("OUTPUT", POINT_Z, crs, wkb.points(np.c_[place, height]), columns, style)


def _map_positions(job: Job, model: ImportedVolume, crs: Any) -> tuple[Array, Any]:
    """Return the map coordinates of the cells, and the CRS that they are then in."""
    place = model.place * _unit_ratio(job, model, crs)
    if model.table:
        sheet, coordinates = model.table
        place = np.c_[place, model.elevation]
        place, crs = in_crs(sheet, place, coordinates, crs, job.context, job.log)
        return place[:, :2], crs
    if not crs.isValid():
        job.log.warn(
            tr("No CRS was given, so the coordinates are taken as metres on a local grid.")
        )
    return place, crs


def _unit_ratio(job: Job, model: ImportedVolume, crs: Any) -> float:
    """The factor for x and y that HORIZONTAL_UNIT calls for."""
    unit = LENGTH_UNITS[job.args.choice("HORIZONTAL_UNIT")]
    if not unit or crs.isGeographic() or (model.table and model.table[1].degrees):
        return 1.0
    assumed = units_of(crs).metres
    if model.table and "x" in model.table[0].taken:
        # `in_crs` goes on to convert from the unit in the heading.
        sheet = model.table[0]
        assumed = unit_factor(sheet.headings[sheet.taken["x"]], METRES) or assumed
    # The US survey foot is two parts in a million longer than the foot, and is the same unit here.
    return 1.0 if np.isclose(unit, assumed, rtol=1e-3) else unit / assumed
