"""The Python API."""

import os
import warnings
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import IO

from .advice.complete.completion import Completions
from .advice.complete.dead_ends import completions
from .advice.complete.labels import LabelledField, labelled_fields
from .advice.sizing.data_sheet import DataSheet, data_sheet
from .advice.sizing.selection import Selection, select
from .authoring import export
from .base.errors import InputError, RulesError
from .base.language import LANGUAGES, UNKNOWN_LANGUAGE, Lang
from .base.requests.context import Context
from .base.requests.coupling import CentreNut, ValidateRequest, load_context
from .base.requests.fields import NOT_TEXT
from .base.requests.order_file import FileOptions
from .base.requests.records import load
from .base.requests.selection import SelectRequest
from .base.results import Order, OrderLine, Result
from .batch import BatchChecker
from .checking import check_text, scanner_of
from .codes.scan import Scan
from .folders import configured_folder, configured_rulebook, load_rulebook

File = str | os.PathLike[str] | IO[bytes]


class Catalogue:
    """The rules in one folder, and all that can be asked of them. Several can be used side by side.

    >>> Catalogue().validate("sfc 030 sa2 10b 14b").code
    'SFC-030SA2-10B-14B'

    Without a folder, it has the rules that COUPLINT_RULES names, or else the built-in ones. A broken folder raises
    RulesError. Each method raises InputError for an argument that it cannot use.
    """

    def __init__(self, folder: str | os.PathLike[str] | None = None) -> None:
        self._folder = None if folder is None else Path(folder).resolve()
        self._rulebook = configured_rulebook() if folder is None else load_rulebook(Path(folder))
        for warning in self._rulebook.warnings:
            warnings.warn(warning, stacklevel=2)

    def __reduce__(self) -> tuple[object, ...]:
        """For a process pool: the other process reads the folder itself, once."""
        return _same_catalogue, (self._folder or configured_folder().resolve(), self.version)

    @property
    def version(self) -> str:
        """The `catalogue_version` of its results."""
        return self._rulebook.version

    def validate(
        self,
        code: str | None,
        *,
        centre_nut: CentreNut | None = None,
        duty: Mapping[str, object] | None = None,
        lang: Lang = "en",
        mixed: bool = False,
        explain: bool = False,
        line: Mapping[str, object] | None = None,
        order: Mapping[str, object] | None = None,
    ) -> Result:
        """Checks one order code, as typed. A wrong code gives a result, not an exception.

        `duty` has the fields of the REST API's. With `mixed`, the text may be a code among words, or another product.
        With `explain`, the result says what each rule did. `line` and `order` have fields such as the quantity.
        """
        context = Context(_known(lang), mixed, explain)
        wishes = {"centre_nut": centre_nut, "duty": duty, "line": line, "order": order}
        if not isinstance(code, str) or (centre_nut, duty, line, order) != (None,) * len(wishes):
            given = load(ValidateRequest, {"code": code, **wishes}, self._rulebook.vocabulary)
            code, context = given.text(mixed=mixed), given.context(context)
        return check_text(self._rulebook, code, context)

    def validate_file(
        self,
        file: File,
        *,
        mixed: bool = False,
        column: str | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
        delimiter: str | None = None,
        centre_nut: CentreNut | None = None,
        duty: Mapping[str, object] | None = None,
        lang: Lang = "en",
        order: Mapping[str, object] | None = None,
    ) -> Iterator[OrderLine]:
        """Checks an order file, given as a path or opened in binary mode. It is read when the first line is asked for.

        >>> import io
        >>> lines = Catalogue().validate_file(io.BytesIO(b"code\\nSFC-030SA2-10B-14B"))
        >>> [(line.row, line.result.verdict) for line in lines]
        [(2, 'valid')]
        """
        from .orders.report.for_python import order_lines  # checking a code needs none of the file readers

        given = {"column": column, "sheet": sheet, "encoding": encoding, "delimiter": delimiter}
        options = load(FileOptions, given, self._rulebook.vocabulary)
        context = load_context(
            Context(_known(lang), mixed),
            {"centre_nut": centre_nut, "duty": duty, "order": order},
            self._rulebook.vocabulary,
        )
        yield from order_lines(file, BatchChecker(self._rulebook, context), options)

    def validate_orders(
        self,
        source: File | Mapping[str, object],
        *,
        order: Mapping[str, object] | None = None,
        lang: Lang = "en",
        explain: bool = False,
    ) -> Iterator[Order]:
        """Checks whole orders: a file, a folder of files, or a batch's body. `order` fills in what they lack.

        >>> body = {"order": {"number": "4711"}, "items": [{"code": "SFC-030SA2-14B-10B"}, {"code": "Bearing"}]}
        >>> [(one.verdict, len(one.lines)) for one in Catalogue().validate_orders(body)]
        [('invalid', 2)]
        """
        from .orders.report.for_python import whole_orders  # checking a code needs none of the file readers

        context = load_context(Context(_known(lang), True, explain), {"order": order}, self._rulebook.vocabulary)
        yield from whole_orders(source, self._rulebook, context)

    def select(
        self,
        shafts: Sequence[float | Decimal | Mapping[str, object]],
        *,
        duty: Mapping[str, object] | None = None,
        series: Sequence[str] | None = None,
        elements: int | None = None,
        fastening: str | None = None,
        cleanroom: str | bool | None = None,
        lang: Lang = "en",
    ) -> Selection:
        """The couplings for two shafts, smallest first. A shaft is its diameter, or has the fields of the REST API's.

        >>> Catalogue().select([4, 11], series=["SFR"]).candidates[0].code
        'SFR-020SA1-4B-11B'
        """
        if isinstance(shafts, list | tuple):
            shafts = [one if isinstance(one, Mapping) else {"diameter_mm": one} for one in shafts]
        given = {"shafts": shafts, "duty": duty, "series": series, "elements": elements, "fastening": fastening}
        return select(
            self._rulebook,
            load(SelectRequest, {**given, "cleanroom": cleanroom}, self._rulebook.vocabulary),
            _known(lang),
        )

    def complete(self, prefix: str, *, lang: Lang = "en") -> Completions:
        """What can come next in a standard code. If nothing can, its `dead_end` says why.

        >>> [one.code for one in Catalogue().complete("SFF-08")]
        ['SFF-080SS', 'SFF-080DS']
        """
        return completions(self._rulebook, _text("prefix", prefix), _known(lang))

    def fields(self, code: str, *, lang: Lang = "en") -> list[LabelledField]:
        """The fields of a code with their meanings, as far as it can be read."""
        return labelled_fields(self._rulebook, self._scan(code).whole, _known(lang))

    def data_sheet(self, code: str, *, lang: Lang = "en") -> DataSheet:
        """All that the catalogue prints for a part. Raises InputError unless the code is standard.

        >>> Catalogue().data_sheet("SFC-030SA2-10B-14B").dimensions["L"].value
        27.3
        """
        return data_sheet(self._rulebook, self._scan(code), _known(lang))

    def export(self, series: Sequence[str] = ()) -> Iterator[dict[str, object]]:
        """Every standard code with its main figures, of these series or of all."""
        return export.rows(self._rulebook, [series] if isinstance(series, str) else series)

    def _scan(self, code: str) -> Scan:
        return scanner_of(self._rulebook).scan(_text("code", code))


def validate(
    code: str | None,
    *,
    centre_nut: CentreNut | None = None,
    duty: Mapping[str, object] | None = None,
    lang: Lang = "en",
    mixed: bool = False,
    explain: bool = False,
    line: Mapping[str, object] | None = None,
    order: Mapping[str, object] | None = None,
) -> Result:
    """Short for `Catalogue().validate(…)`. The rules are read once in a process.

    >>> validate("SFC-030SA2-14B-10B").errors[0].rule
    'bore-order'
    """
    return Catalogue().validate(
        code, centre_nut=centre_nut, duty=duty, lang=lang, mixed=mixed, explain=explain, line=line, order=order
    )


def _known(lang: Lang) -> Lang:
    if lang not in LANGUAGES:
        raise InputError([("lang", UNKNOWN_LANGUAGE)])
    return lang


def _text(name: str, given: object) -> str:
    if not isinstance(given, str):
        raise InputError([(name, NOT_TEXT)])
    return given


@lru_cache(maxsize=8)
def _same_catalogue(folder: Path, version: str) -> Catalogue:
    catalogue = Catalogue(folder)
    if catalogue.version != version:
        raise RulesError(f"{folder}: the rules have changed since this catalogue was opened")
    return catalogue
