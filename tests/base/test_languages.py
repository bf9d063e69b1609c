import ast
import string

import pytest

from couplint import Catalogue, RulesError, validate
from couplint.base.language import FOLDER, LANGUAGES, translations
from docs.translations import english_messages, updated

OTHERS = [lang for lang in LANGUAGES if lang != "en"]
# These are given more values than English uses.
SPARE_VALUES = {"the {words}": {"name"}, "the {word} after the {field}": {"label"}}


def names_in(text):
    """What its placeholders read."""
    sources = [part[1] for part in string.Formatter().parse(text) if part[1]]
    nodes = (node for source in sources if '"' not in source for node in ast.walk(ast.parse(source)))
    return {node.id for node in nodes if isinstance(node, ast.Name)}


@pytest.mark.parametrize("lang", OTHERS)
def test_a_language_has_every_message_and_no_other(lang):
    path = FOLDER / f"{lang}.po"
    assert path.read_bytes() == updated(path, english_messages()), "run `make generated`"
    assert [key for key in english_messages() if key not in translations(lang)] == []


@pytest.mark.parametrize("lang", OTHERS)
def test_a_translation_reads_only_what_english_does(lang):
    for (_, english), text in translations(lang).items():
        assert names_in(text) <= names_in(english) | SPARE_VALUES.get(english, set()), text
        assert text.count("{}") == english.count("{}"), text


def test_german_in_each_front_end(client, cli):
    code, said = "SFC-030SA2-14B-10B", "kleinere Bohrung zuerst"
    assert said in validate(code, lang="de").errors[0].message
    assert said in cli("check", code, "--lang", "de").output
    assert said in client.get(f"/v1/validate?code={code}", headers={"Accept-Language": "de-AT, en;q=0.5"}).text
    assert "Bestellcode" in client.get("/embed.js").text
    assert "Bestelldatei" in client.get("/static/translations.js").text


def test_the_published_tables_have_every_language(client):
    [row] = [
        row
        for table in client.get("/v1/catalogue").json["tables"]
        for row in table["rows"]
        if row.get("type") == "SA1" and "label" in row
    ]
    assert row["label"] == {"en": "rubber element", "ja": "ゴムエレメント", "de": "Gummielement"}


def test_a_users_message_takes_any_language_and_falls_back_on_english(changes):
    rule = "rules: [{id: own, require: code.size != '030', verdict: notice, message: %s}]"
    folder = changes({"checks/own.yaml": rule % "{en: Ask., de: Fragen., fr: Demandez., no: Spør., pt-BR: Pergunte.}"})
    said = [Catalogue(folder).validate("SFC-030SA2-10B-14B", lang=lang).notices[0].message for lang in ("de", "ja")]
    assert said == ["Fragen.", "Ask."]
    (folder / "checks/own.yaml").write_text("format: 1\n" + rule % "{en: Ask., fr: '{nothing}'}")
    with pytest.raises(RulesError, match="unknown name `nothing`"):
        Catalogue(folder)
