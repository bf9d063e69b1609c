"""A small distributor's rules folder, and the means to check orders with it."""

import io

from couplint import Catalogue

A, B, BEARING = "SFC-030DA2-8B-14B", "SFR-040SA1-14B-19B", "6305-ZZ"
FILES = {
    "couplint.yaml": "format: 1\nextends: built-in",
    "tables/items.csv": (
        f"Code;SKU;Minimum;Maximum;Price\n{A};A-5521;4;20;70\n{B};A-5640;1;;100\n{BEARING};B-77;10;;5\n"
    ),
    "tables/customers.csv": (
        "Customer;Number;Domains;Discount;Stopped\n"
        "Sample Works Ltd;1001;buyer.example, buyer2.example;0.125;\n"
        "Muster & Söhne GmbH;1002;muster.example;0;x\n"
        "見本工業株式会社;1003;mihon.example;0;\n"
        "Twin Ltd;1004;group.example;0;\nTwin Ltd;1005;;0;\nSister Ltd;1006;group.example;0;\n"
    ),
    "tables/exports.yaml": """format: 1
tables:
  - {kind: items, rows_from: items.csv, numbers: [minimum, maximum, price], aliases: [sku], other_products: true}
  - {kind: customers, rows_from: customers.csv, decimal: ".", numbers: [discount], aliases: [number],
     domains: [domains]}
  - {kind: line_fields, rows: [{name: project, headings: [Project]}, {name: plant, of: order, headings: [Plant]}]}
""",
    "checks/lines.yaml": """format: 1
subject: line
formulas:
  - {name: agreed, when: item and customer, value: item.price * (1 - customer.discount)}
rules:
  - {id: few, when: item, require: line.quantity >= item.minimum, verdict: on_request, message: Too few.}
  - {id: cheap, when: agreed, require: line.unit_price >= agreed, allowed: "[agreed]",
     verdict: on_request, message: Too cheap.}
  - {id: many, when: item and item.maximum, require: sum(same_article.quantity) <= item.maximum, verdict: on_request,
     message: "{sum(same_article.quantity)} are too many."}
  - {id: closed, when: given(line.project), require: "line.project != 'P-1'", verdict: on_request, message: Closed.}
  - {id: small, require: d1.bore > 5, verdict: notice, message: Small.}
""",
    "checks/order.yaml": """format: 1
subject: order
rules:
  - {id: new, require: customer, verdict: on_request, message: A new customer.}
  - {id: stopped, when: customer, require: not customer.stopped, verdict: invalid, message: Call our accounts.}
""",
}
HEADER = "Order no,Customer,Part number,Description,Qty,Unit price"


def write_folder(folder, files=FILES):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True, parents=True)
        (folder / name).write_text(text, "utf-8")
    return folder


def table(*rows, header=HEADER):
    """Of one order of a known customer."""
    return "\n".join([header, *(f"1,Sample Works Ltd,{row}" for row in rows)]).encode()


def orders_of(source, catalogue=None, **options):
    if not isinstance(source, dict):
        source = io.BytesIO(source.encode() if isinstance(source, str) else bytes(source))
    return list((catalogue or Catalogue()).validate_orders(source, **options))


def holds(order):
    """The rules of its errors and of its lines' errors."""
    return [error.rule for errors in (order.errors, *(one.result.errors for one in order.lines)) for error in errors]
