import numpy as np
import pytest
from osgeo import gdal
from qgis import core
from qgis.PyQt.QtGui import QImage
from scipy import ndimage

from support import gis, shared
from support.figures import about, colours, words
from support.gis import run

TITLE = "[% 1+1 %] $5 & <b> $CURRENT_DATE"


@pytest.fixture
def layers(sample):
    return {"RASTER": sample["MAP"], "STATIONS": sample["STATIONS"], "DEM": sample["DEM"]}


def raster(path, values, crs="EPSG:32620", corner=(5e5, 17e5), cell=10):
    made = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    made.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    made.SetProjection(core.QgsCoordinateReferenceSystem(crs).toWkt())
    made.GetRasterBand(1).SetNoDataValue(-9999)
    made.GetRasterBand(1).WriteRaster(0, 0, *values.shape[::-1], values.astype("f4").tobytes())
    return path


def in_project(**parameters):
    context, project = core.QgsProcessingContext(), core.QgsProject()
    context.setProject(project)
    return run("mapsheet", context=context, **parameters), project, context


@pytest.mark.slow
def test_tongariro_has_real_text(tmp_path):
    stations = run("adjustnetwork", INPUT=shared.data("tongariro/measurements.geojson"))["OUTPUT"]
    grid = run("gridpotential", INPUT=stations, CELL_SIZE=50, CONTOURS="TEMPORARY_OUTPUT")
    done = run(
        "mapsheet",
        RASTER=grid["OUTPUT"],
        STATIONS=stations,
        CONTOURS=grid["CONTOURS"],
        DEM=shared.data("tongariro/dem.tif"),
        TITLE=TITLE,
        OUTPUT=tmp_path / "map.pdf",
    )
    interval = np.diff(np.unique(gis.numbers(grid["CONTOURS"], "sp_mv"))).min()
    wanted = [TITLE, "SP (mV)", "Easting (m)", "Northing (m)", "EPSG:2193", "1828000", " km"]
    wanted += [
        f"Contour interval: {interval:g} mV",
        "Reference station: T001 (0 mV)",
        "Stations: 346",
    ]
    assert [text for text in wanted if text not in words(tmp_path / "map.pdf")] == []
    assert not done.warned
    assert about(tmp_path / "map.pdf")[:2] == pytest.approx((1, 170), abs=0.5)


def test_formats_and_pages(layers, tmp_path):
    run("mapsheet", **layers, PAGE=1, TITLE=TITLE, OUTPUT=tmp_path / "a.svg")
    assert TITLE in words(tmp_path / "a.svg")
    run("mapsheet", **layers, PAGE=1, OUTPUT=tmp_path / "b.PNG")
    picture = QImage(str(tmp_path / "b.PNG"))
    assert (picture.dotsPerMeterX() * 0.0254, picture.width()) == pytest.approx((300, 1004), abs=1)
    run("mapsheet", RASTER=layers["RASTER"], PAGE=2, OUTPUT=tmp_path / "c.pdf")
    assert about(tmp_path / "c.pdf") == pytest.approx((1, 210, 297), abs=0.5)
    assert len(list(tmp_path.iterdir())) == 3
    with pytest.raises(core.QgsProcessingException, match=r"\.pdf, \.svg or \.png"):
        run("mapsheet", **layers, OUTPUT=tmp_path / "d.jpg")


def test_the_layout_stays_and_survives_saving(layers, tmp_path):
    files = {name: layer.source() for name, layer in layers.items()}
    _, project, context = in_project(**files, TITLE="Map", PAGE=1, OUTPUT=tmp_path / "a.png")
    run("mapsheet", context=context, **files, TITLE="Map", PAGE=1, OUTPUT=tmp_path / "b.pdf")
    run("mapsheet", context=context, **files, KEEP_LAYOUT=False, PAGE=1, OUTPUT=tmp_path / "c.pdf")
    assert project.write(str(tmp_path / "p.qgs"))
    assert project.read(str(tmp_path / "p.qgs"))
    assert [layout.name() for layout in project.layoutManager().layouts()] == ["Map", "Map 2"]
    shown = project.layoutManager().layoutByName("Map").referenceMap().layers()
    assert [layer.name() for layer in shown] == ["Stations", "Contours", "SP map", "DEM"]
    assert shown[0].featureCount() == layers["STATIONS"].featureCount()
    assert not project.layerTreeRoot().checkedLayers()
    project.clear()


@pytest.mark.parametrize(
    ("crs", "corner", "cell", "metres", "axis"),
    [
        ("EPSG:4326", (10, 60), 0.001, 55.8, "Longitude (°)"),
        pytest.param("EPSG:3857", (1e6, 8399738), 100, 50.1, "Easting (m)", marks=pytest.mark.slow),
        ("EPSG:2227", (6e6, 2e6), 100, 30.48, "Easting (ft)"),
    ],
)
def test_the_scale_bar_is_true_in_any_crs(tmp_path, crs, corner, cell, metres, axis):
    grid = raster(tmp_path / "g.tif", np.add.outer(np.arange(20), np.arange(80)), crs, corner, cell)
    done, project, _ = in_project(RASTER=grid, PAGE=1, OUTPUT=tmp_path / "m.pdf")
    (layout,) = project.layoutManager().layouts()
    view = layout.referenceMap()
    (bar,) = (i for i in layout.items() if isinstance(i, core.QgsLayoutItemScaleBar))
    to_metres = core.QgsUnitTypes.fromUnitToUnitFactor(view.crs().mapUnits(), bar.units())
    assert view.extent().width() * to_metres == pytest.approx(1.04 * 80 * metres, rel=0.01)
    assert axis in words(tmp_path / "m.pdf")
    assert not done.warned
    project.clear()


def test_a_file_keeps_the_colours_that_were_saved_with_it(layers, tmp_path):
    run("mapsheet", RASTER=layers["RASTER"].source(), PAGE=1, OUTPUT=tmp_path / "m.pdf")
    assert f"−{layers['RASTER'].renderer().classificationMax():g} −" in words(tmp_path / "m.pdf")


def test_layers_in_other_crss_land_in_the_same_places(layers, tmp_path):
    def picture(stations, name):
        run("mapsheet", RASTER=layers["RASTER"], STATIONS=stations, PAGE=1, OUTPUT=tmp_path / name)
        return np.frombuffer(gdal.Open(str(tmp_path / name)).ReadRaster(), "u1").astype(int)

    degrees = gis.reprojected(layers["STATIONS"], "EPSG:4326")
    assert np.abs(picture(degrees, "a.png") - picture(layers["STATIONS"], "b.png")).mean() < 0.01


def test_odd_inputs(layers, tmp_path):
    def sheet(**given):
        done = run("mapsheet", **{"RASTER": layers["RASTER"], **given}, PAGE=1, OUTPUT=path)
        return words(path), done.warned

    path, long = tmp_path / "m.pdf", " ".join(f"word{n}" for n in range(60))
    assert long in sheet(TITLE=long)[0]
    assert "Stations: 1." in sheet(STATIONS=gis.points([(56e4, 17e5)]))[0]
    assert "STATIONS) lies outside the map" in sheet(STATIONS=gis.points([(3e5, 17e5)]))[1]
    assert "SP (mV)" in sheet(RASTER=raster(tmp_path / "flat.tif", np.zeros((1, 1))))[0]
    assert "local coordinates" in sheet(RASTER=raster(tmp_path / "l.tif", np.eye(4), ""))[0]
    for given, message in (
        ({"RASTER": raster(tmp_path / "e.tif", np.full((5, 5), -9999))}, "is empty"),
        ({"TITLE": long * 2}, "Shorten it"),
        ({"STATIONS": layers["STATIONS"], "REFERENCE": "it's"}, "No station is named"),
    ):
        with pytest.raises(core.QgsProcessingException, match=message):
            sheet(**given)


def test_a_crowd_of_stations_is_thinned_and_keeps_its_reference(layers, tmp_path):
    places = np.random.default_rng(0).uniform(-1500, 1500, (8000, 2)) + np.array([56e4, 17e5])
    names = [f"S{n}" for n in range(8000)]
    value = np.arange(8000.0) - 7999
    stations = gis.points(places, station=names, sp_mv=value, sigma_mv=np.abs(value))
    run("mapsheet", RASTER=layers["RASTER"], STATIONS=stations, OUTPUT=tmp_path / "m.pdf")
    text = words(tmp_path / "m.pdf")
    assert "Stations: 8,000. Only" in text
    assert text.count("S7999") == 2


def test_every_contour_is_in_the_picture(tmp_path):
    """A plane from 5 to 95 mV has nine upright contours, at 10, 20, … 90 mV."""
    grid = raster(tmp_path / "g.tif", np.tile(np.linspace(5, 95, 91), (60, 1)))
    run("mapsheet", RASTER=grid, INTERVAL=10, OUTPUT=tmp_path / "m.png")
    picture = colours(tmp_path / "m.png")
    is_red = picture[..., 0] > picture[..., 2] + 8
    rows, columns = ndimage.find_objects(ndimage.label(ndimage.binary_closing(is_red, None, 9))[0])[
        0
    ]
    brightness = np.median(picture[rows, columns].sum(axis=2), axis=0)
    is_line = brightness < ndimage.median_filter(brightness, 31) - 40
    assert ndimage.label(is_line)[1] == 9


@pytest.mark.parametrize(
    ("crs", "middle"),
    [
        ("EPSG:4326", 180.002),
        pytest.param("EPSG:4326", 179.998, marks=pytest.mark.slow),
        pytest.param("EPSG:3857", 179.998, marks=pytest.mark.slow),
        pytest.param("EPSG:3857", 180.002, marks=pytest.mark.slow),
    ],
)
def test_both_sides_of_the_antimeridian_are_drawn(tmp_path, crs, middle):
    def shares(middle):
        offset = np.mgrid[-0.02:0.021:0.004, -0.02:0.021:0.004].reshape(2, -1).T
        places = np.c_[(offset[:, 0] + middle + 180) % 360 - 180, offset[:, 1] - 16.8]
        stations = gis.points(places, "EPSG:4326", sp_mv=5000 * offset[:, 0])
        stations = gis.reprojected(stations, crs)
        grid = run("gridpotential", INPUT=stations, METHOD=2)["OUTPUT"]
        run("mapsheet", RASTER=grid, STATIONS=stations, PAGE=1, OUTPUT=tmp_path / "m.png")
        red, _, blue = colours(tmp_path / "m.png").T
        return [(red > blue + 30).mean(), (blue > red + 30).mean(), (red + blue < 250).mean()]

    assert shares(middle) == pytest.approx(shares(170), rel=0.1)


def test_a_station_that_reads_zero_is_not_the_reference(layers, tmp_path):
    places = np.c_[56e4 + 100 * np.arange(4), np.full(4, 17e5)]
    for errors in ({}, {"sigma_mv": [1, 1, 0, 1]}):
        stations = gis.points(places, station=list("ABCD"), sp_mv=[3, 0, -8, 5], **errors)
        run("mapsheet", RASTER=layers["RASTER"], STATIONS=stations, OUTPUT=tmp_path / "m.pdf")
        assert "Reference" not in words(tmp_path / "m.pdf")


@pytest.mark.parametrize("false_value", [pytest.param(-9999.5, marks=pytest.mark.slow), 0])
def test_the_edge_of_a_clipped_dem_is_not_shaded_as_a_cliff(tmp_path, false_value):
    grid = raster(tmp_path / "g.tif", np.zeros((60, 60)))
    dem = np.full((60, 60), float(false_value))
    dem[15:45, 15:45] = 1200
    dem = raster(tmp_path / "dem.tif", dem)
    done = run("mapsheet", RASTER=grid, DEM=dem, PAGE=1, OUTPUT=tmp_path / "m.png")
    middle = colours(tmp_path / "m.png")[250:800, 250:850]
    assert middle.min() > 225  # Level ground is a grey of about 240.
    assert "no-data value" in done.warned


def test_the_reference_of_an_open_line_is_the_station_that_was_held(layers, tmp_path):
    steps = [[(56e4 + x, 17e5), (56e4 + x + 100, 17e5)] for x in (0, 100, 200)]
    readings = gis.lines(steps, rear=list("ABC"), front=list("BCD"), dv_mv=[-4, -6, 3])
    stations = run("adjustnetwork", INPUT=readings, REFERENCE_VALUE=10)["OUTPUT"]
    assert gis.by_station(stations)["C"] == 0
    run("mapsheet", RASTER=layers["RASTER"], STATIONS=stations, OUTPUT=tmp_path / "m.pdf")
    assert "Reference station: A (10 mV)" in words(tmp_path / "m.pdf")
