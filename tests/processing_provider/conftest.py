import pytest


@pytest.fixture(autouse=True)
def _with_provider(provider):
    return provider
