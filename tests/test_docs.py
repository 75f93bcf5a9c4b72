import re
import runpy
from pathlib import Path

import pytest

from generator.study.load import load

ROOT = Path(__file__).resolve().parents[1]
README, DOCS = ROOT / "README.md", ROOT / "docs"
PAGES = sorted(DOCS.rglob("*.md"))


def prose(page: Path) -> str:
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE)


def anchors(page: Path) -> set[str]:
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page: Path) -> list[tuple[Path, str]]:
    """The file and the anchor of each relative link and image."""
    targets = re.findall(r'(?:\]\(|src=")(?!\w+:)([^)"\s]+)', re.sub(r"`[^`\n]*`", "", prose(page)))
    parts = (target.partition("#") for target in targets)
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in parts]


@pytest.mark.parametrize("page", [README, *PAGES], ids=lambda page: page.name)
def test_every_link_resolves(page):
    broken = [(to, anchor) for to, anchor in links(page) if not to.exists() or (anchor and anchor not in anchors(to))]
    assert not broken


def test_the_readme_links_every_page():
    assert not set(PAGES) - {to for to, _ in links(README)}


def test_the_page_of_sources_is_current():
    page = runpy.run_path(str(DOCS / "make_sources.py"))["page"]()
    assert (DOCS / "sources.md").read_text(encoding="utf-8") == page, "run .venv/bin/python docs/make_sources.py"


@pytest.mark.parametrize("page", ["site.md", "project-file.md"])
def test_the_project_that_opens_a_page_is_assessed(page, project):
    opening = re.search(r"```yaml\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)[1]
    assert any(".R1." in key for key in load(project(**{"base.yaml": opening})).assess().values)


def test_the_report_keeps_to_the_glossary():
    rows = [line.split("|") for line in prose(DOCS / "glossary.md").partition("\n## ")[0].splitlines() if "|" in line]
    shunned = [word.strip() for row in rows[2:] for word in row[3].split(",")]
    files = [
        file
        for folder, kinds in (("templates", "j2 toml"), ("data", "toml"), ("examples", "yaml md"))
        for kind in kinds.split()
        for file in (ROOT / folder).rglob(f"*.{kind}")
    ]
    # The title of a document, and the name that the law gives the site, are spelt as they are.
    texts = {file: re.sub("「[^」]*」|対象事業実施区域", "", file.read_text(encoding="utf-8")) for file in files}
    assert len(shunned) > 20
    assert [
        (str(file.relative_to(ROOT)), word) for file, text in texts.items() for word in shunned if word in text
    ] == []
