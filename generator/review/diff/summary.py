"""A diff on the terminal."""

from collections.abc import Iterable, Iterator

from generator.review.diff.account import Account, Row
from generator.review.diff.changes import Group
from generator.terminal import columns, printable, width

LONGEST_LINE = 120


def summary(account: Account, *, unfolded: bool = False) -> str:
    """`unfolded` lists every value that moved, came or went, where otherwise some are only counted."""
    diff, say = account.diff, account.say
    one_sided = [(say(it.kind), it.key, f"{it.latest.printed} {it.latest.unit}") for it in diff.one_sided if unfolded]
    parts = [
        (say("verdicts"), list(_two_sides(account.verdicts)) or ([say("no_verdicts")] if diff else [])),
        (say("inputs"), list(_two_sides(account.inputs))),
        (say("grounds"), list(_two_sides(account.grounds))),
        *((account.heading(group), list(_group(account, group, unfolded))) for group in diff.groups),
        (say("one_sided"), columns([*account.one_sided, *one_sided])),
        (say("files"), list(_two_sides(account.files))),
        (say("findings"), columns(account.findings)),
    ]
    blocks = ["\n  ".join(map(printable, (title, *lines))) for title, lines in parts if lines]
    return "\n\n".join([*blocks, account.totals])


def _two_sides(rows: Iterable[Row]) -> Iterator[str]:
    for what, old, new, *remarks in rows:
        remark = "".join(f"  ({remark})" for remark in remarks if any(map(str.isalnum, remark)))
        line = f"{what}: {old} → {new}{remark}"
        yield from [line] if width(line) <= LONGEST_LINE else [what + remark, f"  - {old}", f"  + {new}"]


def _group(account: Account, group: Group, unfolded: bool) -> Iterator[str]:
    if listed := group.values if unfolded else group.shown:
        head = tuple(map(account.say, ("result", "old", "new", "difference", "percent", "unit")))
        yield from columns([head, *((it.key, *account.movement(it)) for it in listed)], right=range(1, 5))
    yield from [change.key for change in group.datasets] if unfolded else account.rest(group)
