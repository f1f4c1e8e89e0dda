"""The cheapest design that passes, by the cost that `quantities` prints.

Thullie's formulas take the steel to be exact and at its limit, and count no stirrups. Real bars
come in steps, so the cost of real designs is a saw-tooth over the sizes, and sizes must be tried.
Below the saw-tooth lies a smooth bound. Every size whose bound is below the cheapest design so far
gets its lightest bars that pass.
"""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ...designs.model.member import Member
from ...locales import Message, msg
from ...mechanics.numerics.searches import lowest_bounds_first
from ...working.calculation import Calculation
from ..no_design import NoDesign
from ..quantities import cost_of, quantities
from ..rounding import round_down, round_up
from ..specification import Specification
from .bounds import as_built, greatest_depth, least_size, section_of, widest_web
from .candidate import Candidate, add_fittings, choose_bars, draft, finish, inside_its_hoops
from .cost_bound import CostBound, cost_bound
from .dimensions import within_steel_limit
from .other_bars import other_ways
from .proposals import proposal

_SAME_COST = 1e-9

_Sizes = tuple[float, ...]
"""In the order of the section's open keys."""


class SearchRow(NamedTuple):
    """A design that the search shows. It has no member if none of that size passes."""

    name: Message
    member: Member | None
    quantities: Mapping[str, float]


class _Priced(NamedTuple):
    sizes: _Sizes
    candidate: Candidate
    quantities: Calculation

    @property
    def member(self) -> Member:
        assert self.candidate.result
        return self.candidate.result.detail.member

    @property
    def cost(self) -> float:
        return self.quantities.values["cost"]


class CostSearch:
    """It starts from the `usual` design, which is that of the default method, and from the
    depth of Thullie's formula."""

    def __init__(self, spec: Specification, usual: Candidate) -> None:
        self._spec, self._keys = replace(spec, by_weight_alone=True), spec.member.section.open_keys
        self._bound = cache(self._cost_bound)
        self._designs: dict[_Sizes, _Priced | None] = {}
        """None for a size at which nothing passes."""
        self._usual = self._best = self._priced(usual)
        self._by_formula = self._sizes_by_formula()
        self._search()

    @property
    def cheapest(self) -> Candidate:
        return self._best.candidate

    def rows(self) -> list[SearchRow]:
        """The designs that it started from, and the cheapest between its neighbours in depth."""
        named: list[tuple[Message, _Priced | None]] = [(msg("without regard to cost"), self._usual)]
        if self._by_formula:
            named.append((msg("depth by the formula"), self._designs[self._by_formula]))
        shallower, deeper = self._beside_the_best()
        named += [(msg("one step shallower"), self._designs[each]) for each in shallower]
        named.append((msg("cheapest: the design"), self._best))
        named += [(msg("one step deeper"), self._designs[each]) for each in deeper]
        return [
            SearchRow(name, design.member, design.quantities.values)
            if design
            else SearchRow(name, None, {})
            for name, design in named
        ]

    def working(self) -> Calculation:
        """What was tried."""
        work = Calculation(msg("Search for the cheapest design"))
        if self._by_formula:
            work.remark(
                msg("The formula above takes exact steel, so its depth is only a starting point.")
            )
        if self._keys:
            work.remark(
                msg(
                    "The sizes were tried in steps of {step} cm, each with its lightest bars. At "
                    "any other size, the concrete and the least possible steel already cost more.",
                    step=float(self._spec.step),
                )
            )
        else:
            work.remark(msg("The section is given, so only the bars were chosen for their cost."))
        return work

    def _search(self) -> None:
        starts = [self._usual.sizes]
        if self._by_formula:
            starts.append(self._by_formula)
        for sizes in starts:
            self._try(sizes, even_if_dearer=True)
        for sizes in lowest_bounds_first(
            starts,
            self._neighbours,
            bound=lambda sizes: self._bound(sizes).without_web_steel,
            best=lambda: self._best.cost,
        ):
            self._try(sizes)
        refined: set[_Sizes] = set()
        while waiting := [each for each in self._around_the_best() if each not in refined]:
            refined.add(waiting[0])
            self._try(waiting[0], even_if_dearer=True)
            self._refine(waiting[0])

    def _around_the_best(self) -> list[_Sizes]:
        shallower, deeper = self._beside_the_best()
        return [self._best.sizes, *shallower, *deeper]

    def _refine(self, sizes: _Sizes) -> None:
        if not (design := self._designs[sizes]):
            return
        for spec in other_ways(self._spec, design.candidate):
            candidate = finish(spec, draft(spec, design.candidate.section))
            if self._is_as_sure_as_usual(candidate):
                self._keep_if_cheaper(self._priced(candidate))

    def _keep_if_cheaper(self, found: _Priced) -> None:
        known = self._designs.get(found.sizes)
        if not known or found.cost < known.cost * (1 - _SAME_COST):
            self._designs[found.sizes] = found
        if found.cost < self._best.cost * (1 - _SAME_COST):
            self._best = found

    def _try(self, sizes: _Sizes, even_if_dearer: bool = False) -> None:
        """Each stage is dearer than the last, so a size is given up as soon as it cannot win."""
        spec, (drafted, least, web_steel) = self._spec, self._bound(sizes)

        def cannot_win(cost: float) -> bool:
            return not even_if_dearer and cost + web_steel >= self._best.cost

        if sizes in self._designs or cannot_win(least):
            return
        candidate = replace(drafted, bars=list(drafted.bars), calculations=[])
        if math.isfinite(least) and self._keeps_to_a_given_percentage(candidate):
            with suppress(NoDesign):
                member = choose_bars(spec, candidate)
                if cannot_win(cost_of(spec, member.model_copy(update={"spiral": None}))):
                    return
                add_fittings(spec, candidate)
                candidate = inside_its_hoops(spec, candidate)
        self._designs[sizes] = self._usual if sizes == self._usual.sizes else None
        if self._is_as_sure_as_usual(candidate):
            self._keep_if_cheaper(self._priced(candidate))

    def _keeps_to_a_given_percentage(self, candidate: Candidate) -> bool:
        given = "steel_percent" in self._spec.options.model_fields_set and self._keys
        return not given or within_steel_limit(self._spec, candidate)

    def _is_as_sure_as_usual(self, candidate: Candidate) -> bool:
        """No saving may come of a check that can no longer be made."""
        return candidate.sound and _unchecked(candidate) <= _unchecked(self._usual.candidate)

    def _cost_bound(self, sizes: _Sizes) -> CostBound:
        section = section_of(self._spec, dict(zip(self._keys, sizes, strict=True)))
        return cost_bound(self._spec, section)

    def _priced(self, candidate: Candidate) -> _Priced:
        assert candidate.result
        sizes = tuple(float(getattr(candidate.section, key)) for key in self._keys)
        return _Priced(sizes, candidate, quantities(self._spec, candidate.result.detail.member))

    def _sizes_by_formula(self) -> _Sizes | None:
        with suppress(NoDesign):
            if depth := proposal(self._spec, self._usual.candidate).depth_of_least_cost:
                sizes = dict(zip(self._keys, self._usual.sizes, strict=True))
                return tuple((sizes | as_built(self._spec, {"depth": depth})).values())
        return None

    def _neighbours(self, sizes: _Sizes) -> Iterator[_Sizes]:
        """Diagonal ones too: a narrower web may do only in a deeper section."""
        found = [sizes]
        for key in self._keys:
            found += [
                each for near in found for way in (-1, 1) for each in self._one_step(near, key, way)
            ]
        yield from found[1:]

    def _beside_the_best(self) -> tuple[list[_Sizes], list[_Sizes]]:
        """One step shallower and one step deeper. Each list is empty if there is no such size."""
        key = next((key for key in self._keys if key != "web"), None)
        if not key:
            return [], []
        return self._one_step(self._best.sizes, key, -1), self._one_step(self._best.sizes, key, 1)

    def _one_step(self, sizes: _Sizes, key: str, direction: int) -> list[_Sizes]:
        """The next size in this direction, or nothing at a bound."""
        spec, i = self._spec, self._keys.index(key)
        if direction < 0:
            size = max(round_up(sizes[i] - spec.step, spec.step), least_size(spec, key))
        else:
            most = widest_web(spec) if key == "web" else greatest_depth(self._usual.sizes[i])
            size = min(round_down(sizes[i] + spec.step, spec.step), most)
        return [(*sizes[:i], size, *sizes[i + 1 :])] if (size - sizes[i]) * direction > 0 else []


def _unchecked(candidate: Candidate) -> set[str]:
    assert candidate.result
    return {check.id for check in candidate.result.checks if check.status == "not-checked"}
