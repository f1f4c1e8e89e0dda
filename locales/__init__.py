"""Words and numbers in the reader's language."""

from .language import LANGUAGES, Language, language, user_language
from .messages import N_, Message, msg, plural
from .rounding import DIGITS, digits_apart, rounded, rounded_down

__all__ = [
    "DIGITS",
    "LANGUAGES",
    "N_",
    "Language",
    "Message",
    "digits_apart",
    "language",
    "msg",
    "plural",
    "rounded",
    "rounded_down",
    "user_language",
]
