import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import Layout, pair_readings, read_book, read_table
from self_potential.algorithms.network import Network, Readings, adjust_network
from support import books

KINDS = {
    Layout.GRADIENT: ["successive", "forward", "named"],
    Layout.LEAPFROG: ["leapfrog"],
    Layout.FIXED_BASE: ["reference", "sparse reference", "mark", "note", "repeat", "one base"],
}


@pytest.fixture
def survey_of(tmp_path):
    return lambda rows, *more: pair_readings(
        read_book(read_table(books.write(tmp_path / "book.csv", rows))), *more
    )


def potentials(survey):
    stations, pairs = survey.stations, survey.pairs
    network = Network(list(stations.names), stations.metres, pairs.rear, pairs.front)
    return dict(zip(network.names, adjust_network(network, Readings(pairs.value)).potential))


@pytest.mark.parametrize("stated", [False, True])
@pytest.mark.parametrize(("layout", "kind"), [(a, b) for a in KINDS for b in KINDS[a]])
def test_every_layout_gives_the_same_potentials(survey_of, layout, kind, stated):
    survey = survey_of(books.book(kind), layout if stated else Layout.DETECT)
    assert survey.layout == layout
    assert potentials(survey) == pytest.approx(books.TRUTH, abs=1e-9)
    assert not survey.warnings


def test_a_towed_dipole_gives_them_too(survey_of):
    rows = [["Line", "X", "Y", "SP"]]
    for line, route in books.ROUTES.items():
        along = np.subtract(route[1], route[0])
        for node in np.linspace(route[0], route[-1], 20 * len(route) - 19):
            # The closed-form gradient per metre, over a dipole of 2 m.
            slope = np.array([20 * np.cos(node[0] / 2) + 0.5 * node[1], 7 + 0.5 * node[0]]) / 20
            rows.append([line, *np.round(20 * node, 6), 2 * slope @ along])
    survey = survey_of(rows, Layout.DETECT, 2.0)
    found = dict(zip(map(tuple, survey.stations.metres / 20), potentials(survey).values()))
    for node in (node for route in books.ROUTES.values() for node in route):
        assert found[node] == pytest.approx(books.potential(node), abs=0.02)


def test_an_open_line_that_could_be_either_layout_is_not_guessed(survey_of):
    with pytest.raises(InputError, match="LAYOUT"):
        survey_of(books.book("one base")[:10])


def test_stations_numbered_afresh_on_each_line_stay_apart(survey_of):
    rows = [["Line", "Stn", "X", "Y", "dV"]]
    rows += [[line, i, 10 * i, y, i and 3] for line, y in (("A", 0), ("B", 50)) for i in range(4)]
    survey = survey_of(rows)
    assert list(survey.stations.names[[0, 7]]) == ["A:0", "B:3"]
    assert "renamed" in survey.warnings[0]


def test_a_mistyped_name_is_reported_with_its_rows(survey_of):
    rows = books.book("successive")
    rows[8][1] = rows[2][1]
    with pytest.raises(InputError, match="two distant places.*rows 3, 9"):
        survey_of(rows)


def test_missing_positions_are_spaced_and_missing_readings_counted(survey_of):
    rows = books.book("reference")
    rows[3][2:4], rows[6][5] = ["", ""], "n/a"
    survey = survey_of(rows)
    assert survey.stations.place[2, :2] == pytest.approx(books.place((2, 0))[:2])
    assert ["row 4" in survey.warnings[0], "row 7" in survey.warnings[1]] == [True, True]


def test_line_names_under_a_merged_cell_are_filled_down(survey_of):
    rows = books.book("successive")
    for row in rows[1:]:
        row[0] = row[0] if row[5] == "" else ""
    assert potentials(survey_of(rows)) == pytest.approx(books.TRUTH)
