"""Output through a pipe that is written and read as cp932."""

import io
import json
import sys

import pytest

from generator import cli, console, terminal

NAME = "𠮷田町の表示板 µg/m³"


@pytest.fixture
def piped(monkeypatch):
    """Makes stdout a pipe in an encoding, and returns a function that gives its bytes."""

    def open_pipe(encoding):
        stream = io.TextIOWrapper(io.BytesIO(), encoding, newline="\n", write_through=True)
        monkeypatch.setattr(sys, "stdout", stream)
        return stream.buffer.getvalue

    return open_pipe


@pytest.mark.parametrize("encoding", ["cp932", "utf-8"])
@pytest.mark.parametrize("command", ["check", "diff", "inspect", "schema"])
def test_json_survives_a_reader_that_decodes_cp932(project, piped, monkeypatch, command, encoding):
    table = "日時,風向,風速(m/s)\n2024/4/1 1:00,北,1.0\n2024/4/1 2:00,南,2.0\n"
    path = project(f"receptors: [{{id: R1, name: {NAME}}}]", **{"𠮷田.csv": table})
    arguments, expected = {
        "check": ([path, "--json"], NAME),
        "diff": ([path.with_name("base.yaml"), path, "--json"], NAME),
        "inspect": ([path.with_name("𠮷田.csv"), "--json"], "𠮷田"),
        "schema": ([], "環境"),
    }[command]
    monkeypatch.setattr(sys, "argv", ["asesu", command, *map(str, arguments)])
    written = piped(encoding)
    with pytest.raises(SystemExit):
        cli.main()
    assert expected in json.dumps(json.loads(written().decode("cp932")), ensure_ascii=False)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("北側住宅 5 µg/m³", "北側住宅 5 μg/m^3"),
        ("10⁻¹² NO₂", "10^-12 NO_2"),
        ("葛\U000e0100木 𠮷田 \udc93", "葛木 \\U00020bb7田 \\udc93"),
    ],
)
def test_plain_text_is_cp932_and_spells_out_what_that_lacks(piped, text, read):
    written = piped("cp932")
    console.set_up()
    terminal.show(text)
    assert written().decode("cp932") == f"{read}\n"


def test_a_pipe_whose_encoding_has_no_japanese_gets_utf_8(piped):
    written = piped("cp1252")
    console.set_up()
    terminal.show(NAME)
    assert written().decode() == f"{NAME}\n"


def test_json_on_a_terminal_stays_readable(piped, monkeypatch):
    written = piped("utf-8")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    terminal.show_json('"北"')
    assert written().decode() == '"北"\n'
