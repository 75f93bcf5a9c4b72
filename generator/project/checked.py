"""`checked` in the project file: the open items that the author has looked into (確認済みの事項)."""

from generator.project.block import Block
from generator.project.fields import Day, Id, Prose


class Checked(Block):
    """One item of the draft's list of open items (確認事項), which this closes."""

    id: Id
    """The id that the list gives."""
    against: Prose
    """The document and page that it was checked against, or the grounds on which it is accepted."""
    date: Day
    """When it was checked."""
