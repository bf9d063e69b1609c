"""Orders that come as a PDF, a mail or a mailbox."""

import pytest

from couplint import Catalogue, InputError
from helpers import faults_in, lines_of, rules_of
from sample_orders import GOOD, WRONG, mail, pdf, workbook


def test_a_pdf_gives_only_our_lines_and_names_a_page_without_text():
    order = pdf(
        ["Order 1042", ["10", GOOD, "2"], ["20", "6204ZZ", "8"]],
        [],
        ["Spares", f"30 {WRONG} 1", "40 Coupling SFC-050DA2"],
    )
    assert [line.result.verdict for line in lines_of(order, mixed=False)].count("valid") == 1
    assert faults_in(order) == [("3", 2, "suffix-order"), ("3", 3, "syntax"), ("2", None, "not-read")]
    with pytest.raises(InputError, match="scan"):
        lines_of(pdf([], []))


@pytest.mark.parametrize("code", [WRONG, "SFF-080SS-25BK-30BK-200N", "SFR-030SA1-10B-14BH", "SFC-030DA2-10B-14B-L60"])
def test_a_wrapped_code_is_joined_or_is_an_error(code):
    whole, joined = Catalogue().validate(code), 0
    cuts = [[code[:at], code[at:]] for at in range(2, len(code))] + [
        [code[at : at + width] for at in range(0, len(code), width)] for width in (4, 7, 8)
    ]
    for first, *rest in cuts:
        level = [["10", first, "2"], *(["", piece, "pcs"] for piece in rest)]
        centred = [["", first], ["10", "", "2"], *(["", piece] for piece in rest)]
        for lines in level, centred:
            line, *more = lines_of(pdf([*lines, ["20", "6204ZZ", "8"]]))
            assert more == [], lines
            assert line.result.code == whole.code or rules_of(line.result) == ["syntax"], lines
            joined += line.result.code == whole.code
    assert joined >= 2 * (len(cuts) - 2)


def test_a_mail_is_read_with_its_attachments():
    forwarded = mail(f"> {WRONG}")
    message = mail(
        f"ご注文します。\n{GOOD} 2個\n{WRONG} 1個",
        html=f"<p>ご注文します。<p>{GOOD} 2個<p>{WRONG} 1個",
        charset="iso-2022-jp",
        order_xlsx=workbook(["code", "qty"], ["6204ZZ", 1], [WRONG, 2]),
        order_pdf=pdf([WRONG]),
        photo_png=b"\x89PNG....",
        earlier_eml=forwarded,
    )
    message.add_attachment(b"\x89PNG", maintype="image", subtype="png", disposition="inline", cid="<logo>")
    assert len(lines_of(message)) == 6
    assert faults_in(message) == [
        ("body", 3, "suffix-order"),
        ("order.xlsx", 3, "suffix-order"),
        ("order.pdf", 1, "suffix-order"),
        ("earlier.eml/body", 1, "suffix-order"),
        ("photo.png", None, "not-read"),
    ]


def test_a_code_that_only_one_form_of_the_body_has_is_read():
    assert faults_in(mail("Please see the HTML.", html=f"<table><tr><td>{WRONG}<td>2</table>")) == [
        ("body", 1, "suffix-order")
    ]


def test_a_mailbox_is_read_and_nesting_is_limited():
    box = b"".join(
        b"From buying@buyer.example Fri Jan  1 00:00:00 2027\n" + bytes(mail(code)) + b"\n" for code in (GOOD, WRONG)
    )
    assert faults_in(box) == [("mail 2/body", 1, "suffix-order")]
    message = mail(WRONG)
    for depth in range(1, 7):
        message = mail(a_eml=message if depth % 2 else bytes(message))
        assert [fault[2] for fault in faults_in(message)] == ["suffix-order" if depth <= 5 else "not-read"]
