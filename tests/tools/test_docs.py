import re
from pathlib import Path

import numpy as np
import pytest
from qgis import core
from qgis.PyQt.QtCore import QUrl

from self_potential.algorithms.sample.campaign import true_change
from self_potential.algorithms.sample.volcano import BODY
from self_potential.tools import manual
from self_potential.tools.reference import PAGE, reference
from support import gis
from support.installed import PROGRAM, Profile
from support.shared import ROOT


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)


@pytest.mark.slow
def test_the_tutorial_runs_and_finds_the_body(tmp_path):
    commands = "".join(blocks("tutorial.md", "sh")).replace("qgis_process", PROGRAM)
    Profile(tmp_path).with_clone().call("sh", "-ec", commands)
    sources, cells = (
        core.QgsVectorLayer(str(tmp_path / f"{name}.gpkg")) for name in ("sources", "cells")
    )
    assert gis.column(sources, "model") == ["sphere"]
    assert gis.column(sources, "depth_m") == pytest.approx([BODY.depth], rel=0.15)
    for name in ("sources", "dipoles"):
        (found,) = core.QgsVectorLayer(str(tmp_path / f"{name}.gpkg")).getFeatures()
        assert found["depth_lo"] < BODY.depth < found["depth_hi"]
    sink = gis.numbers(cells, "source_mam").argmin()
    assert gis.places(cells)[sink] == pytest.approx([BODY.easting, BODY.northing], abs=60)
    assert gis.numbers(cells, "depth_m")[sink] < BODY.depth
    found = core.QgsVectorLayer(str(tmp_path / "found.gpkg"))
    gaps = np.linalg.norm(gis.places(found) - [BODY.easting, BODY.northing], axis=1)
    body = list(found.getFeatures())[gaps.argmin()]
    assert (body["kind"], body["doubt"], gaps.min() < 40) == ("dipole", 0, True)
    assert 0.85 * BODY.depth < body["depth_m"] < body["depth_hi"] > BODY.depth
    change, residuals = (
        core.QgsVectorLayer(str(tmp_path / f"{name}.gpkg")) for name in ("change", "residuals")
    )
    truth = true_change(gis.places(change))
    assert gis.numbers(change, "changed")[truth > 30].all()
    assert gis.numbers(change, "change_mv")[truth > 50].mean() == pytest.approx(57, abs=6)
    assert gis.numbers(residuals, "resid_mv").max() == pytest.approx(300, abs=20)


def test_the_example_books_are_read(provider, tmp_path):
    for book in blocks("formats.md", "csv"):
        (tmp_path / "book.csv").write_text(book)
        readings = gis.run("importreadings", INPUT=tmp_path / "book.csv", CRS="EPSG:32620")[
            "OUTPUT"
        ]
        stations = gis.run("adjustnetwork", INPUT=readings)["OUTPUT"]
        assert gis.by_station(stations) == pytest.approx({"1": 0, "2": 4.5, "3": 3.5})


def test_the_reference_is_current(provider):
    assert PAGE.read_text("utf-8") == reference(), "run `make docs`"


def test_help_opens_the_current_page_of_each_algorithm(provider):
    def words(page):
        """Releases of Markdown differ in their white space and their attributes."""
        return re.sub(r"<[^>]+>", " ", page).split()

    pages = manual.pages()
    written = {path.name: words(path.read_text("utf-8")) for path in manual.FOLDER.glob("*.html")}
    assert written == {name: words(page) for name, page in pages.items()}, "run `make docs`"
    for algorithm in provider.algorithms():
        path = Path(QUrl(algorithm.helpUrl()).toLocalFile())
        assert algorithm.id() in path.read_text("utf-8")
    for page in pages.values():
        for target in re.findall(r'(?:href|src)="(?!https:)([^"#]+)', page):
            assert (manual.FOLDER / target).exists(), target


def test_the_version_is_the_same_everywhere():
    files = ("metadata.txt", "pyproject.toml", "CITATION.cff")
    stated = (re.search(r'(?m)^version ?[=:] ?"?([\d.]+)', (ROOT / f).read_text()) for f in files)
    assert len({found[1] for found in stated}) == 1


def test_links_to_headings_lead_somewhere():
    pages = manual.pages()
    links = [
        link for page in pages.values() for link in re.findall(r'href="([\w.-]+)#(.+?)"', page)
    ]
    assert links
    assert [(name, key) for name, key in links if f'id="{key}"' not in pages[name]] == []


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r'(?:\]\(|src=")([\w/.-]+\.(?:md|png))', page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
