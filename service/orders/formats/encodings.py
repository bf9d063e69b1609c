"""Works out how a text file is encoded. General detectors need more text than a two-line order has."""

import codecs
import re
from collections.abc import Callable
from typing import IO

from ...base.language import Text
from ...base.pacing import paced
from ..sheets import unreadable

_BLOCK = 64 * 1024
_SAMPLE = 4096
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

_BROKEN = Text(
    "Line {line} is not valid {encoding}. The file may be cut or mix two encodings; save it again as UTF-8.",
    "{line} 行目が {encoding} として読めません。破損や文字コードの混在が考えられます。UTF-8 で保存し直してください。",
)
_UNKNOWN = Text(
    "This is not text in UTF-8, UTF-16, Shift_JIS, GBK or Windows-1252. Save it as UTF-8 CSV or as XLSX.",
    "UTF-8、UTF-16、Shift_JIS、GBK、Windows-1252 のいずれでも読めません。UTF-8 の CSV か XLSX で保存してください。",
)


def detect(file: IO[bytes], stated: str | None = None) -> str:
    """A codec that reads the whole file. A byte-order mark outranks what the caller stated."""
    file.seek(0)
    head = file.read(_SAMPLE)
    known = next((name for mark, name in _MARKS if head.startswith(mark)), None) or _unmarked_utf16(head)
    known = known or ("utf-16-le" if stated == "utf-16" else stated)
    broken_line = _first_broken_line(file, known or "utf-8")
    if broken_line is None:
        return known or "utf-8"
    sample = _sample(file)
    if known or _mostly_utf8(sample):
        raise unreadable(_BROKEN, line=broken_line, encoding=known or "utf-8")
    readable = [name for name in _LIKELIHOODS if _first_broken_line(file, name) is None]
    if not readable:
        raise unreadable(_UNKNOWN)
    return max(readable, key=lambda name: _likelihood(sample.decode(name, "ignore"), _LIKELIHOODS[name]))


def _unmarked_utf16(head: bytes) -> str | None:
    """Every other byte of ASCII text in UTF-16 is zero."""
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) / 10, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _first_broken_line(file: IO[bytes], encoding: str) -> int | None:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    try:
        for block in paced(iter(lambda: file.read(_BLOCK), b"")):
            line += decoder.decode(block).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object[: error.start].count(b"\n")
    return None


def _sample(file: IO[bytes]) -> bytes:
    """The first lines that are not plain ASCII, wherever they are."""
    file.seek(0)
    sample = b""
    for line in paced(iter(lambda: file.readline(_SAMPLE), b"")):
        if not line.isascii():
            sample += line
            if len(sample) > _SAMPLE:
                break
    return sample


def _mostly_utf8(sample: bytes) -> bool:
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return sum(not char.isascii() for char in text) - broken > 2 * broken + 2


def _likelihood(text: str, of_character: Callable[[str, str, str], float]) -> float:
    """The mean of how likely each character beyond ASCII is, given its neighbours."""
    padded = f" {text} "
    scores = [of_character(*padded[at : at + 3]) for at, char in enumerate(text) if not char.isascii()]
    return sum(scores) / len(scores) if scores else 0


_HALF_WIDTH_KANA = re.compile("[ｦ-ﾟ]")
_FULL_WIDTH_OR_DASH = re.compile("[\u3000、。・ー―—‐！-～]")
# Small kana and voicing marks can follow only these.
_KANA_BEFORE = {"ﾞ": "ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ", "ﾟ": "ﾊﾋﾌﾍﾎ"} | dict.fromkeys("ｬｭｮ", "ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ")
_KANA_BEFORE |= dict.fromkeys("ｧｨｩｪｫ", "ｳｸｼﾁﾂﾃﾄﾌﾞ") | {"ｦ": ""}
# GBK's commonest characters share their bytes with half-width katakana, so words from order sheets settle it.
_ORDER_HANZI = frozenset(
    "型号数量订单编码名称备注规格产品联轴器价货物料采购序代件个日期交客户公司供应商合计金额零部项目说明描述位台套"
    "急加用的一不有中行表清电机伺服膜片总额厂家牌号图样试验请尽快发送"
)


def _as_japanese(before: str, char: str, after: str) -> float:
    if _HALF_WIDTH_KANA.match(char):
        if char in _KANA_BEFORE:
            return 1 if before in _KANA_BEFORE[char] else -1
        return 0.6 if _HALF_WIDTH_KANA.search(before + after) or char == "ｰ" else 0.1
    if _FULL_WIDTH_OR_DASH.match(char) or "ぁ" <= char <= "ヶ":
        return 1
    if "a" <= before <= "z":
        return 0.1
    lead = char.encode("cp932")[0]
    return 0.9 if 0x88 <= lead <= 0x97 else 0.7 if lead in (0x81, 0x83, 0x87, 0x98) else 0.1


def _as_chinese(before: str, char: str, _after: str) -> float:
    if char in _ORDER_HANZI or _FULL_WIDTH_OR_DASH.match(char):
        return 1
    lead, trail = char.encode("gbk")
    in_daily_use = trail > 0xA0 and (0xB0 <= lead <= 0xD7 or lead in (0xA1, 0xA2, 0xA6))
    return 0.55 if in_daily_use and not "a" <= before <= "z" else 0.1


def _as_western(before: str, char: str, after: str) -> float:
    if "À" <= char <= "ÿ" and any(side.isascii() and side.isalpha() for side in (before, after)):
        return 0.8
    if char == "°" and after.isdigit() and before not in "Nn":  # the byte of the half-width dash in Shift_JIS
        return 0.3
    return 0.7 if before.isascii() and after.isascii() else 0.3 if char in "\xa0–—" else 0


_LIKELIHOODS = {"cp932": _as_japanese, "gbk": _as_chinese, "cp1252": _as_western}
