"""Each language's own letters: never one look for two symbols, and never two alphabets in one."""

import ast
import csv
import re
from collections import defaultdict
from functools import cache
from itertools import product
from unittest.mock import patch

import pytest
from builders import LANGUAGES, ROOT

import zelbet
from zelbet.codes.inputs.names import INPUTS
from zelbet.codes.rule_sets.loader import rule_set, shipped_ids
from zelbet.locales import language
from zelbet.locales.symbols import SET_APART, read_symbols
from zelbet.reports import maths
from zelbet.reports.typesetting.fonts import printable

GREEK = "alpha|beta|gamma|[dD]elta|epsilon|eta|theta|kappa|lam|mu|nu|xi|rho|sigma|tau|phi|psi|dia"
SYMBOL = re.compile(rf"([A-Za-z]|{GREEK})(_+[A-Za-z0-9]+)*")


def of_layers(symbol):
    base, _, index = symbol.partition("_")
    return [f"{base}_{i}_prime" if index == "prime" else f"{base}_{index}{i}" for i in (1, 2)]


def in_rule_sets():
    for given in INPUTS.values():
        if given.symbol:
            yield from of_layers(given.symbol) if given.layered else [given.symbol]
    for code in shipped_ids():
        for name, entry in rule_set(code).definitions.items():
            symbol = entry.symbol or (name if entry.text and hasattr(entry, "cases") else None)
            if symbol:
                yield from of_layers(symbol) if name.endswith("_i") else [symbol]


def in_source():
    """Those that Python writes: any text that is shaped like a symbol."""
    pieces = set()
    for layer in "working", "checks", "sizing", "capacity", "reports":
        for path in (ROOT / layer).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if node in pieces:
                    continue
                if isinstance(node, ast.keyword):
                    texts = [node.arg or ""]
                elif isinstance(node, ast.JoinedStr):
                    texts = map("".join, product(*map(spellings, node.values)))
                    pieces.update(node.values)
                else:
                    texts = [str(node.value)] if isinstance(node, ast.Constant) else []
                yield from filter(SYMBOL.fullmatch, texts)


def spellings(part):
    """Of one part of an f-string, with 1 for whatever is counted."""
    part = getattr(part, "value", part) if isinstance(part, ast.FormattedValue) else part
    if isinstance(part, ast.IfExp):
        return [*spellings(part.body), *spellings(part.orelse)]
    return [str(part.value) if isinstance(part, ast.Constant) else "1"]


def on_sheets():
    """The statics of a frame and Cohn's mechanisms put their names together as they go."""
    frame = zelbet.check(zelbet.load(ROOT / "examples/frame.yaml"), "prussia-1907")
    spans = zelbet.load(ROOT / "examples/capacity-spans.yaml")
    with patch.object(maths, "symbol", wraps=maths.symbol) as printing:
        for results in frame, zelbet.capacity(spans, "cohn", "prussia-1907"):
            zelbet.sheet(results, full=True).to_text()
    return {call.args[0] for call in printing.call_args_list}


@cache
def shipped():
    return sorted({*in_rule_sets(), *in_source(), *on_sheets()} - {"t"})  # which is the tonne


def test_the_symbols_of_every_command_are_found():
    assert {"F_e1", "y_2_prime", "sigma_b_perm", "C_1", "sigma_e_1", "Delta_f"} <= set(shipped())


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_two_symbols_look_alike(lang):
    listed = (name.replace("#", "1") for name in read_symbols(lang))
    names = defaultdict(list)
    for name in {*shipped(), *listed}:
        printed = language(lang).symbols[name]
        assert SET_APART not in printed.letter, name
        letter, _, index = printed.look.partition("_")
        names[letter, index.lower()].append(name)  # the case of a small index is easily missed
    assert [each for each in names.values() if len(each) > 1] == []


def test_a_russian_symbol_keeps_to_one_alphabet():
    indices = {name: language("ru").symbols[name].subscript for name in shipped()}
    mixed = [n for n, i in indices.items() if re.search("[a-zA-Z]", i) and re.search("[а-я]", i)]
    assert mixed == ["J_ez"]  # z is the axis


@pytest.mark.parametrize(
    ("name", "en", "pl", "ru", "de"),
    [
        ("d", "d", "h", "h", "d"),
        ("h", "h", "h0", "h0", "h"),
        ("e", "t", "t", "t", "t"),
        ("F_e12", "Fe12", "Fa12", "Fа12", "Fe12"),
        ("y_1_prime", "yʹ1", "yʹ1", "yʹ1", "yʹ1"),
        ("sigma_b_perm", "σb,perm", "σb,dop", "σб,доп", "σb,zul"),
        ("tau_h", "τh", "τp", "τсц", "τh"),
        ("b_ef", "bef", "beff", "bʹп", "bm"),
    ],
)
def test_each_school_has_its_letters(name, en, pl, ru, de):
    printed = [str(maths.symbol(name, language(lang))) for lang in ("en", "pl", "ru", "de")]
    assert printed == [en, pl, ru, de]


@pytest.mark.parametrize(
    ("own", "lang", "printed"),
    [
        ("h_0", "en", "h0"),
        ("h_0", "pl", "h†0"),
        ("sigma_a", "ru", "σ†a"),
        ("F_ob3", "pl", "F†ob3"),
        ("psi_own", "ru", "ψown"),
    ],
)
def test_a_users_symbol_prints_as_written_and_apart_from_the_languages(own, lang, printed):
    assert str(maths.symbol(own, language(lang))) == printed


def test_the_table_lists_each_symbol_once_and_only_those_in_use():
    with (ROOT / "locales/symbols.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    names = [row["symbol"] for row in rows]
    assert len(names) == len(set(names))
    in_use = {*shipped(), *(re.sub("[0-9]+", "#", name) for name in shipped())}
    assert set(names) - in_use <= {"W_u"}  # put together only for a member with point loads
    for row in rows:
        assert all(("#" in row[lang]) == ("#" in row["symbol"]) for lang in LANGUAGES if row[lang])


@pytest.mark.parametrize("face", ["Regular", "SemiBold", "Italic"])
def test_the_font_has_every_letter(face):
    printed = (language(lang).symbols[name] for lang in LANGUAGES for name in shipped())
    assert printable(SET_APART + "".join(map("".join, printed)), face)[1] == set()
