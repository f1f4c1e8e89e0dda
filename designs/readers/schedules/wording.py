"""The models' messages speak of keys. These are the same messages for rows and cells."""

from ....locales import N_, Message, msg
from ...errors import KeyPath
from ...model.bar_ends import NEEDS_LENGTH
from ...model.materials import UNGRADED

EMPTY_CELL = N_("This cell is empty. Fill it in.")
NOT_FOR_A_COLUMN = N_("A member of the type “column” cannot have this. Clear the cell.")
_MISSING = "This key is missing. Add it."
_GRADE = N_("Fill in at least one of cement, mix, strength, strength 90d, cores and class.")
_MISSING_GROUPS: dict[KeyPath, str] = {
    ("concrete",): _GRADE,
    ("stirrups", "legs"): N_("Give the number of legs too, as in 2ø8 @ 15 cm."),
    ("section",): N_("The section has no size. Fill in width and depth, or shape and diameter."),
}
_REWORDED = {
    _MISSING: EMPTY_CELL,
    "This key is missing. Add it, or let “zelbet size” find it.": N_(
        "This value is missing. Fill it in, or let “zelbet size” find it."
    ),
    UNGRADED: _GRADE,
    "Nothing acts on this member. Give “forces”, or “span” and “loads”.": N_(
        "Nothing acts on this member. Fill in a moment, or a span and its loads."
    ),
    "Give “forces” or “loads”, but not both.": N_(
        "This row has both forces and loads. Clear the one or the other."
    ),
    "A column cannot have this key. Remove it.": NOT_FOR_A_COLUMN,
    "A beam with loads per area needs this key. Add it, or give loads per length.": N_(
        "A beam with loads per area needs this value. Fill it in, or give loads per length."
    ),
    "Give the load as “dead” or “live”.": N_(
        "This patch has no load. Fill in “dead patch load” or “live patch load”."
    ),
    NEEDS_LENGTH: N_(
        "This needs a slab or beam that spans one way, with a span and its loads. Give only the "
        "steel of the section that is checked, and clear the cell."
    ),
    "These bars stop before they start, in a span of {span} cm. Shorten the distances from the "
    "supports, or give that span its own bars under “at”.": N_(
        "These bars stop before they start, in a span of {span} cm. Shorten the distances from "
        "the supports."
    ),
}


def for_schedule(path: KeyPath, message: Message) -> Message:
    if message.key == _MISSING and path in _MISSING_GROUPS:
        return msg(_MISSING_GROUPS[path])
    if message.key in _REWORDED:
        return msg(_REWORDED[message.key], **dict(message.values))
    return message
