import numpy as np
import pytest
from qgis.core import QgsProcessingException

from self_potential.algorithms.fieldbook import Layout
from support import books, gis, shared


def tied(measurements, field="sp_mv"):
    return gis.by_station(gis.run("adjustnetwork", INPUT=measurements)["OUTPUT"], field)


def test_the_tongariro_book_returns_the_published_potentials():
    book = gis.run(
        "importreadings", INPUT=shared.data("tongariro/fieldbook_fixed_base.csv"), CRS="EPSG:2193"
    )
    fixed = gis.run(
        "correctdrift", INPUT=book["OUTPUT"], CHECKS=shared.data("tongariro/tip_to_tip.csv")
    )
    rows = shared.table("tongariro/stations.csv")
    truth = {row["station"]: float(row["sp_mv"]) + 10.7 for row in rows}
    assert tied(fixed["OUTPUT"]) == pytest.approx(truth, abs=0.1)
    assert 10 < max(abs(value - truth[name]) for name, value in tied(book["OUTPUT"]).items()) < 16
    assert tied(fixed["OUTPUT"], "elev_m") == {
        row["station"]: pytest.approx(float(row["elev_m"])) for row in rows
    }
    assert "fixed base" in book.said
    assert not book.warned + fixed.warned


def test_a_towed_dipole_with_an_offset_integrates_and_warns(tmp_path):
    rows = [["Time", "X", "Y", "SP (mV)"]]
    rows += [[f"09:00:{i:02d}", 500_000 + 2 * i, 4_000_000, 0.5] for i in range(41)]
    path = books.write(tmp_path / "boat.csv", rows)
    with pytest.raises(QgsProcessingException, match="DIPOLE_LENGTH"):
        gis.run("importreadings", INPUT=path, CRS="EPSG:32620")
    out = gis.run("importreadings", INPUT=path, CRS="EPSG:32620", DIPOLE_LENGTH=0.5)
    assert gis.numbers(out["OUTPUT"], "dv_mv") == pytest.approx([2] * 40, rel=1e-3)
    assert "a mean reading of 0.5 mV adds up to 80 mV" in out.warned
    fixed = gis.run("correctdrift", INPUT=out["OUTPUT"], DETREND=1)
    assert gis.numbers(fixed["OUTPUT"], "dv_mv") == pytest.approx([0] * 40, abs=1e-9)


@pytest.mark.slow
def test_the_rio_grande_integrates_and_warns():
    path = shared.data("rio-grande/Self_Potential_Data_Rio_Grande.csv")
    with pytest.raises(QgsProcessingException, match="DIPOLE_LENGTH"):
        gis.run("importreadings", INPUT=path)
    out = gis.run("importreadings", INPUT=path, DIPOLE_LENGTH=0.5588)
    line, value = np.array(gis.column(out["OUTPUT"], "line")), gis.numbers(out["OUTPUT"], "dv_mv")
    sums = [value[line == name].sum() for name in "1234"]
    assert sums == pytest.approx([-61434, -162635, -26835, -42669], rel=0.01)
    assert "electrode offset could explain" in out.warned
    checks = path.with_name("Self_Potential_Electrode_Drift_Data_Rio_Grande.csv")
    fixed = gis.run("correctdrift", INPUT=out["OUTPUT"], CHECKS=checks, DETREND=1)
    assert "outside the checks" in fixed.warned
    assert gis.numbers(fixed["OUTPUT"], "dv_mv")[line == "2"].sum() == pytest.approx(0, abs=1e-5)


def test_positions_from_gpx_waypoints(tmp_path):
    marks = "".join(
        f'<wpt lat="45" lon="6.00{i}"><ele>{i}0</ele><name>00{i}</name></wpt>' for i in (1, 2, 3)
    )
    (tmp_path / "w.gpx").write_text(f'<?xml version="1.0"?><gpx version="1.1">{marks}</gpx>')
    path = books.write(
        tmp_path / "b.csv",
        [["From", "To", "SP", "Soil", "fid"], [1, 2, 5, "<wet>", 1], [2, 3, 7, "", 1]],
    )
    out = gis.run(
        "importreadings",
        INPUT=path,
        STATIONS=f"{tmp_path}/w.gpx|layername=waypoints",
        OUTPUT=tmp_path / "o.gpkg",
    )["OUTPUT"]
    assert gis.places(out)[[0, -1]] == pytest.approx(np.array([[6.001, 45], [6.003, 45]]))
    assert gis.column(out, "Soil") == ["<wet>", None]
    assert tied(out, "elev_m") == {"1": 10, "2": 20, "3": 30}


def test_the_sample_book_gives_the_sample_truth(sample):
    book = gis.run("importreadings", INPUT=sample["FIELD_BOOK"], CRS="EPSG:32620")["OUTPUT"]
    fixed = gis.run("correctdrift", INPUT=book, CHECKS=sample["CHECKS"])
    assert tied(fixed["OUTPUT"]) == pytest.approx(gis.by_station(sample["TRUTH"]), abs=15)


def test_the_report_shows_how_the_book_was_understood(tmp_path):
    rows = books.book("note")
    rows[0][-1] = "<b>Notes</b>"
    rows.insert(5, ["Lunch & rain"])
    path = books.write(tmp_path / "book.csv", rows)
    out = gis.run("importreadings", INPUT=path, CRS="EPSG:32620", REPORT=tmp_path / "book.html")
    page = (tmp_path / "book.html").read_text("utf-8")
    assert f"Readings: {len(out['OUTPUT'])}." in page
    for shown in ("&lt;b&gt;Notes", "its remarks move the base", "Lunch &amp; rain", "<img"):
        assert shown in page


def test_the_options_of_the_dialog_are_in_the_order_of_the_enum():
    algorithm = gis.algorithm("importreadings")
    options = algorithm.parameterDefinition("LAYOUT").options()
    assert [option.lower() for option in options] == [layout.label for layout in Layout]
    stored = [layout.text for layout in Layout if layout != Layout.DETECT]
    assert stored == ["gradient", "fixed base", "leapfrog", "towed dipole"]


def test_gradients_per_metre_keep_their_gain(tmp_path):
    rows = [["Station", "X", "Y", "Gradient (mV/m)"], ["A", 0, 5, ""], ["B", 20, 5, 0.5]]
    path = books.write(tmp_path / "book.csv", [*rows, ["C", 25, 5, -1]])
    layer = gis.run("importreadings", INPUT=path)["OUTPUT"]
    assert gis.numbers(layer, "dv_mv").tolist() == [10, -5]
    assert gis.numbers(layer, "step_gain").tolist() == [20, 5]
