"""Files as people and instruments write them, each with the answer of a careful reader."""

import pytest

from support import cases

CASES = cases.load()
#: The ambiguous files that get the refusal or the warning that their case allows. Every other
#: file gives its right values, even where a refusal would be allowed.
REFUSED = {"two-sensors", "across-a-zone-boundary", "bare-four-numbers", "raw-book-by-mistake"}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_case_holds(case):
    assert cases.check(case) == ("said" if case["name"] in REFUSED else "held")
