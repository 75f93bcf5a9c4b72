"""A cached build equals a cold one, and nothing that happens to a build or its cache harms the next."""

import subprocess
import sys
import time

import pytest

from generator import cache as caching
from generator.build import Options, build
from generator.cache import Cache, fingerprint, folder_fingerprint
from generator.render import pdf
from generator.study.load import load
from generator.tasks import TaskRunner

SMALL = "air: {stacks: [{id: main, concentrations: {SO2: null, Hg: 30}}], stack_gas: {map: {points: 21}}}\n"
SCOPE = "templates/chapters/air/stack/scope.j2"


def contents(folder):
    shown = (path for path in folder.rglob("*") if path.is_file() and "/." not in path.as_posix())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in shown}


@pytest.fixture
def built(project, tmp_path):
    def run(cache, revision="", formats=("html",), workers=1, **files):
        build(load(project(SMALL + revision, **files)), tmp_path / "out", Options(formats), cache, workers)
        return contents(tmp_path / "out")

    return run


def test_a_rebuild_in_workers_equals_a_cold_build_in_one_process(built, tmp_path):
    cache, formats = Cache(tmp_path / "cache"), ("html",) if pdf.why_unavailable() else ("html", "pdf")
    first = built(cache, formats=formats, workers=2)
    edit = "receptors: [{id: R1, north_m: 800}]"
    again = built(cache, edit, formats, workers=2)
    assert all(again[name] != first[name] for name in first)
    assert again == built(Cache(), edit, formats)


def test_an_edit_to_a_template_an_image_or_the_data_is_seen(built, tmp_path):
    cache = Cache(tmp_path / "cache")
    image = '<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="9"/>'
    files = {SCOPE: '<img src="a.svg">', "a.svg": image % 9}
    reports = [built(cache, **files)["report.html"]]
    table = (tmp_path / "study" / "wind.csv").read_text().replace(",0.94\n", ",1.04\n")
    for edit in ({"a.svg": image % 8}, {SCOPE: '<img src="a.svg"><p>追記</p>'}, {"wind.csv": table}):
        reports.append(built(cache, **(files := files | edit))["report.html"])
    assert len(set(reports)) == 4
    assert built(cache, **files)["report.html"] == reports[-1]


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: b"", lambda data: data[:-1] + b"?"])
def test_a_damaged_entry_is_a_miss(tmp_path, damage):
    cache = Cache(tmp_path)
    assert TaskRunner(cache).order(bytes, 5)() == bytes(5)
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert TaskRunner(cache).order(bytes, 5)() == bytes(5)


def test_another_program_or_an_unusable_folder_is_a_miss(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    for cache, expected in ((Cache(tmp_path / "file" / "cache"), None), (Cache(tmp_path), b"made")):
        cache.put("key", b"made")
        assert cache.get("key") == expected
    monkeypatch.setattr(caching, "program_fingerprint", lambda: "a later version")
    assert cache.get("key") is None


def test_pruning_keeps_what_was_used_last(tmp_path, monkeypatch):
    monkeypatch.setattr(caching, "MOST_BYTES", 2500)
    cache = Cache(tmp_path)
    for key in "abc":
        cache.put(key, bytes(1000))
        time.sleep(0.02)
    cache.get("a")
    cache.prune()
    assert [key for key in "abc" if cache.get(key)] == ["a", "c"]


def test_line_endings_count_in_a_folders_images_and_not_in_its_text(tmp_path):
    def mark(text, image):
        (tmp_path / "terms.toml").write_bytes(text.encode())
        (tmp_path / "plan.png").write_bytes(image)
        return folder_fingerprint(tmp_path)

    with_lf = mark("総\nb\n", b"\x89\n")
    assert mark("総\r\nb\r\n", b"\x89\n") == with_lf
    assert with_lf not in (mark("総\nc\n", b"\x89\n"), mark("総\nb\n", b"\x89\r\n"))


def test_a_folders_fingerprint_does_not_follow_the_systems_order_of_paths(tmp_path, monkeypatch):
    for name in ("a.toml", "B.toml"):
        (tmp_path / name).write_bytes(b"x")
    by_case = folder_fingerprint(tmp_path)
    monkeypatch.setattr(type(tmp_path), "__lt__", lambda one, other: str(one).lower() < str(other).lower())
    assert folder_fingerprint(tmp_path) == by_case


def test_a_fingerprint_follows_content_and_not_identity():
    text = "x" * 9
    assert fingerprint([text, text]) == fingerprint([text, "".join(text)]) != fingerprint([text])


def start(*arguments):
    command = [sys.executable, "-m", "generator", "build", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")


def read_up_to(process, words):
    assert any(words in line for line in process.stdout)


@pytest.mark.parametrize("step", ["predicting", "writing the HTML"])
def test_a_killed_build_leaves_the_output_and_the_next_one_succeeds(project, tmp_path, step):
    path, out = project(SMALL), tmp_path / "out"
    out.mkdir()
    (out / "report.html").write_text("earlier")
    with start(path, "-o", out, "--format", "html") as process:
        read_up_to(process, step)
        process.kill()
        process.communicate(timeout=60)  # the pipe closes only when the workers have gone too
    assert contents(out) == {"report.html": b"earlier"}
    with start(path, "-o", out, "--format", "html") as process:
        read_up_to(process, "results.json")
    assert "総合評価" in (out / "report.html").read_text(encoding="utf-8")


def test_watch_outlives_a_fault_and_writes_the_html_on_save(project, tmp_path):
    with start(project(SMALL), "-o", tmp_path / "out", "--watch") as process:
        try:
            read_up_to(process, "watching")
            project(SMALL + "receptors: [{id: R1, nme: 学校}]")
            read_up_to(process, "Did you mean name?")
            project(SMALL + "receptors: [{id: R1, name: 新しい学校}]")
            read_up_to(process, "results.json")
        finally:
            process.kill()
    assert "新しい学校" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")


@pytest.mark.skipif(bool(pdf.why_unavailable()), reason="needs Pango")
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_build_leaves_no_temporary_files(project, tmp_path, monkeypatch, jobs):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    with start(project(SMALL), "-o", tmp_path / "out", "--format", "pdf", "--no-cache", "-j", jobs) as process:
        said, _ = process.communicate(timeout=120)
    assert process.returncode == 0 and "Traceback" not in said
    assert not list(scratch.iterdir())
