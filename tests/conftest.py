import gc

import pytest
from hypothesis import HealthCheck, Phase, settings

pytest_plugins = ["tests.commands"]
pytest.register_assert_rewrite("tests.support", "tests.laws.laws")
# Without shrinking, which takes minutes on a whole case.
settings.register_profile(
    "seeded",
    phases=[Phase.explicit, Phase.generate],
    derandomize=True,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
gc.set_threshold(200_000)  # a search keeps all its trials, and collecting among them takes a third of its time


@pytest.fixture(autouse=True)
def english_messages(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
