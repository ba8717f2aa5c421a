"""What a printed figure holds."""

import re
import subprocess
from xml.etree import ElementTree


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


def report_text(path):
    return re.sub(r"(?s)<style>.*?</style>|<[^>]+>", " ", path.read_text("utf-8"))
