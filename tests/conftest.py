import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).parents[1]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("SKENTROPY_TEST_EXAMPLES", 100)),
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of real recordings, which are not ours to distribute."""
    folder = Path(os.environ.get("SKENTROPY_DATA", ROOT.parent / "shared" / "data"))
    if not (folder / "cwru").is_dir():
        pytest.skip(
            "the real recordings are absent; set SKENTROPY_DATA to their folder"
        )
    return folder
