"""Orders printed by real PDF generators, over seeded fonts, sizes and column widths."""

import html
import io
import random
import subprocess
from collections import Counter
from typing import NamedTuple

import printed
from helpers import lines_of, program

LABELS = ["{}", "{}", "{}", "Type:{}", "[{}] coupling", "Disc coupling {} packed singly", "Item no. {}"]


class Sample(NamedTuple):
    codes: list[str]
    rows: list[list[str]]
    font: str
    size: float
    width: int  # of the code column, in points
    spacing: float
    align: str
    breaks_words: bool

    def as_html(self):
        style = f"font: {self.size}pt {self.font}; letter-spacing: {self.spacing}pt; padding: 3pt;"
        style += " overflow-wrap: anywhere;" + " word-break: break-all;" * self.breaks_words
        rows = "".join(
            "<tr>" + "".join(f'<td align="{self.align}" style="{style}">{html.escape(cell)}' for cell in row)
            for row in self.rows
        )
        columns = "".join(f'<col width="{round(width * 4 / 3)}">' for width in (40, self.width, 130, 40))
        table = (
            f'<table border="1" style="table-layout: fixed; border-collapse: collapse; width: {self.width + 210}pt">'
        )
        return f'<meta charset="utf-8">{table}{columns}<thead><tr><th>No<th>Part<th>Text<th>Qty</thead>{rows}</table>'

    def as_story(self):
        from reportlab.platypus import Paragraph, Table

        style = paragraph_style(self.font, self.size, self.align)
        rows = [[Paragraph(cell, style) for cell in row] for row in [["No", "Part", "Text", "Qty"], *self.rows]]
        return [Table(rows, colWidths=[40, self.width, 130, 40], repeatRows=1)]


def paragraph_style(font, size, align):
    from reportlab.lib.styles import ParagraphStyle

    name = {"sans-serif": "Helvetica", "serif": "Times-Roman", "monospace": "Courier"}[font]
    alignment = ["left", "center", "right"].index(align)
    return ParagraphStyle("cell", fontName=name, fontSize=size, leading=1.2 * size, alignment=alignment)


def samples(count, seed):
    chance = random.Random(seed)
    by_series = [[code for code in printed.in_order() if code.startswith(series)] for series in ("SFF", "SFR", "SFC")]
    for _ in range(count):
        codes, label = (
            [chance.choice(chance.choice(by_series)) for _ in range(chance.choice([5, 30, 80]))],
            chance.choice(LABELS),
        )
        rows = [
            [str(10 * at), label.format(code), "Coupling for the feed axis", str(chance.randint(1, 40))]
            for at, code in enumerate(codes, 1)
        ]
        yield Sample(
            codes,
            rows,
            font=chance.choice(["sans-serif", "serif", "monospace"]),
            size=chance.choice([7, 8, 9, 10, 11, 13]),
            width=chance.randint(60, 220),
            spacing=chance.choice([0, 0, 0, 0.5, 1.5]),
            align=chance.choice(["left", "left", "center", "right"]),
            breaks_words=chance.random() < 0.3,
        )


def by_chromium(many, _folder):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(
            executable_path=program("chromium"), args=["--disable-background-networking"]
        ).new_page()
        for sample in many:
            page.set_content(sample.as_html())
            yield page.pdf(format="A4")


def by_libreoffice(many, folder):
    for at, sample in enumerate(many):
        (folder / f"{at}.html").write_text(sample.as_html(), "utf-8")
    convert = ["--headless", "--infilter=HTML (StarWriter)", "--convert-to", "pdf", *map(str, folder.glob("*.html"))]
    subprocess.run(
        [program("soffice"), f"-env:UserInstallation={(folder / 'profile').as_uri()}", *convert],
        cwd=folder,
        check=True,
        capture_output=True,
    )
    return [(folder / f"{at}.pdf").read_bytes() for at in range(len(many))]


def by_weasyprint(many, _folder):
    from weasyprint import HTML

    return [HTML(string=sample.as_html()).write_pdf() for sample in many]


def by_reportlab(many, _folder):
    from reportlab.platypus import SimpleDocTemplate

    for sample in many:
        SimpleDocTemplate(file := io.BytesIO()).build(sample.as_story())
        yield file.getvalue()


GENERATORS = [by_chromium, by_libreoffice, by_weasyprint, by_reportlab]


class Score(NamedTuple):
    lines: int
    false_errors: int  # every code that was put in is standard
    lost_in_silence: int
    invented: int  # valid codes that were not put in


def score(generator, count, seed, folder):
    many, scores = list(samples(count, seed)), []
    for sample, pdf in zip(many, list(generator(many, folder)), strict=True):
        results = [line.result for line in lines_of(pdf)]
        valid, errors = Counter(one.code for one in results if one.valid), sum(bool(one.errors) for one in results)
        lost, invented = Counter(sample.codes) - valid, valid - Counter(sample.codes)
        scores.append(Score(len(sample.codes), errors, max(lost.total() - errors, 0), invented.total()))
    return Score(*map(sum, zip(*scores, strict=True)))
