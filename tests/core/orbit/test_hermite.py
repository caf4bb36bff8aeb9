import numpy as np
import pytest
from numpy.polynomial import polynomial

from core.orbit.hermite import interpolate


@pytest.mark.parametrize("count", [1, 2, 3, 4, 9])
def test_a_polynomial_comes_back_from_as_many_nodes_as_fix_it(count):
    generator = np.random.default_rng(count)
    terms = generator.normal(size=(2 * min(count, 4), 3))

    def states(time_s):
        return [polynomial.polyval(time_s, each).T for each in (terms, polynomial.polyder(terms))]

    nodes_s = np.cumsum(generator.uniform(0.1, 0.4, count)) - 1
    time_s = generator.uniform(nodes_s[0] - 0.05, nodes_s[-1] + 0.05, 50)
    found = interpolate(np.column_stack([nodes_s, *states(nodes_s)]), time_s)
    assert np.array(found) == pytest.approx(np.array(states(time_s)), abs=1e-9)
