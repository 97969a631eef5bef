"""Passes the engine's progress and notes to QGIS, and keeps the notes for the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsProcessingFeedback

from ...ndp_engine.messages import Message
from ...ndp_engine.progress import Level, Monitor
from ..wording import word


@dataclass(frozen=True)
class Setting:
    """One parameter of a run, worded for a reader."""

    name: str
    label: str
    value: str
    is_default: bool


class Journal:
    def __init__(self, feedback: QgsProcessingFeedback, settings: Sequence[Setting] = ()) -> None:
        self._feedback = feedback
        self.settings = settings
        self.notes: list[tuple[Level, Message]] = []

    @property
    def monitor(self) -> Monitor:
        return Monitor(self)

    def set_progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def is_cancelled(self) -> bool:
        return self._feedback.isCanceled()

    def note(self, level: Level, text: Message) -> None:
        self.notes.append((level, text))
        push = self._feedback.pushWarning if level is Level.WARNING else self._feedback.pushInfo
        push(word(text))
