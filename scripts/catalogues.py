"""Brings locales/*.po up to date with the source. To add a language, give its code."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

import yaml
from babel import Locale, plural
from babel.messages import pofile

ROOT = Path(__file__).parents[1]
LAYERS = "locales", "designs", "codes", "working", "checks", "sizing", "capacity", "reports", "cli"
HEADER = "# zelbet's words in this language. The translations are model-written."
Key = str | tuple[str, str]
"""A message in English: its one form, or its singular and plural."""


def messages() -> dict[Key, str]:
    """Every message, with the first file that holds it."""
    found: dict[Key, str] = {}
    for layer in LAYERS:
        for path in sorted((ROOT / layer).rglob("*")):
            for message in _in_file(path):
                found.setdefault(message, path.relative_to(ROOT).as_posix())
    return found


def _in_file(path: Path) -> Iterator[Key]:
    if path.suffix == ".py":
        yield from _in_source(ast.parse(path.read_text(encoding="utf-8")))
    elif path.suffix == ".yaml" and (ROOT / "codes") in path.parents:
        yield from _in_rules(yaml.safe_load(path.read_text(encoding="utf-8")))


def _in_source(tree: ast.AST) -> Iterator[Key]:
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        match call:
            case ast.Call(ast.Name("msg" | "N_"), [ast.Constant(str(message))]):
                yield message
            case ast.Call(
                ast.Name("plural"), [ast.Constant(str(one)), ast.Constant(str(other)), _]
            ):
                yield one, other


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


def update(code: str, wanted: dict[Key, str]) -> int:
    """Rewrite one catalogue, and count the messages that still lack a translation."""
    path = ROOT / "locales" / f"{code}.po"
    known = {key: key for key in wanted} if code == "en" else read(path) if path.exists() else {}
    count, choice = _plural_rule(code)
    lines = [] if code == "en" else [HEADER]
    lines += ['msgid ""', 'msgstr ""', f'"Language: {code}\\n"']
    lines += ['"Content-Type: text/plain; charset=utf-8\\n"']
    lines += [f'"Plural-Forms: nplurals={count}; plural={choice};\\n"']
    for key, file in wanted.items():
        lines += ["", f"#: {file}"]
        if isinstance(key, str):
            lines += [_line("msgid", key), _line("msgstr", known.get(key, ""))]
        else:
            lines += [_line("msgid", key[0]), _line("msgid_plural", key[1])]
            forms = known.get(key, [""] * count)
            lines += [_line(f"msgstr[{i}]", form) for i, form in enumerate(forms)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return sum(key not in known for key in wanted)


def _plural_rule(code: str) -> tuple[int, str]:
    """Unicode's forms, where gettext's usual ones lack the form for fractions: 2,5 sążnia."""
    rule = Locale.parse(code).plural_form
    choice = plural.to_gettext(rule).partition("plural=(")[2].removesuffix(";")
    return len(rule.tags | {"other"}), f"({choice}"


def _line(keyword: str, text: str) -> str:
    return f"{keyword} {pofile.normalize(text, width=0)}"


def read(path: Path) -> dict[Key, str | tuple[str, ...]]:
    with path.open("rb") as file:
        entries = {each.id: each.string for each in pofile.read_po(file) if each.id}
    return {key: words for key, words in entries.items() if words and all(words)}


if __name__ == "__main__":
    everything = messages()
    for language in sorted({*sys.argv[1:], *(path.stem for path in ROOT.glob("locales/*.po"))}):
        print(f"{language}: {update(language, everything)} of {len(everything)} to translate")
