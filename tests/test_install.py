"""The package works away from its checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig

import pytest
from builders import EXAMPLES, ROOT

import zelbet

NOT_SOURCE = shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__")


def run(*command, **keys):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **keys)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_installed_copy_writes_the_same_sheet(origin, tmp_path):
    source, site = shutil.copytree(ROOT, tmp_path / "source", ignore=NOT_SOURCE), tmp_path / "site"
    pip, alone = (sys.executable, "-m", "pip"), ("--no-deps", "--no-build-isolation", "--no-index")
    if origin == "wheel":
        run(*pip, "wheel", *alone, "--wheel-dir", tmp_path, source)
        (package,) = tmp_path.glob("*.whl")
    else:
        git = "git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.org"
        for command in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]:
            run(*git, *command)
        package = f"git+{source.as_uri()}"
    run(*pip, "install", *alone, "--target", site, package)
    assert {path.name.split("-")[0] for path in site.iterdir()} == {"zelbet", "bin"}
    shipped = {path.name for path in (site / "zelbet").iterdir()}
    assert not shipped & {"tests", "docs", "examples", "benchmarks", "scripts", "README.md"}
    assert {"py.typed", "working", "capacity"} <= shipped
    assert list(site.glob("zelbet-*.dist-info/licenses/LICENSE"))

    # Without `site`, the editable install of the checkout is out of reach.
    paths = os.pathsep.join(
        [str(site), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    )
    report = "report", EXAMPLES / "beam.yaml", "--lang", "ru", "-o", "installed.pdf"
    run(
        sys.executable,
        "-S",
        "-m",
        "zelbet",
        *report,
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": paths},
    )
    zelbet.sheet(zelbet.check(zelbet.load(EXAMPLES / "beam.yaml")), "ru").to_pdf(
        tmp_path / "here.pdf"
    )
    assert (tmp_path / "installed.pdf").read_bytes() == (tmp_path / "here.pdf").read_bytes()
