"""Building layers and running algorithms in real QGIS."""

import gc

import numpy as np
from osgeo import gdal
from qgis import core
from qgis.PyQt import sip

from self_potential.processing_provider.toolkit.compat import is_null, make_field

_opened = []


def close_layers(folder=""):
    """A file's layer that outlives QGIS crashes the interpreter as it exits."""
    for layer in _opened:
        if not sip.isdeleted(layer) and str(folder) in layer.source():
            sip.delete(layer)


def close_all_layers():
    """Also those of failed runs, whose frames QGIS keeps alive with their errors."""
    layers = [thing for thing in gc.get_objects() if issubclass(type(thing), core.QgsMapLayer)]
    for found in layers:
        if not sip.isdeleted(found) and sip.ispyowned(found):
            sip.delete(found)


class Log(core.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Results(dict):
    """An algorithm's results, with its layers opened, and what it said."""

    said = warned = ""


def algorithm(name):
    name = name if ":" in name else f"selfpotential:{name}"
    return core.QgsApplication.processingRegistry().createAlgorithmById(name)


def suffix(output):
    """For a file of a destination parameter. A PNG holds no date, and so can be compared."""
    if output.type() == "fileDestination":
        return "." + output.defaultFileExtension().replace("pdf", "png")
    return {"sink": ".gpkg", "rasterDestination": ".tif"}.get(output.type(), "")


def run(name, log=None, context=None, **parameters):
    context, log = context or core.QgsProcessingContext(), log or Log()
    chosen = algorithm(name)
    values = {k: str(v) if hasattr(v, "suffix") else v for k, v in parameters.items()}
    if chosen.parameterDefinition("OUTPUT"):
        values.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    accepted, why = chosen.checkParameterValues(values, context)
    if not accepted:
        raise core.QgsProcessingException(why)
    return opened(chosen.run(values, context, log, {}, False)[0], context, log)


def opened(returned, context, log):
    results = Results(returned)
    for key, value in results.items():
        if isinstance(value, str) and context.temporaryLayerStore().mapLayer(value):
            results[key] = context.takeResultLayer(value)
        elif isinstance(value, str) and value.endswith(".tif"):
            results[key] = core.QgsRasterLayer(value, key)
            _opened.append(results[key])
        elif isinstance(value, str) and value.endswith((".gpkg", ".shp", ".geojson")):
            results[key] = core.QgsVectorLayer(value, key)
            _opened.append(results[key])
    results.said, results.warned = "\n".join(log.infos), "\n".join(log.warnings)
    return results


def layer(kind, geometries, crs="EPSG:32620", **columns):
    """A memory layer from well-known texts and columns of values."""
    made = core.QgsVectorLayer(kind, "made", "memory")
    made.setCrs(core.QgsCoordinateReferenceSystem(crs))
    columns = {k: v.tolist() if isinstance(v, np.ndarray) else v for k, v in columns.items()}
    for name, values in columns.items():
        is_text = any(isinstance(value, str) for value in values)
        made.dataProvider().addAttributes([make_field(name, str if is_text else float)])
    made.updateFields()
    for row, text in enumerate(geometries):
        feature = core.QgsFeature(made.fields())
        feature.setGeometry(core.QgsGeometry.fromWkt(text or ""))
        feature.setAttributes([values[row] for values in columns.values()])
        assert made.dataProvider().addFeature(feature)
    return made


def lines(paths, crs="EPSG:32620", **columns):
    texts = ["LineString(" + ",".join(f"{x} {y}" for x, y in path) + ")" for path in paths]
    return layer("LineString", texts, crs, **columns)


def points(places, crs="EPSG:32620", **columns):
    return layer("Point", [f"Point({x} {y})" for x, y in places], crs, **columns)


def table(**columns):
    return layer("None", [None] * len(next(iter(columns.values()))), "", **columns)


def column(source, field):
    return [None if is_null(f[field]) else f[field] for f in source.getFeatures()]


def numbers(source, field):
    return np.array(column(source, field), float)


def by_station(source, field="sp_mv"):
    return dict(zip(column(source, "station"), column(source, field)))


def places(source):
    return np.array([(v.x(), v.y()) for f in source.getFeatures() for v in f.geometry().vertices()])


def reprojected(source, crs):
    return run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs)["OUTPUT"]


def pixels(raster):
    """The centre and the value of each pixel of the first band."""
    grid = gdal.Open(raster.source())
    values = np.frombuffer(grid.GetRasterBand(1).ReadRaster(), np.float32).reshape(
        grid.RasterYSize, -1
    )
    row, col = np.nonzero(values > -1e30)
    return (
        np.reshape(grid.GetGeoTransform(), (2, 3)) @ [0 * row + 1, col + 0.5, row + 0.5]
    ).T, values[row, col]
