"""Reads a PDF: its pages with their notes and form fields, and the files in it. There is no OCR."""

import ctypes
import re
import threading
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from typing import Any

import pypdfium2
from pypdfium2 import raw as pdfium

from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from .attachments import PICTURE, WIDE_ENOUGH_FOR_A_CODE, Attachments, unread_part
from .parts import FilePart, Origin, Page, Risk, TextLine, Unread, lines_of_text
from .pdf_layout import NO_MEANING, laid_out
from .refusals import refusing_on_failure, unreadable

_DAMAGED = Text("The PDF is cut short or damaged. Save it again.")
_PROTECTED = Text("The PDF needs a password. Save a copy without it.")
_SCAN = Text("This PDF is a scan: it holds no text, and we do no OCR. Ask for the original file, or type the codes.")
_NO_TEXT = Text("the page holds no text that can be read, and may be a scan")
_UNMAPPED = Text("its font does not say which characters some glyphs are")
_XFA = Text("it is an XFA form, which only Adobe's reader can show. Print it to a new PDF")
_HIDDEN = Text("it is a hidden note or form field")
_PAGE = Text("page {page}")

_MUCH_OF_A_PAGE = 0.25
_NARROWEST_CODE = 50  # points
# Enough glyphs to be a code, or one inside a word with digits. A lone one is a bullet or a ligature.
_LOST_TEXT = re.compile(rf"(?:{NO_MEANING}[ -]?){{4}}|[0-9A-Z]{NO_MEANING}+[0-9]|[0-9][A-Z]*{NO_MEANING}+[A-Z0-9]")
_ONE_AT_A_TIME = threading.Lock()  # PDFium crashes if two threads use it, even on different documents

File = tuple[str, bytes]  # with its name


def read_pdf(content: bytes, attachments: Attachments) -> Iterator[FilePart]:
    try:
        with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(content)) as document:
            form = document.get_formtype()
            if form == pdfium.FORMTYPE_ACRO_FORM:
                document.init_forms()
            files = [_file(document.get_attachment(at).raw) for at in range(document.count_attachments())]
            pages = [_page_if_readable(document, at, files) for at in range(len(document))]
    except pypdfium2.PdfiumError as error:
        raise unreadable(_PROTECTED if "password" in str(error).lower() else _DAMAGED) from None
    is_xfa = form in (pdfium.FORMTYPE_XFA_FULL, pdfium.FORMTYPE_XFA_FOREGROUND)
    if not (files or is_xfa or any(page.raw_text.strip(f"{NO_MEANING} ") for page in pages)):
        raise unreadable(_SCAN)
    yield from pages
    if is_xfa:
        yield unread_part("XFA", _XFA)
    for name, file in dict.fromkeys(files):
        if attachments.options.unpacked:
            attachments.options.unpacked.add(len(file))
        yield from attachments.read(name, file) if file else [unread_part(name, _DAMAGED)]


def _page_if_readable(document: Any, at: int, files: list[File]) -> Page:
    try:
        with refusing_on_failure():
            return _page(document, at, files)
    except TooLargeError:
        raise
    except InputError as error:
        return Page(_origin_of(at), [], "", is_next_page=at > 0, unread=[Unread(error.problems[0][1])])


def _origin_of(at: int) -> Origin:
    return Origin(str(at + 1), _PAGE.fill(page=at + 1))


def _page(document: Any, at: int, files: list[File]) -> Page:
    """The files that its notes hold are added to `files`."""
    with closing(document[at]) as page:
        notes, unread = _annotations(document, page, files)
        if document.formenv:  # draws the fields' values, and each drop-down's label, as text of the page
            pdfium.FPDFPage_Flatten(page, pdfium.FLAT_NORMALDISPLAY)
    with closing(document[at]) as page, closing(page.get_textpage()) as characters:
        lines, raw = laid_out(characters)
        unread += _pictures(page)
    drawn = "".join(raw.split())
    notes = [note for note in notes if "".join(note.split()) not in drawn]
    lines += _below(lines, "\n\n".join(notes))
    if not drawn and not notes:
        unread = [Unread(_NO_TEXT)]
    elif NO_MEANING in raw:
        unread.append(Unread(_UNMAPPED, Risk.LINES if _LOST_TEXT.search(raw) else Risk.NONE))
    return Page(_origin_of(at), lines, "".join([raw, *notes]), is_next_page=at > 0, unread=unread)


def _below(lines: list[TextLine], text: str) -> list[TextLine]:
    """Far from the page's own lines, so that none is taken to continue there."""
    start = max((line.down for line in lines), default=0) + 1000
    return [line._replace(down=start + line.down) for line in lines_of_text(text) if line.blocks]


def _pictures(page: Any) -> list[Unread]:
    """One entry for all of them, as a scan may be cut into strips."""
    covered, is_wide = 0.0, False
    pictures = list(page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))
    for picture in pictures:
        left, bottom, right, top = _bounds_on_page(picture)
        covered += (right - left) * (top - bottom)
        is_wide |= right - left >= _NARROWEST_CODE and max(picture.get_px_size()) >= WIDE_ENOUGH_FOR_A_CODE
    if covered > _MUCH_OF_A_PAGE * page.get_width() * page.get_height():
        return [Unread(PICTURE, Risk.LINES, "picture")]
    return [Unread(PICTURE, Risk.IF_NO_OTHER_LINE if is_wide else Risk.NONE, "picture")] if pictures else []


def _bounds_on_page(picture: Any) -> tuple[float, float, float, float]:
    """PDFium gives them within the form that holds the picture."""
    bounds: tuple[float, float, float, float] = picture.get_bounds()
    while picture := picture.container:
        bounds = picture.get_matrix().on_rect(*bounds)
    return bounds


def _annotations(document: Any, page: Any, files: list[File]) -> tuple[list[str], list[Unread]]:
    """The texts of notes and form fields, which are no part of the page's own."""
    texts, unread = list[str](), list[Unread]()
    for at in range(pdfium.FPDFPage_GetAnnotCount(page)):
        annotation = pdfium.FPDFPage_GetAnnot(page, at)
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        own = [_text(partial(pdfium.FPDFAnnot_GetStringValue, annotation, key)) for key in (b"Contents", b"V")]
        if kind == pdfium.FPDF_ANNOT_WIDGET and document.formenv:  # the value may stand on the widget's parent
            own.append(_text(partial(pdfium.FPDFAnnot_GetFormFieldValue, document.formenv, annotation)))
        if kind == pdfium.FPDF_ANNOT_FILEATTACHMENT and (attachment := pdfium.FPDFAnnot_GetFileAttachment(annotation)):
            files.append(_file(attachment))
        if pdfium.FPDFAnnot_GetFlags(annotation) & pdfium.FPDF_ANNOT_FLAG_HIDDEN:
            unread += [Unread(_HIDDEN, Risk.NONE, "note")] if any(own) else []
        elif kind != pdfium.FPDF_ANNOT_POPUP:
            texts += filter(None, dict.fromkeys(own))
        pdfium.FPDFPage_CloseAnnot(annotation)
    return texts, unread


def _file(attachment: Any) -> File:
    size = ctypes.c_ulong()
    pdfium.FPDFAttachment_GetFile(attachment, None, 0, size)
    content = ctypes.create_string_buffer(size.value)
    pdfium.FPDFAttachment_GetFile(attachment, content, size.value, size)
    return _text(partial(pdfium.FPDFAttachment_GetName, attachment)) or "attachment", content.raw


def _text(fetch: Callable[[Any, int], int]) -> str:
    """PDFium first tells the size of a text, and then fills a buffer."""
    text = ctypes.create_string_buffer(fetch(None, 0))
    fetch(ctypes.cast(text, ctypes.POINTER(pdfium.FPDF_WCHAR)), len(text))
    return text.raw.decode("utf-16-le", "replace").rstrip("\0")
