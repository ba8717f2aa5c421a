"""Every algorithm and model is stopped at many moments, over results that are already there."""

import os
from pathlib import Path

import pytest
from qgis import core

from self_potential.processing_provider.provider import ALGORITHMS
from self_potential.processing_provider.sections.invertsources import run as invertsources
from self_potential.processing_provider.volumes.forwardvolume import run as forwardvolume
from self_potential.processing_provider.volumes.invertvolume import run as invertvolume
from support import gis, stored
from support.gis import Log, algorithm

NAMES = [kind().name() for kind in ALGORITHMS]
NAMES += ["fieldbooktomap", "maptosources", "stationstosection", "stationstosources"]
NO_TABLES = ("samplesurvey", "mapsheet", "plotprofiles")
#: All outputs are written by shared code, so a few algorithms stand for the others in quick runs.
QUICK = {("importreadings", "file"), ("gridpotential", "file"), ("importvolume", "table")}
QUICK |= {("importstations", "append")}
CASES = [
    pytest.param(name, target, marks=[] if (name, target) in QUICK else pytest.mark.slow)
    for name in NAMES
    for target in (["file"] if name in NO_TABLES else ["file", "table", "append"])
]


@pytest.fixture(autouse=True)
def one_search_for_sources(monkeypatch):
    """Each test runs its algorithm several times, and that search would be most of its time."""

    def once(module, name):
        search, found = getattr(module, name), []

        def remembered(*arguments):
            arguments[-1](0.5)
            if not found:
                found.append(search(*arguments[:-1]))
            return found[0]

        monkeypatch.setattr(module, name, remembered)

    once(invertsources, "find_sources")
    once(invertvolume, "invert_volume")
    once(forwardvolume, "forward_volume")


class Watcher(Log):
    """Calls `act` with the number of each moment at which the run looks for Cancel."""

    def __init__(self, act):
        super().__init__()
        self.act, self.moments = act, 0

    def isCanceled(self):
        self.moments += 1
        return bool(self.act(self.moments))


def old_results(name, target, folder):
    """The destinations, each of which holds something else already."""
    chosen, old, found = algorithm(name), gis.points([(0, 0)], mark=["old"]), {}
    for number, output in enumerate(chosen.destinationParameterDefinitions()):
        key, kind, stem = output.name(), output.type(), f"out{number}"
        if kind == "folderDestination":
            found[key] = gis.run(name, OUTPUT=folder, SEED=1)["OUTPUT"]
        elif kind == "sink" and target == "file":
            found[key] = str(folder / (stem + (".gpkg", ".shp")[number % 2]))
            execute("native:savefeatures", INPUT=old, OUTPUT=found[key])
        elif kind == "sink":
            place = stored.table(folder / "survey.gpkg", stem)
            execute("native:dropgeometries", INPUT=old, OUTPUT=place)
            found[key] = place if target == "table" else stored.appended(place, mark="'new'")
        elif kind == "rasterDestination" or target == "file":
            found[key] = str(folder / (stem + gis.suffix(output)))
            Path(found[key]).write_text("old")
    return found


def execute(name, log=None, **parameters):
    return algorithm(name).run(parameters, core.QgsProcessingContext(), log or Log(), {}, False)[0]


def quickly(_figure, file, **_):
    if isinstance(file, str):
        Path(file).write_text("new")


def fail(*_):
    raise MemoryError


@pytest.mark.parametrize(("name", "target"), CASES)
def test_old_or_new_and_nothing_else(name, target, inputs, tmp_path, monkeypatch):
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", quickly)
    (rehearsal := tmp_path / "rehearsal").mkdir()
    (folder := tmp_path / "l'Etna").mkdir()
    outputs = old_results(name, target, rehearsal)
    before = stored.snapshot(rehearsal)
    scratch = Path(core.QgsProcessingUtils.tempFolder())

    def look(moment):
        # A run that is killed cannot tidy up, so nothing may change before its last moment.
        if moment % 10 == 1 or any(rehearsal.glob(".sp-draft*")) or any(scratch.glob(".sp-draft*")):
            seen.append(stored.snapshot(rehearsal, drafts=False) == before)

    seen, whole = [], Watcher(look)
    results = execute(name, whole, **inputs[name], **outputs)
    assert seen
    assert all(seen)
    check_new(results, outputs, target, before, stored.snapshot(rehearsal))

    outputs = old_results(name, target, folder)
    before, last = stored.snapshot(folder), whole.moments

    def stopped(message, act):
        with pytest.raises(core.QgsProcessingException, match=message):
            execute(name, Watcher(act), **inputs[name], **outputs)
        assert stored.snapshot(folder) == before

    # The last few moments are those of writing. Before them, the kind of target plays no part.
    early = [1, last // 3 + 1, 2 * last // 3 + 1] * (target == "file")
    for first in {*early, max(last - 2, 1), last}:
        stopped("cancelled", lambda moment, first=first: moment >= first)
    stopped("out of memory", lambda moment: moment == last and fail())

    files = [Path(path) for path in outputs.values() if str(path).startswith(str(folder))]
    if files:
        blocked = files[-1] / "truth.gpkg" if name == "samplesurvey" else files[-1]
        refusals, move = [PermissionError(13, "Access is denied")], os.replace

        def replace(source, destination):
            if Path(destination) == blocked and refusals:
                raise refusals.pop()
            move(source, destination)

        monkeypatch.setattr(os, "replace", replace)
        stopped("Access is denied", lambda _: False)


def check_new(results, outputs, target, before, after):
    endings = ".gpkg", ".dbf", ".tif", ".html", ".csv", ".png", ".vtk"
    main = {name for name in after if name.endswith(endings)}
    unchanged = {name for name in main if after[name] == before[name]}
    assert unchanged <= {"dem.tif", "checks.csv"}  # The sample's seed does not touch these.
    assert all(name.endswith((".qml", ".aux.xml", ".msk")) for name in set(after) - set(before))
    for key, given in outputs.items():
        path, _, table = results[key].partition("|layername=")
        if path.endswith((".gpkg", ".shp", ".dbf")):
            marks = [row.get("mark") for row in stored.rows(path, table)]
            assert marks.count("old") == (target == "append")
            assert marks.count("new") == len(marks) - 1 or target != "append"
        else:
            assert results[key] == given
