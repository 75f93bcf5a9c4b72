"""`asesu inspect`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from generator import terminal
from generator.commands.arguments import AsJson
from generator.readers.machinery.options import (
    DateOrder,
    DecimalMark,
    DirectionCoding,
    Encoding,
    HourLabel,
    ReadOptions,
)


def inspect(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="FILE_OR_FOLDER...", help="Data files, folders or ZIPs, or one project file."),
    ],
    as_json: AsJson = False,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The sheet of a workbook.")] = None,
    encoding: Annotated[Encoding | None, typer.Option(help="The encoding of a text file.")] = None,
    station: Annotated[str | None, typer.Option(metavar="NAME", help="The station to take, or to name.")] = None,
    hour_label: Annotated[HourLabel | None, typer.Option(help="Which end of its hour a time is.")] = None,
    direction_coding: Annotated[DirectionCoding | None, typer.Option(help="What a numeric direction means.")] = None,
    date_order: Annotated[DateOrder | None, typer.Option(help="How to read 04/05/2024.")] = None,
    decimal_mark: Annotated[DecimalMark | None, typer.Option(help="How to read 1,234.")] = None,
    units: Annotated[list[str] | None, typer.Option(metavar="COLUMN=UNIT", help="A column's unit. Repeatable.")] = None,
    missing: Annotated[list[str] | None, typer.Option(metavar="CODE", help="Stands for no value. Repeatable.")] = None,
    columns: Annotated[
        list[str] | None, typer.Option(metavar="HEADING=MEANING", help="What a column is, or ignore. Repeatable.")
    ] = None,
    ignore_notes: Annotated[
        list[str] | None, typer.Option(metavar="WORDS", help="A title or note with no bearing. Repeatable.")
    ] = None,
    census: Annotated[
        tuple[int, int] | None, typer.Option(metavar="CODE SECTION", help="One section of the road census.")
    ] = None,
    classes: Annotated[
        list[str] | None, typer.Option(metavar="CLASS=KIND,...", help="What adds up to a class of vehicle. Repeatable.")
    ] = None,
    directions: Annotated[
        list[str] | None, typer.Option(metavar="WORD", help="A direction in traffic headings. Repeatable.")
    ] = None,
) -> None:
    """Show what is understood of data files. A key that a message names, such as hour_label, is a flag here."""
    from generator import inspection
    from generator.inspection.account import Settings
    from generator.inspection.layout import lines
    from generator.readers.subjects.traffic.words import Vocabulary
    from models.traffic.counts import Vehicle

    how = ReadOptions(
        sheet=sheet,
        encoding=encoding,
        station=station,
        hour_label=hour_label,
        direction_coding=direction_coding,
        date_order=date_order,
        decimal_mark=decimal_mark,
        units=_pairs("--units", units, "NO2=ppb"),
        missing=tuple(missing or ()),
        columns=dict(_pairs("--columns", columns, '"風速(58m)=wind_speed"').items()),
        ignore_notes=tuple(ignore_notes or ()),
    )
    kinds = _pairs("--classes", classes, "heavy=大型車,中型車")
    if not kinds.keys() <= set(Vehicle):
        raise typer.BadParameter(f"the classes are {', '.join(Vehicle)}.", param_hint="--classes")
    vocabulary = Vocabulary({Vehicle(key): listed.split(",") for key, listed in kinds.items()}, directions or ())
    account = inspection.inspect(paths, Settings(how, vocabulary, census))
    terminal.warn(account["warnings"])
    if as_json:
        terminal.show_json(json.dumps(account, ensure_ascii=False, indent=2))
    else:
        terminal.show("\n".join(lines(account)))


def _pairs(flag: str, given: list[str] | None, example: str) -> dict[str, str]:
    pairs = {key.strip(): value.strip() for key, _, value in (item.rpartition("=") for item in given or ())}
    if not all((*pairs, *pairs.values())):
        raise typer.BadParameter(f"write it as {example}.", param_hint=flag)
    return pairs
