"""Print the table of speeds. Arguments choose the cases whose titles hold those words."""

import json
import os
import platform
import subprocess
import sys

from self_potential.tests.benchmarks.cases import CASES


def measure(number, size, *sides):
    """Each figure comes from a process of its own, so that its peak memory is its own."""
    command = [sys.executable, "-m", "benchmarks.measure", str(number), str(size), *sides]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def row(number, case):
    seconds, memory = measure(number, case.size, "ours")
    cells = [case.title, f"{seconds:.3g}", "–", "–", "–", f"{memory:.0f}", "–"]
    if case.grows:
        less_time, less_memory = measure(number, case.size // 10, "ours")
        cells[6] = f"{seconds / less_time:.1f}× / {memory / less_memory:.1f}×"
    if case.baseline:
        seconds, other, _ = measure(number, case.size, "ours", "baseline")
        cells[1:4] = (f"{figure:.3g}" for figure in (seconds, other, seconds / other))
    if case.target:
        cells[4] = f"{case.target:g}" + ("" if seconds / other <= case.target else " **missed**")
    return "| " + " | ".join(cells) + " |"


print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
print("| Case | Seconds | Baseline | Ratio | Target | Peak MB | Growth in time / memory |")
print("|---|--:|--:|--:|--:|--:|--:|")
for number, case in enumerate(CASES):
    if any(word.lower() in case.title.lower() for word in sys.argv[1:] or [""]):
        print(row(number, case), flush=True)
