"""Reads the text of a PDF, page by page. There is no OCR."""

import ctypes
import re
from collections.abc import Iterator
from contextlib import closing
from typing import IO, Any

import pypdfium2
from pypdfium2 import raw as pdfium

from ...base.language import Text
from .pdf_layout import laid_out
from .sheets import Sheet, lines_as_rows, unreadable

_DAMAGED = Text("The PDF is cut short or damaged. Save it again.")
_PROTECTED = Text("The PDF needs a password. Save a copy without it.")
_SCAN = Text("This PDF is a scan: it holds no text, and we do no OCR. Ask for the original file, or type the codes.")
_NO_TEXT = Text("the page holds no text that can be read, and may be a scan")
_UNMAPPED = re.compile("[\0-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]")  # what a font without a character map gives
_FEW_CHARACTERS = 200  # as of a stamp or a fax header on a scanned page
_PICTURE_SHARE = 0.5


def read_pdf(file: IO[bytes]) -> Iterator[Sheet]:
    file.seek(0)
    try:
        with closing(pypdfium2.PdfDocument(file.read())) as document:
            pages = [_text_of(document[at]) for at in range(len(document))]
    except pypdfium2.PdfiumError as error:
        raise unreadable(_PROTECTED if "password" in str(error).lower() else _DAMAGED) from None
    if not any(pages):
        raise unreadable(_SCAN)
    for number, text in enumerate(pages, 1):
        yield Sheet(str(number), lines_as_rows(text), is_prose=True, not_read=None if text else _NO_TEXT)


def _text_of(page: Any) -> str:
    """Empty if the page cannot be read."""
    with closing(page), closing(page.get_textpage()) as characters:
        text = laid_out(characters)
        visible = len("".join(text.split()))
        if 2 * len(_UNMAPPED.findall(text)) > visible or (visible < _FEW_CHARACTERS and _is_mostly_pictures(page)):
            return ""
        return "\n".join([text, *_annotations(page)]).rstrip()


def _is_mostly_pictures(page: Any) -> bool:
    boxes = (picture.get_bounds() for picture in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))
    covered: float = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(covered > _PICTURE_SHARE * page.get_width() * page.get_height())


def _annotations(page: Any) -> Iterator[str]:
    """Notes and filled form fields are no part of the page's own text."""
    for at in range(pdfium.FPDFPage_GetAnnotCount(page)):
        if annotation := pdfium.FPDFPage_GetAnnot(page, at):
            is_shown = not pdfium.FPDFAnnot_GetFlags(annotation) & pdfium.FPDF_ANNOT_FLAG_HIDDEN
            for key in (
                (b"Contents", b"V")
                if is_shown and pdfium.FPDFAnnot_GetSubtype(annotation) != pdfium.FPDF_ANNOT_POPUP
                else ()
            ):
                text = ctypes.create_string_buffer(pdfium.FPDFAnnot_GetStringValue(annotation, key, None, 0))
                pdfium.FPDFAnnot_GetStringValue(
                    annotation, key, ctypes.cast(text, ctypes.POINTER(pdfium.FPDF_WCHAR)), len(text)
                )
                yield from filter(None, [text.raw.decode("utf-16-le", "replace").rstrip("\0")])
            pdfium.FPDFPage_CloseAnnot(annotation)
