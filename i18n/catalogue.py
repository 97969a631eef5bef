"""Brings the .ts files up to date with the `message(...)` and `tr(...)` calls in the source.

Translations that still have their source text are kept; new texts are marked unfinished.
"""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent
LANGUAGES = ("de", "es", "fr")
CONTEXT = "TrafficNdp"
NOTICE = "Machine-made translation. No native speaker has reviewed it."


def source_texts() -> list[str]:
    """Every template, in the order of the files, which keeps related texts together."""
    texts: dict[str, None] = {}
    root = FOLDER.parent
    for path in sorted([*root.glob("ndp_engine/**/*.py"), *root.glob("ui/**/*.py")]):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("message", "tr")
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            template = call.args[0]
            if not (isinstance(template, ast.Constant) and isinstance(template.value, str)):
                raise ValueError(f"{path}:{call.lineno}: the template must be a string literal")
            texts[template.value] = None
    return list(texts)


def read_catalogue(language: str) -> dict[str, str]:
    path = FOLDER / f"traffic_ndp_{language}.ts"
    if not path.exists():
        return {}
    return {
        entry.findtext("source", ""): entry.findtext("translation", "")
        for entry in ElementTree.parse(path).iter("message")
        if entry.find("translation[@type='unfinished']") is None
    }


def write_catalogue(language: str, translations: dict[str, str]) -> int:
    """Returns how many texts have no translation."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    missing = 0
    for text in source_texts():
        entry = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(entry, "source").text = text
        translation = ElementTree.SubElement(entry, "translation")
        translation.text = translations.get(text)
        if not translation.text:
            translation.set("type", "unfinished")
            missing += 1
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    body = ElementTree.tostring(root, encoding="unicode")
    (FOLDER / f"traffic_ndp_{language}.ts").write_text(f"{header}{body}\n", encoding="utf-8")
    return missing


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{code}: {write_catalogue(code, read_catalogue(code))} texts to translate")
