import gc

import pytest

from zelbet.cli import run

pytest.register_assert_rewrite("printed", "worked")
# As the `zelbet` program has it. Frequent collections would only cost time.
gc.set_threshold(200_000, 50, 100)


@pytest.fixture(autouse=True)
def _in_a_fixed_terminal(monkeypatch):
    """The command line follows the user's locale and window. The tests must not."""
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.setenv("COLUMNS", "80")


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in a scratch folder, and gives its status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def call(*words):
        status = run(list(map(str, words)))
        out, err = capsys.readouterr()
        return status, out.replace("\u00a0", " "), err

    return call
