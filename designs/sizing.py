"""What `zelbet size` may be told."""

from .fields import Model


class Sizing(Model):
    """Choices for sizing. Checking ignores them."""
