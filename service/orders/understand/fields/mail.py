"""What a mail says about the orders in it and in its attachments: who sent it, when, and under which number."""

import re
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from ....base.requests.line import Day, FieldValue, Unclear
from ....rulebook.rulebook import Rulebook
from ...model import Cover
from ...read.parts import MailHead
from .document import MAIL_DATE, Document, FromMail
from .free_text import free_text_of
from .heads import Stretch
from .labels import labels_of
from .names import DATE, DELIVERY, SENDER
from .notation import Notation
from .order_numbers import numbers_in
from .terms import folded

_ADDRESS = re.compile(r"(?<![\w.+'-])[\w.+'-]+@[\w-]+(?:\.[\w-]+)+")
_LONGEST_LINE = 2000
_TAGS = re.compile(r"^(?:\s*\[[^]]*])+(?=\s*\w)")  # that a gateway puts before the subject: [EXT]


class Mail:
    def __init__(self, head: MailHead, rulebook: Rulebook) -> None:
        self.inside, self.texts = head.origin.inside, list[Document]()
        self.is_forwarded = False
        self.cover: list[str] = []  # the lines of its own text that order nothing
        self._rulebook, self._labels, self._subject = rulebook, labels_of(rulebook), head.subject
        self._sender = _sender_in(head.sender)
        self._date: FieldValue | None = Day.of(head.date) if head.date else None

    def follow_forwards(self, lines: Iterable[str]) -> None:
        """The first sender counts, not a colleague who passed the mail on. A reply quotes no sender of the order."""
        is_announced, awaits_date = self._announces_a_forward(self._subject), False
        for line in map(folded, lines):
            label, _, value = line.partition(":")
            terms = self._labels.lexicon.terms(label[:40])
            means = terms[0].means if len(terms) == 1 and value else {}
            if is_announced and "mail_from" in means:
                self._sender, self._date, self.is_forwarded = _sender_in(value), None, True
                is_announced, awaits_date = False, True
            elif awaits_date and "mail_date" in means:
                self._date, awaits_date = self._date_in(value), False
            elif self._announces_a_forward(line) or self._announces_a_forward(value):
                is_announced = True

    def for_own_text(self) -> FromMail:
        return self._of_envelope

    def for_attachments(self) -> FromMail:
        return self._with_texts

    def as_cover(self) -> Cover:
        fields = self._with_texts.fields
        stated = {name.partition(".")[2]: one for name, one in fields.items() if name.startswith("order.")}
        wording, has_date = self._labels.wording, free_text_of(self._rulebook).date.search  # a date has been read
        amending = (text for text in self.cover if wording.has(text, "amendment"))
        return Cover(
            inside=self.inside,
            order_fields=({"date": fields[MAIL_DATE]} if MAIL_DATE in fields else {}) | stated,
            delivery_date=fields.get(DELIVERY),
            is_forwarded=self.is_forwarded,
            text=next(iter(self.cover), None),
            amendment=self._subject if wording.may_amend(self._subject) else next(amending, None),
            loose_amendment=next(filter(wording.may_amend, self.cover), None),
            unusual_sentence=next((one for one in wording.unusual_sentences(self.cover) if not has_date(one)), None),
            stray_quantity=next(filter(self._names_a_quantity, self.cover), None),
        )

    def _names_a_quantity(self, text: str) -> bool:
        text = folded(text[:_LONGEST_LINE])
        return any(
            number.is_number and unit.has("unit") and not text[number.end : unit.start].strip()
            for number, unit in pairwise(self._labels.lexicon.terms(text))
        )

    @cached_property
    def _of_envelope(self) -> FromMail:
        numbers = list(numbers_in(folded(self._subject), Notation(self._labels), is_subject=True))
        found = Document(lambda: [Stretch(0, numbers)], self._labels).for_attachments().fields
        stated = {name: one for name, one in ((SENDER, self._sender), (MAIL_DATE, self._date)) if one}
        return FromMail({**found, **stated})

    @cached_property
    def _with_texts(self) -> FromMail:
        texts = [text.for_attachments() for text in self.texts]
        fields = {name: one for text in (self._of_envelope, *texts) for name, one in text.fields.items()}
        names = tuple(name for text in texts for name in text.head_names)
        discount = "".join(text.discount for text in texts)
        return FromMail(fields, [one for text in texts for one in text.conditions], names, discount)

    def _announces_a_forward(self, text: str) -> bool:
        terms = self._labels.lexicon.terms(_TAGS.sub("", folded(text[:60])).partition(":")[0])
        return len(terms) == 1 and terms[0].has("forward")

    def _date_in(self, text: str) -> FieldValue:
        found = free_text_of(self._rulebook).date.search(text)
        return Notation(self._labels).plain_value(self._labels.usual[DATE], found[0] if found else text.strip())


def _sender_in(text: str) -> FieldValue | None:
    """Some programs give only a name."""
    addresses = _ADDRESS.findall(text[:500])
    return addresses[-1] if addresses else Unclear(text.strip()) if text.strip() else None
