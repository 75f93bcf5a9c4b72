"""Adds up the annual means of activities that run together. NOx is added first and converted once."""

from dataclasses import dataclass
from typing import Any

from generator.chapters.air.combined.schema import Case, Combined, Part, known_parts
from generator.chapters.air.long_term import LongTerm, No2, contribution_decimals
from generator.chapters.air.standards import Standards
from generator.project.parts import Receptor
from generator.results.printing import decimals_of
from generator.results.recorder import Scope
from generator.results.records import Value
from models.air.no2 import RoadFormula
from models.air.pollutants import Pollutant
from models.common.text import Text

ADDED = (Pollutant.NOX, Pollutant.SPM)


@dataclass(frozen=True)
class Sum:
    """The parts' contributions at a receptor, and the general traffic of their roads."""

    contribution: Value
    general: Value | None


def assess_combined(standards: Standards, section: Scope, combined: Combined) -> None:
    no2, known = No2(standards, combined, section), known_parts(standards.context)
    section.cite("combined_effect")
    for case in combined.cases:
        parts = [known[name] for name in known if name in case.parts]
        _Case(standards, combined, no2, case, parts, section.worded("combined").at("cases").at(case)).record()


@dataclass(frozen=True)
class _Case:
    standards: Standards
    combined: Combined
    no2: No2
    case: Case
    parts: list[Part]
    scope: Scope

    def record(self) -> None:
        receptors = self._receptors()
        names = {part.key: {"activity": part.activity, "entry": part.name and vars(part.name)} for part in self.parts}
        content = {"parts": names, "receptors": [receptor.id for receptor in receptors]}
        self.scope.dataset("parts", content, self.case.inputs("parts", "receptors"))
        for pollutant in ADDED:
            if not self._found(pollutant, receptors[0], "contribution"):
                continue
            sums = {receptor.id: self._add(pollutant, receptor) for receptor in receptors}
            assessed = Pollutant.NO2 if pollutant is Pollutant.NOX else pollutant
            if assessed is Pollutant.NO2:
                sums = self._convert(sums, receptors)
            long_term = LongTerm(self.standards, self.combined, assessed, self._annual(assessed), self.no2)
            for receptor in receptors:
                here = sums[receptor.id]
                decimals = decimals_of(here.contribution.printed)
                at, place = self._annual(assessed).at(receptor), self._place(receptor)
                long_term.evaluate(at, place, here.contribution, decimals, here.general)

    def _annual(self, pollutant: Pollutant) -> Scope:
        return self.scope.at("annual").at(pollutant)

    def _place(self, receptor: Receptor) -> Text:
        several = len(self.combined.cases) > 1
        words = self.standards.context.words
        return (
            words["combined.place_in"].format(place=receptor.label, case=self.case.label) if several else receptor.label
        )

    def _value(self, part: Part, pollutant: Pollutant, receptor: Receptor, key: str) -> Value | None:
        return self.scope.recorder.values.get(f"{part.prefix}.annual.{pollutant}.{receptor.id}.{key}")

    def _found(self, pollutant: Pollutant, receptor: Receptor, key: str) -> list[Value]:
        """In order of id. A road that carries two activities has its general traffic counted once."""
        values = {
            part.road if key == "general" else part.prefix: value
            for part in self.parts
            if (value := self._value(part, pollutant, receptor, key))
        }
        return sorted(values.values(), key=lambda value: value.id)

    def _receptors(self) -> list[Receptor]:
        context, wanted = self.standards.context, self.case.receptors
        usable = []
        for receptor in context.project.receptors:
            lacking = [
                p for p in self.parts if not any(self._value(p, added, receptor, "contribution") for added in ADDED)
            ]
            if lacking and receptor.id in (wanted or ()):
                message = f"{lacking[0].prefix} gives no NOx or SPM at {receptor.id}. List the receptor there too."
                raise context.error(self.case.input("receptors"), message)
            if not lacking and (wanted is None or receptor.id in wanted):
                usable.append(receptor)
        if not usable:
            message = "no receptor has NOx or SPM from all of these. List one under each road or portal."
            raise context.error(self.case.input("parts"), message)
        return usable

    def _add(self, pollutant: Pollutant, receptor: Receptor) -> Sum:
        """To the places of the finest part, so that a reader can add the row up."""
        at = self._annual(pollutant).at(receptor)

        def total(key: str, values: list[Value]) -> Value:
            terms = {f"R{n}": value for n, value in enumerate(values, 1)}
            return at.add(
                key,
                sum(value.value for value in values),
                pollutant.units.ambient,
                max(decimals_of(value.printed) for value in values),
                small=True,
                methods=["combined_effect"],
                formula=" + ".join(terms),
                terms=terms,
                uses=[self.case.input("parts")],
            )

        found = self._found(pollutant, receptor, "contribution")
        places = max(decimals_of(value.printed) for value in found)
        for part in self.parts:
            if value := self._value(part, pollutant, receptor, "contribution"):
                title = self.scope.recorder.sections[f"air.{part.activity}"].title
                how: dict[str, Any] = {"name": title, "small": True, "formula": "R", "terms": {"R": value}}
                at.at("parts").add(part.key, value.value, value.unit, places, **how)
        own = total("contribution", found)
        on_roads = self._found(pollutant, receptor, "general")
        general = total("general", on_roads) if on_roads else None
        if general and pollutant is Pollutant.NOX:
            total("with_general", [own, general])
        return Sum(own, general)

    def _convert(self, nox: dict[str, Sum], receptors: list[Receptor]) -> dict[str, Sum]:
        if isinstance(self.no2.formula, RoadFormula) and any(s.contribution.value < 0 for s in nox.values()):
            message = "cannot take a fall in NOx. Use power_law or all."
            raise self.standards.context.error(self.combined.no2_conversion.input("method"), message)
        decimals = contribution_decimals(
            Pollutant.NO2, (float(self.no2.convert(s.contribution.value)) for s in nox.values())
        )
        converted = {}
        for receptor in receptors:
            at, here = self._annual(Pollutant.NO2).at(receptor), nox[receptor.id]
            if here.general:
                both = self.scope.recorder.values[f"{self._annual(Pollutant.NOX).id}.{receptor.id}.with_general"]
                converted[receptor.id] = Sum(*self.no2.add_beside(at, both, here.general, decimals))
            else:
                converted[receptor.id] = Sum(self.no2.add(at, here.contribution, decimals), None)
        return converted
