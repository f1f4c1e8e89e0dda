"""What a method starts from, worked out for a sheet: the loads, the forces and the rating."""

from ...checks.rating import Rating
from ...checks.results.detail import Detail
from ...checks.results.statics.worked_statics import WorkedStatics
from ...checks.results.trace import Trace
from ...codes.language.tree import Node, number
from ...designs.notation.units import Kind, in_unit
from ...locales import Message, msg
from ...working.entries import Datum
from ...working.simplify import filled
from ...working.statics.placing import CM_PER_M
from ...working.statics.step_log import ZERO, StepLog, leaf
from ..loaded_beam import LoadedBeam
from .elastic_cases import ElasticCases

PERMITTED_TOTAL = msg("Permitted total load")
_RATED = msg("Permitted live load, as “zelbet rate” works it out")


class Groundwork:
    """A method gives a formula for a value. The lines that it needs first go to `log`."""

    def __init__(self, detail: Detail, rating: Rating, full: bool) -> None:
        self._detail, self._rating, self.full = detail, rating, full
        self.statics = WorkedStatics(detail)
        self.data: list[Datum] = []
        self.log, self.load_log = StepLog(), StepLog()
        given = Trace(detail.reader, detail.first, for_sheet=True).all_data()
        self.given = {(each.symbol, each.value) for each in given}
        """What the member's table of data holds."""
        self.known: dict[str, Node] = {}
        """What each symbol now stands for, in the sheet's units."""
        self.converted: dict[float, Node] = {}
        """By a section's moment at failure, what stands for its size in kg·m."""
        self.elastic: ElasticCases | None = None

    def formula(self, text: str, **others: Node) -> Node:
        return filled(text, **self.known | others)

    def derive(self, symbol: str, text: str, unit: str, words: Message, **others: Node) -> Node:
        return self.log.derive(symbol, self.formula(text, **others), unit, words)

    def quoted(self, name: str, station: int, log: StepLog | None = None) -> Node:
        """A quantity of the rule set, in kg and cm."""
        trace = self.statics.trace(station)
        found = trace.name(name)
        for step in trace.steps:
            (log or self.log).write(step)
        self.data += trace.data
        return found

    def line_load(self, name: str) -> Node:
        """The rule set's g, p or q, in kg/m."""
        trace = self.statics.trace(self._detail.first)
        if trace.name(name).op == "number":
            return number(CM_PER_M * self._detail.value(name, self._detail.first))
        if trace.steps and trace.steps[-1].converts and (formula := trace.steps[-1].formula):
            return formula.args[0]
        return filled("k * q", k=number(CM_PER_M), q=self.quoted(name, self._detail.first))

    def line_of_forces(self, turned: bool) -> Node:
        """The centroid of the whole concrete, from the top or, if `turned`, from the bottom."""
        centroid = self.quoted("y_0", self._detail.first)
        return self.formula("d - y", y=centroid) if turned else centroid

    def cases(self, beam: LoadedBeam) -> ElasticCases:
        if not self.elastic:
            self.elastic = ElasticCases(self._detail.member, beam, self._argument, self.load_log)
        return self.elastic

    def permitted_load(self) -> Node:
        """Dead and live, of a member with no other loads, with any increase for shocks."""
        member, key, unit, width = self._detail.member, "live_load", "kg/m", number(1)
        if member.loads and member.loads.live and member.loads.live.kind is Kind.STRESS:
            carried = member.load_width or 0
            width = leaf("b" if carried == member.section.width else "a", carried / CM_PER_M)
            key, unit = "live_load_per_area", "kg/m2"
        live = self.log.state("p_perm", in_unit(self._rating.loads[key], unit), unit, _RATED)
        given = {"g": self.line_load("g"), "k": self._argument("live_factor")}
        formula = filled("g + k * p * b", p=live, b=width, **given)
        return self.log.derive("q_perm", formula, "kg/m", PERMITTED_TOTAL)

    def _argument(self, name: str) -> Node:
        """One of the `beam` solver's. A point load takes the greatest factor of any span."""
        detail = self._detail
        if name in ("g", "p"):
            return self.known[name] if self.known[name].value else ZERO
        if name == "point_factor":
            if detail.member.type != "slab" or "k_P" not in detail.rules.definitions:
                return number(1)
            own = (i for lead in detail.all_stations for i in detail.stretch(lead))
            spans = [i for i in own if detail.batch.cut(i).stands_for is not None]
            heaviest = max(spans or [detail.first], key=lambda i: detail.value("k_P", i))
            return self.quoted("k_P", heaviest, self.load_log)
        return self.quoted(name, detail.first, self.load_log)
