"""Profiles: from potentials along a line to the bodies that explain them.

`make_profile` prepares the data. Three methods interpret them: `shape_factor` (El-Araby 2004),
`local_wavenumber` (Pham et al. 2019) and `fit_bodies`, which uses the search of `parametric`.
"""

from .bodies import Interpretation, Model, Source
from .body_fit import Background, BodyFit, fit_bodies
from .el_araby import ShapeFactor, shape_factor
from .extraction import corridor, distances_between, even_distances
from .local_wavenumber import Wavenumbers, local_wavenumber
from .profile import Profile, make_profile
from .repeats import find_surveys

__all__ = [
    "Background",
    "BodyFit",
    "Interpretation",
    "Model",
    "Profile",
    "ShapeFactor",
    "Source",
    "Wavenumbers",
    "corridor",
    "distances_between",
    "even_distances",
    "find_surveys",
    "fit_bodies",
    "local_wavenumber",
    "make_profile",
    "shape_factor",
]
