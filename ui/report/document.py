"""Writes the report of any run."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from . import ranking
from .page import page


def write_report(run: Any, path: Path) -> None:
    """One HTML file that needs no other. Safe on a worker thread and with no display."""
    text = page(ranking.describe(run), run.journal)
    path.write_text(text, encoding="utf-8")
