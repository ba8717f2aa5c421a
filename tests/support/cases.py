"""The files in `tests/cases`, run as their `cases.json` says. Their README explains it."""

import json
import re

import numpy as np
import pytest
from qgis import core

from . import gis
from .shared import ROOT

FOLDER = ROOT / "tests" / "cases"


def load(*folders):
    return [
        {**case, "folder": folder}
        for folder in folders or sorted(path.parent for path in FOLDER.glob("*/cases.json"))
        for case in json.loads((folder / "cases.json").read_text("utf-8"))
    ]


def check(case):
    """Returns "held", or "said" if a refusal or a warning that the case allows stood in."""
    log = gis.Log()
    try:
        result = _last_output(case, log)
    except core.QgsProcessingException as error:
        if "Traceback" not in str(error) and _matches(case.get("or_says"), str(error)):
            return "said"
        raise
    warned = "\n".join(log.warnings)
    try:
        _compare(result, case.get("expect") or {})
    except AssertionError:
        if _matches(case.get("or_says"), warned):
            return "said"
        raise
    assert not case.get("says") or _matches(case["says"], warned), warned
    return "held"


def _matches(pattern, text):
    return bool(pattern and re.search(pattern, text, re.I | re.S))


def _last_output(case, log):
    outputs = []

    def value(given):
        if isinstance(given, list):
            return [str(value(one)) for one in given]
        if isinstance(given, str) and given.startswith("@"):
            return outputs[int(given[1:]) - 1]
        is_file = isinstance(given, str) and (case["folder"] / given).is_file()
        return case["folder"] / given if is_file else given

    for step in case["steps"]:
        parameters = {key: value(given) for key, given in step.items() if key != "run"}
        if outputs:
            parameters.setdefault("INPUT", outputs[-1])
        outputs.append(gis.run(step["run"], log, **parameters)["OUTPUT"])
    return outputs[-1]


def _centres(layer):
    """The position of each point, or the middle of each reading."""
    vertices = ([(v.x(), v.y()) for v in f.geometry().vertices()] for f in layer.getFeatures())
    return np.array([np.mean(points, axis=0) for points in vertices])


def _compare(layer, expect):
    assert len(layer) == expect.get("count", len(layer))
    placed = gis.reprojected(layer, expect["crs"]) if "crs" in expect else layer
    for field, wanted in expect.get("values", {}).items():
        assert field in ("$x", "$y", *layer.fields().names())
        is_place = field.startswith("$")
        found = _centres(placed)[:, "xy".index(field[1])] if is_place else gis.numbers(layer, field)
        if isinstance(wanted, dict):
            keys = gis.column(layer, expect.get("by", "station"))
            keys = [str(round(key, 6)) if isinstance(key, float) else key for key in keys]
            assert set(wanted) <= set(keys)
            # One value for several features is that of the last.
            found = [found[[k == name for k in keys]][-np.size(wanted[name]) :] for name in wanted]
            found, wanted = np.concatenate(found), np.hstack(list(wanted.values()))
        wanted = np.array(wanted, float)
        if expect.get("any_order"):
            found, wanted = np.sort(found), np.sort(wanted)
        assert found == pytest.approx(wanted, abs=expect.get("within", 0.05), nan_ok=True), field
