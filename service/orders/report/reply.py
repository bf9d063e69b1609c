"""A short answer for the customer who sent the order. It holds nothing that is only of use to the order desk."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...base.language import Lang, Text, excerpt, printable
from ...base.results import Finding, Result

_THANKS = Text("Thank you for your order.")
_QUESTIONS = Text("Before we confirm it, please look at these lines.")
_NO_QUESTIONS = Text("We have no questions about its couplings.")
_POSITION = Text("Line {number}")
_SAME_PART = Text("We propose {code}, which is the same part.")
_OTHER_PART = Text("We propose {code}. Please check that it suits you. {reason}")
_UNREAD = Text("We could not read this part of your order. Please send it again in another form.")
_UNCLEAR = Text("We could not read this line for certain. Please confirm it.")
_BY_HAND = Text("We still have to check this by hand, and will come back to you.")
_ORDER_BY_HAND = Text("We still have to check your order by hand, and will come back to you.")
_CLOSING = Text("Please let us know how to proceed.")
# The messages of these rules are written for the desk.
_OWN_WORDS = {
    "not-read": _UNREAD,
    **dict.fromkeys(("cell-unclear", "value-unclear"), _UNCLEAR),
    **dict.fromkeys(("not-checked", "rule-failed"), _BY_HAND),
}
_ABOUT_THE_ORDER = {
    "not-read": Text("We could not read all of your order. Please send it again in another form."),
    **dict.fromkeys(("value-unclear", "not-checked", "rule-failed"), _ORDER_BY_HAND),
}


def reply_text(lines: Iterable[tuple[str, Result]], lang: Lang, of_order: Sequence[Finding] = ()) -> Iterator[bytes]:
    """Each result comes with its line's own number, or else with its place in words."""
    yield _THANKS.to(lang).encode()
    if of_order:
        yield "".join(f"\n{printable(one)}" for one in _messages(of_order, _ABOUT_THE_ORDER, lang)).encode()
    has_questions = False
    for name, result in lines:
        if result.errors:
            opening = "" if has_questions else f"\n{_QUESTIONS.to(lang)}\n"
            yield (opening + "\n" + "\n  ".join(map(printable, _about(name, result, lang))) + "\n").encode()
            has_questions = True
    if of_order and not has_questions:
        yield b"\n"
    else:
        yield f"\n{(_CLOSING if has_questions else _NO_QUESTIONS).to(lang)}\n".encode()


def _messages(errors: Sequence[Finding], own_words: Mapping[str, Text], lang: Lang) -> Iterable[str]:
    return dict.fromkeys(own_words[one.rule].to(lang) if one.rule in own_words else one.message for one in errors)


def _about(name: str, result: Result, lang: Lang) -> Iterator[str]:
    heading = _POSITION.to(lang, number=name) if name[:1].isdigit() and " " not in name else name
    yield ": ".join(filter(None, [heading, result.code or excerpt(" ".join(result.input.split()), 100)]))
    yield from _messages(result.errors, _OWN_WORDS, lang)
    for best in result.suggestions[:1]:
        yield (_SAME_PART if best.is_safe else _OTHER_PART).to(lang, code=best.code, reason=best.reason)
