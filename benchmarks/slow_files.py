"""Uploads that are within every limit on size, and cost far more than their size suggests."""

import io
import zipfile


def _ods(cells: str, rows: int) -> bytes:
    file, row = io.BytesIO(), f'<table:table-row table:number-rows-repeated="{rows}">{cells}</table:table-row>'
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f'<office:c><table:table table:name="Order">{row}</table:table></office:c>')
    return file.getvalue()


def many_results() -> bytes:
    """Under a kilobyte, and it asks for five million results."""
    codes = (f"SFR-030SA1-{d1}B-{d2}B" for d1 in range(5, 12) for d2 in range(5, 12))
    return _ods("".join(f"<table:table-cell><text:p>{code}</text:p></table:table-cell>" for code in codes), 99_000)


def wide_cells() -> bytes:
    """Under a kilobyte, and each of its rows holds a quarter of a million spaces."""
    texts = ("SFC-030SA2-10B-14B", 'SFC<text:s text:c="240000"/>030')
    return _ods("".join(f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text in texts), 90_000)


def near_codes(rows: int = 4_000) -> bytes:
    """Each line is different, and each of its words must be tried as a typo."""
    return "\n".join(
        " ".join(f"SFQ-{(row + word) % 1000:03}SA2-{row}Q-{word}" for word in range(40)) for row in range(rows)
    ).encode()


def stray_quotes() -> bytes:
    return b"code,note\n" + b"SFC-030SA2-10B-14B,".join([b"", *[b'"a"b,' * 3_000 + b"\n"] * 1_000])


def long_cells() -> bytes:
    return ("code,note\n" + f"SFC-030SA2-10B-14B,{'SFC-030SA2-' * 22_000}\n" * 60).encode()
