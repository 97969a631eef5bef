"""Numbers as tables spell them: 1234.5, 1,234.5, 1.234,5 or 1 234,5.

One decimal mark holds for a whole table, so any one value that can be read in only one way settles
all the others. Cells travel as blocks of text with one cell to a line, which regular expressions
search far faster than Python could visit them.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats

OTHER_MARK = {".": ",", ",": "."}
_NOTHING = {"", "-", "–", "—"}
_NOT_PLAIN = re.compile(r"[^0-9.eE+\-\n ]")
_NUMBER = {
    mark: re.compile(
        rf"[+-]?(?=[{mark}]?\d)(\d*|[1-9]\d{{0,2}}([{other} '’]\d{{2,3}})*[{other} '’]\d{{3}})"
        rf"([{mark}]\d*)?([eE][+-]?\d+)?",
        re.ASCII,
    )
    for mark, other in OTHER_MARK.items()
}
# Places where a mark cannot be one between thousands, or where the other one must be.
_PROOF = {
    mark: re.compile(
        rf"[{mark}](?:\d{{1,2}}(?![\d{mark}])|\d{{4}}|\d+[eE]|(?<=\d{{4}}.)"
        rf"|(?<![1-9].)(?<!\d\d.)\d|(?<=\d[{other} \xa0\u202f'’]\d{{3}}.))"
        rf"|[{other}]\d{{2,3}}[{other}]\d{{3}}"
    )
    for mark, other in OTHER_MARK.items()
}


def as_block(cells: Sequence[str]) -> str:
    block = "\n".join(cells)
    if block.count("\n") >= len(cells):
        return "\n".join(cell.replace("\n", " ") for cell in cells)
    return block


def is_number(cell: str) -> bool:
    """Whether the cell is a number with either decimal mark."""
    cell = _tidy(cell)
    return any(pattern.fullmatch(cell) for pattern in _NUMBER.values())


def proven_mark(block: str) -> str | None:
    """The decimal mark shown by the first value that has only one reading."""
    if "." not in block and "," not in block:
        return None
    found = [(hit.start(), mark) for mark, proof in _PROOF.items() if (hit := proof.search(block))]
    return min(found)[1] if found else None


def two_way_cell(block: str, mark: str) -> int | None:
    """The index of the first cell such as 1,234, where `mark` may also separate thousands."""
    if mark not in block:
        return None
    hit = re.search(rf"^[^\S\n]*\+?[1-9]\d{{0,2}}[{mark}]\d{{3}}[^\S\n]*$", block, re.MULTILINE)
    return None if hit is None else block.count("\n", 0, hit.start())


def parse_block(block: str, mark: str) -> Floats:
    """One value per cell: 0 for an empty cell or a dash, NaN for anything that is no number."""
    plain = block.replace(mark, ".")
    if OTHER_MARK[mark] in block or _NOT_PLAIN.search(plain):
        return _parse_cells(block, mark)
    try:
        return np.array([cell or "0" for cell in plain.split("\n")], dtype=float)
    except ValueError:
        return _parse_cells(block, mark)


def _parse_cells(block: str, mark: str) -> Floats:
    cells = block.split("\n")
    value_of = {cell: _parse_cell(_tidy(cell), mark) for cell in set(cells)}
    return np.array([value_of[cell] for cell in cells])


def _parse_cell(cell: str, mark: str) -> float:
    if cell in _NOTHING:
        return 0.0
    if not _NUMBER[mark].fullmatch(cell):
        return np.nan
    return float(re.sub(f"[{OTHER_MARK[mark]} '’]", "", cell).replace(mark, "."))


def _tidy(cell: str) -> str:
    # Superscripts are footnote signs, which NFKC would turn into digits.
    if not cell.isascii() and not any(sign.isdigit() and not sign.isdecimal() for sign in cell):
        cell = unicodedata.normalize("NFKC", cell).replace("−", "-")
    return cell.strip()
