import os
import zlib

import numpy as np
import pytest


@pytest.fixture
def rng(request):
    seed = int(os.environ.get("FFTCORE_TEST_SEED", "1"))
    return np.random.default_rng([seed, zlib.crc32(request.node.name.encode())])
