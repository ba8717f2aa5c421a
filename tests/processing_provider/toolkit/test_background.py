"""Background runs, in one process whose worker threads are retired between them."""

import threading

import matplotlib
import numpy as np
import pytest
from qgis import core

from self_potential.processing_provider.toolkit import main_thread
from self_potential.processing_provider.toolkit.reporting import figure
from support import gis, stored
from support.background import retire_workers, run_as_task
from support.figures import words

TEMP = "TEMPORARY_OUTPUT"
GRID = np.mgrid[0:201:20, 0:201:20].reshape(2, -1).T
SP = -4e5 * 40 / (((GRID - 100) ** 2).sum(axis=1) + 40**2) ** 1.5


@pytest.fixture
def project():
    made = core.QgsProject()
    yield made
    made.clear()


def can_transform(crs):
    to_degrees = core.QgsCoordinateTransform(
        crs, core.QgsCoordinateReferenceSystem("EPSG:4326"), core.QgsCoordinateTransformContext()
    )
    return to_degrees.isValid()


def write_book(path, corner):
    rows = (f"S{n},{x},{y},{v}" for n, ((x, y), v) in enumerate(zip(GRID + corner, SP)))
    path.write_text("\n".join(["station,easting,northing,sp_mv", *rows]))
    return path


# No other test uses these CRSs, or the geographic ones behind them, so QGIS has not cached them.
@pytest.mark.parametrize(
    ("crs", "corner"), [("EPSG:27200", (2_730_000, 6_220_000)), ("EPSG:3057", (500_000, 400_000))]
)
def test_results_are_the_same_after_every_pause(tmp_path, crs, corner):
    book, rounds = write_book(tmp_path / "book.csv", corner), []
    for number in range(3):
        file, grid = tmp_path / f"{number}.gpkg", tmp_path / f"{number}.tif"
        stations = run_as_task("importstations", INPUT=book, CRS=crs, OUTPUT=file)["OUTPUT"]
        mapped = run_as_task("gridpotential", INPUT=file, OUTPUT=grid, CONTOURS=TEMP)
        gis.run("mapsheet", RASTER=grid, STATIONS=file, PAGE=1, OUTPUT=tmp_path / "sheet.svg")
        line = gis.lines([np.add([(0, 100), (200, 100)], corner)], crs)
        profile = run_as_task("extractprofile", INPUT=line, RASTER=grid, OUTPUT=TEMP)["OUTPUT"]
        layers = [stations, mapped["OUTPUT"], mapped["CONTOURS"], profile]
        assert all(can_transform(layer.crs()) for layer in layers)
        retire_workers()
        assert all(can_transform(layer.crs()) for layer in layers)
        rounds.append((mapped.said, mapped.warned, gis.column(profile, "sp_mv")))
    assert rounds[0] == rounds[1] == rounds[2]
    assert min(rounds[0][2]) == pytest.approx(SP.min(), rel=0.03)


def test_a_model_leaves_its_results_a_working_crs(tmp_path):
    book, maps = write_book(tmp_path / "book.csv", (500_000, 200_000)), []
    for number in range(2):
        outputs = {"adjust:Stations": TEMP, "grid:Map": tmp_path / f"{number}.tif"}
        done = run_as_task("fieldbooktomap", INPUT=book, CRS="EPSG:29902", LAYOUT=2, **outputs)
        assert all(can_transform(done[name].crs()) for name in outputs)
        retire_workers()
        assert all(can_transform(done[name].crs()) for name in outputs)
        maps.append(gis.pixels(done["grid:Map"])[1].tolist())
    assert maps[0] == maps[1]


def test_removing_the_inputs_loses_no_work(project, sample, tmp_path):
    def add():
        stations = core.QgsVectorLayer(sample["STATIONS"].source(), "Etna")
        dem = core.QgsRasterLayer(sample["DEM"].source(), "Relief")
        project.addMapLayers([stations, dem])
        return {"INPUT": stations.id(), "DEM": dem.id(), "OUTPUT": TEMP}

    report = tmp_path / "report.html"
    kept = run_as_task("removetrend", project, **add())
    removed = run_as_task("removetrend", project, project.clear, **add(), REPORT=report)
    assert removed["GRADIENT"] == kept["GRADIENT"]
    assert len(removed["OUTPUT"]) == len(sample["STATIONS"])
    assert "– Etna</h1>" in report.read_text("utf-8")


def test_a_model_outlives_its_inputs_too(project, sample):
    line = project.addMapLayer(core.QgsVectorLayer(sample["LINE"].source(), "West"))
    grid = project.addMapLayer(core.QgsRasterLayer(sample["MAP"].source(), "Map"))
    given = {"INPUT": line.id(), "RASTER": grid.id(), "MODEL": 2, "BODIES": 1, "fit:Sources": TEMP}
    done = run_as_task("maptosources", project, project.clear, **given)
    assert gis.column(done["fit:Sources"], "model") == ["sphere"]


def test_a_run_sees_a_layer_as_it_was_when_the_run_began(project):
    layer = project.addMapLayer(gis.points(GRID, sp_mv=SP))

    def delete_all():
        layer.startEditing()
        layer.deleteFeatures(layer.allFeatureIds())

    done = run_as_task("removetrend", project, delete_all, INPUT=layer.id(), TREND=1, OUTPUT=TEMP)
    layer.rollBack()
    assert gis.numbers(done["OUTPUT"], "sp_mv") == pytest.approx(SP)


def test_a_task_appends_to_a_table(tmp_path):
    given, file = {"INPUT": gis.points(GRID, sp_mv=SP), "TREND": 1}, tmp_path / "a.gpkg"
    run_as_task("removetrend", **given, OUTPUT=file)
    run_as_task("removetrend", **given, OUTPUT=stored.appended(file, "sp_mv"))
    assert len(stored.rows(file)) == 2 * len(GRID)


def test_a_script_that_blocks_the_main_thread_is_not_deadlocked(monkeypatch):
    monkeypatch.setattr(main_thread, "_WAIT_FOR_SCRIPT", 0.01)
    answers = []
    worker = threading.Thread(target=lambda: answers.append(main_thread.on_main_thread(lambda: 7)))
    worker.start()
    worker.join()
    core.QgsApplication.processEvents()
    assert answers == [7]
    assert not main_thread._receiver.is_blocked


@pytest.mark.parametrize("name", ["a.pdf", "a.svg", "a.png"])
def test_a_figure_leaves_the_settings_of_matplotlib_alone(tmp_path, name):
    seen = []

    def draw(axes):
        axes[0].set_xlabel("Distance (m)")
        axes[0].figure.canvas.mpl_connect("draw_event", look)
        look()

    def look(_=None):
        seen.append(dict(dict.items(matplotlib.rcParams)))

    look()
    figure.save_figures([figure.FigureSpec([2], draw)], tmp_path / name, 85, lambda: None)
    assert len(seen) > 2
    assert all(settings == seen[0] for settings in seen)
    assert name == "a.png" or "Distance (m)" in words(tmp_path / name)
