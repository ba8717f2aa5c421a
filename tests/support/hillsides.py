"""Uniform ground under rain and under a water table, solved on its boundary alone.

With k, l and ρ uniform, current enters the ground only where water crosses the aquifer's top.
"""

import numpy as np

from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import CellSizes, Flow, FlowSetting, Zones, forward_flow

LENGTH, DEPTH, RAIN = 800.0, 80.0, 300.0
X = np.linspace(0, LENGTH, 81)
ZONES = Zones((0, 50), (750, 800))
#: mV for 1 m of head, with l = 1e-4 A/m² and ρ = 100 ohm·m.
_COUPLING = 10.0
SLOPE = 200 - 0.08 * X + 8 * np.sin(X / 70)


def _potential(edges, inflow, depth=0.0):
    """The SP at X, if water enters each interval between `edges` at a rate of `inflow` × k."""
    u = X[:, None] - edges
    integral = u * np.log(np.hypot(u, depth) + 1e-300) - u + depth * np.arctan2(u, depth)
    found = -_COUPLING / np.pi * np.diff(integral, axis=1) @ inflow
    return found - found[0]


def under_rain(k=1e-6):
    """The SP under rain. A cosine series gives the outflow that levels the outlet's head."""
    edges = np.r_[0, 750 + 50 * np.linspace(0, 1, 41) ** 2]
    wavenumber = np.pi * np.arange(1, 40_000) / LENGTH
    spectrum = (
        2 / LENGTH * np.diff(np.sin(np.outer(wavenumber, edges)), axis=1) / wavenumber[:, None]
    )
    middle = (edges[2:] + edges[1:-1]) / 2
    head = (
        np.cos(np.outer(middle, wavenumber)) / (wavenumber * np.tanh(wavenumber * DEPTH)) @ spectrum
    )
    system = np.block([[head[:, 1:], np.ones((40, 1))], [np.diff(edges)[1:], 0]])
    outflow = np.linalg.solve(system, -np.r_[head[:, 0], 750])[:-1]
    return _potential(edges, np.r_[1, outflow] * RAIN / 1000 / (365.25 * 86400) / k)


def under_water_table(water_depth):
    """Tóth's flow under a gentle cosine. Returns the elevations and the potentials."""
    wavenumber, edges = 3 * np.pi / LENGTH, np.linspace(0, LENGTH, 4001)
    middle = (edges[1:] + edges[:-1]) / 2
    inflow = (
        0.5 * wavenumber * np.tanh(wavenumber * (DEPTH - water_depth)) * np.cos(wavenumber * middle)
    )
    return 0.5 * np.cos(wavenumber * X), _potential(edges, inflow, water_depth)


def setting(flow, water_depth=0.0, k=1e-6):
    return FlowSetting(ZONES, k, flow=Flow(flow), rain=RAIN, water_depth=water_depth)


def cells(value, elevation=None):
    return ZONES.cells(make_profile(X, value, elevation), CellSizes(depth=DEPTH))


def modelled(flow, elevation=None, water_depth=0.0, k=1e-6):
    return forward_flow(cells(0 * X, elevation), setting(flow, water_depth, k), head_drop=40.0)


def miss(found, expected):
    """The RMS difference over the range."""
    return np.std(found - expected) / np.ptp(expected)
