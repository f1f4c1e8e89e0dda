"""What stops a sizing."""

from typing import Literal

from ..locales import Message, msg
from .passages import Passage

Reason = Literal["too-small", "bars-do-not-fit", "no-limits", "fails", "incomplete", "out-of-scope"]


class Impossible(Exception):
    """No design can be made of this section."""

    def __init__(self, reason: Reason, message: Message) -> None:
        super().__init__(reason, message)
        self.reason, self.message = reason, message
        self.passage: Passage | None = None
        """The working as far as it got."""


def no_limits() -> Impossible:
    message = msg(
        "The regulation gives no allowable stresses for these data. Give what its check lacks, or "
        "a better concrete."
    )
    return Impossible("no-limits", message)


def too_slender() -> Impossible:
    message = msg(
        "The member is too slender to carry any compression. Enlarge the section, or shorten it."
    )
    return Impossible("too-small", message)


def too_small() -> Impossible:
    message = msg(
        "The section is too small: no amount of steel in the open layers keeps the stresses within "
        "their limits. Deepen or widen it, or add an open layer at the compressed face."
    )
    return Impossible("too-small", message)
