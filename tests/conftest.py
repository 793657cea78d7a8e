import os

# Both are read at the first import, and the commands that tests start inherit them.
os.environ.setdefault("ICONTRACT_SLOW", "1")
os.environ.setdefault("LAMANCERT_PLAIN", "1")

import pytest
from hypothesis import HealthCheck, settings

from lamanverify.build import COMPILED

seeded = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.register_profile("quick", seeded, max_examples=100)
settings.register_profile("deep", seeded, max_examples=3000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


def pytest_configure():
    if not COMPILED and os.environ["LAMANCERT_PLAIN"] == "0":
        raise pytest.UsageError("the compiled build is missing or stale; run `make compile`")


def pytest_runtest_setup(item):
    if COMPILED and item.get_closest_marker("plain"):
        pytest.skip("it looks inside the Python source")
    if not COMPILED and item.get_closest_marker("compiled"):
        pytest.skip("it needs the compiled build")
