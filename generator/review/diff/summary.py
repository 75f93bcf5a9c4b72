"""A diff on the terminal."""

from collections.abc import Iterable, Iterator

from generator.review.diff.account import NOTHING, Account, Row
from generator.review.diff.changes import Group
from generator.review.diff.digest import Digest, Edit, Flip
from generator.review.diff.headlines import Headline
from generator.terminal import columns, one_screen, printable, width
from models.common.text import Language, Text

LONGEST_LINE = 120


def summary(digest: Digest, lang: Language) -> str:
    """What fits one screen, the gravest first."""
    diff = digest.diff

    def say(key: str, **fields: object) -> str:
        return digest.say(key, **fields)[lang]

    if not diff:
        return say("same")
    gravest = sorted(digest.headlines, key=lambda it: it.gravity, reverse=True)
    parts = {
        say("verdicts"): [_flip(digest, it, lang) for it in digest.flips] or [say("no_verdicts")],
        say("edits"): [_edit(edit, lang) for edit in digest.edits],
        say("headlines"): columns([_headline(digest, it, lang) for it in gravest], right=[0]),
    }
    factors = {"barely_moved": digest.barely_moved, "unmoved": digest.unmoved}
    closing = [say(key, factors=Text.join(names, "、", ", ")) for key, names in factors.items() if names]
    closing += [say("unexplained")] * digest.has_unexplained
    shown = sum(len(group.shown) for group in diff.groups)
    closing.append(say("rest", shown=f"{shown:,}", findings=len(diff.findings)))
    return one_screen(parts, closing, digest.words["screen.more"][lang])


def _flip(digest: Digest, flip: Flip, lang: Language) -> str:
    old, new = (digest.words[f"sweep.{it}" if it else "diff.not_compared"][lang] for it in (flip.old, flip.new))
    places = Text.join(flip.places, "、", ", ")
    return f"{old} → {new} [{flip.section.id}] {flip.what[lang]}: {places[lang]}"


def _edit(edit: Edit, lang: Language) -> str:
    sides = " → ".join(side[lang] for side in (edit.old, edit.new) if side)
    return f"{edit.name[lang]}: {sides}" + (f"  ({edit.origin})" if edit.origin else "")


def _headline(digest: Digest, headline: Headline, lang: Language) -> Row:
    """The figures come first, so that a line which is cut short loses only words."""
    old, new = (side.value.printed if side and side.value else NOTHING for side in (headline.old, headline.new))
    unit, limits = " → ".join(headline.units), " → ".join(headline.limit_figures)
    mark = "! " if headline.new and headline.new.exceeded_at else ""
    against = digest.say("against", limit=limits)[lang] if limits else ""
    return f"{mark}{old}", f"→ {new} {unit}", f"[{headline.section.id}] {headline.name[lang]}{against}"


def in_full(account: Account) -> str:
    """By path and id, with every value that moved, came or went."""
    diff, say = account.diff, account.say
    one_sided = [(say(it.kind), it.key, f"{it.latest.printed} {it.latest.unit}") for it in diff.one_sided]
    parts = [
        (say("verdicts"), list(_two_sides(account.verdicts)) or ([say("no_verdicts")] if diff else [])),
        (say("inputs"), list(_two_sides(account.inputs))),
        (say("grounds"), list(_two_sides(account.grounds))),
        *((account.heading(group), list(_group(account, group))) for group in diff.groups),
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


def _group(account: Account, group: Group) -> Iterator[str]:
    if group.values:
        head = tuple(map(account.say, ("result", "old", "new", "difference", "percent", "unit")))
        yield from columns([head, *((it.key, *account.movement(it)) for it in group.values)], right=range(1, 5))
    yield from (change.key for change in group.datasets)
