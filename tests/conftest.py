import pytest

pytest.register_assert_rewrite("printed")


@pytest.fixture(autouse=True)
def _in_english(monkeypatch):
    """The command line follows the user's locale. The tests must not."""
    monkeypatch.setenv("LANGUAGE", "en")
