"""The Python API. The command line and the routes go through it too."""

import io
import os
import shutil
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, TYPE_CHECKING

from .advice.complete.completion import Completions, complete
from .advice.complete.dead_ends import dead_end
from .advice.complete.labels import LabelledField, labelled_fields
from .advice.sizing.data_sheet import DataSheet, data_sheet
from .advice.sizing.selection import Selection, select
from .authoring import export
from .base.errors import InputError, NotFoundError
from .base.language import LANGUAGES, UNKNOWN_LANGUAGE, Lang, Text, excerpt
from .base.requests.coupling import CentreNut, ValidateRequest
from .base.requests.fields import NOT_TEXT
from .base.requests.order_file import FileOptions
from .base.requests.records import load
from .base.requests.selection import SelectRequest
from .base.results import OrderLine, Result
from .batch import BatchChecker
from .checking import check_code, explanation_of
from .free_text import check_mixed
from .rulebook.folder.loading import CatalogueData, configured_catalogue, load_catalogue
from .rulebook.judge import NO_REQUIREMENTS, Requirements

if TYPE_CHECKING:
    from .orders.reading import Order

File = str | os.PathLike[str] | IO[bytes]

_NO_SHEET = Text("“{code}” is not a standard code. {cause}")
_NOT_A_FILE = Text("Give a path, or a file opened with 'rb'.")
_NO_SUCH_SERIES = Text("“{name}” is not one of {known}.")


class Catalogue:
    """The rules in one folder, and all that can be asked of them. Several can be used side by side.

    >>> Catalogue().validate("sfc 030 sa2 10b 14b").code
    'SFC-030SA2-10B-14B'

    Without a folder, it has the rules that COUPLINT_RULES names, or else the built-in ones. A broken folder raises
    RulesError. Each method raises InputError for an argument that it cannot use.
    """

    def __init__(self, folder: str | os.PathLike[str] | None = None) -> None:
        self._data = configured_catalogue() if folder is None else load_catalogue(Path(folder))
        for warning in self._data.warnings:
            warnings.warn(warning, stacklevel=2)

    @property
    def version(self) -> str:
        """The `catalogue_version` of its results."""
        return self._data.version

    def validate(
        self,
        code: str | None,
        *,
        centre_nut: CentreNut | None = None,
        duty: Mapping[str, object] | None = None,
        lang: Lang = "en",
        mixed: bool = False,
        explain: bool = False,
    ) -> Result:
        """Checks one order code, as typed. A wrong code gives a result, not an exception.

        `duty` has the fields of the REST API's. With `mixed`, the text may be a code among words, or another product.
        With `explain`, the result says what each rule did.
        """
        requirements = NO_REQUIREMENTS
        if centre_nut is not None or duty is not None or type(code) is not str:
            given = load(ValidateRequest, {"code": code, "centre_nut": centre_nut, "duty": duty}, self._data.vocabulary)
            code, requirements = given.text(mixed=mixed), Requirements(given.centre_nut, given.duty)
        return self._check(code, requirements, _known(lang), mixed=mixed, explain=explain)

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
    ) -> Iterator[OrderLine]:
        """Checks an order file, given as a path or opened in binary mode. It is read when the first line is asked for.

        >>> lines = Catalogue().validate_file(io.BytesIO(b"code\\nSFC-030SA2-10B-14B"))
        >>> [(line.row, line.result.verdict) for line in lines]
        [(2, 'valid')]
        """
        from .orders.row_results import OrderCheck  # the file readers take a while to import

        options = load(
            FileOptions,
            {"column": column, "sheet": sheet, "encoding": encoding, "delimiter": delimiter},
            self._data.vocabulary,
        )
        checker = self._checker({"centre_nut": centre_nut, "duty": duty}, _known(lang), mixed=mixed)
        with self._open(file, options, mixed=mixed, limited=False) as order:
            yield from OrderCheck(order, checker).lines()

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
        return self._select(load(SelectRequest, {**given, "cleanroom": cleanroom}, self._data.vocabulary), _known(lang))

    def complete(self, prefix: str, *, lang: Lang = "en") -> Completions:
        """What can come next in a standard code. If nothing can, its `dead_end` says why.

        >>> [one.code for one in Catalogue().complete("SFF-08")]
        ['SFF-080SS', 'SFF-080DS']
        """
        found = complete(self._data, _text("prefix", prefix), _known(lang))
        return Completions(found, None if found else dead_end(self._data, prefix, lang))

    def fields(self, code: str, *, lang: Lang = "en") -> list[LabelledField]:
        """The fields of a code with their meanings, as far as it can be read."""
        return labelled_fields(self._data, _text("code", code), _known(lang))

    def data_sheet(self, code: str, *, lang: Lang = "en") -> DataSheet:
        """All that the catalogue prints for a part. Raises InputError unless the code is standard.

        >>> Catalogue().data_sheet("SFC-030SA2-10B-14B").dimensions["L"].value
        27.3
        """
        if sheet := data_sheet(self._data, _text("code", code), _known(lang)):
            return sheet
        errors = check_code(self._data, code, lang=lang, advise=False).errors
        raise NotFoundError([("", _NO_SHEET.fill(code=excerpt(code), cause=" ".join(one.message for one in errors)))])

    def export(self, series: Sequence[str] = ()) -> Iterator[dict[str, object]]:
        """Every standard code with its main figures, of these series or of all."""
        known = self._data.series
        wanted = dict.fromkeys(name.upper() for name in ([series] if isinstance(series, str) else series)) or known
        if unknown := [name for name in wanted if name not in known]:
            raise InputError([("series", _NO_SUCH_SERIES.fill(name=excerpt(unknown[0]), known=list(known)))])
        return export.rows(self._data, list(wanted))

    def _check(self, text: str, requirements: Requirements, lang: Lang, *, mixed: bool, explain: bool) -> Result:
        result = (check_mixed if mixed else check_code)(self._data, text, requirements, lang)
        if explain:
            result.explanation = explanation_of(self._data, result, requirements, lang)
        return result

    def _select(self, wanted: SelectRequest, lang: Lang) -> Selection:
        return select(self._data, wanted, lang)

    def _checker(
        self, wishes: Mapping[str, object], lang: Lang, *, mixed: bool, observe: Callable[[Result], None] | None = None
    ) -> BatchChecker:
        given = load(ValidateRequest, {"code": "", **wishes}, self._data.vocabulary)
        requirements = Requirements(given.centre_nut, given.duty)
        return BatchChecker(self._data, lang, mixed=mixed, requirements=requirements, observe=observe)

    @contextmanager
    def _open(
        self, file: File, options: FileOptions, *, mixed: bool, limited: bool, for_editing: bool = False
    ) -> Iterator["Order"]:
        from .orders.reading import open_order

        with ExitStack() as cleanup:
            if isinstance(file, str | os.PathLike):
                file = cleanup.enter_context(Path(file).open("rb"))
            if isinstance(file, io.TextIOBase) or not hasattr(file, "read"):
                raise InputError([("file", _NOT_A_FILE)])
            if not (hasattr(file, "seekable") and file.seekable()):
                pipe, file = file, cleanup.enter_context(TemporaryFile())
                shutil.copyfileobj(pipe, file)
            yield cleanup.enter_context(
                open_order(file, self._data, options, mixed=mixed, limited=limited, for_editing=for_editing)
            )


class FrontEndCatalogue(Catalogue):
    """For our own front ends, which load the rules and check requests themselves. It is not public."""

    def __init__(self, data: CatalogueData) -> None:
        self.data = self._data = data

    check, select_for = Catalogue._check, Catalogue._select
    checker, open_order = Catalogue._checker, Catalogue._open


def validate(
    code: str | None,
    *,
    centre_nut: CentreNut | None = None,
    duty: Mapping[str, object] | None = None,
    lang: Lang = "en",
    mixed: bool = False,
    explain: bool = False,
) -> Result:
    """Short for `Catalogue().validate(…)`. The rules are read once in a process.

    >>> validate("SFC-030SA2-14B-10B").errors[0].rule
    'bore-order'
    """
    return Catalogue().validate(code, centre_nut=centre_nut, duty=duty, lang=lang, mixed=mixed, explain=explain)


def _known(lang: Lang) -> Lang:
    if lang not in LANGUAGES:
        raise InputError([("lang", UNKNOWN_LANGUAGE)])
    return lang


def _text(name: str, given: object) -> str:
    if not isinstance(given, str):
        raise InputError([(name, NOT_TEXT)])
    return given
