"""The plugin as users install it: in an empty profile, outside the checkout."""

import numpy as np
import pytest
from qgis import core

from support import gis, shared
from support.installed import Profile


def test_a_clone_ties_and_maps_tongariro(tmp_path):
    profile = Profile(tmp_path).with_clone()
    readings = shared.data("tongariro/measurements.geojson")
    profile.run("selfpotential:adjustnetwork", INPUT=readings, OUTPUT="s.gpkg", REPORT="r.html")
    profile.run("selfpotential:gridpotential", INPUT="s.gpkg", OUTPUT="map.tif")
    found = gis.by_station(core.QgsVectorLayer(str(tmp_path / "s.gpkg")))
    answer = shared.table("tongariro/measurements_adjusted.csv")
    assert found == pytest.approx({row["station"]: float(row["sp_mv"]) for row in answer}, abs=1e-3)
    renderer = core.QgsRasterLayer(str(tmp_path / "map.tif"))
    assert renderer.renderer().classificationMax() > np.std(list(found.values()))
