"""Parametric source inversion: a few ideal sources are fitted, and the data choose how many.

The method is restricted maximum likelihood (REML) with an information criterion. The noise of a
survey is seldom white and its covariance is unknown, so every model is judged by its deviance,
−2 ln L, where L is the restricted likelihood averaged over a family of candidate covariances. The
information criterion is that deviance plus a penalty for each source. A forward stepwise search
adds one source at a time, and keeps the model whose criterion is lowest.

The same code serves bodies under a profile, poles and dipoles under a profile, and poles and
dipoles under a map. docs/methods-source-search.md describes it for users. In reading order:

thresholds
    The penalties and the other thresholds, with how each was chosen.
noise
    `NoiseModel`, the candidate covariances and their prior probabilities.
varpro
    Separable least squares, which refines the positions of given sources.
reml
    The deviance of a fit, and the fit under the covariance that its residuals favour.
stepwise
    `StepwiseSearch`, the search itself, and `SourceProblem`, which each geometry implements.
currents
    The moves and the stopping rule of the search when the sources are poles and dipoles.
significance
    The penalised likelihood-ratio test of each source.
intervals
    95% confidence intervals, averaged over the covariances and the models that fit.
doubt
    The reasons for which a source is marked as doubtful.
"""

from .currents import SourceKind
from .doubt import is_noise

__all__ = ["SourceKind", "is_noise"]
