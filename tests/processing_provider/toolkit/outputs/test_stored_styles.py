"""A style that a user saved is theirs."""

import pytest
from qgis import core

from support import gis, stored
from support.gis import run


def grid(sample, **outputs):
    return run("gridpotential", INPUT=sample["STATIONS"], CELL_SIZE=100, **outputs)


@pytest.mark.parametrize("fails", [False, True])
def test_the_style_of_another_dataset_is_left(tmp_path, sample, fails):
    own = run("native:savefeatures", INPUT=sample["LINE"], OUTPUT=tmp_path / "map.shp")["OUTPUT"]
    own.saveNamedStyle(str(tmp_path / "map.qml"))
    before = stored.snapshot(tmp_path)
    outputs = {"OUTPUT": tmp_path / "map.tif", "CONTOURS": tmp_path / "map.gpkg"}
    if fails:
        with pytest.raises(core.QgsProcessingException):
            grid(sample, **{**outputs, "CONTOURS": tmp_path / "map.gpx"})
    else:
        done = grid(sample, **outputs)
        assert "map.qml holds another style" in done.warned
        assert done["CONTOURS"].renderer().type() == "RuleRenderer"
    assert before.items() <= stored.snapshot(tmp_path).items()


def test_our_own_style_is_renewed_until_a_user_changes_it(tmp_path, sample):
    path, limits = tmp_path / "map.tif", []
    for field in ("sigma_mv", "sp_mv"):
        done = grid(sample, OUTPUT=path, VALUE_FIELD=field)
        limits.append(done["OUTPUT"].renderer().classificationMax())
        assert not done.warned
    assert limits[1] > 5 * limits[0]
    done["OUTPUT"].renderer().setOpacity(0.25)
    done["OUTPUT"].saveNamedStyle(str(tmp_path / "map.qml"))
    assert grid(sample, OUTPUT=path)["OUTPUT"].renderer().opacity() == 0.25


def test_two_outputs_with_one_stem(tmp_path, sample):
    for _ in range(2):
        done = grid(sample, OUTPUT=tmp_path / "map.tif", CONTOURS=tmp_path / "map.shp")
        assert done["OUTPUT"].renderer().type() == "singlebandpseudocolor"
        assert "style with map.shp" in done.warned


def test_a_default_style_saved_in_a_geopackage_stays_the_default(tmp_path, sample):
    output = stored.table(tmp_path / "survey.gpkg", "tied")
    layer = core.QgsVectorLayer(
        run("adjustnetwork", INPUT=sample["MEASUREMENTS"], OUTPUT=output)["OUTPUT"]
    )
    layer.renderer().setClassAttribute("elev_m")
    layer.saveStyleToDatabase("mine", "", True, "")
    again = core.QgsVectorLayer(
        run("adjustnetwork", INPUT=sample["MEASUREMENTS"], OUTPUT=output)["OUTPUT"]
    )
    assert again.renderer().classAttribute() == "elev_m"
    assert sorted(again.listStylesInDatabase()[2]) == ["Self-Potential", "mine"]


@pytest.mark.parametrize("name", ["adjustnetwork", "fieldbooktomap"])
def test_only_delivered_results_are_loaded_and_styled(tmp_path, sample, inputs, name):
    project = core.QgsProject()
    key, other = (
        ("OUTPUT", "LOOPS") if name == "adjustnetwork" else ("adjust:Stations", "adjust:Residuals")
    )
    parameters = {**inputs[name], "grid:Map": str(tmp_path / "m.tif")}
    parameters[key] = core.QgsProcessingOutputLayerDefinition(str(tmp_path / "s.geojson"), project)
    parameters[other] = core.QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    context, chosen = core.QgsProcessingContext(), gis.algorithm(name)
    later = "RESIDUALS" if name == "adjustnetwork" else "grid:Contours"
    assert not chosen.run({**parameters, later: str(tmp_path / "r.gpx")}, context, gis.Log())[1]
    assert not context.layersToLoadOnCompletion()
    results = chosen.run(parameters, context, gis.Log())[0]
    assert set(context.layersToLoadOnCompletion()) == {results[key], results[other]}
    details, layer = context.layerToLoadOnCompletionDetails(results[key]), gis.points([], sp_mv=[])
    details.postProcessor().postProcessLayer(layer, context, gis.Log())
    assert (details.name[:11], layer.renderer().classAttribute()) == ("Stations – ", "sp_mv")
