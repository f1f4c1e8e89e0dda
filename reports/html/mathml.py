"""Mathematics as MathML. Browsers do not break it, so a long formula is cut into several."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from ..maths import Math, text
from ..typesetting.typeset import on_one_line

_LONGEST = 44
"""In characters: what is sure to fit on a line of a printed page."""
_BREAKS = ",;", "=→≤≥<>", "+−", "·/"
"""The signs at which a formula is cut, the best first."""
_NUMBER = re.compile(r"\d[\d.,\u00a0\u202f]*")
_FENCES = {"brackets": ("(", ")"), "bars": ("|", "|")}


def mathml(math: Math) -> str:
    """One or more `math` elements, between which a line may break."""
    return "".join(_pieces(list(_atoms(math)), _BREAKS))


def _length(math: Math) -> int:
    lengths = list(map(_length, math.parts))
    if math.kind == "fraction":
        return max(lengths)
    signs = 1 if math.kind == "sign" else 2 if math.kind in (*_FENCES, "root") else 0
    return len(math.text) + len(math.subscript) + sum(lengths) + signs


def _atoms(math: Math) -> Iterator[Math]:
    """The parts side by side. Those that are too long for a line are opened up."""
    if math.kind in ("row", "group"):
        for part in math.parts:
            yield from _atoms(part)
    elif _length(math) <= _LONGEST:
        yield math
    elif math.kind in _FENCES:
        left, right = _FENCES[math.kind]
        yield from (text(left), *_atoms(math.parts[0]), text(right))
    elif math.kind in ("fraction", "root"):
        yield from _atoms(on_one_line(math))
    elif math.kind == "power":
        *rest, last = _atoms(math.parts[0])
        yield from (*rest, math._replace(parts=(last, math.parts[1])))
    elif math.kind == "text":
        yield from map(text, re.findall(r"[^ ]+ *| +", math.text))
    else:
        yield math


def _pieces(atoms: list[Math], breaks: Sequence[str]) -> Iterator[str]:
    """What is cut again stands in a span, which breaks only if no line holds it whole."""
    if sum(map(_length, atoms)) <= _LONGEST:
        yield f"<math>{''.join(map(_element, atoms))}</math>"
        return
    if not breaks:
        yield from (f"<math>{_element(atom)}</math>" for atom in atoms)
        return
    runs: list[list[Math]] = [[]]
    for atom in atoms:
        if not (atom.kind == "sign" and atom.text in breaks[0]):
            runs[-1].append(atom)
        elif atom.text in ",;":
            runs[-1].append(atom)
            runs.append([])
        else:
            runs.append([atom])
    for run in filter(None, runs):
        pieces = list(_pieces(run, breaks[1:]))
        yield pieces[0] if len(pieces) == 1 else f'<span class="z-run">{"".join(pieces)}</span>'


def _element(math: Math) -> str:
    inner = "".join(map(_element, math.parts))
    match math.kind:
        case "text":
            tag = "mn" if _NUMBER.fullmatch(math.text) else "mtext"
            return f"<{tag}>{_with_its_spaces(math.text)}</{tag}>"
        case "sign":
            room = ' rspace="0.35em"' if math.text in ",;" else ""
            return f'<mo form="infix"{room}>{escape(math.text)}</mo>'
        case "symbol":
            # The styles slant it. MathML's own italics are other characters, which no search finds.
            letter = f'<mi mathvariant="normal">{escape(math.text)}</mi>'
            if not math.subscript:
                return letter
            return f"<msub>{letter}<mtext>{escape(math.subscript)}</mtext></msub>"
        case "fraction":
            return f'<mfrac displaystyle="true">{inner}</mfrac>'
        case "power" if math.parts[0].subscript:
            both = inner.removeprefix("<msub>").replace("</msub>", "", 1)
            return f"<msubsup>{both}</msubsup>"
        case "power":
            return f"<msup>{inner}</msup>"
        case "root":
            return f"<msqrt>{inner}</msqrt>"
        case "brackets" | "bars":
            tall = "<mfrac" in inner
            opening = '<mo stretchy="true">' if tall else '<mo stretchy="false">'
            left, right = _FENCES[math.kind]
            return f"<mrow>{opening}{left}</mo>{inner}{opening}{right}</mo></mrow>"
        case "row" | "group":
            return f"<mrow>{inner}</mrow>"


def _with_its_spaces(words: str) -> str:
    """MathML drops plain spaces at either end."""
    return re.sub(r"^ +| +$", lambda spaces: "\u00a0" * len(spaces[0]), escape(words))
