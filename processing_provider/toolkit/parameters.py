"""Factories for parameters, so that each kind is declared in one way."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis import core

from ...algorithms.i18n import tr

Parameter = Any

POINTS = core.QgsProcessing.SourceType.TypeVectorPoint
LINES = core.QgsProcessing.SourceType.TypeVectorLine
POLYGONS = core.QgsProcessing.SourceType.TypeVectorPolygon
TABLE = core.QgsProcessing.SourceType.TypeVector
TABLE_FILES = "*.csv *.txt *.dat *.tsv *.xlsx *.ods"
_NUMBER = core.QgsProcessingParameterNumber


def is_table_file(path: object) -> bool:
    suffix = os.path.splitext(str(path))[1].lower()
    return f"*{suffix}" in TABLE_FILES.split() and os.path.isfile(str(path))


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        flag = core.QgsProcessingParameterDefinition.Flag.FlagAdvanced
        parameter.setFlags(parameter.flags() | flag)
    return list(parameters)


def layer(name: str, label: str, kind: Any) -> Parameter:
    """A vector input. Only the main one, `INPUT`, is required."""
    return core.QgsProcessingParameterFeatureSource(name, label, [kind], optional=name != "INPUT")


def raster(name: str, label: str, optional: bool = True) -> Parameter:
    return core.QgsProcessingParameterRasterLayer(name, label, optional=optional)


def file(name: str, label: str, patterns: str) -> Parameter:
    choices = f"{tr('Usual files')} ({patterns});;{tr('All files')} (*.*)"
    return core.QgsProcessingParameterFile(
        name, label, optional=name != "INPUT", fileFilter=choices
    )


def files(name: str, label: str) -> Parameter:
    kind = core.QgsProcessing.SourceType.TypeFile
    parameter = core.QgsProcessingParameterMultipleLayers(name, label, kind, optional=True)
    parameter.setMetadata({"widget_wrapper": {"class": f"{__package__}.file_list_box.FileListBox"}})
    return parameter


def field(name: str, label: str, parent: str = "INPUT") -> Parameter:
    """A field of any type: numbers that were saved as text are read too."""
    return core.QgsProcessingParameterField(name, label, None, parent, optional=True)


def number(
    name: str,
    label: str,
    default: float | None = None,
    least: float | None = None,
    most: float | None = None,
    decimals: int = 3,
) -> Parameter:
    """A real number, which is optional if it has no default."""
    parameter = _NUMBER(name, label, _NUMBER.Type.Double, default, default is None)
    if least is not None:
        parameter.setMinimum(least)
    if most is not None:
        parameter.setMaximum(most)
    widget = {"class": f"{__package__}.number_box.NumberBox"} if decimals > 4 else {}
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals, **widget}})
    return parameter


def count(name: str, label: str, default: int | None, least: int, most: int) -> Parameter:
    return _NUMBER(name, label, _NUMBER.Type.Integer, default, default is None, least, most)


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Parameter:
    return core.QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def added(parameter: Parameter) -> Parameter:
    """For one that is newer than its algorithm. QGIS would else call older models invalid."""
    parameter.setFlags(parameter.flags() | core.QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def flag(name: str, label: str, default: bool = False) -> Parameter:
    return core.QgsProcessingParameterBoolean(name, label, default)


def text(name: str, label: str) -> Parameter:
    return core.QgsProcessingParameterString(name, label, optional=True)


def crs(name: str, label: str) -> Parameter:
    return core.QgsProcessingParameterCrs(name, label, optional=True)


def extent(name: str, label: str) -> Parameter:
    return core.QgsProcessingParameterExtent(name, label, optional=True)


def sink(name: str, label: str, kind: Any, create: bool = True) -> Parameter:
    """A vector output. Only the main one, `OUTPUT`, is required."""
    return core.QgsProcessingParameterFeatureSink(name, label, kind, None, name != "OUTPUT", create)


def raster_output(name: str, label: str, create: bool = True) -> Parameter:
    return core.QgsProcessingParameterRasterDestination(name, label, None, name != "OUTPUT", create)


def folder_output(name: str, label: str) -> Parameter:
    return core.QgsProcessingParameterFolderDestination(name, label)


def report() -> Parameter:
    pages = f"{tr('HTML files')} (*.html)"
    return core.QgsProcessingParameterFileDestination("REPORT", tr("Report"), pages, None, True)


def file_output(name: str, label: str, kinds: str) -> Parameter:
    """One that is made only on request."""
    return core.QgsProcessingParameterFileDestination(name, label, kinds, None, True, False)


def figure(name: str = "FIGURE") -> list[Parameter]:
    """What `Job.figure` reads. A figure that is not the main output is made only on request."""
    title = text("TITLE", tr("Title of the figure"))
    width = added(number("FIGURE_WIDTH", tr("Width of the figure (mm)"), 160, 80, 300, 0))
    settings = [title, *advanced(width)] if name == "OUTPUT" else advanced(title, width)
    return [*settings, picture(name, tr("Figure"))]


def picture(name: str, label: str) -> Parameter:
    kinds, is_main = "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)", name == "OUTPUT"
    return core.QgsProcessingParameterFileDestination(
        name, label, kinds, None, not is_main, is_main
    )


def result(name: str, label: str) -> Any:
    """A number that the algorithm returns."""
    return core.QgsProcessingOutputNumber(name, label)


def result_layer(name: str, label: str) -> Any:
    """A layer that the algorithm writes into its output folder."""
    return core.QgsProcessingOutputMapLayer(name, label)


def result_file(name: str, label: str) -> Any:
    return core.QgsProcessingOutputFile(name, label)


def measurements() -> list[Parameter]:
    """The inputs that `Measurements` reads."""
    return [
        layer("INPUT", tr("Measurements"), LINES),
        field("VALUE_FIELD", tr("Reading field (mV; default dv_mv)")),
        number("SIGMA", tr("Noise of a reading (mV)")),
        *advanced(
            field("SIGMA_FIELD", tr("Noise field (mV; default sigma_mv)")),
            field("LINE_FIELD", tr("Line field (default line)")),
            field("REAR_FIELD", tr("Rear station field (default rear)")),
            field("FRONT_FIELD", tr("Front station field (default front)")),
            number("SNAP_TOLERANCE", tr("Snapping tolerance (m)"), least=0),
        ),
    ]


def table_options(*roles: str) -> list[Parameter]:
    """What `sheets.read_dialect` reads: the columns of some `roles`, and how a file is written."""
    labels = {
        "VALUE": tr("Reading column"),
        "LINE": tr("Line column"),
        "STATION": tr("Station column"),
        "REAR": tr("Rear station column"),
        "FRONT": tr("Front station column"),
        "REFERENCE": tr("Reference column"),
        "MARK": tr("Column that marks a new base"),
        "X": tr("Easting or longitude column"),
        "Y": tr("Northing or latitude column"),
        "ELEVATION": tr("Elevation column"),
        "POSITION": tr("Column with both coordinates"),
        "REAR_X": tr("Rear easting or longitude column"),
        "REAR_Y": tr("Rear northing or latitude column"),
        "REAR_ELEVATION": tr("Rear elevation column"),
        "POLARITY": tr("Polarity column"),
        "ELECTRODES": tr("Electrode pair column"),
        "DISTANCE": tr("Distance column"),
        "DEPTH": tr("Depth column"),
        "RESISTIVITY": tr("Resistivity column"),
        "TIME": tr("Time column"),
        "DATE": tr("Date column"),
        "SIGMA": tr("Noise column"),
        "EXCLUDE": tr("Column that rejects readings"),
    }
    options = [text(f"{role}_COLUMN", labels[role]) for role in roles]
    if "VALUE" in roles:
        options.append(choice("UNIT", tr("Unit of the readings"), [tr("detect"), "mV", "V", "µV"]))
    if "TIME" in roles:
        options.append(date_order())
    return advanced(
        *options,
        choice("DECIMAL", tr("Decimal mark"), [tr("detect"), tr("point"), tr("comma")]),
        text("SHEET", tr("Sheet of the workbook")),
        text("ENCODING", tr("Code page")),
    )


def date_order() -> Parameter:
    orders = [tr("detect"), tr("day first"), tr("month first"), tr("year first")]
    return choice("DATE_ORDER", tr("Order of dates"), orders)


def profile(with_values: bool = True) -> list[Parameter]:
    """The inputs that `Traverses` reads."""
    value = [field("VALUE_FIELD", tr("Potential field (mV; default sp_mv)"))]
    return [
        layer("INPUT", tr("Profile"), TABLE),
        *(value if with_values else advanced(*value)),
        *advanced(
            field("DISTANCE_FIELD", tr("Distance field (m; default dist_m)")),
            field("ELEVATION_FIELD", tr("Elevation field (m; default elev_m)")),
            field("PROFILE_FIELD", tr("Profile name field (default profile)")),
        ),
    ]


def fit() -> Parameter:
    return sink("FIT", tr("Fit at the stations"), POINTS, create=False)
