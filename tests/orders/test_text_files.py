import pytest

from sample_orders import GOOD as A
from sample_orders import SWAPPED as B

COMMA = "SFR-030SA1-6,35B-8B"


@pytest.mark.parametrize(
    ("encoding", "heading", "note"),
    [
        *((name, "型式", "至急") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(
            ("cp932", heading, "")
            for heading in ("型式", "品番", "型番", "商品コード", "品名", "ｶﾀｼｷ", "ｶｯﾌﾟﾘﾝｸﾞ", "ﾋﾝﾊﾞﾝ")
        ),
        ("cp932", "code", "①髙橋様、至急"),
        ("cp932", "code", "表"),
        *(("gbk", heading, "") for heading in ("型号", "规格型号", "物料编码", "联轴器", "订货号")),
        ("gbk", "code", "北京仓库"),
        *(
            ("cp1252", heading, "")
            for heading in ("Référence", "Größe", "Código", "Stück", "N° article", "Buyer’s code")
        ),
        ("cp1252", "code", "Ø25 – 10 €"),
        ("cp1252", "code", "Ölpumpe"),
        ("cp1252", "Désignation", "pièce de rechange"),
        ("cp1252", "Artículo", "envío mañana"),
        ("cp1252", "Beställning", "på lager"),
        *(
            ("cp949", heading, note)
            for heading, note in [("품번", ""), ("규격", "커플링"), ("모델명", "긴급"), ("code", "납기 확인")]
        ),
        *(
            ("big5", heading, note)
            for heading, note in [("型號", ""), ("規格型號", "聯軸器"), ("料號", "急件"), ("code", "台北倉庫")]
        ),
        *(
            ("euc_jp", heading, note)
            for heading, note in [("型式", ""), ("品番", "カップリング"), ("型番", "至急"), ("code", "軸継手")]
        ),
        *(
            ("cp1250", heading, note)
            for heading, note in [
                ("Nazwa części", "Sprzęgło"),
                ("Číslo dílu", "příruba"),
                ("Ilość", ""),
                ("Cikkszám", "sürgős"),
            ]
        ),
        *(
            ("cp1251", heading, note)
            for heading, note in [("Артикул", ""), ("Код", "срочно"), ("code", "МУФТА"), ("Позначення", "муфта")]
        ),
    ],
)
def test_two_lines_in_any_encoding(upload, encoding, heading, note):
    content = f"{heading},note\r\n{A},{note}\r\n".encode(encoding)
    lines = upload(content, "text/csv").data.decode("utf-8-sig").splitlines()
    assert lines[0].startswith(f"{heading},note,verdict")
    assert lines[1].startswith(f"{A},{note},valid")


@pytest.mark.parametrize(
    ("encoding", "code"),
    [
        ("cp932", "ＳＦＣー０４０ＳＡ２ー１４Ｂー１５Ｂ"),
        ("cp932", "SFCｰ040SA2ｰ14Bｰ15B"),
        ("gbk", "ＳＦＣ－０４０ＳＡ２－１４Ｂ－１５Ｂ"),
        ("gbk", "SFC—040SA2—14B—15B"),
        ("cp1252", "SFC–040SA2–14B–15B"),
        ("cp1252", "SFC\xa0040SA2\xa014B\xa015B"),
    ],
)
def test_codes_beyond_ascii_survive(read, encoding, code):
    assert read(f"code\n{code}\n".encode(encoding)) == [(2, code)]


def test_the_encoding_shows_only_far_down(read):
    assert read((f"{A}\n" * 4000 + "ＳＦＣ－０４０").encode("cp932"))[-1] == (4001, "ＳＦＣ－０４０")


def test_a_guessed_encoding_is_called_one(upload):
    guessed = {
        name: upload(f"型式\n{A}".encode(name)).json["source"]["encoding_guessed"] for name in ("utf-8", "cp932")
    }
    assert guessed == {"utf-8": False, "cp932": True}


@pytest.mark.parametrize(
    ("encoding", "heading"), [("koi8-r", "Код"), ("cp037", "Größe"), ("iso2022_jp", "型式"), ("utf-32-be", "型式")]
)
def test_any_encoding_that_python_knows_can_be_stated(upload, encoding, heading):
    source = upload(f"{heading}\n{A}".encode(encoding), encoding=encoding).json["source"]
    assert (source["tables"][0]["heading"], source["encoding_guessed"]) == (heading, False)


@pytest.mark.parametrize("encoding", ["base64", "rot13", "punycode", "a\0b"])
def test_a_codec_that_is_not_for_text_is_refused(refusal, encoding):
    assert "not a text encoding" in refusal(A, encoding=encoding)


def test_the_encoding_can_be_stated(upload):
    assert upload(f"ﾐﾍｺﾅ\n{A}".encode("cp932"), encoding="cp932").json["source"]["tables"][0]["heading"] == "ﾐﾍｺﾅ"


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        (A, [(1, A)]),
        (f"{A}\r{B}\r", [(1, A), (2, B)]),
        (f"{A}\r\n{B}\r\n\x1a", [(1, A), (2, B)]),
        *((f"no{d}whatever{d}qty\n1{d}{A}{d}2\n2{d}{B}{d}1\n", [(2, A), (3, B)]) for d in ",;\t|"),
        (f"1,{A},2\n2,{B},1\n", [(1, A), (2, B)]),
        (f"sep=;\ncode;qty\n{A};1,5\n", [(2, A)]),
        (f"Order 4711\nCustomer:,ACME\n\nno,coupling,qty\n1,{A},2\n,,\n\n2,{B},1\n", [(5, A), (8, B)]),
        (f"Order for SFF-080 couplings,,\nno,coupling,qty\n1,{A},2\n", [(3, A)]),
        (f"注文書\n型式\n{A}\n", [(3, A)]),
        (f"Purchase order 4711\n{A},2\n", [(2, A)]),
        (f"Spring order\ncode,2026,2027\n{A},1,2\n", [(3, A)]),
        (f"code,qty\n{A},1\ncode,qty\n{B},1\n", [(2, A), (4, B)]),
        (f'"no","code"\n1, "{A}"\n', [(2, A)]),
        (f'note,code\n"two\nlines, ""quoted""",{A}\nx,{B}\n', [(2, A), (3, B)]),
        (f'code,qty,note\n{A},1,"replaces\n{B}\nurgent"\n{B},1,\n', [(2, A), (2, f"replaces\n{B}\nurgent"), (3, B)]),
        (f"description,code\nSFF-080 coupling for X,{A}\nSFF-070 coupling for Y,{B}\n", [(2, A), (3, B)]),
    ],
)
def test_layouts_and_row_numbers(read, content, rows):
    assert read(content) == rows


@pytest.mark.parametrize("content", ["{}\n{}", "code;qty\n{};1\n{};2", '"{}",1\n"{}",2', "1,{},1\n2,{},2"])
def test_a_decimal_comma_inside_a_code(read, content):
    assert [code for _, code in read(content.format(COMMA, A))] == [COMMA, A]


@pytest.mark.parametrize("note", ['1/2" shaft', '1/2"', '"1/2" shaft"', '"shaft 1/2""', '"open', '"'])
@pytest.mark.parametrize("row", ["{note},{code},1", "1,{code},{note}"])
def test_inch_marks_swallow_no_row(read, note, row):
    lines = ["a,code,b", *(row.format(note=note, code=code) for code in (A, B, A))]
    assert read("\n".join(lines)) == [(2, A), (3, B), (4, A)]


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        (f"no,code,qty\n1,{A},2\n2,,5\n3\n", [(2, A), (3, ""), (4, "")]),
        (f"no,thing,qty\n1,,5\n2,{A},2\n", [(2, ""), (3, A)]),
        (f"name,thing\nbolt,TBD\nshaft,{A}\n", [(2, "TBD"), (3, A)]),
        (f"1,,5\n2,{A},2\n", [(1, ""), (2, A)]),
        (f"SFU-080SS-200N\n{A}\n", [(1, "SFU-080SS-200N"), (2, A)]),
        (f"Part number\nTBD\n{A}\n", [(2, "TBD"), (3, A)]),
        ("nothing\nhere\n", [(1, "nothing"), (2, "here")]),
        (f"code,note\n{A},\n{A},\n{A},\n,like {B}\n", [(2, A), (3, A), (4, A), (5, ""), (5, f"like {B}")]),
    ],
)
def test_a_data_row_without_a_code_is_reported(read, content, rows):
    assert read(content) == rows


def test_two_code_columns_are_both_checked_unless_one_is_named(read, refusal):
    content = f"no,old,New Code\n1,{A},{B}\n"
    assert read(content) == [(2, A), (2, B)]
    assert read(content, column="new code") == read(content, column="C") == read(content, column="3") == [(2, B)]
    assert "no column “newest”" in refusal(content, column="newest")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no order rows"),
        (b"code\n", "no order rows"),
        (b"a,b\n1,2\n", "No column holds"),
        (b"%PDF-1.7\n%\xe2\xe3", "The PDF is cut short"),
        (b"\x89PNG\r\n\x1a\n", "a picture"),
        (b"<html><p>Hello", "HTML page without a table"),
        (f"<html><table><tr><td>{A}<td".encode(), "cut short"),
        (b"MIME-Version: 1.0\nContent-Type: multipart/related", "MHTML"),
        (b"From: <Saved by a browser>\r\nSubject: x\r\nMIME-Version: 1.0\r\n", "MHTML"),
        (b'<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "Excel 2003 XML"),
        (f"<order><line>{A}</line></order>".encode("utf-16"), "XML"),
        (f"UNA:+.? 'UNB+UNOC:3+A+B'LIN+1++{A}:SA'".encode(), "EDIFACT"),
        (f"ISA*00*          *00*~\nPO1*1*2*EA***VP*{A}~".encode(), "X12"),
        (f'ID;PWXL;N;E\nP;PGeneral\nC;Y1;X1;K"{A}"'.encode(), "SYLK"),
        (b'{"items": []}', "JSON"),
        (bytes(range(128)), "binary"),
        (f"code\n{A}\n{A}\0".encode(), "Line 3 holds binary data"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "damaged"),
        (f"型式,備考\n{A},至急".encode()[:-1], "Line 2 is not valid utf-8"),
    ],
)
def test_an_unreadable_file_names_the_cause(refusal, content, cause):
    assert cause in refusal(content)
