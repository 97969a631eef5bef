"""Builds HTML in which every plain string is escaped."""

from __future__ import annotations

import base64
from collections.abc import Iterable
from html import escape
from typing import Union

from ...ndp_engine.messages import Message
from ..wording import word


class Html(str):
    """Text that is already markup."""


Content = Union[str, Message, None]


def join(parts: Iterable[Content]) -> Html:
    texts = (word(part) if isinstance(part, Message) else part or "" for part in parts)
    return Html("".join(text if isinstance(text, Html) else escape(text) for text in texts))


def tag(name: str, *content: Content, css: str = "") -> Html:
    attribute = f' class="{css}"' if css else ""
    return Html(f"<{name}{attribute}>{join(content)}</{name}>")


def section(title: str, *content: Content) -> Html:
    """Nothing if there is no content."""
    return Html(tag("section", tag("h2", title), *content) + "\n" if any(content) else "")


def bullets(items: Iterable[Content]) -> Html:
    rows = [tag("li", item) for item in items]
    return tag("ul", *rows) if rows else Html()


def image(data: bytes, media: str, alt: str = "") -> Html:
    source = f"data:image/{media};base64,{base64.b64encode(data).decode()}"
    return Html(f'<img src="{source}" alt="{escape(alt)}">')


def figure(picture: Html, *caption: Content) -> Html:
    return tag("figure", picture, tag("figcaption", *caption))
