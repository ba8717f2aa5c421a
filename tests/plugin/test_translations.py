import re
from string import Formatter

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from self_potential.algorithms.i18n import set_translator
from self_potential.plugin.translator import FOLDER, load_translator, read_catalogue
from self_potential.tools.messages import texts
from support import gis

LANGUAGES = ["fr", "es"]


def fixed_parts(text):
    """Placeholders, and the names of fields and parameters."""
    placeholders = sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)
    return placeholders, set(re.findall(r"\b[A-Za-z]+_[A-Za-z0-9_]+\b", text))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_is_translated_with_its_placeholders(language):
    path = FOLDER / f"self_potential_{language}.ts"
    known = read_catalogue(path)
    assert set(known) == set(texts()), "run `make translations`"
    assert [text for text, given in known.items() if not given] == []
    assert [text for text, given in known.items() if fixed_parts(given) != fixed_parts(text)] == []
    assert "Model-translated" in path.read_text("utf-8")


@pytest.mark.parametrize("language", LANGUAGES)
def test_labels_help_and_core_messages_are_translated(provider, language):
    def shown():
        with pytest.raises(QgsProcessingException) as error:
            gis.run("fitbodies", INPUT=gis.table(dist_m=[0, 1], sp_mv=[1, 2]))
        model = gis.algorithm("fieldbooktomap")
        layout = model.parameterDefinition("LAYOUT")
        return str(error.value), model.displayName(), model.shortHelpString(), layout.description()

    english = shown()
    set_translator(load_translator(language))
    try:
        assert all(a != b for a, b in zip(english, shown()))
    finally:
        set_translator()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_model_names_its_layers_in_the_language(provider, sample, language):
    context, project, translate = QgsProcessingContext(), QgsProject(), load_translator(language)
    outputs = {
        name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for name in ("adjust:Stations", "adjust:Residuals", "grid:Map")
    }
    set_translator(translate)
    try:
        book = {"INPUT": sample["DAY_5"], "CRS": "EPSG:32620", "CELL_SIZE": 50}
        gis.run("fieldbooktomap", context=context, **book, **outputs)
    finally:
        set_translator()
    names = {
        details.name.split(" – ")[0] for details in context.layersToLoadOnCompletion().values()
    }
    assert names == set(map(translate, ("Stations", "Residuals", "Map")))
    assert not names & {"Residuals", "Map"}
