"""Small books that could be misread without a word."""

import pytest

from support import shared
from support.gis import by_station, column, lines, numbers, places, points, run, table


def imported(folder, text, **more):
    (folder / "book.csv").write_text(text.replace("|", "\n"), "utf-8")
    return run("importreadings", INPUT=folder / "book.csv", CRS="EPSG:32631", **more)


def steps(done):
    return list(zip(*(column(done["OUTPUT"], field) for field in ("rear", "front", "dv_mv"))))


@pytest.mark.parametrize(
    ("text", "wanted", "warning"),
    [
        (
            "Line,Station,X,Y,dV|A,1,5,0,|A,2,25,0,1|B,1,5,10,|B,2,25,10,11",
            [("A:1", "A:2", 1), ("B:1", "B:2", 11)],
            "renamed",
        ),
        (
            "Line A|Station,X,Y,dV|a,5,0,|b,25,0,4||Line B|Station,X,Y,dV|c,25,50,0|d,5,50,1",
            [("a", "b", 4), ("c", "d", 1)],
            "",
        ),
        ("Station,X,Y,Gradient (mV/m)|a,5,0,|b,25,0,0.5", [("a", "b", 10)], "gradients"),
        ("Station,X,Y,dV|a,5,0,|b,25,0,-9999|c,45,0,2", [("b", "c", 2)], "no value"),
        (
            'Station\tRef\tX\tY\tSP|a\ta\t5\t0\t0|b\t"\t25\t0\t4|c\t"\t45\t0\t5',
            [("a", "b", 4), ("a", "c", 5)],
            "",
        ),
        (
            "Station;X;Y;PS;Note|a;5;0;0;|b;25;0;4;base déplacée|c;45;0;5;",
            [("a", "b", 4), ("b", "c", 5)],
            "",
        ),
        (
            "Station,X,Y,dV|a,5,0,|b,25,0,1|c,45,0,2|Total,75,0,3",
            [("a", "b", 1), ("b", "c", 2)],
            "totals",
        ),
    ],
)
def test_what_is_read(tmp_path, text, wanted, warning):
    done = imported(tmp_path, text)
    assert steps(done) == wanted
    assert warning in done.warned


def test_a_station_with_no_reading_in_two_columns(tmp_path):
    marks = points([(20 * i, 9) for i in range(5)], "EPSG:32631", name=[f"S{i}" for i in range(5)])
    done = imported(tmp_path, "Station,SP|S0,|S1,4|S2,|S3,5|S4,6", STATIONS=marks, LAYOUT=1)
    assert steps(done) == [("S0", "S1", 4), ("S2", "S3", 5), ("S3", "S4", 6)]


def test_units_of_positions(tmp_path):
    done = imported(tmp_path, "Station,X (ft),Y (ft),dV,Error (m)|a,100,0,,3|b,200,0,1,3")
    assert places(done["OUTPUT"])[:, 0] == pytest.approx([30.48, 60.96])
    assert "sigma_mv" not in done["OUTPUT"].fields().names()


def test_a_base_that_may_have_moved(tmp_path):
    text = "Station,X,Y,SP|1,5,0,0|2,25,0,20|2,25,0,0.4|3,45,0,5"
    assert "write exactly 0" in imported(tmp_path, text, LAYOUT=2).warned


@pytest.mark.parametrize(
    "text",
    [
        "From,To,dV|0,10,4|10,100,6",
        "Chainage,dV|0+00,|0+10,4|1+00,6",
        "Chainage,Ref,SP|0,0,0|10,0,4|100,10,6",
    ],
)
def test_chainages(tmp_path, text):
    (tmp_path / "r.csv").write_text(text.replace("|", "\n"))
    line = lines([[(5e5, 0), (5e5 + 100, 0)]])
    made = run("readingsalonglines", INPUT=line, READINGS=tmp_path / "r.csv")["OUTPUT"]
    assert places(made)[:, 0] - 5e5 == pytest.approx([0, 10, 10, 100])
    assert list(by_station(run("adjustnetwork", INPUT=made)["OUTPUT"]).values()) == [0, 4, 10]


def test_electrodes_that_were_not_changed():
    checks = table(time=["08:00", "10:00"], mv=[0, 4], note=["", "electrodes not changed"])
    done = run("correctdrift", INPUT=table(dv_mv=[9], time=["09:00"]), CHECKS=checks)
    assert numbers(done["OUTPUT"], "drift_mv") == pytest.approx([2])


def test_drift_left_in_does_not_make_the_robust_method_shave():
    book = shared.data("tongariro/fieldbook_fixed_base.csv")
    raw = run("importreadings", INPUT=book, CRS="EPSG:2193")["OUTPUT"]
    plain, robust = (run("adjustnetwork", INPUT=raw, METHOD=m)["OUTPUT"] for m in (0, 3))
    assert numbers(robust, "sp_mv") == pytest.approx(numbers(plain, "sp_mv"), abs=15)
