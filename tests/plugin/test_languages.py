"""The translations are complete, keep their placeholders, and leave names alone."""

import runpy
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from support.layers import rows_of, run
from support.plugin import ROOT
from support.small import example_one
from traffic_ndp.ui import wording

CATALOGUE = runpy.run_path(str(ROOT / "i18n" / "catalogue.py"))
TEXTS = CATALOGUE["source_texts"]()


@pytest.fixture(params=CATALOGUE["LANGUAGES"])
def language(request, plugin):
    wording.load_language(request.param)
    plugin.provider.refreshAlgorithms()
    yield request.param
    wording.load_language("en")
    plugin.provider.refreshAlgorithms()


def placeholders(template):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(template) if name is not None}


def interface():
    algorithms = QgsApplication.processingRegistry().providerById("ndp").algorithms()
    return {
        algorithm.id(): [
            definition.name()
            for definition in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
        ]
        for algorithm in algorithms
    }


def test_every_text_is_translated_and_compiled(language):
    translations = CATALOGUE["read_catalogue"](language)
    assert set(translations) == set(TEXTS), "run `make strings`, then translate"
    assert [text for text in TEXTS if placeholders(translations[text]) != placeholders(text)] == []
    compiled = wording._current.translate
    assert [text for text in TEXTS if compiled(text) != translations[text]] == []
    assert "Machine-made" in (ROOT / "i18n" / f"traffic_ndp_{language}.ts").read_text("utf-8")


def test_words_change_but_ids_fields_and_numbers_do_not(language, plugin, tmp_path):
    report = tmp_path / "report.html"
    translated = run("rankinterventions", **example_one(), REPORT=str(report))
    translated_interface = interface()
    wording.load_language("en")
    plugin.provider.refreshAlgorithms()
    english = run("rankinterventions", **example_one())
    assert translated_interface == interface()
    assert rows_of(translated["OUTPUT"]) == rows_of(english["OUTPUT"])
    assert "6,943" in translated["log"].text
    assert "vehicle-minutes" not in translated["log"].text + report.read_text("utf-8")


def test_engine_errors_are_translated(language):
    with pytest.raises(QgsProcessingException) as caught:
        run("equilibrium", **{**example_one(), "ORIGIN": "2000,0", "DESTINATION": "0,0"})
    assert "no route" not in str(caught.value).lower()


def test_an_unknown_language_falls_back_to_english():
    wording.load_language("zz")
    assert (wording.language(), wording.number_text(1234.5)) == ("en", "1,234.5")
