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
#: A number with more decimals than this gets our own input box, which accepts powers of ten.
_MAX_SPIN_BOX_DECIMALS = 4


def is_table_file(path: object) -> bool:
    """Return whether a path is an existing file of a type that the table reader opens."""
    suffix = os.path.splitext(str(path))[1].lower()
    return f"*{suffix}" in TABLE_FILES.split() and os.path.isfile(str(path))


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Move parameters to the dialog's section of advanced parameters."""
    for parameter in parameters:
        flag = core.QgsProcessingParameterDefinition.Flag.FlagAdvanced
        parameter.setFlags(parameter.flags() | flag)
    return list(parameters)


def layer(name: str, label: str, kind: Any) -> Parameter:
    """Declare a vector input. Only the main input, `INPUT`, is required."""
    return core.QgsProcessingParameterFeatureSource(name, label, [kind], optional=name != "INPUT")


def raster(name: str, label: str, optional: bool = True) -> Parameter:
    return core.QgsProcessingParameterRasterLayer(name, label, optional=optional)


def file(name: str, label: str, patterns: str) -> Parameter:
    """Declare an input file. `patterns` is a filter such as "*.csv *.txt"."""
    choices = f"{tr('Supported files')} ({patterns});;{tr('All files')} (*.*)"
    return core.QgsProcessingParameterFile(
        name, label, optional=name != "INPUT", fileFilter=choices
    )


def files(name: str, label: str) -> Parameter:
    """Declare an optional list of input files."""
    kind = core.QgsProcessing.SourceType.TypeFile
    parameter = core.QgsProcessingParameterMultipleLayers(name, label, kind, optional=True)
    parameter.setMetadata({"widget_wrapper": {"class": f"{__package__}.file_list_box.FileListBox"}})
    return parameter


def field(name: str, label: str, parent: str = "INPUT") -> Parameter:
    """Declare a column of the layer `parent`. Any type is allowed, since numbers may be text."""
    return core.QgsProcessingParameterField(name, label, None, parent, optional=True)


def number(
    name: str,
    label: str,
    default: float | None = None,
    least: float | None = None,
    most: float | None = None,
    decimals: int = 3,
) -> Parameter:
    """Declare a real number from `least` to `most`. It is optional if it has no default."""
    parameter = _NUMBER(name, label, _NUMBER.Type.Double, default, default is None)
    if least is not None:
        parameter.setMinimum(least)
    if most is not None:
        parameter.setMaximum(most)
    widget: dict[str, Any] = {"decimals": decimals}
    if decimals > _MAX_SPIN_BOX_DECIMALS:
        widget["class"] = f"{__package__}.number_box.NumberBox"
    parameter.setMetadata({"widget_wrapper": widget})
    return parameter


def count(name: str, label: str, default: int | None, least: int, most: int) -> Parameter:
    """Declare an integer from `least` to `most`. It is optional if it has no default."""
    return _NUMBER(name, label, _NUMBER.Type.Integer, default, default is None, least, most)


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Parameter:
    return core.QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def added(parameter: Parameter) -> Parameter:
    """Make a parameter optional because it was added after its algorithm was released.

    QGIS would otherwise call the models that were saved before then invalid.
    """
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
    """Declare a vector output. Only the main output, `OUTPUT`, is required."""
    return core.QgsProcessingParameterFeatureSink(name, label, kind, None, name != "OUTPUT", create)


def raster_output(name: str, label: str, create: bool = True) -> Parameter:
    return core.QgsProcessingParameterRasterDestination(name, label, None, name != "OUTPUT", create)


def folder_output(name: str, label: str) -> Parameter:
    return core.QgsProcessingParameterFolderDestination(name, label)


def report() -> Parameter:
    pages = f"{tr('HTML files')} (*.html)"
    return core.QgsProcessingParameterFileDestination("REPORT", tr("Report"), pages, None, True)


def file_output(name: str, label: str, kinds: str) -> Parameter:
    """Declare an output file that is written only on request. `kinds` is its file filter."""
    return core.QgsProcessingParameterFileDestination(name, label, kinds, None, True, False)


def figure(name: str = "FIGURE") -> list[Parameter]:
    """Declare the title, the width and the file of a figure, which `Job.figure` reads."""
    title = text("TITLE", tr("Title of the figure"))
    width = added(number("FIGURE_WIDTH", tr("Width of the figure (mm)"), 160, 80, 300, 0))
    settings = [title, *advanced(width)] if name == "OUTPUT" else advanced(title, width)
    return [*settings, picture(name, tr("Figure"))]


def picture(name: str, label: str) -> Parameter:
    """Declare a PDF, SVG or PNG output. Unless it is `OUTPUT`, it is written only on request."""
    kinds = "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)"
    is_main = name == "OUTPUT"
    return core.QgsProcessingParameterFileDestination(
        name, label, kinds, None, not is_main, is_main
    )


def result(name: str, label: str) -> Any:
    """Declare a number that the algorithm returns."""
    return core.QgsProcessingOutputNumber(name, label)


def result_layer(name: str, label: str) -> Any:
    """Declare a layer that the algorithm writes into its output folder."""
    return core.QgsProcessingOutputMapLayer(name, label)


def result_file(name: str, label: str) -> Any:
    return core.QgsProcessingOutputFile(name, label)


def measurements() -> list[Parameter]:
    """Declare the layer of readings and its columns, which `Measurements` reads."""
    return [
        layer("INPUT", tr("Measurements"), LINES),
        field("VALUE_FIELD", tr("Reading column (mV; default dv_mv)")),
        number("SIGMA", tr("Noise of a reading (mV)")),
        *advanced(
            field("SIGMA_FIELD", tr("Noise column (mV; default sigma_mv)")),
            field("LINE_FIELD", tr("Line column (default line)")),
            field("REAR_FIELD", tr("Rear station column (default rear)")),
            field("FRONT_FIELD", tr("Front station column (default front)")),
            number("SNAP_TOLERANCE", tr("Snapping tolerance (m)"), least=0),
        ),
    ]


def table_options(*roles: str, of_potentials: bool = False) -> list[Parameter]:
    """Declare the settings of the table reader, which `sheets.read_dialect` reads.

    Each of the `roles` gets a parameter ROLE_COLUMN. The others say how the file is written.
    A table `of_potentials` holds the SP of stations, and not raw readings.
    """
    labels = {
        "VALUE": tr("Reading column"),
        "LINE": tr("Line column"),
        "STATION": tr("Station column"),
        "REAR": tr("Rear station column"),
        "FRONT": tr("Front station column"),
        "REFERENCE": tr("Base station column"),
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
        "EXCLUDE": tr("Column that marks rejected readings"),
    }
    unit = tr("Unit of the readings")
    if of_potentials:
        labels.update(VALUE=tr("SP column"), SIGMA=tr("Standard error column"))
        unit = tr("Unit of the SP")
    options = [text(f"{role}_COLUMN", labels[role]) for role in roles]
    if "VALUE" in roles:
        options.append(choice("UNIT", unit, [tr("Automatic"), "mV", "V", "µV"]))
    if "TIME" in roles:
        options.append(date_order())
    return advanced(
        *options,
        choice(
            "DECIMAL", tr("Decimal mark"), [tr("Automatic"), tr("Point (1.5)"), tr("Comma (1,5)")]
        ),
        text("SHEET", tr("Sheet of the workbook")),
        text("ENCODING", tr("Text encoding")),
    )


def date_order() -> Parameter:
    orders = [tr("Automatic"), tr("Day first"), tr("Month first"), tr("Year first")]
    return choice("DATE_ORDER", tr("Order of dates"), orders)


def profile(with_values: bool = True) -> list[Parameter]:
    """Declare the layer of profiles and its columns, which `Traverses` reads.

    If `with_values` is false, the SP column is among the advanced parameters.
    """
    sp_column = field("VALUE_FIELD", tr("SP column (mV; default sp_mv)"))
    if not with_values:
        advanced(sp_column)
    return [
        layer("INPUT", tr("Profile"), TABLE),
        sp_column,
        *advanced(
            field("DISTANCE_FIELD", tr("Distance column (m; default dist_m)")),
            field("ELEVATION_FIELD", tr("Elevation column (m; default elev_m)")),
            field("PROFILE_FIELD", tr("Profile name column (default profile)")),
        ),
    ]


def fit() -> Parameter:
    """Declare the output layer of stations with their modelled SP and residuals."""
    return sink("FIT", tr("Fit at the stations"), POINTS, create=False)
