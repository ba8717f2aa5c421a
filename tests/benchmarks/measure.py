"""Time one side of one case, and print its seconds and its peak memory in MB."""

import json
import resource
import sys
import tempfile
import time
from pathlib import Path

from .cases import CASES

number, side, size = sys.argv[1:]
with tempfile.TemporaryDirectory() as folder:
    work = getattr(CASES[int(number)], side)(int(size), Path(folder))
    times = []
    while len(times) < 2 or (len(times) < 9 and sum(times) < 12):
        start = time.perf_counter()
        own = work()
        # Work that returns a float has timed itself.
        times.append(own if type(own) is float else time.perf_counter() - start)
        del own
peak = max(
    resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
)
print(json.dumps([min(times), peak / 1024]))
