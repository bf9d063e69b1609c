"""Says how a suggestion differs from what was asked for."""

from ..language import Lang, Text
from ..parsing.code import Code

SWAPPED = Text("Bores swapped.", "穴径の順序を入れ替えました。")
RETYPED = Text("Read as a typing slip.", "入力ミスとして読み替えました。")
ONE_BORE = Text(
    "Only one bore was given; it is used for both ends.", "穴径が1つだけのため、両側に同じ穴径を使いました。"
)
_CHANGED = Text("{field} {new} instead of {old}.", "{field}を {old} から {new} に変更しました。")
_ADDED = Text("{field} {new} added.", "{field} {new} を補いました。")
_DROPPED = Text("{field} {old} left out.", "{field} {old} を外しました。")
_FIELDS = (
    Text("Series", "シリーズ"),
    Text("Size", "サイズ"),
    Text("Type", "タイプ"),
    Text("Cleanroom option", "クリーン対応"),
    Text("Bore", "穴径"),
    Text("Bore", "穴径"),
    Text("Torque", "許容トルク呼び"),
)
_TORQUE = Code._fields.index("torque")


def reason(asked: Code, suggested: Code, lang: Lang, opening: Text | None = None) -> str:
    sentences = [opening.to(lang)] if opening else []
    if _kept(asked.swapped(), suggested) > _kept(asked, suggested):
        asked = asked.swapped()
        sentences.append(SWAPPED.to(lang))
    for index, (old, new) in enumerate(zip(asked, suggested, strict=True)):
        if old != new:
            unit = "N" if index == _TORQUE else ""
            change = _ADDED if old in (None, "") else _DROPPED if new is None else _CHANGED
            sentences.append(
                change.to(lang).format(field=_FIELDS[index].to(lang), old=f"{old}{unit}", new=f"{new}{unit}")
            )
    return ("" if lang == "ja" else " ").join(sentences)


def _kept(asked: Code, suggested: Code) -> tuple[int, int]:
    (a1, a2), (s1, s2) = asked[4:6], suggested[4:6]
    return (a1.mm == s1.mm) + (a2.mm == s2.mm), (a1.suffix == s1.suffix) + (a2.suffix == s2.suffix)
