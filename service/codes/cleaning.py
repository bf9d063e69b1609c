"""Undoes what keyboards and word processors do to a code. NFKC will not do: it misses dashes and turns ² into 2."""

_DASHES = (
    "\u02d7\u058a\u05be\u1400\u1806\u2010\u2011\u2012\u2013\u2014\u2015\u2043\u2212\u2500\u2501\u2796\u2e17\u2e1a"
    "\u2e3a\u2e3b\u2e40\u2e5d\u301c\u3030\u30a0\u30fc\ufe31\ufe32\ufe58\ufe63\uff70\U00010ead"
)
_SPACES = "\t\n\r\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
# Right-to-left overrides are not here: they make 25 look like 52.
INVISIBLE = (
    "\xad\u034f\u180e\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\u2061\u2062\u2063\u2064\u2066\u2069"
    "\ufe0e\ufe0f\ufeff"
)
Span = tuple[int, int]

FULL_WIDTH_OFFSET = 0xFEE0

_TABLE: dict[int, str | None] = {
    **{point: chr(point).upper() for point in range(128)},  # all of ASCII, as a miss costs translate an exception
    **{point + FULL_WIDTH_OFFSET: chr(point).upper() for point in range(ord("!"), ord("~") + 1)},
    **dict.fromkeys(map(ord, _DASHES), "-"),
    **dict.fromkeys(map(ord, _SPACES), " "),
    **dict.fromkeys(map(ord, INVISIBLE)),
}


def clean(typed: str) -> str:
    """The text in upper case with ASCII hyphens and spaces. Each visible character becomes exactly one."""
    return typed.translate(_TABLE)


class Cleaned:
    """A text as typed and as cleaned, and the way back from one to the other.

    >>> Cleaned("ｓｆｃ\\u200b–030").text
    'SFC-030'
    """

    def __init__(self, typed: str) -> None:
        self.typed, self.text = typed, clean(typed)

    def typed_span(self, start: int, end: int) -> Span:
        """Where a stretch of the cleaned text stands in the text as typed."""
        if len(self.typed) == len(self.text):
            return start, end
        kept = [index for index, char in enumerate(self.typed) if char not in INVISIBLE]
        typed_end = kept[end - 1] + 1 if end else 0
        return (kept[start] if start < end else typed_end), typed_end

    def as_typed(self, start: int, end: int) -> str:
        return self.typed[slice(*self.typed_span(start, end))]

    def around(self, start: int, end: int) -> tuple[str, ...]:
        """What was typed before and after a stretch of the cleaned text."""
        pieces = self.as_typed(0, start), self.as_typed(end, len(self.text))
        return tuple(piece.strip() for piece in pieces if clean(piece).strip())
