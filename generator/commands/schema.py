"""`asesu schema`."""

from generator import terminal


def schema() -> None:
    """Print the JSON Schema of the project file, for editors."""
    from generator.study.json_schema import project_schema

    terminal.show_json(project_schema().rstrip())
