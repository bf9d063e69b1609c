"""Reads a text once. Every later question about the text is a property of its `Scan`.

>>> from couplint.checking import scanner_of
>>> from couplint.folders import configured_rulebook
>>> scan = scanner_of(configured_rulebook()).scan("Coupling sfc-030sa2-10b-14b x2")
>>> [(str(match.code), match.span()) for match in scan.matches], scan.is_bare
([('SFC-030SA2-10B-14B', (9, 27))], False)
"""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import groupby, islice

from ..base import limits
from .attempts import Attempt, LooseReading, attempt_in, has_letters, model_pattern, sign_of_a_code
from .cleaning import Cleaned, Span
from .code import Bore
from .look_alikes import latin, with_digits
from .loose_reader import LooseReader, best_guess
from .match import Match
from .near_misses import StandardCodes, Stretch, stretches_of
from .parser import Parser, best_readings
from .reader import Reader, Reading, value_of
from .shape import names_of
from .surroundings import Surroundings, before

_MOST_ATTEMPTS = 40  # a text that names our series more often than this is taken to concern us
_NEXT_WORD = re.compile(" +([A-Z0-9]+)")
_ABBREVIATION = re.compile(r"[a-z]{1,2}(?:[/&'’]|\. ?)[^\W\d]")  # as typed
_CODE_WORD = re.compile("[A-Z0-9.-]*[A-Z0-9](?![A-Z0-9.·・-])")
_LONG_WORD = re.compile("[A-Z]{5}")


class Scanner:
    """All that scanning needs to know of one rules folder."""

    def __init__(self, parser: Parser, surroundings: Surroundings, standard: StandardCodes) -> None:
        self.parser, self.surroundings, self.standard = parser, surroundings, standard
        types = [name for shape in parser.shapes for name in shape.own_words["type"]]
        forms = (form for shape in parser.shapes for form in shape.forms)
        has_type_after_size = all(names_of(form)[1:3] == ["size", "type"] for form in forms)
        self._sign = sign_of_a_code(list(parser.shape_of), types) if has_type_after_size else re.compile(r"\d")
        # Without its series, only letters after the bores tell a code from other numbers.
        self.models = {shape: model_pattern(shape) for shape in parser.shapes if all(shape.own_words["suffix"])}

    def scan(self, typed: str) -> "Scan":
        return Scan(typed, self)

    def may_hold_code(self, typed: str) -> bool:
        """A quick look, which is false for most text that holds neither a code nor a model's name."""
        return self._sign.search(typed) is not None


class Scan(Cleaned):
    """Each property is worked out when it is first asked for.

    Four of them say how much of a code the text holds. Each implies the next:

    is_code           it is one code that parses, and nothing else
    holds_whole_code  it holds a code with both bores, right or wrong
    concerns_us       it names at least one of our models
    may_hold_code     a quick look has not ruled that out
    """

    def __init__(self, typed: str, scanner: Scanner) -> None:
        super().__init__(typed)
        self.scanner, self._parser = scanner, scanner.parser

    @cached_property
    def whole(self) -> Match:
        """The text as one code, with nothing around it."""
        return self._parser.parse(self)

    @cached_property
    def matches(self) -> list[Match]:
        """The codes among words: those that parse, and are not part of something longer."""
        if " " not in self.text and self.is_code:
            return [self.whole]
        starts = [found.start() for found in islice(self._parser.series_names.finditer(self.text), _MOST_ATTEMPTS)]
        return list(filter(None, map(self._match_at, starts)))

    @cached_property
    def latin(self) -> str:
        return latin(self.text)

    @cached_property
    def loose_readings(self) -> list[LooseReading]:
        """One for each place that names a series. They are guesses, so they never give a verdict."""
        reader, found = LooseReader(self.latin), list[LooseReading]()
        for series in islice(self._parser.series_names.finditer(self.latin), _MOST_ATTEMPTS + 1):
            reader.stop = None
            reading = best_guess(reader.readings(self._parser.shapes, series.start()))
            assert reader.stop, "the series itself was read"
            found.append(LooseReading(series.start(), reading, reader.stop))
        return found

    @cached_property
    def attempts(self) -> list[Attempt]:
        """The places that name one of our models, whatever follows."""
        if not self.may_hold_code:
            return []
        found = [attempt_in(self.latin, one) for one in self.loose_readings[:_MOST_ATTEMPTS]]
        for start, _, stop in self.loose_readings[_MOST_ATTEMPTS:]:  # too many to look at, so assume the worst
            found.append(Attempt(start, stop.shape.series, {}, is_whole=True))
        return list(filter(None, found))

    @cached_property
    def stretches(self) -> list[Stretch]:
        return list(stretches_of(self.latin, self.scanner.standard))

    @cached_property
    def may_hold_code(self) -> bool:
        return self.scanner.may_hold_code(self.typed)

    @property
    def is_code(self) -> bool:
        return self.may_hold_code and self.whole.code is not None

    @cached_property
    def holds_whole_code(self) -> bool:
        if not self.may_hold_code:
            return False
        if self.matches or self.is_code or any(one.is_whole for one in self.attempts):
            return True
        return self._holds_code_without_series() or self._holds_near_miss()

    @property
    def concerns_us(self) -> bool:
        return self.holds_whole_code or bool(self.attempts)

    @cached_property
    def is_bare(self) -> bool:
        """The text is a code or a model, right or wrong, without words around it."""
        if self.is_code:
            return True
        text = self.latin[: limits.CODE_CHARACTERS].strip()
        has_words = bool(_LONG_WORD.search(text)) or not text.isascii()
        if has_words or not self.scanner.may_hold_code(text):
            return False
        plain = self if text == self.text else self.scanner.scan(text)
        starts_with_a_model = any(one.start == 0 for one in plain.attempts)
        return starts_with_a_model or (" " not in text and plain.holds_whole_code)

    @property
    def stops_in_a_bore(self) -> bool:
        """Whether the text is the start of a code, and ends in the digits of a bore."""
        if not self.typed[-1:].isdigit() or self.is_code:
            return False
        if not (self.is_bare and self.loose_readings):
            return False
        stop = self.loose_readings[0].stop
        last = stop.unfinished or stop.fields[-1]
        return last.end == len(self.text) and isinstance(last.value, Bore)

    def without(self, spans: list[Span], mark: str = " ") -> "Scan":
        """The rest of the text, with each character in its place. The spans are in the text as typed."""
        typed = self.typed
        for start, end in spans:
            typed = typed[:start] + mark.center(end - start)[: end - start] + typed[end:]
        return self.scanner.scan(typed) if spans else self

    def _match_at(self, start: int) -> Match | None:
        """The longest reading that ends where a code can end. There is none if that reading is in doubt."""
        in_front = before(self.text, start)
        if in_front.spoils_code:
            return None
        for readings in self._readings_at(start):
            (code, reading), *rivals = best_readings(readings).items()
            if rivals or self._is_cut_by_a_space(start, reading):
                return None
            behind = self.scanner.surroundings.after(self.text, reading)
            if not behind.spoils_code:
                attached = [one.attached for one in (in_front, behind) if one.attached]
                attached = [
                    one for one in attached if self.text[one[0] - 1] != " " or not self._is_an_abbreviation(one)
                ]
                return Match(self, start, reading.fields, code, attached=attached)
        return None

    def _readings_at(self, start: int) -> Iterator[list[Reading]]:
        """Grouped by their end, the longest first."""
        word = _CODE_WORD.match(self.text, start)
        exact = word and self._parser.in_catalogue_spelling(self.text[: word.end()], start)
        if exact and exact.shape.ends_clearly:
            yield [exact]
        readings = sorted(Reader(self.text).readings(self._parser.shapes, start), key=lambda one: -one.end)
        yield from (list(equally_long) for _, equally_long in groupby(readings, lambda one: one.end))

    def _is_an_abbreviation(self, word: Span) -> bool:
        """Its small letters set it off from a code in capitals. The table `words` has those that need not."""
        start = self.typed_span(*word)[0]
        return bool(_ABBREVIATION.match(self.typed, start)) and self.typed[max(start - 12, 0) : start].isupper()

    def _is_cut_by_a_space(self, start: int, reading: Reading) -> bool:
        """As in 14B C, but not in 14B C axis or 14B c/w. A number after a bare bore is more likely a quantity."""
        word, last = _NEXT_WORD.match(self.text, reading.end), reading.fields[-1]
        if word is None or word[1].isdigit() or self.scanner.surroundings.harmless.match(self.text, word.start(1)):
            return False
        if self._is_an_abbreviation(word.span(1)):
            return False
        if reading.shape.ends_clearly:
            return value_of(last.field, self.text[last.start : last.end] + word[1]) is not None
        return self._parser.code_in(self.text[start : last.end] + word[1]) is not None

    def _holds_near_miss(self) -> bool:
        """Whether some stretch is one keystroke from a standard code. A long text is tried word by word."""
        scans: Iterable[Scan] = [self]
        if len(self.typed) > limits.CODE_CHARACTERS:
            words = filter(self.scanner.may_hold_code, self.typed[: limits.MIXED_TEXT_CHARACTERS].split())
            scans = map(self.scanner.scan, islice(words, _MOST_ATTEMPTS))
        near = (code for scan in scans for stretch in scan.stretches for code in stretch.typos)
        return any(map(self.scanner.standard.is_standard, near))

    def _holds_code_without_series(self) -> bool:
        reader = LooseReader(self.latin)
        for shape, model in self.scanner.models.items():
            texts = self.latin, with_digits(self.latin)
            starts = {found.start() for text in texts for found in islice(model.finditer(text), _MOST_ATTEMPTS)}
            if any(has_letters(one) for start in starts for one in reader.without_series(shape, start)):
                return True
        return False
