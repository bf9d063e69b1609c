"""Model-written orders in many layouts, each good or with one fault."""

import pytest

from benchmarks.inbox import INBOX, outcomes


@pytest.mark.sweep
def test_no_faulty_order_is_valid_and_most_good_ones_are():
    found = list(outcomes(INBOX))
    good = [one.is_valid for one in found if not one.is_faulty]
    assert [one.file for one in found if one.is_valid and (one.is_faulty or not one.has_its_lines)] == []
    assert (len(found), sum(good) >= 0.75 * len(good)) == (60, True)
