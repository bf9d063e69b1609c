"""What Word and Outlook files show is read, and a model of ours anywhere else is named as not read."""

import io
import struct
import zipfile

import compressed_rtf
import pytest
from ole_files import compound_file, outlook_tree

from helpers import fields_of, lines_of, rules_of
from sample_orders import GOOD, WRONG, docx, paragraph

A = "SFC-030SA2-10B-14B"
LINKS = "word/_rels/document.xml.rels"


def errors_in(content):
    return [rules_of(line.result) for line in lines_of(content)]


def linked(kind, target, content):
    return {
        LINKS: f'<Relationships><Relationship Id="1" Type="x/{kind}" Target="/{target}"/></Relationships>',
        target: content,
    }


def in_word(*runs, **parts):
    return docx(paragraph(*runs), **parts)


def formatted(how, text):
    return f"<w:rPr>{how}</w:rPr><w:t>{text}</w:t>"


STYLES = (
    '<w:styles><w:style w:styleId="Old"><w:rPr><w:strike/></w:rPr></w:style>'
    '<w:style w:styleId="Older"><w:basedOn w:val="Old"/></w:style></w:styles>'
)
LIST = (
    '<w:fldChar><w:ffData><w:ddList><w:result w:val="{}"/>'
    '<w:listEntry w:val="%s"/><w:listEntry w:val="%s"/></w:ddList></w:ffData></w:fldChar>'
)


@pytest.mark.parametrize(
    ("content", "rules"),
    [
        (in_word(GOOD[:-2], formatted("<w:vanish/>", "0"), "N"), [["cell-unclear"]]),
        (in_word(GOOD[:-4], formatted('<w:strike w:val="on"/>', "200N")), [["cell-unclear"]]),
        (
            in_word(GOOD[:-4], formatted('<w:rStyle w:val="Older"/>', "200N"), **linked("styles", "s.xml", STYLES)),
            [["cell-unclear"]],
        ),
        (in_word(GOOD[:-5], "<w:rPr><w:strike/></w:rPr><w:noBreakHyphen/>", "200N"), [["cell-unclear"]]),
        (in_word(GOOD[:-4], formatted("<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>", "200N")), [[]]),
        (in_word(LIST.format(0) % (GOOD, WRONG)), [[]]),
        (in_word(LIST.format(1) % (GOOD, WRONG)), [["suffix-order"]]),
        (in_word(GOOD, **linked("aFChunk", "chunk.html", f"<html><p>{WRONG}")), [[], ["suffix-order"]]),
        (in_word(GOOD, **{"any/name.bin": f"code\n{WRONG}"}), [[], ["suffix-order"]]),
        (in_word(GOOD, f'<w:drawing><w:docPr descr="{WRONG}"/></w:drawing>'), [[], ["not-read"]]),
        (
            in_word(GOOD, f"<w:instrText>{WRONG[:6]}</w:instrText>", f"<w:instrText>{WRONG[6:]}</w:instrText>"),
            [[], ["not-read"]],
        ),
        (in_word(GOOD, **{"customXml/item1.xml": f"<a>{WRONG}</a>"}), [[], ["not-read"]]),
        (in_word(GOOD, **{"customXml/item1.xml": f"<a>{GOOD}</a>"}), [[]]),
        (in_word(GOOD, **{"word/footer1.xml": paragraph("and one SFC-050DA2")}), [[], ["not-read"]]),
    ],
)
def test_word(content, rules):
    assert errors_in(content) == rules


def table(*rows):
    return docx("<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in rows) + "</w:tbl>")


def cell(text, span=1):
    return f'<w:tc><w:tcPr><w:gridSpan w:val="{span}"/></w:tcPr>{paragraph(text)}</w:tc>'


def test_merged_and_missing_cells_shift_no_column():
    header, figures = cell("Code", 2) + cell("Qty") + cell("Price"), cell("4") + cell("71.20")
    order = table(
        header, cell(A) + cell("7") + figures, '<w:trPr><w:gridBefore w:val="1"/></w:trPr>' + cell(A) + figures
    )
    assert fields_of(order, "quantity", "unit_price") == [(4, 71.2)] * 2


def outlook(plain="", rtf=None, code_page=0, **streams):
    tree = outlook_tree(plain) | {f"__substg1.0_{name[1:]}": content for name, content in streams.items()}
    tree["__properties_version1.0"] = bytes(32) + struct.pack("<HHIQ", 3, 0x3FFD, 6, code_page)
    return compound_file(tree | ({"__substg1.0_10090102": compressed_rtf.compress(rtf.encode())} if rtf else {}))


WRAPPED = r"{\rtf1\ansi\fromhtml1{\*\htmltag1 <p>}\htmlrtf{\b %s}\htmlrtf0 %s{\*\htmltag2 <s>}%s{\*\htmltag3 </s>}}"


@pytest.mark.parametrize(
    ("content", "rules"),
    [
        (outlook(rtf=rf"{{\rtf1{{\fonttbl{{\f0 Arial;}}}}{GOOD}\par {WRONG}}}"), [[], ["suffix-order"]]),
        (outlook(GOOD, rtf=rf"{{\rtf1 {GOOD[:-5]}{{\strike -200N}}\par}}"), [["cell-unclear"]]),
        (outlook(GOOD, rtf=WRAPPED % (WRONG, GOOD[:-5], "-200N")), [["cell-unclear"]]),
        (outlook(rtf=rf"{{\rtf1\ansicpg932 {A} \'83\'4c\'81\'5b\u28317?}}"), [["text-conflict"]]),  # キー溝
        (outlook(GOOD, _10090102=b"damaged" * 9), [[], ["not-read"]]),
        (outlook(GOOD, _8001001F=WRONG.encode("utf-16-le")), [[], ["not-read"]]),
    ],
)
def test_outlook(content, rules):
    assert errors_in(content) == rules


def test_outlooks_stated_code_page_counts():
    tree = {"__properties_version1.0": bytes(32) + struct.pack("<HHIQ", 3, 0x3FFD, 6, 949)}
    assert errors_in(compound_file(tree | {"__substg1.0_1000001E": f"{A} 키홈".encode("cp949")})) == [["text-conflict"]]


def test_a_table_in_outlooks_rtf_keeps_its_columns_and_the_mail_its_sender():
    rtf = rf"{{\rtf1 Hello\par\trowd Code\cell Qty\cell\row\trowd {A}\cell 4\cell\row}}"
    order = outlook(rtf=rtf, _5D01001F="buying@buyer.example".encode("utf-16-le"))
    assert fields_of(order, "quantity", "sender") == [(4, "buying@buyer.example")]


@pytest.mark.parametrize(("name", "encoding"), [("Bestellung Müller.csv", "cp850"), ("注文書.csv", "cp932")])
def test_a_name_in_an_archive_is_in_the_code_page_of_its_country(name, encoding):
    stand_in, file = "x" * len(name.encode(encoding)), io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(stand_in, A)
    assert lines_of(file.getvalue().replace(stand_in.encode(), name.encode(encoding)))[0].sheet == name
