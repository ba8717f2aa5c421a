import math

import pytest

from self_potential.algorithms.formatting import (
    format_number,
    format_to_error,
    format_with_interval,
)
from self_potential.algorithms.i18n import set_translator, tr


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1543.2, "1,540"),
        (-0.012345, "-0.0123"),
        (999.7, "1,000"),
        (-0.0, "0"),
        (8.2e-9, "8.2 × 10⁻⁹"),
        (1e-6, "10⁻⁶"),
        (4.7e11, "4.7 × 10¹¹"),
        (math.inf, "∞"),
        (-math.inf, "-∞"),
        (math.nan, "–"),
    ],
)
def test_numerals(value, text):
    assert format_number(value) == tr("{v:.3g}", v=value) == text


def test_rounding_to_the_error():
    assert [format_to_error(1543.267, e) for e in (0.05, 1.2, 4, 80)] == [
        "1,543.27",
        "1,543.3",
        "1,543",
        "1,540",
    ]
    assert format_with_interval(129.63, (118.2, 145.1)) == "130 (118 … 145)"
    assert format_with_interval(41.3, (2.2, 950.0)) == "40 (2.2 … 950)"
    assert format_with_interval(8.0, (8.0, 8.0)) == "8 (8 … 8)"


def test_coordinates_and_settings_can_be_typed_back():
    assert tr("{x:.10g} {cell:g}", x=1828000.5, cell=2500) == "1828000.5 2500"


def test_a_comma_is_no_separator_where_it_is_the_decimal_mark():
    set_translator(lambda text: {"1,540": "1\u202f540"}.get(text, text))
    try:
        assert format_number(1234567, 7) == "1\u202f234\u202f567"
    finally:
        set_translator()
