"""A check on one screen: exceedances, errors, open findings and the thinnest margins, each with the worst first."""

from itertools import groupby

from generator.results.records import CHECKED, Comparison, Level
from generator.review.check.review import Remark, Review
from generator.terminal import columns, one_screen
from models.common.text import Language, Text

FEWEST_MARGINS = 3  # are listed even if none is thin


def summary(review: Review, lang: Language) -> str:
    def say(key: str) -> str:
        return review.say(key)[lang]

    exceeded = [_row(review, review.worst(group), lang, len(group.comparisons) - 1) for group in review.gravest]
    errors = [remark.message[lang] for remark in review.findings if remark.level is Level.ERROR]
    others = [it for it in review.findings if it.level is not Level.ERROR and it.code not in ("thin_margin", CHECKED)]
    kinds = [list(alike) for _, alike in groupby(others, lambda remark: remark.code)]
    thinnest = review.thinnest
    count = max(FEWEST_MARGINS, sum(map(review.is_thin, thinnest)))
    parts = {
        say("exceedances"): columns(exceeded, right=[1]),
        say("screen.errors"): errors,
        say("screen.open"): [_alike(review, remarks)[lang] for remarks in kinds],
        say("screen.thinnest"): columns([_row(review, it, lang) for it in thinnest[:count]], right=[1]),
    }
    closing = [*(sentence[lang] for sentence in review.summary), say("screen.rest")]
    return one_screen(parts, closing, review.say.words["screen.more"][lang])


def _row(review: Review, comparison: Comparison, lang: Language, other_places: int = 0) -> tuple[str, ...]:
    """The figures come first, so that a line which is cut short loses only words."""
    say, limit = review.say, comparison.basis
    assert limit
    kind = "present" if review.results.sections[comparison.section].is_present_state else "predicted"
    what = say("screen.compared", subject=comparison.subject, statistic=comparison.statistic, place=comparison.place)
    return (
        say("screen.thin" if review.is_thin(comparison) else f"screen.{kind}")[lang],
        review.results.values[comparison.value_id].printed,
        f"/ {say.amount(limit.figure, limit.unit)[lang]}",
        f"[{comparison.section}] {what[lang]}" + (f" (+{other_places})" if other_places else ""),
    )


def _alike(review: Review, remarks: list[Remark]) -> Text:
    """Findings of one kind share a line."""
    first = remarks[0].message
    return review.say("screen.alike", count=len(remarks), message=first) if len(remarks) > 1 else first
