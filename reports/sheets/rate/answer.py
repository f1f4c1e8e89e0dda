"""The answer of a rating: what the weakest members permit, and then what each member does."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ....checks.rated_loads import PER_AREA
from ....checks.rating import Rating
from ....checks.weakest import RatedAlike, Weakest, groups
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....designs.model.arrivals import bare_beams, is_bare_floor, lacks_floor_width
from ....designs.model.member import Member
from ....locales import N_, Language, msg
from ...blocks import Block, Cell, Column, Footnote, Heading, Noted, Paragraph, StatusCell, Table
from ..common import assembly
from ..phrases import verdict, wording
from ..phrases.lists import some_of
from ..phrases.loads import bounded
from ..phrases.notices import Notices
from . import load_words

_HEADINGS = {
    "floor": N_("Permitted live load on the floor: {members}"),
    "live": N_("Permitted live loads, all raised alike: {members}"),
    "forces": N_("Permitted forces, dead and live together: {members}"),
}
_FLOORS = N_("Permitted live loads on the floors, all raised alike: {members}")
_LIVE_TITLES = N_("Permitted live load"), N_("Given live load")
_FORCE_TITLES = N_("Permitted force"), N_("Given force")


@dataclass
class _Gathered:
    """Of one group under one regulation."""

    weakest: Weakest
    short: list[str] = field(default_factory=list)
    own_limits: list[str] = field(default_factory=list)
    not_covered: list[str] = field(default_factory=list)
    other_loads: list[str] = field(default_factory=list)
    """The members of a floor that have live loads besides its own."""
    in_scope: bool = False
    reasons: dict[Footnote, None] = field(default_factory=dict)


class RatingAnswer:
    """Takes the ratings member by member, and keeps of most of them only their words."""

    def __init__(
        self, members: Sequence[Member], rules: Sequence[RuleSet], words: Language
    ) -> None:
        self._rules, self._words = rules, words
        self._group_of = dict(zip((each.name for each in members), groups(members), strict=True))
        self._bare_floors = [each.name for each in members if is_bare_floor(each)]
        self._bare_beams = [each.name for each in bare_beams(members)]
        self._with_no_width = [each.name for each in members if lacks_floor_width(each)]
        in_order = sorted(self._group_of.values(), key=_precedence)
        self._gathered = {
            group: {each.id: _Gathered(Weakest(group)) for each in rules}
            for group in dict.fromkeys(in_order)
        }
        self._cells: dict[str, list[tuple[StatusCell, str]]] = {}
        self._any_bound = False
        self.warnings = Notices(len(members), rules, words)

    def add(self, rating: Rating) -> None:
        result, words = rating.result, self._words
        gathered = self._gathered[self._group_of[result.member]][result.code]
        gathered.weakest.add(rating)
        gathered.in_scope |= rating.reason != "out-of-scope"
        if rating.reason == "out-of-scope":
            gathered.not_covered.append(printable(result.member))
        if gathered.weakest.group.given and load_words.has_other_live_loads(rating):
            gathered.other_loads.append(printable(result.member))
        self.warnings.add_for(result, verdict.warnings(result, words))
        if load_words.falls_short(rating):
            gathered.short.append(printable(result.member))
        if wording.by_own_limits(result):
            gathered.own_limits.append(printable(result.member))
        cell = load_words.own_cell(rating, words)
        gathered.reasons |= dict.fromkeys(cell.notes)
        entry = wording.with_own_limits(cell, result, words), load_words.governing(rating, words)
        self._cells.setdefault(result.member, []).append(entry)
        self._any_bound |= load_words.is_upper_bound(rating)

    def of_the_weakest(self) -> Iterator[Block]:
        words = self._words
        for group in self._gathered:
            members = [printable(name) for name, its in self._group_of.items() if its == group]
            heading = _FLOORS if len(group.given) > 1 else _HEADINGS[group.terms]
            yield Heading(words(heading, members=some_of(members, words)))
            yield self._table(group, several=len(members) > 1)
        yield Paragraph(" ".join(self._remarks()))

    def of_each(self, on_sheet: bool) -> Iterator[Block]:
        """On a sheet, the table gives the members' pages in place of their checks."""
        yield Heading(self._words(msg("Each member's permitted live load or force")))
        rows = (
            (name, [cell if on_sheet else _with_check(cell, check) for cell, check in own])
            for name, own in self._cells.items()
        )
        yield assembly.matrix(self._rules, rows, self._words, pages=on_sheet)

    def is_weakest(self, rating: Rating) -> bool:
        group = self._group_of[rating.result.member]
        return self._gathered[group][rating.result.code].weakest.rating is rating

    def _table(self, group: RatedAlike, several: bool) -> Table:
        words = self._words
        permitted, given = _FORCE_TITLES if group.terms == "forces" else _LIVE_TITLES
        columns = [
            Column(words(msg("Regulation")), 1.15),
            Column(words(permitted), 2.2),
            Column(words(given), 1.8 if group.terms == "forces" else 1.2),
            Column(words(msg("Permitted / given")), 1.0, right=True),
            Column(words(msg("Weakest member, and its check")), 2.1),
        ]
        rows = [(wording.code_name(x, words), *self._row(group, x, several)) for x in self._rules]
        after = [self._next_two(group, each) for each in self._rules]
        if any(after):
            columns.append(Column(words(msg("The next weakest")), 1.6))
            rows = [(*row, cell) for row, cell in zip(rows, after, strict=True)]
        return Table(tuple(columns), tuple(rows))

    def _row(self, group: RatedAlike, rules: RuleSet, several: bool) -> tuple[Cell, ...]:
        words, gathered = self._words, self._gathered[group][rules.id]
        if not gathered.in_scope:
            return words(wording.VERDICTS["out-of-scope"]), "", "", ""
        if not (rating := gathered.weakest.rating):
            cell = StatusCell("open", words(msg("no member has a rating")))
            return self._with_caveats(cell, group, rules), "", "", ""
        weakest, floors = gathered.weakest, group.given
        bounds = weakest.is_upper_bound, weakest.provisional
        cell = load_words.load_cell(rating, words, *bounds, floors)
        cell = cell._replace(notes=tuple(gathered.reasons) if weakest.provisional else ())
        if alone := weakest.by_stresses:
            load = load_words.permitted(alone, words, floors)
            cell = cell._replace(detail=load_words.by_stresses(load, words))
        if rating.loads and several and not (group.measure or floors):  # the others have their own
            cell = cell._replace(text=f"{printable(rating.result.member)}: {cell.text}")
        old, si = (
            load_words.on_floors(floors, words, si=x, given=True)
            or load_words.amounts(rating.given, words, si=x, given=True)
            for x in (False, True)
        )
        return (
            self._with_caveats(cell, group, rules),
            Noted(old, si) if old else words(msg("none given")),
            load_words.factor(rating, words),
            Noted(printable(rating.result.member), load_words.governing(rating, words)),
        )

    def _next_two(self, group: RatedAlike, rules: RuleSet) -> Cell:
        """Each with what it permits: on the floor, or else as a factor on its own loads."""
        words, texts, notes = self._words, [], dict[Footnote, None]()
        for rating in self._gathered[group][rules.id].weakest.next_two:
            bounds = load_words.is_upper_bound(rating), rating.provisional
            cell = load_words.load_cell(rating, words, *bounds, group.given)
            if rating.loads and not (group.measure or len(group.given) == 1):
                times = words(msg("{factor} × the given", factor=load_words.factor(rating, words)))
                cell = cell._replace(text=bounded(times, *bounds, words))
            texts.append(f"{printable(rating.result.member)}: {cell.text}")
            notes |= dict.fromkeys(cell.notes)
        return Noted(texts[0], "".join(texts[1:]), notes=tuple(notes)) if texts else ""

    def _with_caveats(self, cell: StatusCell, group: RatedAlike, rules: RuleSet) -> StatusCell:
        """What must not be overlooked beside a group's load, above all a failure in another."""
        words, gathered = self._words, self._gathered[group][rules.id]
        others = (each[rules.id] for its, each in self._gathered.items() if its != group)
        # Under a cross, nobody takes the figure for an all-clear.
        short = [m for each in others for m in each.short if cell.badge != "fail"]
        no_width = [printable(x) for x in self._with_no_width if self._group_of[x] == group]
        no_width = no_width if group.measure == PER_AREA else []
        named = {*gathered.not_covered, *no_width}
        unknown = [x for x in map(printable, gathered.weakest.unknown) if x not in named]
        rated = gathered.weakest.rating and gathered.weakest.rating.loads
        unloaded = [*([] if group.measure else self._bare_floors), *self._bare_beams]
        bare = [printable(x) for x in unloaded if self._group_of[x] == group]
        caveats = (
            (N_("with no uniform live load on: {members}"), bare if rated else []),
            (
                N_("with the other live loads in the same proportion: {members}"),
                gathered.other_loads if rated else [],
            ),
            (N_("with no live load, for lack of “rib_spacing”, on: {members}"), no_width),
            (N_("not fully checked: {members}"), unknown),
            (N_("out of scope: {members}"), gathered.not_covered),
            (N_("by your own limits: {members}"), gathered.own_limits),
            (N_("but not passing as given: {members}"), short),
            (
                N_("but with less in reserve: {members}"),
                [] if short else self._weaker(group, rules),
            ),
        )
        said = (words(text, members=some_of(its, words)) for text, its in caveats if its)
        detail = "; ".join(filter(None, (cell.detail, *said)))
        badge = "none" if short and cell.badge == "pass" else cell.badge
        return cell._replace(badge=badge, detail=detail)

    def _weaker(self, floor: RatedAlike, rules: RuleSet) -> list[str]:
        """The member with another kind of live load that this floor's factor would overload."""
        own = self._gathered[floor][rules.id].weakest.rating
        if floor.terms != "floor" or not (own and own.factor and own.carries_given):
            return []
        others = (each[rules.id] for its, each in self._gathered.items() if its.terms == "live")
        weakest = filter(None, (each.weakest.rating for each in others))
        return [printable(x.result.member) for x in weakest if x.factor and x.factor < own.factor]

    def _remarks(self) -> Iterator[str]:
        words, terms = self._words, {group.terms for group in self._gathered}
        yield words(
            msg("A tick means that the given load is permitted, and a cross that it is not.")
        )
        if terms - {"forces"}:
            yield words(
                msg("A live load comes on top of the dead load, before any increase for shocks.")
            )
        if "forces" in terms and len(terms) > 1:
            yield words(
                msg(
                    "Given forces do not follow the live loads above. Before those are raised, "
                    "work the forces out anew and set them against the permitted ones."
                )
            )
        elif "forces" in terms:
            yield words(msg("A member's given forces are raised all in proportion."))
        every = (each.weakest for own in self._gathered.values() for each in own.values())
        if self._any_bound or any(each.is_upper_bound for each in every):
            yield words(load_words.UPPER_BOUND)


def _with_check(cell: StatusCell, check: str) -> StatusCell:
    return cell._replace(detail="; ".join(filter(None, (cell.detail, check))))


def _precedence(group: RatedAlike) -> tuple[int, bool]:
    """Floors come first, and members that are given a load before those that are not."""
    return list(_HEADINGS).index(group.terms), bool(group.measure)
