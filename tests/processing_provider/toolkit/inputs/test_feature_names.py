"""Messages name features as a user knows them, and name the layer to edit."""

import numpy as np
import pytest
from qgis import core

from support import gis

STEPS = [[(56e4 + x, 17e5), (56e4 + x + 100, 17e5)] for x in (0, 100, 200, 300)]


def refusal(**columns):
    """The error for text in place of the second and the fourth reading."""
    parameters = {key: columns.pop(key) for key in list(columns) if key.isupper()}
    readings = gis.lines(STEPS, dv_mv=["1", "two", "3", "four"], **columns)
    with pytest.raises(core.QgsProcessingException) as error:
        gis.run("adjustnetwork", INPUT=readings, **parameters)
    return str(error.value)


NAMED = {"rear": list("ABCD"), "front": list("BCDE")}
IN_BOOK = {"book": ["a.csv"] * 4, "row": [4, 5, 7, 6]}


@pytest.mark.parametrize(
    ("columns", "named"),
    [
        (NAMED, "readings B → C, D → E"),
        ({**NAMED, **IN_BOOK}, "readings B → C (a.csv, row 5), D → E (a.csv, row 6)"),
        ({"rear": list("BBCD"), "front": list("CCDE")}, "readings B → C (feature 2), D → E"),
        ({**NAMED, "front": ["B", "C", "D", None]}, "reading B → C; feature 4"),
        (
            {"a": list("ABCD"), "b": list("BCDE"), "REAR_FIELD": "a", "FRONT_FIELD": "b"},
            "readings B → C, D → E",
        ),
        (IN_BOOK, "the features (a.csv, rows 5–6)"),
        ({}, "features 2, 4"),
    ],
)
def test_readings_are_named_by_stations_or_else_by_rows_or_else_by_ids(columns, named):
    assert f" in {named} of “made”." in refusal(**columns)


def test_a_gap_in_a_profile_names_its_station_and_layer():
    distance = np.r_[0:100:5, 150:300:5].astype(float)
    names = [f"T{number}" for number in range(len(distance))]
    profile = gis.table(dist_m=distance, sp_mv=-900 / np.hypot(distance - 200, 20), station=names)
    done = gis.run("fitbodies", INPUT=profile, MODEL=1, BODIES=1)
    assert ": T20 of “made”." in done.warned


def test_a_long_list_of_stations_is_cut_short():
    places = np.c_[56e4 + 10 * np.arange(12), np.full(12, 17e5)]
    stations = gis.points(places, station=[f"T{n}" for n in range(12)], sp_mv=["x"] * 12)
    with pytest.raises(
        core.QgsProcessingException, match=r"stations T0, .*T7 and 4 more of “made”"
    ):
        gis.run("removetrend", INPUT=stations)
