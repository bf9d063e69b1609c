import io
import re
import zipfile
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sample_orders import GOOD as A
from sample_orders import SWAPPED as B
from sample_orders import rewritten, workbook

BOOK = workbook(["Order 4711"], [], [None, "no", "型式"], [None, 1, A], [], [None, 2, None], [None, 3, B])
ROWS = [(4, A), (6, ""), (7, B)]


def test_row_numbers_are_the_spreadsheets(read):
    assert read(BOOK) == ROWS


@pytest.mark.parametrize("tag", [b"", b'<dimension ref="A1"/>'])
def test_the_dimension_tag_does_not_matter(read, tag):
    assert read(rewritten(BOOK, "sheet1.xml", lambda xml: re.sub(rb"<dimension[^>]*>", tag, xml))) == ROWS


def test_inline_and_rich_text_without_cell_references_or_furigana(read):
    runs = f"<r><t>{A[:4]}</t></r><r><t>{A[4:]}</t></r><rPh><t>エスエフ</t></rPh>"
    cells = f'<x:c t="inlineStr"><is>{runs}</is></x:c></x:row><x:row><x:c t="str"><f>A9</f><v>{B}</v></x:c>'
    xml = f'<x:worksheet xmlns:x="x"><x:sheetData><x:row>{cells}</x:row></x:sheetData></x:worksheet>'
    assert read(rewritten(BOOK, "sheet1.xml", lambda _: xml.encode())) == [(1, A), (2, B)]


def test_every_visible_sheet_with_codes_is_read_and_the_rest_are_named(upload, read, refusal):
    book = workbook(Cover=[["For the SFF-080 line"], ["Due", 5]], X=[["code"], [A]], Y=[[1, B]], Hidden=[[A]])
    reply = upload(book).json
    assert [(one["sheet"], one["row"], one["input"]) for one in reply["results"]] == [("X", 2, A), ("Y", 1, B)]
    assert reply["source"]["skipped_sheets"] == ["Cover", "Hidden"]
    assert read(book, sheet="Hidden") == [(1, A)]
    assert "Cover, X, Y" in refusal(book, sheet="Z")


def test_other_cells_come_back_as_the_user_saw_them(upload):
    book = workbook([A, 3, 0.1 + 0.2, True, datetime(2026, 12, 21), datetime(2026, 1, 2, 3, 4), "007"])
    assert f"{A},3,0.3,TRUE,2026-12-21,2026-01-02 03:04:00,007,valid" in upload(book, "text/csv").text


def zip_of(name):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, "text")
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (BOOK[: len(BOOK) // 2], "cut short"),
        (rewritten(BOOK, "sheet1.xml", lambda xml: xml[:-200]), "cut short"),
        (rewritten(BOOK, "sheet1.xml", lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml), "damaged"),
        (rewritten(BOOK, "sheet1.xml", lambda _: b"<a>" * 100_000), "damaged"),
        (
            b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(1144) + "EncryptedPackage".encode("utf-16-le"),
            "is password-protected",
        ),
        (zip_of("[Content_Types].xml"), "other office file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_workbook_names_the_cause(refusal, content, cause):
    assert cause in refusal(content)


def test_one_long_text_in_every_row_counts_as_unpacked(refusal):
    row = b'<row><c t="s"><v>0</v></c></row>'
    book = rewritten(BOOK, "sheet1.xml", lambda _: b"<a>" + row * 8000 + b"</a>")
    book = rewritten(book, "sharedStrings.xml", lambda _: b"<sst><si><t>" + b"x" * 30_000 + b"</t></si></sst>")
    assert "unpacks to more than 200 MB" in refusal(book, 413)


def spliced(content, at, cut, junk):
    at %= len(content)
    return content[:at] + junk + content[at + cut :]


PIECES = [
    A.encode(),
    b"SFF-08",
    b"code",
    b"6,35B",
    b"sep=",
    b"\xff\xfe",
    b"\xef\xbb\xbf",
    *(bytes([b]) for b in b'",;\t\r\n\0\x81 '),
]
SPLICE = st.integers(0, 10_000), st.integers(0, 4), st.binary(max_size=4) | st.sampled_from([b"9", b"-1", b'"', b"Z"])
PARTS = st.sampled_from(["sheet1.xml", "sharedStrings.xml", "workbook.xml", "styles.xml", ".rels"])


@pytest.mark.sweep
@pytest.mark.parametrize(
    "files",
    [
        st.binary(),
        st.lists(st.sampled_from(PIECES)).map(b"".join),
        st.builds(spliced, st.just(BOOK), *SPLICE),
        st.builds(lambda part, *splice: rewritten(BOOK, part, lambda xml: spliced(xml, *splice)), PARTS, *SPLICE),
    ],
    ids=["bytes", "text", "zip", "xml"],
)
@given(data=st.data())
def test_any_bytes_get_results_or_our_own_refusal(client, files, data):
    headers = {"Accept": data.draw(st.sampled_from(["*/*", "text/csv"]))}
    response = client.post("/v1/validate/file", data=data.draw(files), headers=headers, buffered=True)
    assert response.status_code in (200, 413, 422)
