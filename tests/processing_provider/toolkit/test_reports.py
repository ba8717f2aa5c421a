import re
from datetime import date

import pytest
from qgis import core

from self_potential.processing_provider.provider import ALGORITHMS
from support import gis
from support.figures import report_text
from support.gis import run


def test_a_report_says_how_it_was_made(sample, tmp_path):
    path = tmp_path / "r.html"
    run("adjustnetwork", INPUT=sample["MEASUREMENTS"].source(), REPORT=path)
    text = report_text(path)
    wanted = [str(date.today()), "Self-Potential 0.", "EPSG:32620", sample["MEASUREMENTS"].source()]
    assert [part for part in wanted if part not in text] == []
    assert "smoothing" not in text.lower()
    assert "misfit factor" not in text
    assert not re.search(r"\de[+-]\d", text)
    run("adjustnetwork", INPUT=sample["MEASUREMENTS"], METHOD=1, REPORT=path)
    assert "Target misfit factor" in report_text(path)


@pytest.mark.parametrize(
    ("crs", "middle"),
    [pytest.param("EPSG:32620", 1.7e6, marks=pytest.mark.slow), ("EPSG:4326", 15.38)],
)
def test_plots_have_map_coordinates(sample, tmp_path, monkeypatch, crs, middle):
    figures = []
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda f, *_, **__: figures.append(f))
    run("removetrend", INPUT=gis.reprojected(sample["STATIONS"], crs), REPORT=tmp_path / "r.html")
    axes = figures[0].axes[1]
    assert axes.get_ylim()[0] < middle < axes.get_ylim()[1]
    assert crs in axes.get_xlabel()


def test_the_results_viewer_gets_a_name(inputs):
    chosen = gis.algorithm("fitbodies")
    chosen.preprocessParameters(inputs["fitbodies"])
    pages = [o for o in chosen.outputDefinitions() if isinstance(o, core.QgsProcessingOutputHtml)]
    assert [o.description() for o in pages] == [
        "Report – p (Fit bodies)",
        "Figure – p (Fit bodies)",
    ]


def test_the_toolbox_sorts_into_the_order_of_work():
    names = [kind().displayName() for kind in ALGORITHMS]
    assert sorted(names) == names
    assert len(ALGORITHMS) == 27
    assert all(kind().group()[0] == kind().displayName()[0] for kind in ALGORITHMS)
