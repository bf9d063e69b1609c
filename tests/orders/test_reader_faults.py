"""A fault in one part costs only that part, and no file costs more than its size warrants."""

import io
import zipfile

import pytest

from couplint import Catalogue, InputError
from couplint.base import limits
from couplint.orders.read import delimited
from couplint.orders.read import mail as mail_reader
from couplint.orders.read import pdf as pdf_reader
from couplint.orders.report import whole_orders
from desk import holds, orders_of
from sample_orders import GOOD, mail, pdf, zipped


def failing(monkeypatch, owner, name, when=lambda *_: True):
    real = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given, **more: [][0] if when(*given) else real(*given, **more))


def edifact(body):
    return f"UNB+UNOC:3+A+B+270101:1200+1'UNH+1+ORDERS:D:96A:UN'BGM+220+1'{body}UNT+9+1'UNZ+1+1'"


def test_an_attachment_costs_itself(monkeypatch, caplog):
    failing(monkeypatch, delimited.TextTable, "rows")
    orders = orders_of(zipped(a_csv=GOOD, b_pdf=pdf([f"2 pcs {GOOD}"])))
    assert [holds(one) for one in orders] == [["not-read"], []]
    assert "IndexError" in caplog.text


def test_a_page_costs_itself(monkeypatch):
    failing(monkeypatch, pdf_reader, "_page", lambda _, at, __: at == 0)
    [order] = orders_of(pdf(["Order"], [f"2 pcs {GOOD}"]))
    assert (holds(order), [one.result.code for one in order.lines]) == (["not-read"], [GOOD])


def test_a_mail_of_a_mailbox_costs_itself(monkeypatch):
    failing(monkeypatch, mail_reader, "read_mail", lambda message, _: message["Subject"] == "Bad")
    start = b"From a@buyer.example Mon Jan  4 10:00:00 2027\n"
    box = b"\n".join(start + bytes(mail(f"2 pcs {GOOD}", subject=one)) for one in ("Bad", "Order"))
    assert [holds(one) for one in orders_of(box)] == [["not-read"], []]


def test_a_whole_file_is_refused_by_name(monkeypatch, client):
    failing(monkeypatch, delimited.TextTable, "rows")
    reply = client.post("/v1/validate/file", data=GOOD, buffered=True)
    assert (reply.status_code, "damaged" in reply.json["detail"]) == (422, True)


def test_a_member_without_a_name_is_read():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive, archive.open(zipfile.ZipInfo(""), "w") as member:
        member.write(GOOD.encode())
    assert [line.result.code for order in orders_of(file.getvalue()) for line in order.lines] == [GOOD]


def test_the_command_exits_with_2_on_a_fault_of_ours(monkeypatch, cli):
    failing(monkeypatch, whole_orders.OrdersReport, "pieces")
    done = cli("orders", "-", input=GOOD)
    assert (done.exit_code, "IndexError" in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_a_folder_is_no_file(tmp_path):
    with pytest.raises(InputError, match="folder"):
        list(Catalogue().validate_file(tmp_path))


def test_too_many_files_are_called_that():
    order = zipped(**{f"a{number}_csv": "" for number in range(10_001)})
    assert "more than 10000 files" in orders_of(order)[0].errors[0].message


@pytest.mark.parametrize(
    "order",
    [zipped(a_csv=f"{GOOD}\n" * 3000 + "x" * 300_000), edifact("LIN+1++X:SA'" * 3000)[:-20]],
    ids=["ZIP", "EDIFACT"],
)
def test_too_many_rows_are_refused_before_the_fault_at_the_end_is_reached(monkeypatch, client, order):
    monkeypatch.setattr(limits, "FILE_ROWS", 10)
    assert "more than 10 rows" in client.post("/v1/validate/file", data=order, buffered=True).json["detail"]


def test_a_price_with_an_exponent_stays_its_text_and_released_marks_are_kept():
    [order] = orders_of(edifact(f"LIN+1++{GOOD}:SA'IMD+F++:::a?+b?:c??d?'e'QTY+21:2'PRI+AAA:1E999999'"))
    line = order.lines[0].result.line
    assert (line["unit_price"], line["text"]) == ("1E999999", "a+b:c?d'e")


@pytest.mark.parametrize("words", [["check", "--file", "-"], ["orders", "-"], ["orders", "-", "--explain"]])
@pytest.mark.parametrize("format_", ["text", "reply"])
def test_no_control_character_of_a_field_reaches_the_text(changes, cli, words, format_):
    rule = "{id: a, require: line.text == '', verdict: on_request, message: 'Said {line.text}'}"
    changes({"checks/a.yaml": f"subject: line\nrules:\n  - {rule}"})
    done = cli(*words, "--format", format_, input=f"code,Description\n{GOOD},a\x9b2J\u202e\x7fb".encode())
    assert "Said a<U+009B>2J<U+202E><U+007F>b" in done.output
    assert not {"\x9b", "\u202e", "\x7f"} & set(done.output)
