"""The profile methods, on a cylinder under a hill with noise that walks."""

from self_potential.algorithms import profiles, sections
from support.anomalies import HILL, STATIONS, cylinder, noise


def listed(profile):
    return sections.find_sources(sections.source_cells(profile))


METHODS = {
    "Shape factor": profiles.shape_factor,
    "Local wavenumber": profiles.local_wavenumber,
    "Fitting bodies": profiles.fit_bodies,
    "Listing poles and dipoles": listed,
}


def interpret(method, *_):
    value = 2 * cylinder() + noise("walk", 0)
    return lambda: method(profiles.make_profile(STATIONS, value, HILL))
