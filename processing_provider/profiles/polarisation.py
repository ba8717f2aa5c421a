"""The direction of a body's positive end, from the angle and the amplitude of its equation."""

from __future__ import annotations

from ...algorithms.profiles import Model, Source


def positive_end_direction(source: Source) -> float:
    """Return the direction of the positive end in degrees, from 0 up to 360.

    0° is horizontal towards increasing distance, and 90° is up, as for the dipoles of a section.

    El-Araby's θ runs only from 0° to 180°, and so gives the axis of the body and not its sense.
    In V = k (x cos θ + z sin θ) / (x² + z²)^q, the station lies x ahead of the body and z above
    it. The positive end therefore lies towards θ if k > 0, and towards θ + 180° if k < 0.

    A sheet has the opposite rule. In V = k ln(r₁² / r₂²), r₁ is the distance to the edge that
    lies towards θ, and V is positive near that edge if k < 0.
    """
    if source.model == Model.INCLINED_SHEET:
        is_towards_theta = source.moment < 0
    else:
        is_towards_theta = source.moment > 0
    if is_towards_theta:
        return float(source.angle)
    return float(source.angle + 180) % 360
