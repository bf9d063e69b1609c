"""Folders that users stored with releases 1.0 and 1.1. Never renew the archives; add one for each release."""

import shutil
from pathlib import Path

import pytest

import printed
from couplint import Catalogue
from helpers import rules_of, sample_size
from mistakes import one_field_away


def unpacked(archive, folder, tmp_path):
    shutil.unpack_archive(Path(__file__).with_name(archive), tmp_path)
    return Catalogue(tmp_path / folder)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("archive", ["format-1.zip", "release-1.1.zip"])
def test_a_whole_folder_gives_the_answers_of_the_built_in_rules(archive, tmp_path):
    def errors(result):
        return result.verdict, [(one.rule, one.field, one.span) for one in result.errors]

    stored = unpacked(archive, "rules", tmp_path)
    for code in one_field_away(sample_size(600), seed=6):
        assert errors(stored.validate(code)) == errors(Catalogue().validate(code))
        assert stored.validate(code).valid == (code in printed.standard())


@pytest.mark.filterwarnings("error")
def test_a_folder_of_changes_keeps_each_change(tmp_path):
    """It holds the tasks of that release's manual."""
    mine = unpacked("release-1.1.zip", "changes", tmp_path)
    expected = {
        "SFC-040SA2-12.7B-13B": [],
        "SFC-025SA2-5B-14B": [],
        "SFC-040SA2-14K-15B": [],
        "SFC-035SA2-10B-14B": ["model-withdrawn"],
        "SFF-080SS-25BM-30B-200N": ["no-m6"],
        "ACM-030BL-10T-8T": ["bore-order"],
        "ACM-030SS-8T-10T": ["model-not-available"],
    }
    assert {code: rules_of(mine.validate(code)) for code in expected} == expected
    assert mine.validate("SFC-040SA2-14B-15B").part.list_price_jpy == 9800
