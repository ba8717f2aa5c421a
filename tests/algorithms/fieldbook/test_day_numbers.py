"""Logs with no dates, in which a clock that goes back may or may not start a new day."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import TimeSeries, correct_drift


def series(*runs):
    """Each run is (first hour, last hour, minutes between entries, value in mV)."""
    times = [np.arange(3600 * a, 3600 * b + 1, 60.0 * minutes) for a, b, minutes, _ in runs]
    value = np.repeat([float(run[3]) for run in runs], [len(run) for run in times])
    unnamed = np.full(len(value), "", object)
    return TimeSeries(np.concatenate(times), value, unnamed, unnamed)


def corrected(readings, log):
    ones = np.ones(len(readings.time))
    return correct_drift(readings, ones, ones, base=log, base_level=0)


@pytest.mark.parametrize("minutes", [0.25, 1, 10])
@pytest.mark.parametrize("hours", [2, 3])
def test_a_clock_set_back_by_whole_hours_starts_no_day(hours, minutes):
    log = series((9, 11, minutes, 1), (11 + minutes / 60 - hours, 14, minutes, 5))
    result = corrected(series((10, 12, 60, 0)), log)
    assert result.drift.tolist() == [5, 5, 5]
    assert "go back by whole hours (11:00:00 → " in result.warnings[0]


def test_a_set_back_clock_is_told_from_a_night_in_the_same_log():
    log = series((8, 17, 10, 1), (9, 11, 10, 3), (9 + 1 / 6, 17, 10, 5))
    result = corrected(series((10, 16, 360, 0), (10, 16, 360, 0)), log)
    assert result.drift.tolist() == [1, 1, 5, 5]


def test_the_same_step_is_a_new_day_if_the_readings_have_two():
    log = series((9, 11, 10, 1), (9 + 1 / 6, 14, 10, 5))
    result = corrected(series((10, 11, 60, 0), (9.5, 10.5, 60, 0)), log)
    assert result.drift.tolist() == [1, 1, 5, 5]
    assert not result.warnings


@pytest.mark.parametrize(
    ("runs", "step"),
    [
        ([(8, 17, 10, 1), (8 + 1 / 6, 17, 10, 5)], "17:00:00 → 08:10:00"),
        ([(9, 11, 10, 1), (9.5, 14, 10, 5)], "11:00:00 → 09:30:00"),
        ([(9, 11, 60, 1), (9, 14, 60, 5)], "11:00:00 → 09:00:00"),
    ],
    ids=["a working day", "not whole hours", "too sparse to tell"],
)
def test_any_other_step_of_the_log_is_named(runs, step):
    with pytest.raises(InputError, match=f"1 in the readings but 2 in the base log.*{step}"):
        corrected(series((10, 12, 60, 0)), series(*runs))


def test_a_step_of_the_readings_is_named():
    with pytest.raises(InputError, match="In the readings, the clock goes back .12:00:00 → 10:00"):
        corrected(series((10, 12, 60, 0), (10, 11, 60, 0)), series((8, 17, 10, 1)))
