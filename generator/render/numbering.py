"""Numbers for headings, tables and figures, and the cross-references to them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lxml.html import Element, HtmlElement

from generator.errors import InputError, Problem, suggest
from generator.typesetting.translator import Translator

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
KANA = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホ"
WRITTEN_AT = "data-at"  # the file and line of what an author wrote, kept until the references are filled in
SUBJECT = "subject"  # the class of a heading down to the level of "2. 予測"
LETTERS = "abcdefghijklmnopqrstuvwxyz"


@dataclass(frozen=True)
class Target:
    """Something that can be referred to. `level` is 1 to 6 for a heading, and 0 for a table or a figure."""

    id: str
    level: int
    number: str
    title: str
    citation: str


@dataclass(frozen=True)
class Scheme:
    """How a part is numbered. `table` and `figure` are what stands before the count in a caption.

    The part's own heading is at `level`, and has the number `title`. The next `dotted_levels` count on from `stem`,
    and the three below those are 1., (1) and ア. With no `stem`, headings have no numbers.
    """

    table: str
    figure: str
    title: str = ""
    stem: str | None = None
    level: int = 1
    dotted_levels: int = 1

    @classmethod
    def of(cls, number: str | None, translator: Translator) -> "Scheme":
        """For 6.1: 6.1.2 and 表 6.1-3. For None: 表 3."""
        table, figure = (f"{translator.word(kind)}\u00a0" for kind in ("table", "figure"))
        return cls(f"{table}{number}-", f"{figure}{number}-", number, f"{number}.") if number else cls(table, figure)

    @property
    def last_dotted(self) -> int:
        return self.level + self.dotted_levels

    def heading(self, level: int, counts: Counter[str], translator: Translator) -> str:
        if self.stem is None or level <= self.level:
            return self.title
        if level <= self.last_dotted:
            return self.stem + ".".join(str(counts[tag]) for tag in HEADINGS[self.level : level])
        count, letters = counts[f"h{level}"], translator.t(KANA, LETTERS)
        letter = letters[(count - 1) % len(letters)] + translator.t("", ".")
        return (f"{count}.", f"({count})", letter)[level - self.last_dotted - 1]


def number(body: HtmlElement, key: str, scheme: Scheme, translator: Translator) -> list[Target]:
    """Number the headings, tables and figures of one part."""
    targets = []
    counts: Counter[str] = Counter()
    trail: dict[int, str] = {}
    for serial, element in enumerate(list(body.iter(*HEADINGS[: scheme.last_dotted + 3], "figure"))):
        if element.tag == "figure":
            kind, level, line = (
                (scheme.table if "table" in element.classes else scheme.figure),
                0,
                element.find("figcaption"),
            )
            if line is None:
                continue
            counts[kind] += "continued" not in element.classes
            label = citation = f"{kind}{counts[kind]}"
        else:
            level, line = int(element.tag[1]), element
            counts[element.tag] += 1
            for deeper in HEADINGS[level:]:
                counts[deeper] = 0
            label = trail[level] = scheme.heading(level, counts, translator)
            if level <= scheme.last_dotted + 1:
                element.classes.add(SUBJECT)
            path = " ".join(trail.get(above, "") for above in range(min(level, scheme.last_dotted), level + 1))
            path = path.replace(" ", translator.t("\u3000", " "), 1)  # or 6.2.2 2. would read as 6.2.22
            citation = translator.word("cite_heading", number=path, title=title_of(line))
        element.set("id", element.get("id") or f"{key}-{serial}")
        targets.append(Target(element.get("id"), level, label, title_of(line), citation))
        if label:
            mark = Element("span", {"class": "label"})
            mark.text, mark.tail, line.text = f"{label} ", (line.text or "").lstrip(), None
            line.insert(0, mark)
    return targets


def title_of(element: HtmlElement) -> str:
    return " ".join(element.text_content().split())


def resolve(bodies: Sequence[HtmlElement], targets: Iterable[Target], elsewhere: Iterable[Target] = ()) -> None:
    """Fill in every `ref(...)`. It may also cite what is `elsewhere`, in another document."""
    own: dict[str, Target] = {}
    problems = []
    written = [element for body in bodies for element in body.xpath(f".//*[@{WRITTEN_AT}]")]
    for target in targets:
        if own.setdefault(target.id, target) is not target:
            authors = next((element for element in reversed(written) if element.get("id") == target.id), None)
            problems.append(problem_at(authors, f"the id {target.id} is used twice. Give each its own."))
    known = {target.id: target for target in elsewhere} | own
    for link in (link for body in bodies for link in body.iter("a") if "ref" in link.classes or link.get(WRITTEN_AT)):
        wanted = link.get("href").removeprefix("#")
        if wanted not in known:
            named = f"#{wanted}" if link.get(WRITTEN_AT) else f'ref("{wanted}")'
            problems.append(problem_at(link, f"{named} has no target. {suggest(wanted, known)}"))
        elif "ref" in link.classes:
            link.text = known[wanted].number if "short" in link.classes else known[wanted].citation
            if not known[wanted].level:
                link.classes.add("nowrap")
    if problems:
        raise InputError(*problems)
    for element in written:
        del element.attrib[WRITTEN_AT]


def problem_at(element: HtmlElement | None, message: str) -> Problem:
    """At the author's line, or else in the templates."""
    file, _, line = ("" if element is None else element.get(WRITTEN_AT, "")).rpartition(":")
    return Problem(file, int(line), message) if file else Problem("templates", None, message)


def unlink_absent(bodies: Sequence[HtmlElement]) -> None:
    """Leave as plain text each link to what these parts do not hold."""
    present = {f"#{key}" for body in bodies for key in body.xpath(".//@id")}
    for link in [link for body in bodies for link in body.xpath(".//a[starts-with(@href, '#')]")]:
        if link.get("href") not in present:
            link.tag = "span"
            del link.attrib["href"]
