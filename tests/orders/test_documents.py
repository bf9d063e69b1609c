"""Each part of a document is read, is a copy of one that was, or is listed as skipped."""

import base64
import binascii
import io
import json
import quopri
import struct
from concurrent.futures import ThreadPoolExecutor

import pypdfium2
import pytest
from generated_pdfs import GENERATORS, score
from ole_files import compound_file, outlook_tree
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from couplint.base import limits
from helpers import lines_of, rules_of
from sample_orders import GOOD, WRONG, docx, mail, paragraph, pdf, workbook, zipped

CSV = f"code,qty\n{GOOD},1\n{WRONG},2\n".encode()
FROM = "From a@b.example Tue Dec  1 09:00:00 2026\n"
HEAD = "From: a@buyer.example\nTo: b@seller.example\nSubject: Order\nMIME-Version: 1.0\n"


def png(width, height):
    return b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + struct.pack(">II5B", width, height, 8, 0, 0, 0, 0)


def multipart(kind, *parts):
    return (
        f"Content-Type: multipart/{kind}; boundary={kind}\n\n"
        + "".join(f"--{kind}\n{one}\n" for one in parts)
        + f"--{kind}--\n"
    )


def leaf(media_type, content, more=""):
    return (
        f"Content-Type: {media_type}\n{more}Content-Transfer-Encoding: base64\n\n{base64.encodebytes(content).decode()}"
    )


def drawn(draw):
    canvas = Canvas(file := io.BytesIO())
    canvas.drawString(40, 800, "Purchase order")
    draw(canvas)
    canvas.save()
    return file.getvalue()


def glyph_by_glyph(canvas):
    for y, code in (700, GOOD), (680, WRONG):
        for at, letter in reversed(list(enumerate(code))):
            canvas.drawString(40 + canvas.stringWidth(code[:at]), y, letter)


def spaced(canvas):
    for y, code in (700, GOOD), (680, WRONG):
        canvas.drawString(40, y, f"{code} 4 pcs", charSpace=2.5)


def under_a_watermark(canvas):
    spaced(canvas)
    canvas.setFontSize(60)
    canvas.drawString(300, 700, "COPY")
    canvas.rotate(30)
    canvas.drawString(380, 520, "ONLY")


def form(canvas):
    canvas.acroForm.textfield(name="a", value=GOOD, x=40, y=700, width=250)
    canvas.acroForm.choice(name="b", value="1", options=[(WRONG, "1")], x=40, y=600, width=250)


def with_embedded(name, content):
    document = pypdfium2.PdfDocument(pdf(["This is a portfolio."]))
    document.new_attachment(name).set_data(content)
    document.save(file := io.BytesIO())
    return file.getvalue()


UU = (
    "begin 644 order.csv\n"
    + "".join(binascii.b2a_uu(CSV[at : at + 45]).decode() for at in range(0, len(CSV), 45))
    + "`\nend\n"
)
JIS = b"\x1b$B-!-j\x1b(B"  # ①㈱
BOTH_CODES = {
    "singly placed glyphs": drawn(glyph_by_glyph),
    "letter spacing": drawn(spaced),
    "a watermark": drawn(under_a_watermark),
    "form fields": drawn(form),
    "an embedded file": with_embedded("order.csv", CSV),
    "a label and a bracket": pdf(
        [["1", "Type:SFF-", "axis"], ["", GOOD[4:]], ["2", f"[{WRONG[:11]}"], ["", f"{WRONG[11:]}] boxed"]]
    ),
    "a page end": pdf([["1", GOOD], ["2", WRONG[:8]], ["", "", "Page 1"]], [["No", "Part"], ["", WRONG[8:]]]),
    "Apple Mail": HEAD
    + multipart(
        "alternative",
        "\nSee <https://x.example/t2026>",
        multipart("mixed", "Content-Type: text/html\n\nSee", leaf("application/pdf", pdf([GOOD, WRONG]))),
    ),
    "one attachment in both forms": HEAD
    + multipart("alternative", *(multipart(kind, "\nHello", leaf("text/csv", CSV)) for kind in ("mixed", "related"))),
    "a mail in base64": HEAD + multipart("mixed", leaf("message/rfc822", bytes(mail(a_csv=CSV)))),
    "a mail in quoted-printable": HEAD
    + multipart(
        "mixed",
        "Content-Type: message/rfc822\nContent-Transfer-Encoding: quoted-printable\n\n"
        + quopri.encodestring(f"{HEAD}\n{'x' * 70} {GOOD}\n{WRONG}".encode()).decode(),
    ),
    "uuencode": f"{HEAD}\nHello\n{UU}",
    "quoted flowed text": f"{HEAD}Content-Type: text/plain; format=flowed; delsp=yes\n\n"
    f"> {GOOD[:9]} \n> {GOOD[9:]}\n>> SF \n>> {WRONG[2:]}",
    "signs of Windows": f"{HEAD}Content-Type: text/plain; charset=iso-2022-jp\n\n".encode()
    + b"%b %b\n%b" % (JIS, GOOD.encode(), WRONG.encode()),
    "signs of Windows in CSV": b"code,note\n%b,%b\n%b," % (GOOD.encode(), JIS, WRONG.encode()),
    "signs in a subject": HEAD.replace(
        "Order", f"=?ISO-2022-JP?B?{base64.b64encode(JIS + b' ' + GOOD.encode()).decode()}?="
    )
    + f"\n{WRONG}",
    "raw UTF-8 in a subject": HEAD.replace("Order", "ご注文 " + GOOD.replace("-", "－")) + f"\n{WRONG}",
    "few headers": f"{FROM}Subject: x\n\n{GOOD}\n\n{FROM}{leaf('text/plain', WRONG.encode())}",
    "one sentence": bytes(mail(f"Please send 2 x {GOOD} and 4 x {WRONG}.")),
    "Word": docx(
        f"<w:tbl><w:tr><w:tc/><w:tc>{paragraph('SFF', '<w:noBreakHyphen/>', GOOD[4:])}</w:tc></w:tr></w:tbl>",
        **{"word/footer1.xml": paragraph(WRONG)},
    ),
    "Outlook": compound_file(outlook_tree(GOOD, old_msg=outlook_tree("See", order_pdf=pdf([WRONG])))),
    "ZIP": zipped(inner_zip=zipped(order_csv=CSV), **{"__MACOSX/._order.csv": b"\0\5"}),
    "a pipe in a cell": f"a,b,c\n1,Coupling {GOOD},2\n2,Coupling | {WRONG} | Miki,2\n",
}


@pytest.mark.parametrize("attached", [False, True])
@pytest.mark.parametrize("name", BOTH_CODES)
def test_both_codes_are_read_once(name, attached):
    content = BOTH_CODES[name] if isinstance(BOTH_CODES[name], bytes) else BOTH_CODES[name].encode()
    results = [line.result for line in lines_of(mail(order=content) if attached else content)]
    assert sorted((one.code, rules_of(one)) for one in results) == [(GOOD, []), (WRONG, ["suffix-order"])]


def picture_in_pdf(width, height, *codes):
    from PIL import Image

    def draw(canvas):
        canvas.drawImage(ImageReader(Image.new("L", (width, height))), 20, 20, width, height)
        canvas.drawString(40, 780, " ".join(codes))

    return drawn(draw)


def with_picture(text, width, height):
    return (
        HEAD + multipart("related", f"\n{text}", leaf("image/png", png(width, height), "Content-ID: <a>\n"))
    ).encode()


XFA = pdf([GOOD]).replace(
    b"/Pages 2 0 R >>", b"/Pages 2 0 R /AcroForm << /XFA [] /Fields [] >> /NeedsRendering true >>"
)
SKIPPED = {
    "a logo beside an order": (with_picture(GOOD, 300, 80), "picture", False),
    "an icon alone": (with_picture("Thanks", 32, 32), "picture", False),
    "a screenshot alone": (with_picture("These:", 300, 80), "picture", True),
    "a large picture beside an order": (with_picture(GOOD, 900, 600), "picture", True),
    "a logo in a PDF": (picture_in_pdf(200, 50, GOOD), "picture", False),
    "a table as a picture": (picture_in_pdf(500, 70), "picture", True),
    "a scan with a stamp": (picture_in_pdf(550, 700, GOOD), "picture", True),
    "a picture in Word": (docx(paragraph("These:"), **{"word/media/a.png": png(500, 70)}), "picture", True),
    "glyphs without a meaning": (pdf([GOOD, WRONG.replace("-", "\\000")]), "glyphs", True),
    "XFA": (XFA, "XFA", True),
    "S/MIME": ((HEAD + leaf("application/pkcs7-mime", b"0\x82")).encode(), "encrypted", True),
    "PGP": (bytes(mail("-----BEGIN PGP MESSAGE-----")), "encrypted", True),
    "a signature": (
        (HEAD + multipart("signed", f"\n{GOOD}", leaf("application/pgp-signature", b"x"))).encode(),
        "signature",
        False,
    ),
    "winmail.dat": (bytes(mail(winmail_dat=b"\x78\x9f\x3e\x22\0")), "winmail.dat", True),
    "a damaged member": (zipped(a_csv=f"code\n{GOOD}", b_pdf=b"%PDF-1.4"), "damaged", True),
    "a model that the layout tore apart": (
        pdf([["SFC-0", "", "4 pcs"], *[[""]] * 9, ["x"], ["", "", "030SA2-10B-"]]),
        "SA2",
        True,
    ),
}


@pytest.mark.parametrize(("content", "reason", "is_error"), SKIPPED.values(), ids=SKIPPED)
def test_a_skipped_part_is_listed_and_is_an_error_if_it_may_hold_lines(upload, content, reason, is_error):
    reply = upload(content).json
    assert reason in reply["source"]["skipped_parts"][0]["reason"]
    assert any(error["rule"] == "not-read" for one in reply["results"] for error in one["errors"]) == is_error


@pytest.mark.parametrize(
    "message",
    [
        mail(f"Sorry, it is {GOOD}.\n\n> Send {WRONG}."),
        mail(f"Sorry, it is {GOOD}.\n-----Original Message-----\nSend {WRONG}."),
        mail("", html=f"<p>Sorry, it is {GOOD}.<blockquote><p>Send {WRONG}.</blockquote>"),
    ],
)
def test_a_quoted_code_is_marked(message):
    assert [[one.rule for one in line.result.notices] for line in lines_of(message)] == [[], ["quoted"]]


def test_each_format_says_where_a_result_stands(upload):
    message = bytes(mail(PO_pdf=pdf(["Order"], ["Spares", WRONG]), book_xlsx=workbook(["no", "code"], [1, WRONG])))
    places = ["PO.pdf, page 2, line 2", "book.xlsx, Order!B2"]
    assert (
        [line.place for line in lines_of(message)]
        == [one["place"] for one in upload(message).json["results"]]
        == places
    )
    assert all(place in upload(message, format=format_).text for place in places for format_ in ("text", "csv"))
    assert [line.place for line in lines_of(workbook(["no", "code"], [1, WRONG]))] == ["Order!B2"]


def test_nested_archives_share_the_limits(refusal, monkeypatch):
    content = CSV
    for _ in range(6):
        content = zipped(inner=content)
    assert [rules_of(line.result) for line in lines_of(content)] == [["not-read"]]
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 2 * limits.MEGABYTE)
    assert "unpacks" in refusal(zipped(**dict.fromkeys("abc", zipped(a=b" " * limits.MEGABYTE))), 413)


def test_the_command_reads_every_file_and_folder(cli, tmp_path):
    (tmp_path / "in/old").mkdir(parents=True)
    for name, content in {"a.csv": CSV, "in/b.pdf": pdf([GOOD]), "in/old/c.pdf": b"%PDF"}.items():
        (tmp_path / name).write_bytes(content)
    run = cli("check", "--file", tmp_path / "a.csv", "--file", tmp_path / "in", "--format", "json")
    found = [
        (one["file"].rpartition("/")[2], *(error["rule"] for error in one["errors"]))
        for one in json.loads(run.stdout)["results"]
    ]
    assert (run.exit_code, found) == (2, [("a.csv",), ("a.csv", "suffix-order"), ("b.pdf",), ("c.pdf", "not-read")])


def test_threads_may_read_pdfs_at_once():
    order = pdf(*[[GOOD] * 20] * 3)
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda _: len(lines_of(order)), range(40))) == {60}


@pytest.mark.sweep
@pytest.mark.parametrize("generator", GENERATORS)
def test_real_generators_lose_no_code_and_raise_few_false_errors(generator, tmp_path):
    found = score(generator, 40, seed=2, folder=tmp_path)
    print(found)
    assert (found.lost_in_silence, found.invented) == (0, 0)
    assert found.false_errors < 0.02 * found.lines
