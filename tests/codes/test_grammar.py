"""Users' grammars. Every series, option and figure here is invented."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import printed
from couplint import Catalogue, RulesError
from couplint.checking import check_text
from couplint.codes.cleaning import Cleaned
from couplint.codes.reader import Reader
from helpers import rules_of
from own_series import LENGTH, series

SFC = 'sfc: "SFC" "-" size type ["-" cleanroom] "-" d1 "-" d2'
TWO_DIGITS = "\nsize: /[0-9]{2}/"
ANY_TAG = "rules: [{id: tag, when: code.tag, require: code.tag != 'Q9', field: tag, verdict: invalid, message: No Q9.}]"

# The files of a folder, and one of its standard codes.
SHAPES = {
    "two-digit size": (series("ACD", f'"ACD" "-" size type "-" d1 "-" d2{TWO_DIGITS}'), "ACD-05S-8H-10H"),
    "no letters": (
        series("KX2", f'"KX2" "-" size type "-" d1 "-" d2{TWO_DIGITS}\nd1: NUMBER\nd2: NUMBER', suffixes=[""]),
        "KX2-05S-8-10",
    ),
    "fixed words": (
        series("ACD", f'"ACD" "-" size type "-" d1 "-" d2 "-" finish{TWO_DIGITS}\nfinish: "AN" | "NI"'),
        "ACD-05S-8H-10H-NI",
    ),
    "optional words in the middle": (
        series("ACD", f'"ACD" "-" size type [finish] "-" d1 "-" d2{TWO_DIGITS}\nfinish: F\nF: "-AN" | "-NI"'),
        "ACD-05S-AN-8H-10H",
    ),
    "optional words at the end": (
        series("ACD", f'"ACD" "-" size type "-" d1 "-" d2 ("-" finish)?{TWO_DIGITS}\n?finish: "AN" | "NI"'),
        "ACD-05S-8H-10H-AN",
    ),
    "other order and separators": (series("ACD", f'"ACD" type "/" size "-" d1 "x" d2{TWO_DIGITS}'), "ACDS/05-8Hx10H"),
    "no type, fixed letters, padded bores": (
        series("ACD", f'"ACD-" size "-STD-" d1 "-" d2{TWO_DIGITS}\nd1: /[0-9]{{2}}/ SUFFIX\nd2: "D" NUMBER SUFFIX'),
        "ACD-05-STD-08H-D10H",
    ),
    "a size with a letter": (
        series("ACD", '"ACD" "-" size "-" type "-" d1 "-" d2\nsize: /[A-Z][0-9]{2}/', size="M05"),
        "ACD-M05-S-8H-10H",
    ),
}


@pytest.mark.parametrize(("files", "code"), SHAPES.values(), ids=SHAPES)
def test_a_shape_works_everywhere(changes, files, code):
    mine = Catalogue(changes(files))
    assert (mine.validate(code).verdict, mine.validate(code.lower().replace("-", " ")).code) == ("valid", code)
    assert mine.validate(f"2 of {code}, urgent", mixed=True).valid
    for typo in f"Q{code[1:]}", code.replace("05", "O5"), code.replace("10", "110"):
        assert mine.validate(typo).suggestions[0].code == code
        assert mine.validate(f"Coupling {typo}", mixed=True).verdict == "invalid"

    reached, prefixes = set(), [f"{code[:3]}-"]
    while prefixes:
        offered = mine.complete(prefixes.pop())
        reached |= {one.code for one in offered if one.complete}
        prefixes += [f"{one.code}-" for one in offered if not one.complete]
    assert code in reached == {row["code"] for row in mine.export([code[:3]])}
    assert all(mine.complete(code[:length]) for length in range(len(code) + 1))
    assert mine.complete(code.replace("10", "77")).dead_end.field == "d2"
    assert code in [one.code for one in mine.select([10, 8], series=[code[:3]]).candidates]


def test_a_length_is_blamed_kept_and_never_dropped_in_silence(changes):
    mine = Catalogue(changes(LENGTH))
    assert [mine.validate(typed).code for typed in ("sfc030da210b14bl60", "SFC-030DA2-10B-14B L 60,0")] == [
        "SFC-030DA2-10B-14B-L60"
    ] * 2
    too_long = mine.validate("SFC-030DA2-10B-14B-L600")
    assert (rules_of(too_long), too_long.errors[0].field, too_long.errors[0].span) == (
        ["length-range"],
        "length",
        (19, 23),
    )
    assert (too_long.suggestions[0].code, too_long.suggestions[0].cautions) == ("SFC-030DA2-10B-14B", ["option_lost"])
    for typed in "SFC-030DA2-14B-10B-L60", "SFC-030SA2-10B-14B-L60", "SFC-030DA2-10V-14B-L60", "SGC-030DA2-10B-14B-L60":
        assert mine.validate(typed).suggestions[0].code == "SFC-030DA2-10B-14B-L60"
    assert mine.validate("SFC-030DA2-10B-14B-LX").errors[0].field == "length"
    assert rules_of(mine.validate("SFR-030SA1-10B-14B-L60")) == ["syntax"]
    assert [one.field for one in mine.fields("SFC-030DA2-10B-14B-L60")][-2:] == ["d2", "length"]
    assert len(list(mine.export(["SFC"]))) == 1_130
    ends = [mine.complete(f"SFC-030DA2-10B-14B{more}").dead_end for more in ("-", "-L", "-L6", "-L60", "-Q")]
    assert [one and one.field for one in ends] == [None, None, None, None, "code"]


def test_a_typo_in_an_optional_last_field_is_corrected_but_no_number_is_guessed(changes):
    mine = Catalogue(changes(LENGTH))

    def first(ending):
        best = mine.validate(f"SFC-030DA2-10B-14B{ending}").suggestions[0]
        assert not best.same_part
        return best.code.removeprefix("SFC-030DA2-10B-14B"), best.cautions

    for typo in "-K60", "-LL60", "-60", "-6L0", "-L60P", "-L6O":
        assert first(typo) == ("-L60", [])
    for unclear in "-L660", "-K600", "-L", "-ZZ60":
        assert first(unclear) == ("", ["option_lost"])
    for quantity in " 60", " x 60", ", 60":
        assert first(quantity) == ("", [])


def test_a_typo_in_an_optional_last_word_is_corrected(changes):
    files, code = SHAPES["optional words at the end"]
    mine = Catalogue(changes(files))
    assert {mine.validate(code.replace("AN", typo)).suggestions[0].code for typo in ("AM", "A", "ANN", "NA")} == {code}


def test_a_field_of_text_before_the_bores(changes):
    grammar = SFC.replace('["-" cleanroom]', '["-" tag]') + "\ntag: /Q[0-9]/"
    mine = Catalogue(changes({"grammar/sfc.lark": grammar, "checks/tag.yaml": ANY_TAG}))
    assert [mine.validate(f"SFC-005SA2-{tag}-4B-5B").valid for tag in ("Q1", "Q9")] == [True, False]
    assert [one.code for one in mine.complete("SFC-005SA2-Q1-6B-")] == ["SFC-005SA2-Q1-6B-6B"]
    assert mine.complete("SFC-005SA2-Q9-6B-").dead_end.field == "tag"


@pytest.mark.parametrize(
    ("grammar", "line", "said"),
    [
        (f"// ours\n{SFC} [", 2, "not valid Lark"),
        (f'{SFC} ["-" lenght]\nlength: "L" NUMBER', 1, "lenght"),
        (f'{SFC} "-" length\nlength: "L" NUMBER', 2, "must be optional"),
        (f'{SFC} ["-" length]\n\nlength: "L" NUMBER', 3, "no rule reads `code.length`"),
        (f'{SFC} ("-" finish)*\nfinish: "AN"', 1, "repeats"),
        (f'{SFC} ["-" "X1"]', 1, "two spellings hold the same fields"),
        (f'{SFC} "-" torque', 1, "no spelling holds just the fields"),
        (f"{SFC}{TWO_DIGITS}", 1, "does not fit the grammar"),
        (f'{SFC} ["-" index]\nindex: "A" | "B"', 2, "is taken"),
        (f'{SFC}\n%ignore "?"', 2, "%ignore"),
        (f"{SFC}\nsize: /[0-9/", 1, "not valid Lark"),
        (SFC.replace(' "-" d2', ""), 1, "every code needs `d2`"),
        (SFC.replace('"SFC"', '"SFX"'), 1, 'must start with "SFC"'),
        (SFC.replace("sfc:", "start:"), 1, "no rule `sfc`"),
        ("", 1, "no rule `sfc`"),
    ],
)
def test_a_grammar_that_cannot_be_used_is_refused(changes, grammar, line, said):
    with pytest.raises(RulesError, match=rf"^grammar/sfc\.lark, line {line}: .*{said}"):
        Catalogue(changes({"grammar/sfc.lark": grammar}))


def test_a_grammar_counts_in_the_version_but_its_comments_do_not(changes):
    folder = changes({})
    versions = [Catalogue(folder).version]
    (folder / "grammar").mkdir(exist_ok=True)
    for text in SFC, f"// a note\r\n{SFC}\r\n":
        (folder / "grammar/sfc.lark").write_text(text, "utf-8-sig")
        versions.append(Catalogue(folder).version)
    assert versions[0] != versions[1] == versions[2]


def test_lark_and_the_reader_agree(catalogue):
    for code in random.Random(1).sample(printed.in_order(), 2_000):
        walked = [one for one in Reader(code).readings(catalogue.parser.shapes, 0) if one.end == len(code)]
        assert [one.fields for one in walked] == [catalogue.parser.parse(Cleaned(code)).fields]


def test_lark_parses_the_catalogues_spelling_each_time(catalogue, monkeypatch):
    parsed, code = [], "SFC-030SA2-10B-14B"
    lark = catalogue.parser.larks[catalogue.parser.shape_of["SFC"]]
    monkeypatch.setattr(lark, "parse", lambda text, parse=lark.parse: parsed.append(text) or parse(text))
    monkeypatch.delattr(Reader, "readings")
    assert [check_text(catalogue, code).valid for _ in range(2)] == [True, True]
    assert parsed == [code, code]


@pytest.fixture(scope="module")
def with_x(tmp_path_factory):
    """X is a suffix, the end of a suffix and a type here, and a bore may have no letters."""
    folder = tmp_path_factory.mktemp("x")
    files = series(
        "ACD", f'"ACD" "-" size type "-" d1 "-" d2{TWO_DIGITS}', suffixes=["H", "X", "HX", ""], types=["S", "SX"]
    )
    for name, text in {**files, "couplint.yaml": "extends: built-in"}.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text if name.endswith(".lark") else f"format: 1\n{text}", "utf-8")
    return Catalogue(folder)


@given(st.data())
def test_no_spelling_of_one_code_is_taken_for_another(with_x, data):
    marks = st.sampled_from(["-", "x", "X", "×", "*", "/", "_", ".", " x ", " "])
    bores = st.tuples(st.sampled_from(["6", "6.35", "8", "10"]), st.sampled_from(["H", "X", "HX", ""])).map("".join)
    type_, d1, d2 = data.draw(st.tuples(st.sampled_from(["S", "SX"]), bores, bores))
    signs = st.sampled_from(["", "φ", "Ø", "0"])
    typed = "".join(
        [f"ACD{data.draw(marks)}05{type_}", *(data.draw(marks) + data.draw(signs) + one for one in (d1, d2))]
    )
    assert with_x.validate(typed).code in (None, f"ACD-05{type_}-{d1}-{d2}")


def test_two_readings_are_an_error_and_both_are_offered(with_x):
    result = with_x.validate("ACD-05S-8Hx10H")
    assert (rules_of(result), {one.code for one in result.suggestions}) == (
        ["syntax"],
        {"ACD-05S-8H-10H", "ACD-05S-8HX-10H"},
    )
    assert with_x.validate("ACD-05S-8H×10H").valid and with_x.validate("SFC-030SA2-10Bx14B").valid


def test_a_suggestion_quotes_a_dropped_torque_as_the_grammar_spells_it(changes):
    grammar = 'sff: "SFF" "-" size type ["-" cleanroom] "-" d1 "-" d2 "-" torque\ntorque: WHOLE_NUMBER "T"'
    first = Catalogue(changes({"grammar/sff.lark": grammar})).validate("SFC-040SA2-14B-15B-10T").suggestions[0]
    assert (first.code, first.reason) == ("SFC-040SA2-14B-15B", "Torque 10T left out.")
