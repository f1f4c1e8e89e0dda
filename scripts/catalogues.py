"""Brings locales/*.po up to date with the source. To add a language, give its code."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

import yaml
from babel.messages import Catalog, pofile

ROOT = Path(__file__).parents[1]
LAYERS = "locales", "designs", "codes", "working", "checks", "sizing", "capacity", "reports", "cli"
HEADER = "# zelbet's words in this language. The translations are model-written."


def messages() -> dict[str, str]:
    """Every message, with the first file that holds it."""
    found: dict[str, str] = {}
    for layer in LAYERS:
        for path in sorted((ROOT / layer).rglob("*")):
            for message in _in_file(path):
                found.setdefault(message, path.relative_to(ROOT).as_posix())
    return found


def _in_file(path: Path) -> Iterator[str]:
    if path.suffix == ".py":
        yield from _in_source(ast.parse(path.read_text(encoding="utf-8")))
    elif path.suffix == ".yaml" and (ROOT / "codes") in path.parents:
        yield from _in_rules(yaml.safe_load(path.read_text(encoding="utf-8")))


def _in_source(tree: ast.AST) -> Iterator[str]:
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        match call:
            case ast.Call(ast.Name("msg" | "N_"), [ast.Constant(str(message))]):
                yield message


def _in_rules(node: object, parent: object = None) -> Iterator[str]:
    entries = node.items() if isinstance(node, dict) else enumerate(node)
    for key, value in entries:
        if isinstance(value, dict | list):
            yield from _in_rules(value, key)
        elif (
            key in ("text", "name", "title", "mend") or parent == "notes" or _is_worded(key, value)
        ):
            yield value


def _is_worded(key: object, value: object) -> bool:
    return key == "clause" and any(map(str.isalpha, str(value or "")))


def update(code: str, wanted: dict[str, str]) -> int:
    """Rewrite one catalogue, and count the messages that still lack a translation."""
    path = ROOT / "locales" / f"{code}.po"
    known = read(path) if path.exists() else {}
    catalogue = Catalog()
    for message, file in wanted.items():
        words = message if code == "en" else known.get(message, "")
        catalogue.add(message, words, [(file, None)]).flags.clear()
    with path.open("wb") as file:
        head = f'msgid ""\nmsgstr ""\n"Language: {code}\\n"\n'
        file.write(f"{HEADER}\n".encode() if code != "en" else b"")
        file.write(f'{head}"Content-Type: text/plain; charset=utf-8\\n"\n\n'.encode())
        pofile.write_po(file, catalogue, width=0, omit_header=True)
    return sum(not message.string for message in catalogue if message.id)


def read(path: Path) -> dict[str, str]:
    with path.open("rb") as file:
        return {each.id: each.string for each in pofile.read_po(file) if each.id and each.string}


if __name__ == "__main__":
    everything = messages()
    for language in sorted({*sys.argv[1:], *(path.stem for path in ROOT.glob("locales/*.po"))}):
        print(f"{language}: {update(language, everything)} of {len(everything)} to translate")
