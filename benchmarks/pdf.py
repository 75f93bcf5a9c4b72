"""The incinerator's PDF on two workers, against one plain WeasyPrint pass over the same HTML.

Both start from a report whose figures are drawn. asesu's time includes starting the workers, the contents, and the
PDF of each chapter. Memory is measured on the chapters repeated to 300 pages or more.
"""

import io
import math
import resource
import sys
from copy import deepcopy
from dataclasses import replace

from markupsafe import Markup
from pypdf import PdfReader

from benchmarks.measure import INCINERATOR, Figure, peak_mb, report, timed
from generator.processes import worker_pool
from generator.render.document import Document, compose
from generator.render.pdf.write import PdfOrder
from generator.study.load import load
from generator.tasks import TaskRunner


def in_workers(document: Document) -> PdfReader:
    with worker_pool(2, ["weasyprint"]) as pool:
        document.tasks = TaskRunner(pool=pool)
        return PdfReader(io.BytesIO(PdfOrder(document).collect()["report.pdf"]))


def as_one_page(document: Document) -> str:
    pages = {target.id: "0" for part in document.parts for target in part.targets}
    body = document.render("front/printed.j2", parts=document.parts, pages=pages)
    body += Markup().join(
        Markup('<div style="break-before: page">{}</div>').format(document.markup(p.body)) for p in document.parts
    )
    style = (
        Markup(document.fonts.linked_css()) + document.render("style/common.css") + document.render("style/print.css")
    )
    return document.render("page.j2", title=document.title, style=style, body=body)


def repeated(document: Document, times: int) -> Document:
    """Each chapter's body `times` over. Each copy is marked, or it would be laid out only once."""
    parts = []
    for part in document.parts:
        (whole,) = body = deepcopy(part.body)
        for copy in range(1, times):
            for element in map(deepcopy, part.body[0]):
                element.set("data-copy", str(copy))
                for named in element.xpath("descendant-or-self::*[@id]"):
                    named.set("id", f"{named.get('id')}-{copy}")
                whole.append(element)
        parts.append(replace(part, body=body))
    return replace(document, parts=parts)


def main() -> int:
    study = load(INCINERATOR)
    document = compose(study.assess(), "ja", study.files.root)
    page = as_one_page(document)
    seconds, made = timed(lambda: in_workers(document))
    long = in_workers(repeated(document, math.ceil(300 / len(made.pages))))
    memory = max(peak_mb(), peak_mb(resource.RUSAGE_CHILDREN))

    from weasyprint import HTML

    plain_s, plain = timed(lambda: HTML(string=page).write_pdf())
    return report(
        Figure(
            "One plain pass", f"{plain_s:.1f} s, {len(PdfReader(io.BytesIO(plain)).pages)} pages, {peak_mb():,.0f} MB"
        ),
        Figure("asesu", f"{seconds:.1f} s, {len(made.pages)} pages"),
        Figure("Ratio", f"{seconds / plain_s:.2f}", "0.6 or less", seconds <= 0.6 * plain_s),
        Figure(f"Largest process at {len(long.pages)} pages", f"{memory:.0f} MB", "under 1 GB", memory < 1000),
    )


if __name__ == "__main__":
    sys.exit(main())
