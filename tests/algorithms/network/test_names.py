"""Stations and known points whose names and positions must both be heeded."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.network import build_network, match_known_points

PLACES = [(0, 0), (40, 0), (80, 0), (120, 0)]
LINE = build_network(PLACES[:-1], PLACES[1:], "ABC", "BCD")


def match(*points):
    names, places, values = zip(*points)
    return match_known_points(LINE, names, np.array(places, float), np.array(values, float))


@pytest.mark.parametrize(
    ("name", "place", "station", "said"),
    [
        ("A", (3, 4), 0, ""),
        ("b", (np.nan, np.nan), 1, ""),
        ("A", (0, 18), 0, "“A” is 18 m away"),
        ("A", (80, 1), 2, "“A” is 80 m away, and was applied to station “C”"),
    ],
)
def test_a_name_is_checked_against_its_position(name, place, station, said):
    fixed, warnings = match((name, place, 5))
    assert fixed == {station: 5}
    assert [said in warning for warning in warnings] == ([True] if said else [])


def test_a_namesake_far_from_the_survey_is_not_used():
    fixed, warnings = match(("A", (0, 900), 5), ("B", (40, 0), 7))
    assert fixed == {1: 7}
    assert "900 m away" in warnings[0]
    with pytest.raises(InputError, match="900 m away"):
        match(("A", (0, 900), 5))


def test_an_extra_point_beside_a_station_does_not_take_its_place():
    fixed, warnings = match(("B2", (42, 0), 9), ("B", (40, 0), 7))
    assert fixed == {1: 7}
    assert "B2" in warnings[0]


def test_an_extra_station_beside_another_stays_apart():
    places = [(0, 0), (40, 0), (40.2, 0), (80, 0)]
    network = build_network(places[:-1], places[1:], ["1", "2", "2a"], ["2", "2a", "3"], 5)
    assert network.names == ["1", "2", "2a", "3"]


def test_two_letter_cases_are_one_station_only_at_one_place():
    network = build_network(PLACES[:-1], PLACES[1:], ["A", "b", "C"], ["B", "C", "a"])
    assert network.names == ["A", "B", "C", "a"]
