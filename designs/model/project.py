"""What a report's first page says of the job."""

from .fields import Model, Text


class Project(Model):
    """The job, and who answers for the calculation. No check reads it."""

    name: Text | None = None
    address: Text | None = None
    client: Text | None = None
    number: Text | None = None
    author: Text | None = None
    checker: Text | None = None
