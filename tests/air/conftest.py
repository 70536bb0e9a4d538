from pathlib import Path

import pytest

from tests.support import Warehouse

INPUTS = Path(__file__).with_name("inputs")


@pytest.fixture(scope="package")
def air(tmp_path_factory):
    """Made-up inputs with the default factors, one case a region."""
    return Warehouse(tmp_path_factory.mktemp("air"), INPUTS)
