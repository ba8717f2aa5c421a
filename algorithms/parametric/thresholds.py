"""The penalties and thresholds of the source search, and how each was chosen.

Penalties and gains are differences of the deviance, −2 ln L. "Empirical" means that a value was set
by trial and has no derivation. The tables of false sources and confidence intervals in
docs/validation.md measure what these values give together, so run `make validate` after a change.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

# The penalty for a source


@dataclass(frozen=True)
class SourcePenalty:
    """The one rule by which sources are penalised.

    For m sources with k unknowns in all, fitted to n data,

        penalty = m × fixed + (k − m × covered_unknowns) × ln n

    The second term is that of the Bayesian information criterion (BIC). BIC alone is too lenient,
    because a source is the best of very many trial positions, and so fits some of the noise. The
    fixed part pays for that search.

    Attributes
    ----------
    fixed
        The penalty for each source.
    covered_unknowns
        How many unknowns of each source the fixed part already pays for. None stands for all of
        them, and leaves no second term.
    corrects_small_samples
        Whether ln n is multiplied by n / (n − p − 1), as in the corrected Akaike criterion. Here p
        counts the unknowns of the regional trend too.
    """

    fixed: float
    covered_unknowns: int | None = None
    corrects_small_samples: bool = False

    def total(
        self, sources: int, unknowns: int = 0, data_count: int = 1, trend_unknowns: int = 0
    ) -> float:
        """The penalty for a number of `sources` that have so many `unknowns` in all."""
        penalty = self.fixed * sources
        if self.covered_unknowns is None:
            return penalty
        per_unknown = np.log(data_count)
        if self.corrects_small_samples:
            per_unknown *= data_count / max(data_count - unknowns - trend_unknowns - 1, 1)
        return penalty + per_unknown * (unknowns - self.covered_unknowns * sources)


#: The penalty for a source that was sought along a line. Set by simulation: it left a source in
#: under 2% of synthetic profiles of pure noise, and always kept a weak horizontal cylinder.
SOURCE_PENALTY = 25.0
#: Added when an area is searched, which has more positions at which to fit the noise. Empirical.
AREA_PENALTY = 10.0
#: Added when the number of bodies is chosen, since a body beside another can mimic more of the
#: noise than it can alone. Empirical.
EXTRA_BODY_PENALTY = 7.0
#: The part of a pole's or a dipole's penalty that pays for the search alone. Empirical.
POSITION_PENALTY = 12.0

#: The test of significance under a profile: 25 for each source, of any kind.
LINE_TEST = SourcePenalty(SOURCE_PENALTY)
#: The test of significance under a map: 35 for each source, of any kind.
AREA_TEST = SourcePenalty(SOURCE_PENALTY + AREA_PENALTY)
#: The choice among bodies: 32 for a sphere or a cylinder, which has four unknowns, and about ln n
#: more for a sheet or a free shape factor, which has five.
BODY_SELECTION = SourcePenalty(
    SOURCE_PENALTY + EXTRA_BODY_PENALTY, covered_unknowns=4, corrects_small_samples=True
)
#: The choice among poles and dipoles: k ln n + 12 each. They differ in their number of unknowns k,
#: so every unknown is counted, and an area costs more than a line through k and n. A pole costs 25
#: under a line of 81 stations (k = 3) and 35 under a map of 300 (k = 4), as in the two tests.
CURRENT_SELECTION = SourcePenalty(POSITION_PENALTY, covered_unknowns=0)

# Other penalties

#: For a term proportional to elevation, or to a coordinate. Such a term needs no search, so it
#: costs less than a source. A gain of 9 is a coefficient of three standard errors.
TERRAIN_PENALTY = 9.0
#: For a step at the largest jump of a profile, which may be one bad gradient reading. Empirical.
STEP_PENALTY = 15.0
#: For two sources at one position. Any value that rules the model out would do.
DEGENERATE_PENALTY = 1e4

# Differences of the deviance or of the information criterion (IC)

#: A source that gains this much is certainly not noise. Empirical.
DECISIVE_GAIN = 60.0
#: A model that is this far behind the best is clearly worse, and is left out of the confidence
#: intervals. Its relative likelihood is e⁻⁶, or 0.25%. Empirical.
MAX_DELTA_IC = 12.0
#: Models within this difference fit equally well, by the usual convention for such criteria.
TIE_DELTA_IC = 2.0
#: The full search for a further body is made if a first trial gains this much. Empirical.
MIN_TRIAL_GAIN = 17.0
#: An iteration stops when a round gains less than this. Empirical.
MIN_ITERATION_GAIN = 1.0
#: A random walk joins the errors of a 3-D image if it is this much better than white noise, and
#: less than this behind the best covariance. Empirical.
RANDOM_WALK_GAIN = 10.0

# Error floors: no fit counts as closer than these fractions of the range of the data

#: For closed-form potentials. It keeps the rounding of clean data from being fitted. Empirical.
CLOSED_FORM_ERROR_FLOOR = 2e-5
#: For poles and dipoles, whose potentials come from a mesh. It is about the error of a mesh.
MODEL_ERROR_FLOOR = 0.003
#: For the noise of a map, since a 3-D mesh is coarser than that of a section.
VOLUME_ERROR_FLOOR = 0.004
#: For a profile sampled from a grid, whose values between the stations are interpolated. Empirical.
GRIDDED_ERROR_FLOOR = 0.015

# The size of the search. All are empirical.

#: The most bodies, and the fewest stations for each when their number is automatic.
MAX_BODIES = 4
STATIONS_PER_BODY = 12
#: The most poles and dipoles, and the fewest data for each.
MAX_SOURCES = 6
DATA_PER_SOURCE = 8
#: More sources than this can fit the smooth error of a grid so closely that it no longer shows.
MAX_SOURCES_IN_GRID_TEST = 4

# What counts as noise, as a trend and as resolved. All are empirical.

#: In mV. A standard deviation above this comes from the ground, and is not called noise.
MAX_NOISE_STD = 50.0
#: A terrain effect or a regional slope is reported if it spans this fraction of the data's range.
MIN_TREND_FRACTION = 0.1
#: A depth is poorly constrained if the ends of its confidence interval differ by this factor.
MAX_DEPTH_RATIO = 5.0
#: A source is not resolved if its depth is less than this many station spacings, or mesh cells.
MIN_DEPTH_IN_SPACINGS = 0.6
