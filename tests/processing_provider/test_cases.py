"""Files as people and instruments write them, each with the answer of a careful reader."""

import pytest

from support import cases

CASES = cases.load()


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_case_holds(case):
    assert cases.check(case) in ("held", "said")
