"""A check as JSON. Texts are in both languages."""

import json
from dataclasses import asdict
from typing import Any

from generator.results.records import Comparison
from generator.review.check.review import Review
from generator.review.check.verify import Checked

FORMAT = 1


def as_json(review: Review) -> str:
    content = {
        "format": FORMAT,
        "passed": review.passed,
        "counts": review.counts,
        "comparisons": [_comparison(review, comparison) for comparison in review.results.comparisons],
        "findings": [
            {key: getattr(one, key) for key in ("id", "code", "level", "message")}
            | {"sections": [section.id for section in one.sections]}
            for one in review.findings
        ],
        "claims": list(map(_claim, review.checked)),
    }
    return json.dumps(content, ensure_ascii=False, indent=1, default=asdict)


def _comparison(review: Review, comparison: Comparison) -> dict[str, Any]:
    limit, margin = comparison.basis, review.margin(comparison)
    kept = ("id", "value_id", "section", "subject", "statistic", "place", "value", "limit", "unit", "verdict", "reason")
    return {key: getattr(comparison, key) for key in kept} | {
        "printed": margin and review.results.values[comparison.value_id].printed,
        "survey": review.results.sections[comparison.section].survey,
        "background_exceeds": comparison.background_exceeds,
        "standard": limit and limit.name,
        "source": limit and limit.source,
        "standing": limit and limit.standing,
        "in_force_from": limit and limit.in_force_from and limit.in_force_from.isoformat(),
        "margin": margin and float(margin.amount),
        "margin_percent": None if margin is None or margin.percent is None else float(margin.percent),
        "thin": bool(margin and margin.thin),
    }


def _claim(checked: Checked) -> dict[str, Any]:
    return {key: getattr(checked.claim, key) for key in ("id", "kind", "where", "origin")} | {
        "claimed": str(checked.claim.said),
        "recomputed": checked.found and str(checked.found),
        "unit": checked.unit,
        "agreement": checked.agreement,
        "power_of_ten": checked.power_of_ten,
        "message": checked.message,
    }
