import numpy as np
import pytest

from support import gis


def tied(measurements, field="sp_mv"):
    return gis.by_station(gis.run("adjustnetwork", INPUT=measurements)["OUTPUT"], field)


def plane(points):
    return np.asarray(points) @ [0.3, -0.2]


def walked(paths, fixed_base=False):
    steps = [
        (path[0] if fixed_base else a, b, str(n))
        for n, path in enumerate(paths)
        for a, b in zip(path, path[1:])
    ]
    return gis.lines(
        [s[:2] for s in steps],
        line=[s[2] for s in steps],
        dv_mv=[float(plane(b) - plane(a)) for a, b, _ in steps],
        sigma_mv=[2.0] * len(steps),
    )


@pytest.mark.parametrize("fixed_base", [False, True])
def test_tied_lines_recover_a_plane(fixed_base):
    rng = np.random.default_rng(1)
    along = np.arange(0, 101, 10.0)
    paths = [np.c_[along, y + rng.normal(0, 2, 11)] for y in (23, 71)]
    paths += [np.c_[x + rng.normal(0, 2, 11), along] for x in (17, 48, 84)]
    out = gis.run("tiecrossings", INPUT=walked(paths, fixed_base), CROSSINGS="memory:", TOLERANCE=0)
    assert out["CROSSINGS"].featureCount() == 6
    result = gis.run("adjustnetwork", INPUT=out["OUTPUT"])
    assert result["REDUNDANCY"] == 2
    places = gis.places(result["OUTPUT"])
    assert gis.numbers(result["OUTPUT"], "sp_mv") == pytest.approx(plane(places - places[0]))


def test_a_crossing_splits_values_and_variances():
    out = gis.run("tiecrossings", INPUT=walked([[(0, 0), (40, 0)], [(10, -10), (10, 10)]]))[
        "OUTPUT"
    ]
    assert gis.column(out, "dv_mv") == pytest.approx([3, 9, -2, -2])
    assert gis.numbers(out, "sigma_mv") ** 2 == pytest.approx([1, 3, 2, 2])


@pytest.mark.parametrize(
    ("end", "tolerance", "ties"),
    [((15, 3), 4, 1), ((15, 3), 2, 0), ((43, 0), 4, 1), ((20, 1.5), 30, 1), ((20, 0), 4, 0)],
)
def test_a_near_miss_is_tied_once(end, tolerance, ties):
    paths = [[(x, 0) for x in range(0, 41, 10)], [(end[0], end[1] + y) for y in (20, 10, 0)]]
    out = gis.run("tiecrossings", INPUT=walked(paths), TOLERANCE=tolerance, CROSSINGS="memory:")
    assert out["CROSSINGS"].featureCount() == ties
    assert len(set(tied(out["OUTPUT"], "part").values())) == (2 if tolerance == 2 else 1)


def test_the_columns_of_a_drift_correction_are_split_in_a_fixed_order():
    corrected = gis.run(
        "correctdrift",
        INPUT=walked([[(0, 0), (40, 0), (50, 0)], [(10, -10), (10, 10), (10, 20)]]),
        DETREND=1,
    )["OUTPUT"]
    out = gis.run("tiecrossings", INPUT=corrected)["OUTPUT"]
    assert [name for name in out.fields().names() if name in ("raw_mv", "drift_mv")] == [
        "raw_mv",
        "drift_mv",
    ]
    assert gis.column(out, "raw_mv") == pytest.approx([3, 9, 3, -2, -2, -2])
