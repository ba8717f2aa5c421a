import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import shared
from support.gis import Log, layer, numbers, run, table
from support.sections import STATIONS, fluxes

X, TEMP = STATIONS, "TEMPORARY_OUTPUT"
FLOW = {
    "RECHARGE_FROM": 0,
    "RECHARGE_TO": 50,
    "DISCHARGE_FROM": 750,
    "DISCHARGE_TO": 800,
    "DEPTH": 80,
}


def streaming(name):
    x, value = shared.columns("streaming/profiles.csv", "dist_m", name)
    return table(dist_m=x, sp_mv=value)


def test_a_polygon_body_gives_the_independent_profile(tmp_path):
    profile = streaming("upright_low")
    body = layer("Polygon", ["Polygon((380 -10,420 -10,420 -80,380 -80,380 -10))"], "", k_ms=[1e-8])
    done = run(
        "forwardflow",
        INPUT=profile,
        BODIES=body,
        FLUX=fluxes()["upright_low"],
        CELLS=TEMP,
        REPORT=tmp_path / "r.html",
        **FLOW,
    )
    truth = numbers(profile, "sp_mv")
    assert np.std(numbers(done["OUTPUT"], "sp_mv") - truth) < 0.01 * np.ptp(truth)
    assert done["FLUX_USED"] == pytest.approx(fluxes()["upright_low"])
    assert numbers(done["CELLS"], "head_m").max() == pytest.approx(25, rel=0.02)


@pytest.mark.parametrize(
    "name", ["inverthead", pytest.param("invertpermeability", marks=pytest.mark.slow)]
)
def test_flow_inversions_with_wells(name, tmp_path):
    wells = table(dist_m=[400, 5000], head_m=[112.5, 0])
    done = run(name, INPUT=streaming("uniform"), WELLS=wells, REPORT=tmp_path / "r.html", **FLOW)
    head = numbers(done["OUTPUT"], "head_m")
    assert (head.min(), head.max()) == pytest.approx((100, 125), abs=1)
    assert "wells lie outside" in done.warned


def test_cancelling_between_iterations(tmp_path):
    class Impatient(Log):
        def pushInfo(self, text):
            if text.startswith("Iteration 2"):
                self.cancel()

    with pytest.raises(QgsProcessingException, match="cancelled"):
        run(
            "invertpermeability",
            Impatient(),
            INPUT=streaming("flat_high"),
            OUTPUT=tmp_path / "c.gpkg",
        )
    assert not list(tmp_path.iterdir())
