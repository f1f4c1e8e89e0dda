"""The words for the ids that a failure load carries."""

from ....capacity.result import AT_MOST_NOTES
from ....locales import N_

METHODS = {
    "thullie": N_("Thullie (1915)"),
    "szalai": N_("Szalai (1970)"),
    "cohn": N_("Cohn (1962)"),
}
WORKS = {
    "Thullie 1915": "Thullie, M. (1915). Teorya żelbetu. Lwów.",
    "Szalai 1970": (
        "Szalai, K. (1970). Некоторые проблемы расчета несущей способности сжатых железобетонных "
        "стержней."
    ),
    "Cohn 1962": (
        "Cohn, M. Z. (1962). O prostym sposobie projektowania żelbetowych belek ciągłych na "
        "nośność graniczną."
    ),
}
REASONS = {
    "no-strength": N_("The strength of the concrete is not known. Give “strength”."),
    "no-forces": N_("The forces cannot be computed from these data."),
    "carried-not-known": N_("Not all that other members put on it is known."),
    "carried-eccentric": N_(
        "An eccentric column that carries other members has several load cases, and the method "
        "takes one. Give the column the “forces” of the case that governs its check."
    ),
    "rolled-steel": N_("The method does not cover an encased rolled section."),
    "unknown-steel": N_("The failure load turns on the bars over the supports, which are unknown."),
    "frame-or-wall": N_(
        "The failure of a frame, or of a wall that holds a beam, is not computed. Give each "
        "section as a member with “forces”."
    ),
    "no-bending": N_("The member has no moment and no axial force to raise."),
    "no-resistance": N_(
        "A cracked section carries none of these forces: it has no steel for them."
    ),
    "eccentric": N_(
        "Thullie gives the failure load in pure bending, and under a centric compression of a "
        "symmetrical section. Use Szalai's method."
    ),
    "loose-casing": N_(
        "The pitch of the spiral is more than the concrete round the tube is thick, so Emperger's "
        "sum does not hold."
    ),
    "no-spans": N_("Limit design is for a beam or slab with spans and loads."),
    "two-way": N_("Limit design of beams does not cover a slab that spans two ways."),
    "bars-end": N_("Limit design does not cover bars that end. Use Thullie's or Szalai's method."),
    "no-live-load": N_("Limit design raises the live load, and this member has none. Give one."),
    "dead-load": N_("By this method the member does not carry its dead load."),
}

NOTES = {
    "peak-from-cube": N_(
        "The peak stress is not given. It is taken as 60 % of the cube strength, as in tests of "
        "columns (Thullie 1915, § 4)."
    ),
    "tension-from-cube": N_(
        "The tensile strength is not given. It is taken as a tenth of the cube strength, though "
        "it is often less (Thullie 1915, § 4). The failure load does not depend on it."
    ),
    "elastic-limit-assumed": N_(
        "The elastic limit of the steel is not given. 2400 kg/cm² is assumed."
    ),
    "hardening-assumed": N_(
        "The hardening of the steel is not given. Mehrtens's 0.0047 is taken (Thullie 1915, § 25)."
    ),
    "cast-iron-assumed": N_(
        "The cast iron is taken at 8000 kg/cm², and no higher (Thullie 1915, § 54)."
    ),
    "design-factor-assumed": N_(
        "No factor for design is given. 1.43 is taken, the least that keeps every beam of Cohn's "
        "table free of hinges in service. The failure load does not depend on it."
    ),
    "szalai-law": N_(
        "Sections stay plane. The concrete follows Szalai's parabola and takes no tension at "
        "failure. The steel does not harden, and the compressed bars carry no more than the "
        "compressed concrete. A section fails at the peak of its moment, or at a greatest strain."
    ),
    "thullie-law": N_(
        "Sections stay plane. The concrete's stress line is straight, and the beam fails when its "
        "edge reaches the cube strength. Thullie calls phase III approximate, and advises against "
        "counting on what lies beyond the yielding of the steel (§ 26)."
    ),
    "cohn-model": N_(
        "Each hinge has its section's moment at failure, by Szalai (1970). How far the hinges must "
        "turn is not checked."
    ),
    "live-load-rises": N_(
        "Only the live load rises, with any allowance for shocks, and it stands where it does most "
        "harm. The moments are the elastic ones, not those of an approximate rule. The supports "
        "hold, and the bars run as far as their moment does."
    ),
    "turned-over": N_(
        "Where the bottom face is the compressed one, depths are measured from the bottom."
    ),
    "no-ultimate-moment": N_(
        "A section takes no moment of the given sign: the axial force is more than it can carry "
        "with one, or it has no steel."
    ),
    "brittle": N_("The concrete fails before the steel yields, and so without warning."),
    "breaks-on-cracking": N_(
        "The moment at the first crack is above the moment at failure: the member breaks as soon "
        "as it cracks."
    ),
    "strain-bound": N_(
        "The calculation stops at a strain of 30 ‰ in the steel, before the concrete is crushed. "
        "This bound is not Thullie's: it is as far as his test beam went."
    ),
    "phase-iia": N_(
        "Phase IIa lets stretched concrete keep its strength. Thullie holds it to be of "
        "historical interest only, and the failure load does not rest on it."
    ),
    "beyond-phase-iia": N_("The given moment lies beyond phase IIa."),
    "no-block": N_("The simplified block method gives no moment at this axial force."),
    "hoops-not-counted": N_(
        "This method counts no spiral and no core of cast iron. Thullie's does."
    ),
    "hoop-assumed": N_(
        "The depth of the bars rests on a thickness taken for unknown stirrups or ties."
    ),
    "steel-share": N_(
        "Steel below 0.8 % of the concrete is not counted, and above 2 % only by a third "
        "(Thullie 1915, § 50)."
    ),
    "considere": N_(
        "Considère's formula is entered with the peak stress, not with the cube strength. The "
        "column is taken to carry at least what it would with ties."
    ),
    "wide-spiral": N_(
        "The spiral is not counted: its pitch is above a fifth of its core, which is that of "
        "Thullie's example (§ 51)."
    ),
    "emperger": N_(
        "Emperger's sum allows for buckling. The regulation's check leaves the core out, so no "
        "safety factor is given."
    ),
    "tetmajer": N_(
        "Thullie names Tetmajer's law of buckling, but prints only one value of it: 0.488 at a "
        "slenderness of 38.8. The usual formula for cast iron is taken, which gives that value."
    ),
    "moments-of-the-code": N_(
        "The moments are the regulation's own, with any allowance for shocks. Dead and live load "
        "rise together."
    ),
    "no-redistribution": N_(
        "The member is taken to fail with its first section. Cohn's method allows for hinges."
    ),
    "no-fixity": N_("Walls in lime mortar are taken to give no fixity (Thullie 1915, § 75)."),
    "table-one-span": N_("Cohn's table does not apply: it needs two spans or more."),
    "table-overhang": N_("Cohn's table does not apply: the member has a free end."),
    "table-other-loads": N_("Cohn's table does not apply: it has no patches or vehicles."),
    "table-unequal-spans": N_("Cohn's table does not apply: the spans are not equal."),
    "table-unsymmetrical": N_(
        "Cohn's table does not apply: the load is not symmetrical and the same in every span."
    ),
    "table-central-load": N_(
        "A point load stands at mid-span, so the table's first footnote lowers the reduction."
    ),
    "table-point-loads": N_(
        "Point loads stand off the middle, so the table's second footnote lowers the reduction."
    ),
    "table-mixed-ends": N_(
        "One end is fixed and one is not. The smaller reduction, for fixed ends, is taken."
    ),
    "table-hinge-in-service": N_(
        "With this factor for design, a beam built to the table would form a hinge in service."
    ),
    "table-falls-short": N_(
        "Under this load, a beam built to the table would collapse below its design load."
    ),
    "span-lifts": N_(
        "A span without live load cannot take the hogging that hinges at its supports would "
        "cause. Their moments are lowered, which Cohn's mechanisms do not foresee. The failure "
        "load is never less than that at which the first hinge forms."
    ),
    "no-hinge-forms": N_(
        "In one section the concrete fails before the steel yields, so no hinge can form there. "
        "No load beyond the first hinge is counted."
    ),
    "hinge-in-service": N_("A hinge forms under the given load, which Cohn does not permit."),
    "no-hinge-in-service": N_("No hinge forms under the given load."),
    "no-shear-or-bond": N_("Failure in shear or by loss of bond is not covered."),
    "stocky": N_(
        "Buckling is not covered. The slenderness is at most 60, below which Thullie neglects it "
        "(§ 52)."
    ),
    "may-buckle": N_(
        "Buckling is not covered, and the slenderness is above 60 or not known. The member may "
        "fail at a lower load."
    ),
    "core-may-buckle": N_(
        "Buckling is not covered. A hooped core reaches this load only after the shell has spalled "
        "and the bars have yielded, and may buckle before."
    ),
    "bars-end": N_(
        "Some bars end. Each span and support is analysed where its moment is greatest against its "
        "bars, and those count in full. They may pull out first, at a lower load."
    ),
    "lifts-off": N_(
        "Before this load a support must pull, and it is not known to be held down. The member may "
        "lift off or tip over first."
    ),
    "relief-left-out": N_(
        "The method leaves out the negative live loads that the member carries. With them it may "
        "fail at a lower load."
    ),
    "shear-unknown": N_(
        "The regulation's checks do not show how near shear and bond are to their limits. The "
        "member may fail in that way first, at a lower load."
    ),
    "other-check-governs": N_(
        "Shear, bond or buckling limits the permitted load. The member may fail in that way first, "
        "at a lower load."
    ),
    "permitted-at-most": N_(
        "Some checks could not be made, so the regulation may permit less than this."
    ),
}
WARNINGS = (
    *AT_MOST_NOTES,
    "no-ultimate-moment",
    "brittle",
    "breaks-on-cracking",
    "no-hinge-forms",
    "span-lifts",
    "hinge-in-service",
    "no-hinge-in-service",
    "table-one-span",
    "table-overhang",
    "table-other-loads",
    "table-unequal-spans",
    "table-unsymmetrical",
    "table-falls-short",
    "permitted-at-most",
    "emperger",
    "no-shear-or-bond",
    "stocky",
)
"""The notes that stand with the answer, in this order."""
