"""The geometry of the steps that a crew walked: which may meet, and which are misplaced."""

from __future__ import annotations

from itertools import combinations_with_replacement
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array, group_rows
from ...numerics.position_outliers import gps_jumps
from ..topology import Network

# These values are empirical.
#: The limit on the pairs of steps in memory: this many, and this many more for each step.
_MAX_PAIRS = 1_000_000
_MAX_PAIRS_PER_STEP = 30
#: The number of pairs is predicted from a sample of about this many steps.
_SAMPLE_SIZE = 2000
#: The first class of length ends at this multiple of the typical step, and each further class at
#: `_CLASS_RATIO` times the last.
_FIRST_CLASS = 1.2
_CLASS_RATIO = 4
#: A station at the rear of this many readings is a base, which may well stand far from the rest.
_MIN_BASE_READINGS = 5


def misplaced_stations(network: Network, ends: Array) -> tuple[Array, tuple[str, ...]]:
    """Mark the stations whose position cannot be where the crew walked, and warn of them.

    `ends` holds the two stations of each step. Bases are left out of the warning.
    """
    misplaced = gps_jumps(network.position, ends)
    is_base = np.bincount(network.rear, minlength=len(network.names)) >= _MIN_BASE_READINGS
    reported = np.flatnonzero(misplaced & ~is_base).tolist()
    if not reported:
        return misplaced, ()
    warning = tr(
        "These stations lie far from their neighbours, so no tie is made on the way to them: "
        "{names}. Check their coordinates.",
        names=format_list(network.names[station] for station in reported),
    )
    return misplaced, (warning,)


def near_pairs(
    steps: Array, typical_length: float, tolerance: float, name: Callable[[int], str]
) -> Array:
    """List, in rising order, the pairs of steps that may come within `tolerance` metres.

    `steps` has the shape (steps, 2 ends, 2), and `name` gives a step's station for a message. The
    steps are sorted into classes of length, so that one long step does not widen the search around
    all the short ones. The memory needed does not depend on the extent of the survey.
    """
    length = np.hypot(*(steps[:, 1] - steps[:, 0]).T)
    middle = steps.mean(axis=1)
    relative_length = np.maximum(length / (_FIRST_CLASS * typical_length), 1)
    classes = group_rows(np.ceil(np.log(relative_length) / np.log(_CLASS_RATIO)))
    trees = [cKDTree(middle[rows], balanced_tree=False) for rows in classes]
    blocks = [np.zeros((0, 2), np.intp)]
    budget = _MAX_PAIRS + _MAX_PAIRS_PER_STEP * len(steps)
    for a, b in combinations_with_replacement(range(len(classes)), 2):
        radius = (length[classes[a]].max() + length[classes[b]].max()) / 2 + tolerance + 0.01
        stride = 1 + len(classes[b]) // _SAMPLE_SIZE
        sample = classes[b][::stride]
        counts = trees[a].query_ball_point(middle[sample], radius, return_length=True)
        predicted = stride * int(counts.sum(dtype=np.int64))
        # Within one class, each pair is counted from both of its steps.
        budget -= predicted // 2 if a == b else predicted
        if budget < 0:
            raise InputError(
                tr(
                    "With a tolerance of {tolerance:g} m, the step to station “{name}” may meet "
                    "{count} others, and the search would not fit in memory. Steps are about "
                    "{step:.3g} m long: lower TOLERANCE, or check the positions there.",
                    tolerance=tolerance,
                    name=name(sample[counts.argmax()]),
                    count=int(counts.max()),
                    step=typical_length,
                )
            )
        if a == b:
            blocks.append(classes[a][trees[a].query_pairs(radius, output_type="ndarray")])
        else:
            near = trees[a].sparse_distance_matrix(trees[b], radius, output_type="ndarray")
            blocks.append(np.c_[classes[a][near["i"]], classes[b][near["j"]]])
    pairs = np.sort(np.concatenate(blocks), axis=1)
    return pairs[np.argsort(pairs[:, 0].astype(np.int64) * len(steps) + pairs[:, 1])]
