"""A damaged file gets results or a clear refusal, never a 500."""

import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import sample_size
from sample_orders import (
    GOOD,
    WRONG,
    as_ods,
    decorated,
    flat_ods,
    mail,
    ods_cell,
    pdf,
    rewritten,
    workbook,
    xls_with_header,
)

WITH_NOTE = decorated(lambda sheet, _: sheet.write_comment("A2", f"Change to\n{WRONG}"))
WITH_TEXT_BOX = decorated(lambda sheet, _: sheet.insert_textbox("C3", "Also SFR-030SA1-\n14K-14B, please"))
SEEDS = {
    "mail": bytes(mail(WRONG, html=f"<p>{WRONG}", order_csv=f"code\n{WRONG}".encode())),
    "pdf": pdf([GOOD, WRONG]),
    "flat": flat_ods(f"<table:table-row>{ods_cell(f'<text:p>{WRONG}</text:p>')}</table:table-row>"),
    "xls": xls_with_header(WRONG),
}
PARTS = [
    (WITH_NOTE, "comments1.xml"),
    (WITH_NOTE, "sheet1.xml.rels"),
    (WITH_TEXT_BOX, "drawing1.xml"),
    (workbook([WRONG, "=A1"]), "sheet1.xml"),
    (as_ods([[WRONG, GOOD]]), "content.xml"),
]
JUNK = st.binary(max_size=3) | st.sampled_from([b"<", b'"', b"\n\n", b"=?", b"-1", b"&", b"99999999"])


@pytest.mark.sweep
@settings(max_examples=sample_size(250))
@given(
    st.sampled_from([*SEEDS.values(), *PARTS]),
    st.integers(0, 10**6),
    st.integers(0, 12),
    JUNK,
    st.sampled_from(["json", "original"]),
)
def test_damage_gets_results_or_our_own_refusal(client, seed, at, cut, junk, format_):
    def damaged(content):
        return content[: at % len(content)] + junk + content[at % len(content) + cut :]

    content = damaged(seed) if isinstance(seed, bytes) else rewritten(*seed, damaged)
    reply = client.post(f"/v1/validate/file?mixed=true&format={format_}", data=content, buffered=True)
    assert reply.status_code in (200, 413, 422)
    if reply.status_code == 200 and format_ == "original" and not isinstance(seed, bytes):
        assert zipfile.ZipFile(io.BytesIO(reply.data)).testzip() is None
