"""How each key of a design file is written, for the message about a value of the wrong shape."""

from ..errors import KeyPath

_LAYER = "[{bars: 4ø20, depth: 46 cm}]"
_SECTION = "{width: 30 cm, depth: 50 cm}"
# By the end of a key's path. The longest end that is listed counts.
_FORMS = {
    "format": "1", "title": "Warehouse", "date": "1911-06-15", "codes": "[my-rules.yaml]",
    "members": "[{name: B1, type: beam, …}]", "project": "{name: Warehouse}",
    "name": "B1", "type": "beam", "remarks": "Cracked", "structure": "building",
    "exposed": "true", "loading": "static", "arch": "true", "held_down": "true",

    "concrete": "{strength: 18 MPa}", "cement": "350 kg/m3", "mix": "1:4", "strength": "18 MPa",
    "strength_90d": "24 MPa", "cores": "[21 MPa, 17 MPa]", "gain": "1.3", "class": "C12/15",
    "tensile_strength": "2 MPa", "peak_stress": "12 MPa",
    "steel": "{elastic_limit: 240 MPa}", "elastic_limit": "240 MPa", "deformed": "true",
    "allowable": "{concrete: 4 MPa}", "allowable.concrete": "4 MPa", "allowable.steel": "100 MPa",

    "section": _SECTION, "shape": "round", "width": "30 cm", "depth": "50 cm", "web": "25 cm",
    "flange": "10 cm", "section.diameter": "40 cm", "sides": "1",
    "bars": _LAYER, "support_bars": "[{bars: 4ø20, depth: 4 cm}]",
    "cross_bars": "[{bars: ø10 @ 12 cm, depth: 9 cm}]",
    "bars.bars": "2ø20+2ø16", "support_bars.bars": "2ø20+2ø16", "cross_bars.bars": "ø10 @ 12 cm",
    "area": "12.5 cm2", "ring": "28 cm", "perimeter": "25 cm", "inertia": "9800 cm4",
    "bars.height": "20 cm", "short": "[60 cm, 80 cm]", "reach": "[1.5 m, 2 m]",
    "cover": "2 cm", "face": "top", "loss": "15 %",

    "stirrups": "{legs: 2, diameter: 8 mm, spacing: 15 cm}", "legs": "2", "diameter": "8 mm",
    "flat": "30 x 2 mm", "spacing": "15 cm", "near_supports": "{spacing: 10 cm, length: 1 m}",
    "near_supports.length": "1 m", "ties": "{diameter: 7 mm, spacing: 20 cm}",
    "spiral": "{diameter: 8 mm, pitch: 5 cm, core: 31 cm}", "pitch": "5 cm", "core": "31 cm",
    "bent_bars": "{bars: 2ø20, spacing: 50 cm}", "bent_bars.bars": "2ø20", "angle": "45 deg",
    "bent_bars.length": "1 m", "anchorage": "{hook: round, length: 20 cm}", "hook": "round",
    "anchorage.length": "20 cm", "anchorage.bars": "2ø20",
    "members.at": f"{{span-2: {{bars: {_LAYER}}}}}",

    "forces": "{moment: 8 t*m, shear: 6 t}", "moment": "8 t*m", "shear": "6 t", "axial": "30 t",
    "eccentricity": "5 cm", "haunch": "20 deg",
    "span": "5 m", "spans": "[5 m, 4 m]", "cross_span": "4 m", "clear_span": "[4.7 m, 3.7 m]",
    "rib_spacing": "2 m", "ends": "[fixed, simple]", "wall": "cement-mortar",
    "analysis": "elastic", "length": "4 m", "height": "4 m",
    "loads": "{dead: 200 kg/m, live: 500 kg/m}", "dead": "200 kg/m", "live": "500 kg/m",
    "dead.name": "Screed", "dead.thickness": "4 cm", "dead.weight": "2200 kg/m3",
    "own_weight": "false", "contact": "20 cm", "fill": "30 cm",
    "points": "[{live: 2 t, at: 2 m}]", "points.dead": "2 t", "points.live": "2 t", "at": "2 m",
    "patches": "[{live: 500 kg/m, from: 1 m, to: 3 m}]", "from": "1 m", "to": "3 m",
    "vehicle": "{axles: [2 t, 1 t], gaps: [2.5 m]}", "axles": "[2 t, 1 t]", "gaps": "[2.5 m]",
    "carries": "[{member: P1, support: 1}]", "member": "P1", "support": "1", "times": "2",
    "carries.at": "[2 m, 4 m]",

    "load_test": "{load: 500 kg/m, elastic: 3 mm, permanent: 1 mm}", "load": "500 kg/m",
    "elastic": "3 mm", "permanent": "1 mm", "load_test.span": "1", "force": "2 t",
    "load_test.points": "[{force: 2 t, at: 2 m}]",
    "bearing": "{thickness: 50 cm, length: 40 cm, weight: 5 t, allowable: 1 MPa}",
    "thickness": "50 cm", "bearing.length": "40 cm", "weight": "5 t", "bearing.allowable": "1 MPa",
    "portal": "{height: 4 m, feet: hinged, column: …}", "feet": "hinged", "wind": "200 kg/m",
    "column": f"{{section: {_SECTION}, bars: {_LAYER}}}", "push": "{force: 2 t, at: 2 m}",

    "sizing": "{step: 5 cm}", "series": "metric", "diameters": "[16 mm, 20 mm]", "step": "5 cm",
    "sizing.shear": "stirrups", "steel_percent": "1.5", "hooped": "true", "method": "balanced",
    "prices": "{concrete_per_m3: 30, steel_per_t: 250}", "concrete_per_m3": "30",
    "steel_per_t": "250", "formwork_per_m2": "2", "currency": "K", "steel_factor": "1.2",
    "atsagortsyan": "{concrete: 12 MPa, steel: 240 MPa, safety: 2}", "safety": "2",
    "atsagortsyan.concrete": "12 MPa", "atsagortsyan.steel": "240 MPa",
    "capacity": "{hardening: 1.1}", "hardening": "1.1", "design_factor": "2",
    "cast_iron": "{diameter: 15 cm, wall: 2 cm, strength: 600 MPa}", "cast_iron.wall": "2 cm",
    "cast_iron.diameter": "15 cm", "cast_iron.strength": "600 MPa",
}  # fmt: skip


def form_at(path: KeyPath) -> str | None:
    """The last key of a path with an example, such as `span: 5 m`."""
    keys = [part for part in path if isinstance(part, str)]
    example = keys and (_FORMS.get(".".join(keys[-2:])) or _FORMS.get(keys[-1]))
    return f"{keys[-1]}: {example}" if example else None
