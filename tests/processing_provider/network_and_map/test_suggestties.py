import numpy as np

from support import gis


def test_suggested_ties_join_named_stations(sample):
    ties = gis.run("suggestties", INPUT=sample["MEASUREMENTS"], COUNT=3, MAX_LENGTH=400)["OUTPUT"]
    assert gis.column(ties, "rank") == [1, 2, 3]
    assert set(gis.column(ties, "rear")) <= set(gis.column(sample["STATIONS"], "station"))
    assert np.hypot(*np.diff(gis.places(ties), axis=0)[::2].T).max() <= 400
