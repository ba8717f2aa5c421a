"""Print the figures of docs/validation.md that come from many seeded draws.

Arguments choose the tables whose titles hold those words.
"""

import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from self_potential.algorithms import profiles, sections
from self_potential.algorithms.network import (
    Method,
    Offsets,
    Readings,
    Settings,
    adjust_network,
    diagnose,
)
from self_potential.algorithms.profiles import Model, make_profile
from self_potential.algorithms.sample.volcano import sample_survey
from self_potential.tests.benchmarks import honesty, volume_accuracy
from support import anomalies, field, nonsense, repeats, shared, surveys
from support import sections as models
from support.anomalies import LONG, NINE, SHORT, body, jittered


def table(title, headings, rows):
    print(f"\n{title}\n\n| {' | '.join(headings)} |\n|{'---|' * len(headings)}")
    for row in rows:
        cells = (cell if isinstance(cell, str) else f"{cell:.3g}" for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)


def nonsense_books():
    seeds = range(7000, 14000)  # Not those on which the reader was tuned.
    with TemporaryDirectory() as folder:
        verdicts = [nonsense.verdict(seed, Path(folder, "book.csv")) for seed in seeds]
    for number, layout in enumerate(nonsense.LAYOUTS):
        own = verdicts[number :: len(nonsense.LAYOUTS)]
        kinds = [sum(v.startswith(kind) for v in own) for kind in ("read", "refused", "misread")]
        yield layout, *map(str, kinds)


def ratios():
    network, _, truth = shared.tongariro()
    cases = [
        (f"peaks, {kind}", *surveys.peaks(), kind, 0.96)
        for kind in ("gauss", "outliers", "blunders")
    ]
    for title, *survey, sigma in [*cases, ("Tongariro", network, truth, "gauss", 2)]:
        yield (
            title,
            *(
                surveys.error_ratio(*survey, m, 20 if m == Method.ROBUST else 50, sigma)
                for m in list(Method)[1:]
            ),
        )


def noisy_volcano():
    network, _, truth = shared.tongariro()
    for sigma in (20, 40):
        case = network, truth, "gauss", Method.ROBUST, 50, sigma
        yield sigma, *(surveys.error_ratio(*case, given) for given in (True, False))


def offsets():
    layouts = {
        "Web, gradient": field.web(),
        "Web, leapfrog": field.web("leapfrog"),
        "Web, fixed base": field.web("fixed base"),
        "Wider web, gradient": field.web(rings=(8, 16, 24), inner=8),
        "Grid, walked to and fro": field.grid(back=True),
        "Grid, walked one way": field.grid(),
    }
    for name, survey in layouts.items():
        both = {"1.2 mV, and 0.6 for each line": (1.2, 0.6)} if name == "Web, gradient" else {}
        for kind, sizes in {**field.KINDS, **both}.items():
            ratio, covered, before = field.performance(survey, sizes, 300)
            estimated = field.performance(survey, sizes, 300, given=False)
            yield name, kind, ratio, estimated[0], 100 * covered, 100 * estimated[1], 100 * before


def blunders_as_offsets():
    network, truth = surveys.peaks()
    line = np.arange(len(network.rear)) // 48
    for given in (0.96, None):
        errors, removed = [], 0
        for seed in range(5000, 5200):
            readings = Readings(surveys.noisy(network, truth, "blunders", seed), given, line=line)
            settings = [Settings(offsets=Offsets.NONE), Settings(method=Method.ROBUST)]
            fits = [adjust_network(network, readings, settings=s) for s in settings]
            errors.append([np.std(fit.potential - truth) for fit in fits])
            removed += bool(fits[1].offsets)
        plain, robust = np.mean(errors, axis=0)
        yield "given" if given else "estimated", removed, robust / plain


def clean_surveys():
    network, truth = surveys.peaks()
    for sigma in (0.96, None):
        fits = [
            adjust_network(network, Readings(surveys.noisy(network, truth, "gauss", s), sigma))
            for s in range(200)
        ]
        free = fits[0].standard_error > 0
        covered = [
            np.abs(f.potential - truth + truth[~free])[free] < 1.96 * f.standard_error[free]
            for f in fits
        ]
        yield (
            "given" if sigma else "estimated",
            np.mean([diagnose(f).suspect.any() for f in fits]) * 100,
            np.mean(covered) * 100,
        )


def gradients():
    survey, x = sample_survey(), 10.0 * np.arange(60)
    layouts = {
        "Sample volcano": (survey.network.position[::2], survey.elevation[::2], (200, 800)),
        "One line of 600 m": (np.c_[x, 0 * x], 0.3 * x + 5 * np.sin(x / 40), (30, 6000)),
    }
    for name, (points, elevation, reaches) in layouts.items():
        for reach in (0.01, *reaches):
            miss, stated = repeats.gradient_errors(points, elevation, reach, 200)[0]
            noise = f"correlated over {reach} m" if reach > 1 else "white"
            yield (
                name,
                noise,
                100 * np.mean(abs(miss) < 1.96 * stated),
                np.median(stated) / miss.std(),
            )


def changes():
    kinds = {
        "Grid, errors stated": repeats.repeated,
        "Grid, no errors stated": partial(repeats.repeated, stated=False),
        "Grid, electrodes really moved": partial(repeats.repeated, moved=True),
        "Sample volcano, tied": lambda seed, radius: repeats.repeated_network(seed, 6 * radius),
    }
    for name, kind in kinds.items():
        marked = np.mean([kind(seed, 0)[0].changed.mean() for seed in range(100)])
        runs = [kind(seed, 60) for seed in range(100)]
        found = np.mean([run.changed[truth > 0].mean() for run, truth in runs])
        miss = np.array([run.change[truth > 0].mean() - 60 for run, truth in runs])
        yield name, 100 * marked, 100 * found, np.sqrt(np.mean(miss**2))


def nine_models():
    methods = (
        profiles.shape_factor,
        lambda p: profiles.fit_bodies(p, Model.FREE, 1, profiles.Background.NONE),
    )
    for z, angle, q in NINE:
        draws = [
            make_profile(SHORT, jittered(body(SHORT, -300, 0, z, angle, q), 0.05, s))
            for s in range(100)
        ]
        found = [[method(draw).sources[0] for draw in draws] for method in methods]
        ratio = np.array(
            [
                [(s.shape / q, s.depth / z, s.angle / angle, s.moment / -300) for s in some]
                for some in found
            ]
        )
        yield (
            q,
            z,
            angle,
            *(f"{a:.1f} / {b:.1f}" for a, b in 100 * np.median(np.abs(ratio - 1), axis=1).T),
        )


def wavenumbers():
    def error(value, origin, z):
        found = profiles.local_wavenumber(make_profile(LONG, value)).sources
        return 100 * abs(min(found, key=lambda s: abs(s.distance - origin)).depth / z - 1)

    for z in (5, 10, 15):
        sphere = body(LONG, -2000, 60, z, 30, 1.5)
        noisy = np.median([error(jittered(sphere, 0.1, s), 60, z) for s in range(100)])
        yield z, error(body(LONG, -2000, 40, z, 30, 1), 40, z), error(sphere, 60, z), noisy


def currents():
    rng, x = np.random.default_rng(1), models.STATIONS
    for spans in ([(100, 300)], [(100, 170), (230, 300)]):
        errors = []
        for seed in range(100):
            true = [
                (rng.uniform(*s), rng.uniform(20, 45), (-1) ** i * rng.uniform(0.7, 1.4))
                for i, s in enumerate(spans)
            ]
            clean = models.line_sources(x, true)
            cells = sections.source_cells(
                make_profile(x, anomalies.noisy(clean, 0.01 * np.ptp(clean), seed))
            )
            errors.append(100 * models.recovered(sections.invert_sources(cells), true).max(axis=0))
        yield len(spans), *np.median(errors, axis=0), np.sum(np.max(errors, axis=1) < 15)


def flow():
    for name, (box, k) in models.MODELS.items():
        cells, setting = (
            models.streaming(name),
            replace(models.SETTING, permeability=models.with_body(box, k, 1e-6)),
        )
        model, truth = sections.forward_flow(cells, setting, 25), cells.profile.value
        yield (
            name,
            100 * np.std(model.potential - truth) / np.ptp(truth),
            100 * (model.flux / models.fluxes()[name] - 1),
        )


def permeability():
    for name, (box, k) in models.MODELS.items():
        for compact in (False, True):
            options = sections.PermeabilityOptions(compact, flux=models.fluxes()[name])
            found = [
                sections.invert_permeability(
                    models.streaming(name, 5, s), models.SETTING, options=options
                )
                for s in range(10)
            ]
            logs, rms = np.array([s.values["log_k"] for s in found]), [s.rms for s in found]
            cell = (np.abs(logs + 6) if k == 1e-6 else logs * np.sign(k - 1e-6)).argmax(axis=1)
            extreme, place = 10 ** logs[np.arange(10), cell], found[0].cells.distance[cell]
            yield (
                name,
                "compact" if compact else "smooth",
                f"{min(rms):.1f}–{max(rms):.1f}",
                f"{np.median([models.contrast(s, box) for s in found]):+.2f}",
                f"{np.median(extreme):.1e} ({extreme.min():.1e} to {extreme.max():.1e})",
                f"{place.min():.0f}–{place.max():.0f}",
            )


_FOUND = ["Counted", "Miss (%)", "Worst (%)", "East (%)", "North (%)", "Depth (%)"]
TABLES = [
    ("Books with nonsense headings", ["Layout", "Read", "Refused", "Misread"], nonsense_books),
    ("Error over that of least squares", ["Case", "Smooth L2", "Smooth L1", "Robust"], ratios),
    ("Robust on a noisy volcano", ["Noise (mV)", "σ given", "σ estimated"], noisy_volcano),
    (
        "Electrode offsets",
        ["Survey", "Offset", "Error", "σ estimated", "Covered", "σ estimated", "Plain"],
        offsets,
    ),
    ("Blunders taken for offsets", ["σ", "Of 200 draws", "Error"], blunders_as_offsets),
    ("Clean surveys", ["σ", "With a suspect (%)", "Covered (%)"], clean_surveys),
    ("Gradients", ["Stations", "Noise", "Covered (%)", "Stated over true error"], gradients),
    ("Repeats", ["Surveys", "Marked (%)", "Found (%)", "Miss (mV)"], changes),
    ("Median errors (%): shapefactor / fitbodies", "q z θ q z θ k".split(), nine_models),
    ("Wavenumber depth error (%)", ["Depth", "Cylinder", "Sphere", "Noisy sphere"], wavenumbers),
    (
        "False sources",
        ["Noise", "Draws", "Shape", "Wavenumber", "Fit", "List"],
        honesty.false_sources,
    ),
    ("Depth limits", ["Noise", "Fit", "Kept (%)", "Covered (%)", "Width"], honesty.cylinders),
    (
        "Poles and dipoles",
        ["Strike", "Counted", "Miss", "Within 15%", "Covered", "Other strike"],
        honesty.poles_and_dipoles,
    ),
    ("Hillsides", ["Flow", "Forward (%)", "Right", "Wrong", "Named"], honesty.hillside_flows),
    ("Current sources", ["Sources", "Centroid (%)", "Current (%)", "Within 15%"], currents),
    ("Forward flow", ["Model", "Profile (%)", "Flux (%)"], flow),
    ("Permeability", ["Model", "Method", "RMS", "Contrast", "Extreme k", "At"], permeability),
    ("Volumes: forward", ["Ground", "Cases", "Best (%)", "Worst (%)"], volume_accuracy.forward),
    ("Volumes: Tongariro", _FOUND, volume_accuracy.tongariro),
    ("Volumes: noise alone", ["Noise", "Hill", "Tongariro"], volume_accuracy.false_sources),
    ("Volumes: field noise", ["Noise", *_FOUND], volume_accuracy.under_field_noise),
]
for title, headings, rows in TABLES:
    if any(word.lower() in title.lower() for word in sys.argv[1:] or [""]):
        table(title, headings, rows())
