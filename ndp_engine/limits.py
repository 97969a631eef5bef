"""The largest inputs that are accepted. Each is checked before memory is spent on the input."""

from __future__ import annotations

from dataclasses import dataclass

from .errors import LimitError
from .messages import Message, message


@dataclass(frozen=True)
class Limit:
    most: int
    refusal: Message

    def check(self, count: float, parameter: str | None = None) -> None:
        if count > self.most:
            data = {"count": count, "most": self.most}
            raise LimitError(Message(self.refusal.template, data), parameter)


LINKS = Limit(
    4_000_000,
    message(
        "The network has {count:,.0f} links or more; the limit is {most:,.0f}. "
        "Clip it to the study area or filter out minor roads."
    ),
)
NODES = Limit(
    8_000_000,
    message(
        "The nodes are numbered up to {count:,.0f}; the limit is {most:,.0f}. "
        "Number them consecutively."
    ),
)
PAIRS = Limit(
    10_000_000,
    message(
        "The demand has {count:,.0f} pairs or more; the limit is {most:,.0f}. "
        "Merge zones or remove the smallest flows."
    ),
)
DISTANCE = Limit(
    1_000,
    message("d is {count:,.0f}; the limit is {most:,.0f}. Use exact resistances instead."),
)
FILE_BYTES = Limit(
    1_000_000_000,
    message(
        "The file holds {count:,.0f} bytes; the limit is {most:,.0f}. "
        "Remove empty pairs and unused columns."
    ),
)
