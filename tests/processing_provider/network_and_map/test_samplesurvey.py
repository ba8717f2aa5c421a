from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.gis import run


def test_a_sample_replaces_its_own_daily_books_and_no_others(tmp_path):
    first = Path(run("samplesurvey", OUTPUT=tmp_path)["DAY_2"]).read_text()
    assert Path(run("samplesurvey", OUTPUT=tmp_path, SEED=1)["DAY_2"]).read_text() != first
    (tmp_path / "day2.csv").write_text("mine")
    with pytest.raises(QgsProcessingException, match="would overwrite day2.csv"):
        run("samplesurvey", OUTPUT=tmp_path)
    assert (tmp_path / "day2.csv").read_text() == "mine"
