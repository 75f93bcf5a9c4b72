"""What the maps of a report share: the ground that they lie on, and one extent for each section."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from generator.project.terrain import ContouredTerrain
from generator.results.records import Results
from generator.site.surroundings import Surroundings
from generator.study.schema import Project
from models.geometry.grid import Grid


@dataclass(frozen=True)
class MapGround:
    project: Project
    results: Results
    root: Path

    def handed(self, argument: Any) -> Any:
        """As a drawing is given it: a project with what lies under the maps, and a field with its id."""
        if not isinstance(argument, Project):
            field_id = self._field_ids.get(id(argument))
            return {**argument, "id": field_id} if field_id else argument
        # So that an edit to a chapter does not redraw every map, one that needs it asks: project.only("tv").
        shared = argument.only() if argument is self.project else argument
        return shared.model_copy(update=self._setting)

    def grid_of(self, inner_id: object) -> Grid | None:
        """Of the section that holds this id: the extent that most of its fields have, and of equals the widest."""
        section = ".".join(str(inner_id).split(".")[:2])
        fields = (self.results.datasets[key] for key in self._field_ids.values() if key.startswith(f"{section}."))
        counts = Counter(replace(Grid(**field.content["grid"]), points=Grid.points) for field in fields)
        if not counts and section == "air.survey":
            return self._round_every_place()
        return max(counts, key=lambda grid: (counts[grid], grid.half_width_m), default=None)

    def _round_every_place(self) -> Grid:
        project = self.project
        places = [*project.survey_points, *(premises.named for premises in project.premises)]
        bends = [bend for road in project.roads for bend in road.path or ()]
        return Grid.around([*project.extent, *(place.position for place in places), *bends])

    @cached_property
    def _field_ids(self) -> dict[int, str]:
        """By the identity of each map dataset's content, which is all that a template holds."""
        return {id(data.content): key for key, data in self.results.datasets.items() if "grid" in data.content}

    @cached_property
    def _setting(self) -> dict[str, Any]:
        """The base map, the contours of the terrain and the neighbours' buildings, as keys of the project."""
        project, maps = self.project, self.results.datasets.get("terrain.maps")
        terrain = project.terrain and maps and ContouredTerrain.model_construct(**vars(project.terrain), **maps.content)
        return {
            "base_map": project.base_map and project.base_map.with_image(project, self.root, self.results.files),
            "terrain": terrain,
            "surroundings": project.surroundings
            and Surroundings.model_construct(buildings=project.surroundings.buildings),
        }
