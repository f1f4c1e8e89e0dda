"""What would each regulation have built?"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ..checks.carrying import PassedDown, passed_down_by, under
from ..checks.engine import Codes, rules_for
from ..checks.evaluation.evaluator import Evaluator
from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.errors import InputError, Problem
from ..designs.model.design import Design
from ..designs.model.load_path import harmed_by_relief, levels
from ..designs.model.member import Member
from ..locales import msg
from . import steel_summary
from .bars.cages import is_open, steel_of, with_support_bars
from .bars.curtailment import curtailment
from .bars.required_steel import required_steel
from .no_design import NoDesign
from .quantities import quantities
from .readings import require_sizable
from .result import Sized, Sizings
from .search import advice
from .search.candidate import Candidate
from .search.cheapest import CostSearch
from .search.dimensions import dimensioned, shallower_that_passes
from .search.proposals import Proposal, proposal
from .specification import Specification
from .ultimate_slab import ultimate_slab


def size(design: Design, codes: Codes = None) -> Sizings:
    """Find what each member leaves open, under each of `codes`. The engine confirms each design."""
    rules = rules_for(design, codes)
    return Sizings(design, rules, each_sizing(design, rules))


def each_sizing(design: Design, rules: Sequence[RuleSet]) -> Iterator[Sized]:
    if problems := list(_unsizable(design)):
        raise InputError(problems)
    for each in rules:
        require_sizable(each)
    linked = [_down_the_chain(design, each) for each in rules]
    for member in design.members:
        for each, sized in zip(rules, linked, strict=True):
            if member.name in sized:
                yield sized.pop(member.name)
            else:
                yield _sized(_specified(design, each, member))


def _specified(design: Design, rules: RuleSet, member: Member) -> Specification:
    return Specification(design, rules, with_support_bars(member))


def _down_the_chain(design: Design, rules: RuleSet) -> dict[str, Sized]:
    """The members that carry or are carried. Each bears those above it as they were sized."""
    found, above = dict[str, Sized](), dict[str, PassedDown]()
    harmed = harmed_by_relief(design.members)
    for member in (design.members[i] for level in levels(design.members) for i in level):
        loaded = under(member, above, member.name in harmed) if member.carries else member
        sized = found[member.name] = _with_its_flanges(_specified(design, rules, loaded))
        # The weight of a member that has no design is known only if its section is given.
        built = sized.member or (None if member.section.open_keys else loaded)
        known = (
            passed_down_by(Evaluator(rules, Batch([built]))) if built else [PassedDown(member, {})]
        )
        above[member.name] = known[0]
    return found


def _with_its_flanges(spec: Specification) -> Sized:
    """A slab is the flange of the T-beams that carry it, and so is no thinner than they say."""
    sized, slab = _sized(spec), spec.member
    if not (spec.solid_slab and slab.section.open_keys and sized.member):
        return sized
    flanges = (
        each.section.flange
        for each in spec.design.members
        if each.section.flange and any(x.member == slab.name for x in each.carries or ())
    )
    if (flange := max(flanges, default=0.0)) <= sized.member.section.full_depth:
        return sized
    section = slab.section.model_copy(update={"depth": flange})
    sized = _sized(replace(spec, member=slab.model_copy(update={"section": section})))
    sized.remarks.append(
        msg("A thinner slab would do, but it is the flange of the beam that carries it.")
    )
    return sized


def _unsizable(design: Design) -> Iterator[Problem]:
    for i, member in enumerate(design.members):
        if member.section.radial:
            rings = [j for j, layer in enumerate(member.bars) if is_open(layer) and not layer.depth]
            message = msg("Sizing finds one ring of bars. Give this layer its bars, or remove it.")
            yield from (design.problem(("members", i, "bars", j), message) for j in rings[1:])
        for path, layers in steel_of(member).items():
            for j, layer in enumerate(layers):
                if not (layer.ends and is_open(layer)):
                    continue
                message = msg(
                    "Sizing finds bars that do not end. Give this layer its bars, or remove this."
                )
                key = "reach" if layer.short is None else "short"
                yield design.problem(("members", i, *path, j, key), message)
        for j, layer in enumerate(member.bars):
            if layer.ring and is_open(layer) and not member.section.radial:
                message = msg(
                    "Sizing finds a ring in a round or octagonal section only. Remove this."
                )
                yield design.problem(("members", i, "bars", j, "ring"), message)


def _sized(spec: Specification) -> Sized:
    found = dimensioned(spec)
    candidate, cost_search = found.candidate, None
    if spec.prices_to_minimise and not candidate.sound:
        candidate = shallower_that_passes(spec, candidate) or candidate
    if spec.prices_to_minimise and candidate.sound:
        cost_search = CostSearch(spec, candidate)
        candidate = cost_search.cheapest
    result = candidate.result
    sized = Sized(spec.member, spec.rules, "fail", "fails", ultimate=ultimate_slab(spec))
    if spec.options.atsagortsyan and spec.solid_slab and not sized.ultimate:
        sized.remarks.append(
            msg("Atsagortsyan's method is applied only to one simple span under a uniform load.")
        )
    if result and result.verdict == "out-of-scope":
        sized.verdict, sized.reason, sized.result = "out-of-scope", "out-of-scope", result
        return sized
    # The theory that is printed is that of the member as it ended up.
    proposed = Proposal()
    with suppress(NoDesign):
        proposed = proposal(spec, candidate)
        sized.add("depth", *proposed.of_depth)
        sized.add("web", *proposed.of_web)
        if cost_search:
            sized.add("search", cost_search.working())
            sized.search = cost_search.rows()
        _add_steel(sized, candidate)
    if not (candidate.finished and result):
        _explain_no_design(spec, sized, candidate)
        return sized
    sized.result, sized.verdict = result, result.verdict
    sized.add("fittings", *candidate.calculations)
    if not candidate.sound:
        sized.advice += advice.failed_checks(result)
        if not advice.failed_checks(result, only_of_whole_member=True):
            sized.advice += advice.deeper_would_do(spec)
        return sized
    sized.reason = None if result.verdict == "pass" else "incomplete"
    sized.advice += advice.missing_keys(result)
    if not cost_search:
        sized.conventions += advice.rules_of_size(spec, found)
        sized.remarks += advice.why_no_smaller(spec, found, proposed.sizes)
    if sized.provided and (bar_ends := curtailment(spec, result)):
        sized.add("bar-ends", bar_ends)
    member = result.detail.member
    sized.quantities = quantities(spec, member)
    if member.allowable:
        sized.without_own_limits = spec.check(member.model_copy(update={"allowable": None}))
    return sized


def _explain_no_design(spec: Specification, sized: Sized, candidate: Candidate) -> None:
    """No member came of it, so there is no check to show."""
    too_heavy = msg(
        "No section that was tried needs as little as {percent} % of steel. Widen it, or raise "
        "“sizing.steel_percent”.",
        percent=float(spec.options.steel_percent),
    )
    no_design = candidate.no_design or NoDesign("too-small", too_heavy)
    sized.reason, sized.limits_from = no_design.reason, candidate.result
    sized.advice.append(no_design.message)
    if no_design.work:
        sized.add("steel", no_design.work)
    if no_design.reason == "no-limits" and candidate.result:
        failed = advice.failed_checks(candidate.result, only_of_whole_member=True)
        sized.verdict = "fail" if failed else "incomplete"
        sized.advice += failed or advice.missing_keys(candidate.result)
    else:
        sized.advice += advice.deeper_would_do(spec)


def _add_steel(sized: Sized, candidate: Candidate) -> None:
    if not candidate.result:
        return
    for cage, bars in candidate.bars_by_cage:
        required = required_steel(candidate.result.detail, cage, bars, as_given=True)
        for work in required.calculations:
            sized.add("bond" if work in required.for_bond_alone else "steel", work)
        sized.other_sections += required.others
        sized.bar_areas[cage.path] = steel_summary.areas_by_layer(candidate.section, cage, required)
        if candidate.finished:
            sized.provided += steel_summary.provided(cage, bars, required, candidate.result)
            sized.remarks += steel_summary.remarks(cage, bars, required)
