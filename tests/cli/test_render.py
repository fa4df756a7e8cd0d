import os
import shutil

import pypdfium2
import pytest

from tests.support import run, shipped
from tests.support.picture import Picture

GOOD = "observers: {Alice: 0, Bob: 3/5}\n"
VARIED = "params:\n  b: {choices: [3/5, -4/5, 2]}\n  n: {choices: [1, 2]}\nobservers: {Bob: b}\n"
STEPS = "observers: {Alice: 0, Bob: {velocity: 3/5, step: 3}}\n"


def make(folder, **texts):
    for name, text in texts.items():
        path = folder / f"{name.replace('__', '/')}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")


def listing(folder):
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


def test_writes_to_output_by_default_with_any_path(tmp_path):
    shutil.copy(shipped("fig09"), tmp_path / "leçon 1.2 [a].yaml")
    run("render", "leçon 1.2 [a].yaml", cwd=tmp_path)
    assert listing(tmp_path / "output") == ["leçon 1.2 [a].svg"]


@pytest.mark.parametrize(
    ("flags", "files"),
    [
        ("-o out/b.PDF", ["b.PDF"]),
        ("-o out -f svg,png", ["a.png", "a.svg"]),
        ("-o out/b.svg -f svg -f pdf", ["b.pdf", "b.svg"]),
        ("-o out --steps", ["a-1.svg", "a-2.svg", "a-3.svg"]),
        ("-o out/b.svg --steps", ["b-1.svg", "b-2.svg", "b-3.svg"]),
    ],
)
def test_names_of_outputs(tmp_path, flags, files):
    make(tmp_path, a=STEPS)
    run("render", "a.yaml", *flags.split(), cwd=tmp_path)
    assert listing(tmp_path / "out") == files


def test_steps_as_one_pdf(tmp_path):
    make(tmp_path, a=STEPS)
    run("render", "a.yaml", "--steps", "-o", "a.pdf", cwd=tmp_path)
    sizes = [page.get_size() for page in pypdfium2.PdfDocument(tmp_path / "a.pdf")]
    assert sizes == sizes[:1] * 3


def test_a_pipe_in_and_out(tmp_path):
    assert Picture(run("render", "-", "-o", "-", input=GOOD, cwd=tmp_path).stdout).texts
    assert not listing(tmp_path)


@pytest.mark.parametrize("inputs", ["course", "course/**/*.yaml", "course/a.yaml course/week/*"])
def test_a_batch_keeps_its_folders(tmp_path, inputs):
    make(tmp_path, course__a=GOOD, course__week__a=GOOD, course__week__b=GOOD)
    (tmp_path / "course/week/notes.txt").write_text("not a scenario")
    (tmp_path / "course/week/rotgrid.schema.json").write_text("not a scenario")
    run("render", *inputs.split(), cwd=tmp_path)
    assert listing(tmp_path / "output") == ["a.svg", "week/a.svg", "week/b.svg"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_one_bad_file_does_not_stop_the_rest(tmp_path, jobs):
    make(tmp_path, a=GOOD, bad="observers: {Bob: 2}", c=GOOD)
    errors = run("render", "*.yaml", "gone.yaml", "-j", jobs, cwd=tmp_path, status=1).stderr
    assert listing(tmp_path / "output") == ["a.svg", "c.svg"]
    assert errors.partition("2 of 4 failed:")[2].split() == ["bad.yaml", "gone.yaml"]


def test_processes_make_the_same_bytes_as_one(tmp_path):
    for jobs in "12":
        run("render", shipped("fig09").parent, "-o", jobs, "-j", jobs, cwd=tmp_path)
    one, two = ([p.read_bytes() for p in sorted((tmp_path / jobs).iterdir())] for jobs in "12")
    assert one == two


def test_two_inputs_never_share_an_output(tmp_path):
    make(tmp_path, a=GOOD)
    (tmp_path / "A.json").write_text('{"observers": {"Carol": 0}}')
    errors = run("render", "a.yaml", "A.json", cwd=tmp_path, status=1).stderr
    assert "overwrite" in errors
    assert listing(tmp_path / "output") == ["a.svg"]


def test_vary_draws_every_combination_and_names_the_impossible(tmp_path):
    make(tmp_path, a=VARIED)
    errors = run("render", "a.yaml", "--vary", cwd=tmp_path, status=1).stderr
    assert listing(tmp_path / "output") == [
        f"a-b={b}-n={n}.svg" for b in ("-4_5", "3_5") for n in "12"
    ]
    assert "a.yaml with b=2, n=1" in errors


def test_a_parameter_cannot_choose_where_output_goes(tmp_path):
    make(tmp_path, a="params:\n  ../../up: {choices: [1/2, 1 / 2, 1*2, 1^2]}")
    run("render", "a.yaml", "--vary", "-o", "deep/out", cwd=tmp_path)
    assert len(os.listdir(tmp_path / "deep/out")) == len(listing(tmp_path)) - 1 == 4


def test_too_many_variants_are_refused(tmp_path):
    make(tmp_path, a="params:\n" + "".join(f"  p{n}: {{choices: [1, 2, 3]}}\n" for n in range(40)))
    assert "limit" in run("render", "a.yaml", "--vary", cwd=tmp_path, status=1).stderr


@pytest.mark.parametrize(
    "flags",
    ["-o a.jpg", "-f gif", "-o a.pdf -f svg", "--set b", "--theme drak", "-o - --vary", "--dpi 0"],
)
def test_a_bad_command_line_is_status_2(tmp_path, flags):
    make(tmp_path, a=GOOD)
    run("render", "a.yaml", *flags.split(), cwd=tmp_path, status=2)
    assert listing(tmp_path) == ["a.yaml"]


def test_an_unknown_frame_names_the_nearest(tmp_path):
    make(tmp_path, a=GOOD)
    assert "'Bob'" in run("render", "a.yaml", "--frame", "bob", cwd=tmp_path, status=1).stderr
