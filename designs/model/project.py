"""What a report's first page says of the job."""

from pydantic import model_validator

from ...locales import msg
from ..errors import Faults
from .fields import Model, Text


class Project(Model):
    """The job, and who answers for the calculation. No check reads it."""

    name: Text | None = None
    address: Text | None = None
    client: Text | None = None
    number: Text | None = None
    author: Text | None = None
    checker: Text | None = None

    @model_validator(mode="before")
    @classmethod
    def _has_keys(cls, keys: object) -> object:
        if isinstance(keys, str | list):
            raise Faults(msg("This needs keys with values, such as “name: Warehouse”."))
        return keys
