"""The letters and indices that each language prints for the symbols of the working."""

import csv
import re
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from .catalogue import FOLDER
from .messages import N_

PRIME = "ʹ"  # the font has no U+2032
SET_APART = "†"
"""Marks a symbol of a user's rule set that would look like a language's own for something else."""
_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η",
    "theta": "θ", "kappa": "κ", "lam": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ",
    "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω", "Delta": "Δ", "dia": "ø",
}  # fmt: skip
_WORDS_IN_INDICES = {N_("perm")}
_LAYER_NUMBER = re.compile("[1-9][0-9]*(?=(_prime)?$)")
_AS_LATIN = str.maketrans("аекорсухАВЕКМНОРСТХ", "aekopcyxABEKMHOPCTX")


class PrintedSymbol(NamedTuple):
    letter: str
    subscript: str

    @property
    def look(self) -> str:
        """Equal for two symbols that a reader cannot tell apart, as with Latin and Cyrillic a."""
        return f"{self.letter}_{self.subscript}".translate(_AS_LATIN)


def read_symbols(code: str) -> dict[str, str]:
    """The names that this language replaces. One without a column of its own reads as English."""
    with (FOLDER / "symbols.csv").open(encoding="utf-8", newline="") as file:
        cells = ((row["symbol"], row.get(code, row["en"])) for row in csv.DictReader(file))
        return {name: own for name, own in cells if own}


class Lettering:
    """One language's column of `symbols.csv`, where # stands for the number of a layer or place."""

    def __init__(self, code: str, translate: Callable[[str], str]) -> None:
        self._own = read_symbols(code)
        self._translate = translate
        self._printed: dict[str, PrintedSymbol] = {}

    def __getitem__(self, name: str) -> PrintedSymbol:
        if name not in self._printed:
            self._printed[name] = self._print(name)
        return self._printed[name]

    def _print(self, name: str) -> PrintedSymbol:
        if name in self._own:
            return self._spelled(self._own[name])
        number = _LAYER_NUMBER.search(name)
        if number and (own := self._own.get(_LAYER_NUMBER.sub("#", name))):
            return self._spelled(own.replace("#", number[0]))
        printed = self._spelled(name)
        if {printed.look, _LAYER_NUMBER.sub("#", printed.look)} & self._taken:
            return printed._replace(letter=printed.letter + SET_APART)
        return printed

    @cached_property
    def _taken(self) -> set[str]:
        return {self._spelled(own).look for own in self._own.values()}

    def _spelled(self, name: str) -> PrintedSymbol:
        """`sigma_e_perm_prime` is σ′ with the index "e,perm"."""
        base, *indices = name.split("_")
        kept = (each for each in indices if each and each != "prime")
        words = (self._translate(i) if i in _WORDS_IN_INDICES else _GREEK.get(i, i) for i in kept)
        return PrintedSymbol(
            _GREEK.get(base, base) + PRIME * indices.count("prime"), ",".join(words)
        )
