"""The pairs of steps that may come near each other, in memory that the data's extent does not set.

Steps are sorted into classes of length, each four times the last, so that one long step does not
widen the search around all the short ones.
"""

from __future__ import annotations

from itertools import combinations_with_replacement
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array, group_rows

#: The most pairs that are looked at: this many, and so many more for each step.
_MOST_PAIRS, _MOST_EACH = 1_000_000, 30


def near_pairs(steps: Array, usual: float, tolerance: float, name: Callable[[int], str]) -> Array:
    """Pairs of numbers in rising order. `steps` has the shape (count, 2 ends, 2).

    `usual` is the typical length of a step, and `name` gives a step's station for a message.
    """
    length, middle = np.hypot(*(steps[:, 1] - steps[:, 0]).T), steps.mean(axis=1)
    classes = group_rows(np.ceil(np.log(np.maximum(length / (1.2 * usual), 1)) / np.log(4)))
    trees = [cKDTree(middle[rows], balanced_tree=False) for rows in classes]
    found, room = [np.zeros((0, 2), np.intp)], _MOST_PAIRS + _MOST_EACH * len(steps)
    for a, b in combinations_with_replacement(range(len(classes)), 2):
        reach = (length[classes[a]].max() + length[classes[b]].max()) / 2 + tolerance + 0.01
        every = 1 + len(classes[b]) // 2000
        probes = classes[b][::every]
        counts = trees[a].query_ball_point(middle[probes], reach, return_length=True)
        room -= every * int(counts.sum(dtype=np.int64)) // (1 + (a == b))
        if room < 0:
            raise InputError(
                tr(
                    "With a tolerance of {tolerance:g} m, the step to station “{name}” may meet "
                    "{count} others, and the search would not fit in memory. Steps are about "
                    "{step:.3g} m long: lower TOLERANCE, or check the positions there.",
                    tolerance=tolerance,
                    name=name(probes[counts.argmax()]),
                    count=int(counts.max()),
                    step=usual,
                )
            )
        if a == b:
            found.append(classes[a][trees[a].query_pairs(reach, output_type="ndarray")])
        else:
            near = trees[a].sparse_distance_matrix(trees[b], reach, output_type="ndarray")
            found.append(np.c_[classes[a][near["i"]], classes[b][near["j"]]])
    pairs = np.sort(np.concatenate(found), axis=1)
    return pairs[np.argsort(pairs[:, 0].astype(np.int64) * len(steps) + pairs[:, 1])]
