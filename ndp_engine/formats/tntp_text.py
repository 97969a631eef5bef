"""What all TNTP files share: <TAG> lines, ~ comments and rows that end with a semicolon."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..messages import Message, message
from ..progress import Monitor
from .text import fault, line_at, lines_of

_TAG = re.compile(r"^[^\S\n]*<([^<>\n]{1,60})>([^~\n]*).*", re.MULTILINE)
_HEADER_SIZE = 100_000
_CHUNK_ROWS = 20_000


@dataclass(frozen=True)
class TntpText:
    """`body` is the file with its tags and comments blanked, so that lines keep their numbers."""

    name: str
    tags: dict[str, str]
    body: str

    @classmethod
    def of(cls, name: str, text: str) -> TntpText:
        tags, start = {}, 0
        for tag in _TAG.finditer(text, 0, text.find("\n", _HEADER_SIZE) + 1 or len(text)):
            key = " ".join(tag[1].upper().split())
            tags[key], start = tag[2].strip(" \t;\xa0"), tag.end()
            if key == "END OF METADATA":
                break
        # Only a title may stand among the tags: anything with rows of numbers would be lost.
        lost = re.search(r"^[^\S\n]*(\d+\s+\d+\s+\d|\d+\s*:)", text[:start], re.MULTILINE)
        if lost:
            problem = message("There is data before the end of the metadata.")
            raise fault(name, problem, line_at(text, lost.start()))
        return cls(name, tags, "\n" * text.count("\n", 0, start) + re.sub("~.*", "", text[start:]))

    def number(self, tag: str) -> float | None:
        if tag not in self.tags:
            return None
        value = _number(self.tags[tag])
        if not 0 <= value < np.inf:
            raise self.fault(
                message("<{tag}> is “{value}”. Give a number.", tag=tag, value=self.tags[tag][:40])
            )
        return value

    def fault(self, problem: Message, row: int | None = None) -> InputError:
        return fault(self.name, problem, row)

    def disagrees(self, tag: str, found: float) -> Message:
        return message(
            "<{tag}> is {declared}, but the data gives {found:.12g}. If the file is cut off, get "
            "it again. If it was edited, correct that line.",
            tag=tag,
            declared=self.tags[tag],
            found=found,
        )

    def rows(self, least: int, monitor: Monitor) -> tuple[Floats, Ints]:
        """The table of numbers, at least `least` wide, and the line on which each row stands."""
        numbered = enumerate(lines_of(self.body.replace(";", " ")), 1)
        tables, lines, width = [], [], 0
        total = self.body.count("\n") + 1
        while chunk := list(islice(numbered, _CHUNK_ROWS)):
            monitor.step(chunk[0][0] / total)
            rows = {line: cells for line, text in chunk if (cells := text.split())}
            # Column headings need not be marked as a comment.
            if rows and not width and not re.search(r"\d", "".join(rows[min(rows)])):
                del rows[min(rows)]
            if rows:
                width = width or max(least, len(rows[min(rows)]))
                tables.append(self._numbers(rows, width))
                lines.append(np.array(list(rows)))
        if not tables:
            raise self.fault(message("The table is empty."))
        return np.concatenate(tables), np.concatenate(lines)

    def require_ids(self, ids: Floats, lines: Ints) -> None:
        bad = np.flatnonzero((ids < 1) | (ids != np.floor(ids)))
        if len(bad):
            raise self.fault(not_an_id(f"{ids[bad[0]]:.12g}"), int(lines[bad[0]]))

    def require_complete(self) -> None:
        """A file that was cut off within its last number shows it only by the missing end."""
        rest = self.body[self.body.rfind(";") + 1 :]
        if ";" in self.body and re.search(r"\d\Z", rest) and "rigin" not in rest.lower():
            raise self.fault(
                message("The file ends in the middle of a row. If it is cut off, get it again."),
                line_at(self.body, len(self.body)),
            )

    def _numbers(self, rows: dict[int, list[str]], width: int) -> Floats:
        for line, cells in rows.items():
            if len(cells) != width:
                problem = message(
                    "The row should have {expected} values but has {found}.",
                    expected=width,
                    found=len(cells),
                )
                raise self.fault(problem, line)
        table = as_numbers([cell for cells in rows.values() for cell in cells]).reshape(-1, width)
        for row, column in np.argwhere(~np.isfinite(table))[:1]:
            line = list(rows)[row]
            problem = message(
                "“{value}” is not a number. TNTP files use a decimal point.",
                value=rows[line][column][:40],
            )
            raise self.fault(problem, line)
        return table


def not_an_id(value: str) -> Message:
    return message("“{value}” is not a node number. These are whole and start at 1.", value=value)


def as_numbers(cells: list[str]) -> Floats:
    """NaN where a cell is no number."""
    try:
        return np.array(cells, dtype=float)
    except ValueError:
        return np.array([_number(cell) for cell in cells])


def _number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return np.nan
