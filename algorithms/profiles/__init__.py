"""Profiles: from potentials along a line to the bodies that explain them."""

from .bodies import Interpretation, Model, Source
from .body_fit import Background, BodyFit, fit_bodies
from .el_araby import ShapeFactor, shape_factor
from .local_wavenumber import Wavenumbers, local_wavenumber
from .profile import Profile, make_profile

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
