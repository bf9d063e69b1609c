"""Guesses a legacy code page. chardet alone needs more text than a short order has, so our own scores join it."""

import codecs
import re
from collections.abc import Callable

# Takes a character with the one before and the one after, and says how likely it is, from 0 to 1.
Scorer = Callable[[str, str, str], float]

_WEIGHT_OF_CHARDET = 0.2


def likeliest_first(sample: bytes) -> list[str]:
    import chardet  # its models take a while to load

    found = chardet.detect_all(sample, ignore_threshold=True, include_encodings=list(_CHARDET_NAMES.values()))
    confidence = {codecs.lookup(one["encoding"]).name: one["confidence"] for one in found if one["encoding"]}
    # chardet takes half-width katakana for Chinese, so it gets no say between these two.
    confidence["cp932"] = confidence["gb18030"] = max(confidence.get("cp932", 0), confidence.get("gb18030", 0))
    highest = max(confidence.values(), default=0) or 1

    def score(name: str) -> float:
        by_chardet = confidence.get(codecs.lookup(_CHARDET_NAMES[name]).name, 0) / highest
        return _likelihood(sample.decode(name, "ignore"), _SCORERS[name]) + _WEIGHT_OF_CHARDET * by_chardet

    return sorted(_SCORERS, key=score, reverse=True)


def _likelihood(text: str, of_character: Scorer) -> float:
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
_ORDER_TRADITIONAL_HANZI = frozenset(
    "型號數量訂單編碼名稱備註注規格產品聯軸器價貨物料採購序代件個日期交客戶公司供應商合計金額零部項目說明描述位台套"
    "急加用的一不有中行表清電機伺服膜片總廠家牌圖樣試驗請儘快發送馬達撓性"
)
_ORDER_KANJI = frozenset(
    "型式番号品名数量単価金額注文発納期備考至急軸継手部図面仕様規格合計小個台本社株会工場製商担当者日付先行摘要形"
)
_COMMON_HANGUL = frozenset(
    "가각간감강개거건격결경계고공과관교구국규그금급기긴나날납내년는능다단담당대더도동되된드들등디때라래량러레력로록료류르"
    "를리링마만매면명모목무문물미바발방배번베별보본볼부분비사산상색생서선설성세소송수순스시식신실아안액약양어업없에여연"
    "영예오와외요용우운원월위유으은을음의이인일입있자작장재저적전점정제조종주중즈지진차참처청체총추축출치카커코크키타터"
    "토통트특판표품프플필하한할함합항해행형호화확회후"
)
_CYRILLIC = frozenset("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ")
_CENTRAL_EUROPEAN = frozenset("ąćęłńóśźżáčďéěíňřšťúůýžäôľĺŕöőüűăâîşţđ")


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


def _as_euc_japanese(before: str, char: str, after: str) -> float:
    if char in _ORDER_KANJI or _FULL_WIDTH_OR_DASH.match(char) or "ぁ" <= char <= "ヶ":
        return 1
    in_daily_use = 0xB0 <= char.encode("euc_jp")[0] <= 0xCF
    return 0.5 if in_daily_use and not "a" <= before <= "z" else 0.1


def _as_traditional_chinese(before: str, char: str, _after: str) -> float:
    if char in _ORDER_TRADITIONAL_HANZI or _FULL_WIDTH_OR_DASH.match(char):
        return 1
    in_daily_use = 0xA4 <= char.encode("cp950")[0] <= 0xC6
    return 0.5 if in_daily_use and not "a" <= before <= "z" else 0.1


def _as_korean(before: str, char: str, _after: str) -> float:
    if char in _COMMON_HANGUL or _FULL_WIDTH_OR_DASH.match(char):
        return 1
    in_daily_use = "가" <= char <= "힣" and min(char.encode("cp949")) > 0xA0
    return 0.4 if in_daily_use and not "a" <= before <= "z" else 0.1


def _as_cyrillic(before: str, char: str, after: str) -> float:
    if char == "№":
        return 0.8
    beside_latin = any(side.isascii() and side.isalpha() for side in (before, after))
    if char.lower() not in _CYRILLIC or beside_latin or (before.islower() and char.isupper()):
        return 0
    return 0.85 if char.islower() and not after.isupper() else 0.6


def _as_central_european(before: str, char: str, after: str) -> float:
    if char in "ŕĺ" or (char == "ń" and after in "aeiou"):  # far rarer than the à, å and ñ that share their bytes
        return 0.1
    if char.lower() in _CENTRAL_EUROPEAN and any(side.isascii() and side.isalpha() for side in (before, after)):
        return 0.78
    return 0.6 if before.isalpha() and char.lower() in _CENTRAL_EUROPEAN and char.islower() else 0.3


_SCORERS: dict[str, Scorer] = {
    "cp932": _as_japanese,
    "gbk": _as_chinese,
    "cp1252": _as_western,
    "euc_jp": _as_euc_japanese,
    "cp950": _as_traditional_chinese,
    "cp949": _as_korean,
    "cp1251": _as_cyrillic,
    "cp1250": _as_central_european,
}
_CHARDET_NAMES = {name: name for name in _SCORERS} | {"gbk": "gb18030", "cp950": "big5", "euc_jp": "euc-jp"}
