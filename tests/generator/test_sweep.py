"""`asesu sweep`. Expected figures come from assessing a revision file that makes the same change."""

import csv
import os
import sys
from contextlib import chdir
from dataclasses import replace
from pathlib import Path

import pytest

from generator.errors import InputError
from generator.render import pdf
from generator.study.load import load
from generator.sweep import parcel, running
from generator.sweep.cases import Assessed, Case, assess, combinations
from generator.sweep.headlines import differing
from generator.sweep.listing import as_csv
from generator.sweep.sheet import compose_sweep
from generator.sweep.table import tabulate
from generator.wording import Wording

HEIGHT = "air.stacks[main].height_m"
TOP = "air.stack.annual.SO2.max.contribution"


@pytest.fixture(autouse=True)
def no_pdf(monkeypatch):
    monkeypatch.setattr(pdf, "why_unavailable", lambda: "It is slow.")


@pytest.fixture(scope="module")
def scheduler(tmp_path_factory):
    """Its worker is a process in another folder, from which the relative paths of the tests lead nowhere."""
    distributed = pytest.importorskip("distributed")
    # Even with no dashboard the scheduler serves its health over HTTP, by default on every interface.
    where = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with chdir(tmp_path_factory.mktemp("elsewhere")):
        cluster = distributed.LocalCluster(n_workers=1, threads_per_worker=2, **where)
    with cluster:
        yield cluster.scheduler_address


def lines_of(data):
    return list(csv.DictReader(data.decode("utf-8-sig").splitlines()))


def test_an_override_gives_what_a_revision_gives(project):
    revised = load(project("air: {stacks: [{id: main, height_m: 59}]}")).assess()
    assert load(project(), {HEIGHT: "５９"}).assess().values == revised.values


def test_an_override_leaves_alone_what_shares_an_alias(project):
    path = project("air: {stacks: [{id: main, concentrations: &c {SO2: 10}}]}\nbackground: *c")
    loaded = load(path, {"air.stacks[main].concentrations.SO2": "20"}).project.model_dump(mode="json")
    assert loaded["background"] == load(path).project.model_dump(mode="json")["background"]


def test_faults_of_overrides_name_the_option_all_at_once(project):
    with pytest.raises(InputError) as raised:
        load(project(), {HEIGHT: "tall", "air.stacks[mian].flues": "1", "a..b": "1", f"{HEIGHT}.x": "1"})
    assert [str(problem).split(":")[0] for problem in raised.value.problems] == ["--set"] * 4
    assert "Did you mean air.stacks[main]?" in str(raised.value)


def test_combinations():
    cases = combinations([Path("a"), Path("b")], ["x=1,2", 'y=[1, 2],"p,q",r.csv'])
    assert len(cases) == 12
    assert [case.overrides["y"] for case in cases[:3]] == ["[1, 2]", '"p,q"', "r.csv"]


@pytest.mark.parametrize("settings", [["x"], ["x=1,"], ["=1,2"], ["x=1"], ["x=1,2", "x=3"], ["x=42,000"]])
def test_bad_settings(settings):
    with pytest.raises(InputError):
        combinations([Path("a")], settings)


def test_five_heights_give_the_same_table_locally_and_on_dask(project, asesu, scheduler, tmp_path, monkeypatch):
    expected = load(project("air: {stacks: [{id: main, height_m: 59}]}")).assess().values[TOP]
    project()
    monkeypatch.chdir(tmp_path)
    command = ("sweep", "study", "--set", f"{HEIGHT}=40,59,80,100,130")
    here, there = asesu(*command, "-j", 2), asesu(*command, "--scheduler", scheduler, "-o", "dask")
    assert (here.code, there.code) == (0, 0), there.err
    assert here.out == there.out
    table = Path("output/study/sweep.csv").read_bytes()
    assert table == Path("dask/sweep.csv").read_bytes()
    (line,) = [line for line in lines_of(table) if (line[HEIGHT], line["id"]) == ("59", TOP)]
    assert (float(line["value"]), line["printed"]) == (expected.value, expected.printed)
    page = Path("dask/sweep.html").read_text(encoding="utf-8")
    assert "<svg" in page and "の高さ</th>" in page and ">59m<" in page and HEIGHT not in page


def test_a_parcel_needs_no_disk(project, tmp_path):
    project()
    (revision := tmp_path / "layouts" / "low.yaml").parent.mkdir()
    revision.write_text("extends: ../study/project.yaml")
    case = Case(revision, {HEIGHT: "59"})
    expected, packed = assess(case), parcel.pack(case)
    (tmp_path / "study").rename(tmp_path / "gone")
    assert isinstance(expected, Assessed) and parcel.assess_parcel(packed) == expected


def test_an_absolute_path_is_not_sent(project):
    path = project()
    with pytest.raises(InputError, match="is an absolute path"):
        parcel.pack(Case(path, {"weather.joint_frequency": str(path.parent / "wind.csv")}))


def test_a_worker_with_another_asesu_is_noticed(project, scheduler, monkeypatch):
    monkeypatch.setattr(parcel, "program", lambda: "asesu 0.0.1")
    with running.cluster(scheduler) as workers:
        (ending,) = running.run([Case(project(), {})], workers)
    assert "and this computer asesu 0.0.1" in ending.reasons[0]


def test_without_dask_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"asesu\[dask\]"), running.cluster("tcp://127.0.0.1:0"):
        pass


class Fatal:
    """Ends the process that unpickles it."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_killed_worker_costs_only_its_own_case(project):
    cases = [Case(project(), {HEIGHT: height}) for height in ("13", "59")]
    workers = replace(running.local(1), prepare=lambda case: Fatal() if case is cases[0] else case)
    killed, kept = running.run(cases, workers)
    assert killed is running.DIED and isinstance(kept, Assessed)


def test_exit_codes(project, asesu, tmp_path):
    command = ("sweep", project(), "-j", 1, "-o", tmp_path / "out", "--set")
    none = asesu(*command, f"{HEIGHT}=-1,-2")
    assert none.code == 2 and not (tmp_path / "out").exists()
    some = asesu(*command, f"{HEIGHT}=59,=1+1", "--value", TOP)
    assert some.code == 1 and f"case 2 failed: --set: {HEIGHT}" in some.err
    kept, failed = lines_of((tmp_path / "out" / "sweep.csv").read_bytes())
    assert (kept["id"], failed["verdict"], failed[HEIGHT]) == (TOP, "failed", "'=1+1")


def test_revisions_as_cases_with_a_verdict_that_differs(project, text_of):
    path = project(base="stack", **{"dirty.yaml": "extends: project.yaml\nbackground: {SO2: 0.05}"})
    cases = combinations([path, path.with_name("dirty.yaml")], [])
    endings = [assess(case) for case in cases]
    table = tabulate(cases, endings)
    assert TOP not in [row.id for row in table.rows] and table.charted[0].verdict_differs
    judged = {(line["file"], line["verdict"]) for line in lines_of(as_csv(table, "en")) if line["verdict"]}
    assert judged >= {("project.yaml", "met"), ("dirty.yaml", "exceeded")}
    top = next(line for line in differing(table, Wording.load()) if "2%" in line.name.ja)
    assert [side.verdict for side in top.sides] == ["met", "exceeded"]
    assert "案によって判定が異なる" in text_of(compose_sweep(table, "ja"))
    assert "The verdict differs" in text_of(compose_sweep(table, "en"))
    with pytest.raises(InputError, match=f"Did you mean {TOP}"):
        tabulate(cases, endings, [TOP[:-1]])
