"""The figures of profiles and sections."""

import numpy as np
import pytest
from matplotlib.figure import Figure
from qgis import core
from qgis.PyQt.QtGui import QImage

from support import gis, shared
from support.figures import about, words
from support.gis import run

TITLE = "[% 1+1 %] $5 & $6 <b>"
X = np.arange(0.0, 200, 5)
DRAWN = ["shapefactor", "importsection", "forwardsources", "forwardflow"]
#: Quicker tests draw the same panels, in a report or for another method.
DRAWN_ELSEWHERE = "localwavenumber fitbodies inverthead invertsources invertpermeability".split()


@pytest.fixture
def drawn(monkeypatch):
    """The panels of each figure that is saved."""
    save, figures = Figure.savefig, []

    def watch(figure, *arguments, **settings):
        figures.append([axes for axes in figure.axes if axes.axison])
        save(figure, *arguments, **settings)

    monkeypatch.setattr(Figure, "savefig", watch)
    return figures


def test_the_west_profile_and_its_section(tmp_path):
    west = run("importprofile", INPUT=shared.data("tongariro/west_profile.csv"), CRS="EPSG:2193")
    run("plotprofiles", INPUT=west["OUTPUT"], TITLE=TITLE, OUTPUT=tmp_path / "a.pdf")
    run("inverthead", INPUT=west["OUTPUT"], TITLE=TITLE, FIGURE=tmp_path / "b.pdf")
    for path in (tmp_path / "a.pdf", tmp_path / "b.pdf"):
        wanted = [TITLE, "SP (mV)", "Distance (m)", "Elevation (m)", "EPSG:2193", "4,000"]
        assert [text for text in wanted if text not in words(path)] == []
        assert b"/Type3" not in path.read_bytes()


@pytest.mark.parametrize(
    "name", [*DRAWN, *(pytest.param(name, marks=pytest.mark.slow) for name in DRAWN_ELSEWHERE)]
)
def test_each_method_has_a_figure_on_one_distance_axis(name, inputs, tmp_path, drawn):
    run(name, **inputs[name], FIGURE=tmp_path / "f.svg", FIGURE_WIDTH=85)
    text, (panels,) = words(tmp_path / "f.svg"), drawn
    assert text.count("Distance (m)") == 1
    assert "Depth (m)" in text
    assert ("EPSG:32620" in text and "SP (mV)" in text) or name == "importsection"
    assert len({axes.get_xlim() for axes in panels if axes.get_label() != "<colorbar>"}) == 1


def test_errors_terrain_and_gaps(tmp_path, drawn):
    x = np.r_[X[:10], X[25:]]
    profile = gis.table(dist_m=x, sp_mv=-x, sigma_mv=0 * x + 3, elev_m=500 + x / 2)
    assert not run("plotprofiles", INPUT=profile, OUTPUT=tmp_path / "p.png").warned
    potential, terrain, against = drawn[0]
    assert np.isnan(potential.lines[0].get_ydata()).tolist() == [n == 10 for n in range(26)]
    band = np.concatenate([path.vertices for path in potential.collections[0].get_paths()])
    assert np.abs(band.sum(axis=1)) == pytest.approx(6)
    assert np.nanmax(terrain.lines[0].get_ydata()) == 597.5
    assert np.nanmax(np.abs(against.lines[0].get_xydata() @ [2, 1] - 1000)) == 0
    picture = QImage(str(tmp_path / "p.png"))
    assert (picture.dotsPerMeterX() * 0.0254, picture.width()) == pytest.approx((300, 1890), abs=1)


def test_many_lines_take_pages(tmp_path):
    names = [f"_L{n}$" for n in range(9) for _ in range(4)]
    stations = gis.points([(n % 4, n // 4) for n in range(36)], line=names, sp_mv=np.arange(36.0))
    run("plotprofiles", INPUT=stations, OUTPUT=tmp_path / "a.pdf")
    assert about(tmp_path / "a.pdf")[0] == 2
    assert all(name in words(tmp_path / "a.pdf") for name in names)
    done = run("plotprofiles", INPUT=stations, SEPARATE=True, OUTPUT=tmp_path / "b.svg")
    assert "first 8 of 9" in done.warned


def test_one_station_a_long_title_and_a_letter_in_no_font(tmp_path):
    with pytest.raises(core.QgsProcessingException, match="too few"):
        run("plotprofiles", INPUT=gis.points([(0, 0)], sp_mv=[1]), OUTPUT=tmp_path / "p.pdf")
    long = " ".join(f"word{n}" for n in range(60))
    profile = gis.table(dist_m=X, sp_mv=X)
    done = run("plotprofiles", INPUT=profile, TITLE=f"{long} \U0003134a", OUTPUT=tmp_path / "p.pdf")
    assert f"{long} ?" in words(tmp_path / "p.pdf")
    assert "No installed font" in done.warned


def test_a_model_keeps_the_format_of_its_figure(inputs, tmp_path):
    run(
        "maptosources",
        **inputs["maptosources"],
        **{"fit:Figure": tmp_path / "f.svg", "fit:Sources": "memory:"},
    )
    assert "Model: sphere" in words(tmp_path / "f.svg")
