"""The plugin as users install it: in an empty profile, outside the checkout."""

import re
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from qgis import core

from self_potential.plugin import translator
from self_potential.tools import package
from support import gis, shared, stored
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


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    addresses = {"email": "publisher@example.org", "tracker": "https://example.org/issues"}
    return package.build(tmp_path_factory.mktemp("dist"), addresses)


@pytest.mark.slow
@pytest.mark.parametrize("source", ["zip", "clone"])
def test_the_field_book_model_on_tongariro(tmp_path, archive, source):
    profile = (
        Profile(tmp_path).with_zip(archive) if source == "zip" else Profile(tmp_path).with_clone()
    )
    book, checks = (
        shared.data(f"tongariro/{name}.csv") for name in ("fieldbook_fixed_base", "tip_to_tip")
    )
    outputs = {"adjust:Stations": "s.gpkg", "grid:Map": "map.tif", "adjust:Report": "r.html"}
    published = {
        row["station"]: float(row["sp_mv"]) + 10.7 for row in shared.table("tongariro/stations.csv")
    }
    for _ in range(1 + (source == "clone")):
        said = profile.run(
            "selfpotential:fieldbooktomap", INPUT=book, CHECKS=checks, CRS="EPSG:2193", **outputs
        )
        found = {row["station"]: row["sp_mv"] for row in stored.rows(tmp_path / "s.gpkg")}
        assert found == pytest.approx(published, abs=0.1)
        assert "another style" not in said
    assert (tmp_path / "map.qml").exists()


def test_the_zip_meets_the_repository_rules(archive):
    with zipfile.ZipFile(archive) as contents:
        names, metadata = contents.namelist(), contents.read("self_potential/metadata.txt").decode()
    assert {name.split("/")[0] for name in names} == {"self_potential"}
    assert not [
        name for name in names if re.search(r"/(\.|tests|tools|__pycache__)|\.(sh|pyc)$", name)
    ]
    for name in ("LICENSE", "i18n/self_potential_fr.qm", "i18n/self_potential_es.qm"):
        assert f"self_potential/{name}" in names
    for line in (
        "hasProcessingProvider=yes",
        "qgisMaximumVersion=4.99",
        "email=publisher@example.org",
    ):
        assert line in metadata.splitlines()


def test_compiled_translations_match_their_sources(archive, tmp_path, monkeypatch):
    known = translator.read_catalogue(translator.FOLDER / "self_potential_fr.ts")
    with zipfile.ZipFile(archive) as contents:
        contents.extractall(tmp_path)
    monkeypatch.setattr(translator, "FOLDER", tmp_path / "self_potential" / "i18n")
    assert list(map(translator.load_translator("fr_CA"), known)) == list(known.values())


def test_pip_installs_the_science_alone(tmp_path):
    clone = Profile(tmp_path).with_clone().plugins / "self_potential"
    options = ["--no-deps", "--no-index", "--no-build-isolation", "--target", tmp_path / "site"]
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", *options, clone], check=True)
    installed = tmp_path / "site" / "self_potential"
    modules = [
        {path.relative_to(top) for path in top.glob("algorithms/**/*.py")}
        for top in (installed, clone)
    ]
    assert modules[0] == modules[1]
    assert (installed / "algorithms/tables/vocabulary.txt").exists()
    version = re.search(r"(?m)^version=(.*)", (clone / "metadata.txt").read_text())[1]
    assert (tmp_path / "site" / f"self_potential-{version}.dist-info").exists()
    example = re.search(
        r"```python\n(.*?)```", (shared.ROOT / "docs/install.md").read_text("utf-8"), re.S
    )[1]
    prelude = "import sys; sys.modules.update(qgis=None, PyQt5=None); sys.path.insert(0, 'site')\n"
    printed = subprocess.check_output(
        [sys.executable, "-I", "-c", prelude + example], cwd=tmp_path, text=True
    )
    assert printed.strip() == "[0.0, 11.0, 17.0]"
