"""The language of QGIS, and that of the plugin, change no result."""

import numpy as np
import pytest
from osgeo import gdal
from qgis import core
from qgis.PyQt.QtCore import QTranslator

from self_potential.algorithms import i18n
from self_potential.algorithms.parametric.doubt import is_noise
from self_potential.algorithms.profiles import fit_bodies, make_profile
from support import gis
from support.figures import report_text


@pytest.fixture
def italian():
    translator = QTranslator()
    if not translator.load(f"{core.QgsApplication.i18nPath()}/qgis_it.qm"):
        pytest.skip("This QGIS has no Italian translation.")
    core.QgsApplication.installTranslator(translator)
    yield
    core.QgsApplication.removeTranslator(translator)


@pytest.fixture
def one_word_for_everything():
    """The worst translation, but for the sample of a number, from which a separator is read."""
    i18n.set_translator(lambda text: text if text == "1,540" or "{" in text else "parola")
    yield
    i18n.set_translator()


def test_a_masked_dem_stays_masked_in_italian(italian, tmp_path):
    """QGIS 3.44 calls the mask's band "Alfa"."""
    heights = np.tile(np.arange(100.0, 500, 10), (40, 1))
    is_valid = np.tile(np.arange(40)[:, None] < 20, (1, 40))
    dem = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "d.tif"), 40, 40, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((5e5, 10, 0, 17e5, 0, -10))
    dem.SetProjection(core.QgsCoordinateReferenceSystem("EPSG:32620").toWkt())
    # The masked half holds plausible elevations, so that only the mask tells that they are wrong.
    cells = np.where(is_valid, heights, heights[:, ::-1]).astype("f4")
    dem.GetRasterBand(1).WriteRaster(0, 0, 40, 40, cells.tobytes())
    dem.CreateMaskBand(gdal.GMF_PER_DATASET)
    mask = (255 * is_valid).astype("u1").tobytes()
    dem.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 40, 40, mask)
    del dem
    column, row = np.mgrid[2:40:5, 2:40:5].reshape(2, -1)
    places = np.c_[5e5 + 10 * column + 5, 17e5 - 10 * row - 5]
    stations = gis.points(places, sp_mv=-0.29 * heights[row, column])
    done = gis.run("removetrend", INPUT=stations, DEM=tmp_path / "d.tif")
    assert done["GRADIENT"] == pytest.approx(-0.29)


def test_a_reason_for_doubt_is_not_known_by_its_words(one_word_for_everything):
    x = np.arange(0.0, 400, 5)
    noise = np.random.default_rng(1).normal(0, 1, len(x))
    near_the_end = -3e4 * 30 / ((x - 360) ** 2 + 30**2) ** 1.5 * 10
    for value, expected in ((noise, True), (near_the_end + noise, False)):
        (source,) = fit_bodies(make_profile(x, value), bodies=1).sources
        assert source.caution == "parola"
        assert is_noise(source.caution) == expected


def test_a_report_lists_its_settings_in_any_language(one_word_for_everything, tmp_path):
    x = np.arange(12.0)
    stations = gis.points(np.c_[x, x % 3], sp_mv=x**2)
    gis.run("removetrend", INPUT=stations, TREND=1, REPORT=tmp_path / "a.html")
    i18n.set_translator()
    gis.run("removetrend", INPUT=stations, TREND=1, REPORT=tmp_path / "b.html")
    translated, english = ((tmp_path / n).read_text("utf-8") for n in ("a.html", "b.html"))
    assert translated.count("<tr>") == english.count("<tr>")
    assert "parola" in report_text(tmp_path / "a.html")
