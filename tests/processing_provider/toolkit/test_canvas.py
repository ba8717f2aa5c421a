"""What a user sees once results are loaded."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis import core
from scipy.spatial import cKDTree

from self_potential.plugin.legends import Legends
from self_potential.processing_provider.toolkit.symbology.fading import fade_by_mask
from self_potential.processing_provider.toolkit.symbology.scales import scale_of
from support import gis
from support.figures import drawn_opacity
from support.gis import run
from support.sections import line_sources

TEMP = "TEMPORARY_OUTPUT"


def opacity(layer):
    """Of each pixel as it is drawn once the layer is loaded, from 0 to 255."""
    fade_by_mask(layer)
    return drawn_opacity(layer)


def load(project, name, outputs, **parameters):
    """As the dialog does."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    context, chosen = core.QgsProcessingContext(), gis.algorithm(name)
    context.setProject(project)
    parameters.update(
        {key: core.QgsProcessingOutputLayerDefinition(TEMP, project) for key in outputs}
    )
    chosen.run(parameters, context, gis.Log(), {}, False)
    with pytest.MonkeyPatch.context() as patch:
        # As with no window. The stand-in that pytest-qgis leaves there has no Layers panel.
        patch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
        assert handleAlgorithmResults(chosen, context, gis.Log())


def test_the_map_fades_and_its_file_is_unchanged(sample, tmp_path):
    faded, plain = (
        run("gridpotential", INPUT=sample["STATIONS"], FADE=fade, OUTPUT=tmp_path / f"{fade}.tif")
        for fade in (True, False)
    )
    assert (tmp_path / "True.tif").read_bytes() == (tmp_path / "False.tif").read_bytes()
    assert gdal.Open(str(tmp_path / "True.tif")).RasterCount == 1
    full = opacity(plain["OUTPUT"])
    places, seen = gis.pixels(faded["OUTPUT"])[0], opacity(faded["OUTPUT"])[full > 0] / full.max()
    gap = cKDTree(gis.places(sample["STATIONS"])).query(places)[0]
    assert seen[gap < 40].min() > 0.98
    rim = (full == 0) | np.pad(np.zeros(np.subtract(full.shape, 2), bool), 1, constant_values=True)
    assert opacity(faded["OUTPUT"])[rim | np.roll(rim, 1, 0) | np.roll(rim, 1, 1)].max() < 10
    gis.close_layers(tmp_path)
    run("gridpotential", INPUT=sample["STATIONS"], FADE=False, OUTPUT=tmp_path / "True.tif")
    assert not (tmp_path / "True.tif.msk").exists()


def test_a_raster_and_its_style_draw_with_no_other_file(sample, tmp_path):
    given = Path(sample["MAP"].source())
    for file in (given, given.with_suffix(".qml")):
        shutil.copy(file, tmp_path)
    alone = core.QgsRasterLayer(str(tmp_path / given.name))
    assert alone.renderer().type() == "singlebandpseudocolor"
    assert (drawn_opacity(alone) > 150).sum() == len(gis.pixels(alone)[1])


def test_a_project_fades_a_map_and_is_saved_without_needing_its_mask(sample, tmp_path):
    given, project = Path(sample["MAP"].source()), core.QgsProject.instance()
    files = list(given.parent.glob("map.*"))
    assert given in files
    for file in files:
        shutil.copy(file, tmp_path)

    def reopened():
        assert project.read(str(tmp_path / "p.qgs"))
        return drawn_opacity(project.mapLayersByName("map")[0])

    project.clear()
    plugin = Legends()
    try:
        layer = project.addMapLayer(core.QgsRasterLayer(str(tmp_path / "map.tif"), "map"))
        faded = drawn_opacity(layer)
        assert len(np.unique(faded)) > 50
        assert project.write(str(tmp_path / "p.qgs"))
        assert (reopened() == faded).all()
    finally:
        plugin.remove()
    project.clear()
    (tmp_path / "map.tif.msk").unlink()
    assert (reopened() >= faded).all()
    project.clear()


@pytest.mark.parametrize("erdas", ["NO", "YES"])
def test_no_pyramid_outlives_its_map(sample, tmp_path, erdas):
    given = {"INPUT": sample["STATIONS"], "CELL_SIZE": 50, "OUTPUT": tmp_path / "map.tif"}
    run("gridpotential", **given)
    gis.close_layers(tmp_path)
    fresh = sorted(tmp_path.iterdir())
    gdal.SetConfigOption("USE_RRD", erdas)
    try:
        gdal.Open(str(tmp_path / "map.tif")).BuildOverviews("NEAREST", [2, 4])
    finally:
        gdal.SetConfigOption("USE_RRD", None)
    assert len(list(tmp_path.iterdir())) > len(fresh)
    run("gridpotential", **given)
    assert sorted(tmp_path.iterdir()) == fresh


def test_a_bent_section_is_true_to_length_and_framed(tmp_path):
    x = np.arange(0.0, 401, 10)
    places = np.c_[5e5 + 0.8 * x, 5e6 + 0.6 * np.abs(x - 200)]
    profile = gis.points(places, sp_mv=line_sources(x, [(120, 30, 1)]), elev_m=0 * x + 700)
    done = run("invertsources", INPUT=profile, SECTION=tmp_path / "s.tif", FRAME=TEMP, DEPTH=100)
    where, value = gis.pixels(done["SECTION"])
    assert np.ptp(where, axis=0) == pytest.approx([410, 100], abs=11)
    ticks = {
        (f["kind"], f["value_m"]): (f.geometry().vertexAt(0), f["label"])
        for f in done["FRAME"].getFeatures()
        if f["label"]
    }
    start, east = (ticks["distance", at][0].x() for at in (0, 400))
    top, label = ticks["elevation", 700]
    assert (east - start, label) == (pytest.approx(400), "Elevation 700 m")
    assert where[value.argmax()] == pytest.approx([start + 120, top.y() - 30], abs=8)
    seen = opacity(done["SECTION"])
    assert np.median(seen) < 100 < 160 < seen.max()
    assert seen[-3].mean() < 0.7 * seen[2].mean()


def test_names_order_and_legends(sample):
    project = core.QgsProject.instance()
    project.clear()
    readings = core.QgsVectorLayer(sample["MEASUREMENTS"].source(), "Etna (2024)")
    project.addMapLayer(readings)
    load(project, "adjustnetwork", ["OUTPUT"], INPUT=readings.id())
    (stations,) = project.mapLayersByName("Stations – Etna (2024) (Adjust network, Least squares)")
    for _ in range(2):
        load(
            project, "gridpotential", ["OUTPUT", "CONTOURS"], INPUT=stations, CELL_SIZE=50, METHOD=2
        )
    nodes = project.layerTreeRoot().findLayers()
    name = "SP map – Etna (2024) (Map the potential, Linear)"
    assert [node.name() for node in nodes[-2:]] == [f"{name} 2", name]
    model = core.QgsLayerTreeModel(project.layerTreeRoot())
    legend = [entry.data(0) for entry in model.layerLegendNodes(nodes[-1])]
    assert (legend[0], legend[6], len(legend)) == ("SP (mV)", "0 mV", 12)
    del model
    project.clear()


def test_rounding_is_not_coloured_as_data():
    x = np.arange(12.0)
    stations = gis.points(np.c_[x, x % 3], sp_mv=0.3 * x, elev_m=7 * x)
    done = run("removetrend", INPUT=stations)["OUTPUT"]
    assert [span.label() for span in done.renderer().ranges()] == ["0 mV"]
    assert scale_of("source_mam", np.array([-1e-14, 2e-14])).high == 1


@pytest.mark.parametrize("ends", [(1e-6, 1e-6), (6e-7, 2e-6), (3e-7, 9e-6), (1e-9, 1e-2), (2, 9e4)])
def test_a_logarithmic_bar_has_several_ticks(ends):
    assert 3 <= len(scale_of("k_ms", np.array(ends)).ticks()) <= 7
