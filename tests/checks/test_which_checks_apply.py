"""Each kind of member under each code: which checks it gets, and that each can pass and fail.

What is expected follows the table of provisions in docs/regulations.md.
"""

from functools import cache

import pytest
from batches import results
from builders import (
    AUSTRIA,
    CODES,
    PRUSSIA,
    beam,
    column,
    forces,
    layer,
    section,
    slab,
)

from zelbet.codes.rule_sets.loader import rule_set

CONCRETE = {"cement": "470 kg/m3", "strength": "300 kg/cm2", "strength_90d": "200 kg/cm2"}
TIES = {"diameter": "7 mm", "spacing": "20 cm"}
# Two layers share a depth, so that they must fit side by side.
CAGE = [layer("5ø14", 56), layer("5ø14", 56), layer("5ø14", 4), layer("5ø14", 4)]
RIB = {
    "section": section(20, 60),
    "bars": CAGE,
    "stirrups": {"legs": 2, "diameter": "10 mm", "spacing": "8 cm"},
}
TEE = RIB | {"section": section(60, 60, 20, 8)}
PLATE = {"bars": [layer("20ø10", 18), layer("10ø10", 2)]}
POST = {
    "section": section(40, 40),
    "bars": [layer("4ø20", 4), layer("4ø20", 36)],
    "length": "3 m",
    "ties": TIES,
}
HOOKED = {"anchorage": {"hook": "round", "length": "40 cm"}}


def uniform(load):
    return {"loads": {"dead": f"{load} kg/cm", "own_weight": False}}


def made(ids, status="pass"):
    return dict.fromkeys(ids.split(), status)


BENDING = made("concrete-compression steel-tension steel-compression")
SHEAR = made("shear bond")
PRACTICE = made("cover bar-spacing", "note")
OF_A_SLAB = BENDING | SHEAR | PRACTICE
OF_A_BEAM = OF_A_SLAB | made("stirrups bar-fit")
DEFLECTION = made("deflection", "note")
OF_A_POST = made("concrete-compression steel-compression buckling") | PRACTICE
MEAN_STRESS = made("concrete-compression-axial")

# What the codes differ in. Each gives the checks under Austria, Prussia, Russia and France.
MATERIAL = made("least-cement least-strength"), {}, made("least-strength"), {}
THICKNESS = {}, made("least-thickness"), {}, {}
NO_TENSION_RULE = {}, {}, {}, made("concrete-tension", "not-regulated")
CRACKING = *[made("concrete-tension")] * 3, {}
TIED = *[made("buckling-bars tie-spacing")] * 2, made("tie-spacing least-steel"), {}
ANCHORAGE = made("bond-anchorage"), *[made("bond-anchorage", "not-regulated")] * 3
TEMPERATURE = made("temperature", "note"), {}, made("temperature", "note"), {}
LOAD_TEST = (
    made("load-test-elastic load-test-permanent"),
    *[made("load-test-elastic", "not-regulated")] * 3,
)

# Each kind as a function of a factor on its load. Then, for each part of it, the checks under
# every code, followed by those that differ. The part "" is the member as a whole.
KINDS = {
    "slab": (
        lambda k: slab(**PLATE, forces=forces(100_000 * k, shear=3000 * k)),
        {"": [OF_A_SLAB, MATERIAL, THICKNESS, NO_TENSION_RULE]},
    ),
    "slab with no top bars or shear force": (
        lambda k: slab(forces=forces(50_000 * k)),
        {
            "": [
                made("concrete-compression steel-tension") | PRACTICE,
                *(MATERIAL, THICKNESS, NO_TENSION_RULE),
            ]
        },
    ),
    "exposed slab": (
        lambda k: slab(**PLATE, exposed=True, forces=forces(100_000 * k, shear=3000 * k)),
        {"": [OF_A_SLAB, MATERIAL, THICKNESS, NO_TENSION_RULE, CRACKING]},
    ),
    "two-way slab": (
        lambda k: slab(
            **PLATE, cross_bars=PLATE["bars"], span="3 m", cross_span="3.5 m", **uniform(8 * k)
        ),
        {
            "": [{}, MATERIAL, THICKNESS],
            "span": [OF_A_SLAB, NO_TENSION_RULE],
            "cross": [BENDING | SHEAR, NO_TENSION_RULE],
        },
    ),
    "beam": (
        lambda k: beam(**RIB, forces=forces(300_000 * k, shear=6500 * k)),
        {"": [OF_A_BEAM, MATERIAL, NO_TENSION_RULE]},
    ),
    "hogging beam": (
        lambda k: beam(**RIB, forces=forces(-300_000 * k, shear=6500 * k)),
        {"": [OF_A_BEAM, MATERIAL, NO_TENSION_RULE]},
    ),
    "T-beam": (
        lambda k: beam(**TEE, forces=forces(300_000 * k, shear=6500 * k)),
        {"": [OF_A_BEAM, MATERIAL, THICKNESS, NO_TENSION_RULE]},
    ),
    "tested span": (
        lambda k: beam(
            **RIB,
            span="2 m",
            **uniform(65 * k),
            load_test={"load": "5 t/m", "elastic": f"{k / 10} mm", "permanent": f"{k / 100} mm"},
        ),
        {"": [OF_A_BEAM | DEFLECTION, MATERIAL, NO_TENSION_RULE, LOAD_TEST]},
    ),
    "continuous T-beam": (
        lambda k: beam(**TEE, spans=["2 m", "1 m"], **uniform(76 * k)),
        {
            "": [{}, MATERIAL, THICKNESS],
            "span": [OF_A_BEAM | DEFLECTION, NO_TENSION_RULE],
            "support": [OF_A_BEAM, NO_TENSION_RULE],
        },
    ),
    "cantilever in a wall": (
        lambda k: beam(
            **RIB | HOOKED,
            span="1 m",
            ends="cantilever",
            **uniform(65 * k),
            bearing={"thickness": "1 m", "length": "60 cm", "weight": "20 t", "allowable": "60 at"},
        ),
        {
            "": [{}, MATERIAL],
            "support": [
                OF_A_BEAM | DEFLECTION | made("wall-fixity wall-pressure"),
                *(NO_TENSION_RULE, ANCHORAGE),
            ],
        },
    ),
    "bridge": (
        lambda k: beam(
            **RIB, structure="bridge", span="6 m", forces=forces(300_000 * k, shear=6500 * k)
        ),
        {"": [OF_A_BEAM, MATERIAL, NO_TENSION_RULE, CRACKING]},
    ),
    "beam with a little tension": (
        lambda k: beam(**RIB, forces=forces(300_000 * k, -2000 * k, 6500 * k)),
        {"": [OF_A_BEAM, MATERIAL, NO_TENSION_RULE]},
    ),
    "beam with a little compression": (
        lambda k: beam(**RIB, length="3 m", forces=forces(300_000 * k, 2000 * k, 6500 * k)),
        {"": [OF_A_BEAM | MEAN_STRESS | made("buckling"), MATERIAL, NO_TENSION_RULE]},
    ),
    "beam that acts as a column": (
        lambda k: beam(**POST, forces=forces(axial=20_000 * k)),
        {"": [OF_A_POST, MATERIAL, TIED]},
    ),
    "centric column": (
        lambda k: column(**POST, forces=forces(axial=20_000 * k)),
        {"": [OF_A_POST, MATERIAL, TIED]},
    ),
    "column in its kern": (
        lambda k: column(**POST, forces=forces(40_000 * k, 20_000 * k)),
        {"": [OF_A_POST | MEAN_STRESS, MATERIAL, TIED, NO_TENSION_RULE]},
    ),
    "cracked column": (
        lambda k: column(**POST, forces=forces(150_000 * k, 5000 * k, 1000 * k)),
        {"": [OF_A_POST | MEAN_STRESS | BENDING | SHEAR, MATERIAL, TIED, NO_TENSION_RULE]},
    ),
    "arch": (
        lambda k: column(**POST, arch=True, forces=forces(40_000 * k, 20_000 * k)),
        {"": [OF_A_POST | MEAN_STRESS, MATERIAL, TIED, NO_TENSION_RULE, TEMPERATURE]},
    ),
    "frame": (
        lambda k: beam(
            **RIB,
            span="2 m",
            **uniform(72 * k),
            portal={"height": "3 m", "feet": "fixed", "column": POST},
        ),
        {
            "": [{}, MATERIAL],
            "span": [OF_A_BEAM | DEFLECTION | MEAN_STRESS | made("buckling"), NO_TENSION_RULE],
            "support": [OF_A_BEAM | MEAN_STRESS | made("buckling"), NO_TENSION_RULE],
            "column": [made("buckling") | MEAN_STRESS | BENDING | SHEAR, TIED, NO_TENSION_RULE],
        },
    ),
}


def ill_made(member):
    """Weak concrete, a thin slab or flange, crowded bars, and slender posts with little steel."""
    member = member | {"concrete": {"cement": "470 kg/m3", "strength": "100 kg/cm2"}}
    if member["type"] == "slab":
        thin = {key: [layer("9ø10", 5)] for key in ("bars", "cross_bars") if key in member}
        return member | thin | {"section": section(100, 7)}
    if member["bars"] == CAGE:
        member["bars"] = [layer("8ø14", depth) for depth in (56, 56, 4, 4)]
    if "flange" in member["section"]:
        member["section"] = section(60, 60, 20, 7)
    return with_posts(member, bars=[layer("2ø12", 4), layer("2ø12", 36)])


def with_posts(member, **keys):
    if "portal" in member:
        return member | {"portal": member["portal"] | {"column": POST | keys}}
    return member | keys if "ties" in member else member


def slender(member):
    member = with_posts(member, length="10 m", ties=TIES | {"spacing": "45 cm"})
    return member | {"length": "10 m"} if "length" in member or "portal" in member else member


def statuses(result):
    """Those that each check has in each part of the member."""
    found = {}
    for check in result.checks:
        part = (check.location or "").partition("-")[0]
        if not (check.id in PRACTICE and part in ("cross", "column")):  # it decides nothing
            found.setdefault((part, check.id), set()).add(check.status)
    return found


@cache
def checked_under(code):
    """For each kind: the sound member's result, and those of its spoilt copies."""
    members = []
    for make, _ in KINDS.values():
        sound, overloaded = (make(k) | {"concrete": CONCRETE} for k in (1, 1000))
        lean = sound | {"concrete": CONCRETE | {"cement": "250 kg/m3"}}
        members += [sound, lean, ill_made(sound), slender(overloaded)]
    found = results(code, members)
    return {kind: found[4 * i : 4 * i + 4] for i, kind in enumerate(KINDS)}


def expected(kind, code):
    return {
        (part, check): status
        for part, (everywhere, *differing) in KINDS[kind][1].items()
        for checks in (everywhere, *(each[CODES.index(code)] for each in differing))
        for check, status in checks.items()
    }


CASES = [(kind, code) for kind in KINDS for code in CODES if (kind, code) != ("bridge", PRUSSIA)]


@pytest.mark.parametrize(("kind", "code"), CASES)
def test_a_member_gets_its_checks_and_each_can_pass_and_fail(kind, code):
    sound, *spoilt = checked_under(code)[kind]
    wanted = expected(kind, code)
    assert statuses(sound) == {key: {status} for key, status in wanted.items()}
    failed = {key for each in spoilt for key, found in statuses(each).items() if "fail" in found}
    assert {key for key, status in wanted.items() if status == "pass"} - failed == set()
    assert [each.verdict for each in (sound, spoilt[-1])] == ["pass", "fail"]


@pytest.mark.parametrize("code", CODES)
def test_checks_that_only_some_members_call_for(code):
    unanchored = beam(
        **RIB, span="1 m", ends="cantilever", **uniform(10), anchorage={"length": "0 cm"}
    )
    tipping = beam(**RIB, spans=["1 m", "2 m"], ends=["simple", "free"], **uniform(10))
    in_scope, out_of_scope = (set(), "pass"), ({"not-regulated"}, "out-of-scope")
    bridge = beam(**RIB, structure="bridge", span="6 m", forces=forces(100_000))
    pier = column(bars=[], length="1 m", forces=forces(axial=9000))
    rows = [
        (bridge, "scope", *(out_of_scope if code == PRUSSIA else in_scope)),
        (pier, "scope", *(in_scope if code == AUSTRIA else out_of_scope)),
        (pier | {"forces": forces(axial=-100)}, "scope", *out_of_scope),
        (tipping, "uplift", {"not-checked"}, "incomplete"),
        (tipping | {"held_down": True}, "uplift", {"note"}, "pass"),
        (unanchored, "bond-anchorage", {"fail"}, "fail"),
        (beam(bars=[]), "uncracked-tension", {"note"}, "fail"),
    ]
    found = results(code, [row[0] for row in rows])
    for result, (_, check, *wanted) in zip(found, rows, strict=True):
        assert [{c.status for c in result.checks if c.id == check}, result.verdict] == wanted, check


def test_a_plain_column_in_austria_has_no_checks_of_steel():
    def pier(k):
        return column(bars=[], length="2 m", forces=forces(27_000 * k, 4500 * k, 100 * k))

    ids = "concrete-compression concrete-compression-axial concrete-tension shear buckling"
    for result, status in zip(results(AUSTRIA, [pier(1), pier(99)]), ("pass", "fail"), strict=True):
        wanted = made(ids, status) | made("least-strength")
        assert {check.id: check.status for check in result.checks} == wanted


@pytest.mark.parametrize("code", CODES)
def test_no_check_is_left_out_of_this_file(code):
    listed = {check for kind in KINDS for _, check in expected(kind, code)}
    called_for = {"scope", "uplift", "uncracked-tension", "carried-loads"}
    assert listed | called_for == set(rule_set(code).checks)
