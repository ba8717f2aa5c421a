"""Profiles: from potentials along a line to the bodies that explain them."""

from .bodies import Interpretation, Model, Source
from .fitting import Background, BodyFit, fit_bodies
from .profile import Profile, make_profile
from .three_points import ShapeFactor, shape_factor
from .wavenumber import Wavenumbers, local_wavenumber

__all__ = [
    "Background",
    "BodyFit",
    "Interpretation",
    "Model",
    "Profile",
    "ShapeFactor",
    "Source",
    "Wavenumbers",
    "fit_bodies",
    "local_wavenumber",
    "make_profile",
    "shape_factor",
]
