import numpy as np
import pytest

from self_potential.algorithms.numerics.blas import negative_gram, product


@pytest.mark.parametrize("kind", ["f4", "f8"])
@pytest.mark.parametrize("stacks", [((), ()), ((3,), ()), ((), (3,)), ((3,), (3,)), ((), (0,))])
@pytest.mark.parametrize("layout", [np.asarray, np.asfortranarray, lambda m: m[..., ::2, ::2]])
def test_it_is_numpys_product_in_every_layout(kind, stacks, layout):
    rng = np.random.default_rng(0)
    a, b = (
        layout(rng.normal(size=(*stack, *shape)).astype(kind))
        for stack, shape in zip(stacks, [(70, 80), (80, 60)])
    )
    assert product(a, b).dtype == kind
    assert np.allclose(product(a, b), a @ b, atol=1e-4)


@pytest.mark.parametrize("columns", [0, 5, 300])
def test_the_symmetric_product(columns):
    a = np.random.default_rng(0).normal(size=(40, columns))
    assert np.allclose(negative_gram(a), -a.T @ a)
