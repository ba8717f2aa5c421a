"""What a printed figure holds."""

import re
import subprocess
from xml.etree import ElementTree

import numpy as np
from osgeo import gdal


def words(path):
    """The text of a PDF or an SVG, with single spaces."""
    if path.suffix == ".svg":
        nodes = ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")
        text = " ".join("".join(node.itertext()) for node in nodes)
    else:
        text = subprocess.check_output(["pdftotext", path, "-"], text=True)
    return " ".join(text.split())


def about(path):
    """The number of pages of a PDF, and their width and height in millimetres."""
    said = subprocess.check_output(["pdfinfo", path], text=True)
    pages, width, height = re.search(r"(?s)Pages: +(\d+).*size: +(\S+) x (\S+)", said).groups()
    return int(pages), float(width) * 25.4 / 72, float(height) * 25.4 / 72


def colours(path):
    """The red, green and blue of a PNG, shape (rows, columns, 3)."""
    picture = gdal.Open(str(path))
    bands = np.frombuffer(picture.ReadRaster(band_list=[1, 2, 3]), "u1")
    return np.moveaxis(bands.reshape(3, picture.RasterYSize, -1), 0, -1).astype(int)


def drawn_opacity(layer):
    """Of each pixel of a raster layer as its style draws it, from 0 to 255."""
    block = layer.renderer().block(1, layer.extent(), layer.width(), layer.height())
    if block.isEmpty():
        return np.zeros((layer.height(), layer.width()), "u1")
    return np.frombuffer(block.data().data(), "u1").reshape(layer.height(), -1, 4)[..., 3]


def report_text(path):
    return re.sub(r"(?s)<style>.*?</style>|<[^>]+>", " ", path.read_text("utf-8"))
