"""Time some sides of one case. Prints the seconds of each, and then the peak memory in MB.

The sides take turns, so that a machine whose speed wanders treats them alike.
"""

import json
import resource
import sys
import tempfile
import time
from pathlib import Path

from self_potential.tests.benchmarks.cases import CASES


def timed(work):
    start = time.perf_counter()
    own = work()
    # Work that returns a float has timed itself.
    return own if type(own) is float else time.perf_counter() - start


number, size, *sides = sys.argv[1:]
with tempfile.TemporaryDirectory() as scratch:
    case = CASES[int(number)]
    works = [getattr(case, side)(int(size), Path(tempfile.mkdtemp(dir=scratch))) for side in sides]
    rounds, budget = [], time.perf_counter() + (60 if len(sides) > 1 else 8)
    while not rounds or (
        len(rounds) < (9 if len(sides) == 1 else 20) and time.perf_counter() < budget
    ):
        rounds.append([timed(work) for work in works])
peak = max(
    resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
)
print(json.dumps([*map(min, zip(*rounds)), peak / 1024]))
