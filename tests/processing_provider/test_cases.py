"""Files as people and instruments write them, each with the answer of a careful reader."""

import pytest

from support import cases

#: These kinds need several books at once, or tables of finished potentials.
CASES = [case for case in cases.load() if case["kind"] not in ("files", "stations")]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_case_holds(case):
    assert cases.check(case) in ("held", "said")
