"""Seeded orders with figures, in many layouts, for the generators of `generated_pdfs`."""

import random
from collections import Counter
from datetime import date, timedelta
from typing import NamedTuple

from generated_pdfs import paragraph_style

import printed
from helpers import ordered_lines

WORDS = {
    "en": {
        "position": ["Pos", "Line", "#"],
        "article": ["Part number", "Item code"],
        "text": ["Description"],
        "quantity": ["Qty", "Quantity"],
        "unit": ["Unit", "UoM"],
        "price": ["Unit price", "Price (EUR)", "Rate"],
        "per": ["Price unit"],
        "discount": ["Disc. %", "Discount"],
        "amount": ["Amount", "Line total"],
        "date": ["Delivery date", "Need by"],
        "other": ["Order no.", "pcs", "Disc coupling", "Ball bearing", "Freight", "Net total", "VAT 19 %"],
    },
    "de": {
        "position": ["Pos."],
        "article": ["Artikelnr.", "Material"],
        "text": ["Bezeichnung"],
        "quantity": ["Menge", "Anzahl"],
        "unit": ["ME", "Einheit"],
        "price": ["Einzelpreis", "Preis EUR"],
        "per": ["PE"],
        "discount": ["Rabatt"],
        "amount": ["Gesamtpreis", "Betrag"],
        "date": ["Liefertermin", "Termin"],
        "other": ["Bestell-Nr.", "Stk", "Kupplung", "Kugellager", "Fracht", "Summe netto", "MwSt. 19 %"],
    },
}
WIDTHS = {"position": 30, "article": 150, "text": 150, "quantity": 45, "unit": 42, "per": 32, "discount": 50}
FIGURES = ("quantity", "price", "per", "discount", "amount")


class Order(NamedTuple):
    head: list[str]
    columns: list[str]
    rows: list[list[str]]  # with the header and the totals
    lines: list[tuple[float, float, date]]  # what was put in
    total: float
    font: str
    size: float
    is_ruled: bool
    heading_align: str  # or "" for that of the column
    valign: str
    padding: int

    def align(self, row, column):
        own = "right" if self.columns[column] in FIGURES else "left"
        return (self.heading_align or own) if row == 0 else own

    def as_html(self):
        def row(number):
            style = f"font: {self.size}pt {self.font}"
            return "<tr>" + "".join(
                f'<td align="{self.align(number, at)}" valign="{self.valign}" style="{style}">{cell}'
                for at, cell in enumerate(self.rows[number])
            )

        table = (
            f'<table border="{int(self.is_ruled)}" cellpadding="{self.padding + 2}" '
            'style="border-collapse: collapse; width: 100%">'
        )
        body = "".join(map(row, range(1, len(self.rows))))
        head = "".join(f"<p>{one}</p>" for one in self.head)
        return f'<meta charset="utf-8">{head}{table}<thead>{row(0)}</thead>{body}</table>'

    def as_story(self):
        from reportlab.platypus import Paragraph, Table

        def style(align):
            return paragraph_style(self.font, self.size, align)

        rows = [
            [Paragraph(cell, style(self.align(y, x))) for x, cell in enumerate(row)] for y, row in enumerate(self.rows)
        ]
        widths = [WIDTHS.get(name, 62) for name in self.columns]
        commands = [("VALIGN", (0, 0), (-1, -1), self.valign.upper())]
        commands += [(f"{side}PADDING", (0, 0), (-1, -1), 3) for side in ("LEFT", "RIGHT")]
        commands += [("GRID", (0, 0), (-1, -1), 0.5, "black")] * self.is_ruled
        scaled = [width * min(1, 580 / sum(widths)) for width in widths]
        return [
            *(Paragraph(one, style("left")) for one in self.head),
            Table(rows, scaled, repeatRows=1, style=commands),
        ]


def orders(count, seed):
    chance = random.Random(seed)
    return [_order(chance) for _ in range(count)]


def _columns(chance):
    left = [name for name in ("position", "article") if chance.random() < 0.6] + ["text"]
    right = ["quantity", *(["unit"] if chance.random() < 0.5 else []), "price"]
    right += [*chance.choice([[], [], ["per"], ["discount"]]), "amount"]
    columns = right[:1] + left + right[1:] if "position" not in left and "unit" not in right else left + right
    if chance.random() < 0.7:
        columns.insert(chance.choice([columns.index("text") + 1, len(columns)]), "date")
    return columns


def _order(chance):
    language, columns = chance.choice(list(WORDS)), _columns(chance)
    number, unit, coupling, bearing, freight, net_total, tax = WORDS[language]["other"]

    def money(value):
        return f"{value:,.2f}".translate(str.maketrans(".,", ",.") if language == "de" else {})

    def day(value):
        return value.strftime("%d.%m.%Y" if language == "de" else "%d %b %Y")

    def sum_row(label, value):
        return [{"text": label, "amount": money(value)}.get(name, "") for name in columns]

    for_all = date(2027, 2, 1) + timedelta(chance.randrange(60))
    rows, lines, total = [[chance.choice(WORDS[language][name]) for name in columns]], [], 0
    for at in range(1, chance.choice([3, 8, 45]) + 1):
        is_ours = chance.random() < 0.5
        article = chance.choice(printed.in_order()) if is_ours else f"62{chance.randrange(10, 20)}-2RS"
        quantity, price = chance.choice([1, 2, 5, 12, 40, 300]), chance.randrange(300, 40000) / 100
        per = chance.choice([1, 100]) if "per" in columns else 1
        discount = chance.choice([0, 5, 12]) if "discount" in columns else 0
        due = date(2027, 1, 4) + timedelta(chance.randrange(90)) if "date" in columns else for_all
        net = price / per * (1 - discount / 100)
        text = [coupling if is_ours else bearing, *([] if "article" in columns else [article])]
        cells = {
            "position": str(10 * at),
            "article": article,
            "text": "<br/>".join(text + chance.choice([[], [], ["Project Alpha"]])),
            "quantity": str(quantity),
            "unit": unit,
            "price": money(price),
            "per": str(per),
            "discount": f"{discount} %" if discount else "",
            "amount": money(quantity * net),
            "date": day(due),
        }
        rows.append([cells[name] for name in columns])
        lines.append((quantity, net, due))
        total += round(quantity * net, 2)
    if chance.random() < 0.4:
        rows.append(sum_row(freight, 25))
        total += 25
    return Order(
        [f"{number} 4711", *([] if "date" in columns else [f"{WORDS[language]['date'][0]}: {day(for_all)}"])],
        columns,
        [*rows, sum_row(net_total, total), sum_row(tax, total * 0.19)],
        lines,
        total,
        font=chance.choice(["sans-serif", "serif"]),
        size=chance.choice([7, 8, 9]),
        is_ruled=chance.random() < 0.5,
        heading_align=chance.choice(["", "center"]),
        valign=chance.choice(["top", "middle"]),
        padding=chance.choice([1, 2, 4]),
    )


def _outcome(read, put_in):
    kinds = [isinstance(one, int | float | date) for one in read]
    for is_read, one, right in zip(kinds, read, put_in, strict=True):
        if is_read and (one != right if isinstance(one, date) else abs(one - right) > 0.005):
            return "wrong"
    return "right" if all(kinds) else "open"


def outcomes(generator, count, seed, folder):
    """Of each line: right, open (unclear or missing) or wrong. All are open if one is lost or invented."""
    many, found = orders(count, seed), Counter()
    for order, pdf in zip(many, list(generator(many, folder)), strict=True):
        lines = [line for line in ordered_lines(pdf) if line.fields.keys() & {"quantity", "unit_price"}]
        read = [[line.fields.get(name) for name in ("quantity", "unit_price", "delivery_date")] for line in lines]
        if len(read) == len(order.lines):
            found.update(map(_outcome, read, order.lines))
        else:
            found["open"] += len(order.lines)
    return found
