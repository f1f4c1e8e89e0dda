"""What a reaction does not tell the member below."""

from itertools import pairwise

from ..designs.along.reinforcement import changes_along
from ..designs.model.arrivals import Arrival, arrivals
from ..designs.model.member import Member
from ..designs.model.unknown import UNKNOWN
from ..mechanics.beam import Beam

_STRIPS_IN_A_SPAN = 3
"""With so many, a point load on each bends a span no less than one at the worst place. The test
is a span with fixed ends: P/b · l²/24 ≥ P · l/8."""


def leaves_a_moment(arrival: Arrival, member: Member) -> bool:
    """One that the member below must take. By twisting, a beam sheds all but a cantilever's."""
    source = arrival.source
    if source.portal:
        return True
    if member.type != "column":
        return arrival.is_fixed_end and not source.beam.between_supports
    return arrival.is_fixed_end or source.analysis == "frame"


def stays_concentrated(arrival: Arrival, member: Member, has_a_balance: bool) -> bool:
    """Whether a slab has a point load that is not safely counted on each of its strips.

    A live one is off wherever it helps, but a dead one would help many times over. Inside a span
    the line load gives less shear than the one load, which matters if there is less steel there.
    """
    slab, strip = arrival.source, arrival.width
    if not (strip and arrival.support and slab.loads and (slab.loads.points or slab.loads.vehicle)):
        return False
    dead = [point.at for point in slab.loads.points if point.dead]
    if any(has_a_balance or _lifts(slab.beam, at, arrival.support - 1) for at in dead):
        return True
    return changes_along(member) or min(member.beam.spans) < _STRIPS_IN_A_SPAN * strip


def _lifts(beam: Beam, at: float, support: int) -> bool:
    """A reaction's influence line is positive beside its support, and alternates span by span."""
    ends = beam.span_ends
    if any(abs(at - ends[i]) < 1e-6 for i in beam.scheme.supports):
        return False
    span = next((i for i, (_, stop) in enumerate(pairwise(ends)) if at < stop), len(ends) - 2)
    spans_between = span - support if span >= support else support - 1 - span
    return spans_between % 2 == 1


def needs_unknown_bars(source: Member) -> bool:
    """Whether its reactions, or any above, hold only if there are bars over the supports."""
    if any(each.needs_unknown_bars for each in arrivals(source)):
        return True
    if source.support_bars is not UNKNOWN or not source.loads:
        return False
    return len(source.beam.between_supports) + source.ends.count("fixed") > 1
