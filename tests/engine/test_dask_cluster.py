"""joblib's dask backend, on one local cluster with two worker processes."""

import threading
from concurrent.futures import Future

import dask.array as da
import distributed
import numpy as np
import pytest
import xarray as xr
from joblib import parallel_config
from numpy.testing import assert_array_equal
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.svm import SVC

import skentropy as se
from tests.engine.test_parallel import assert_rows_equal_the_serial_ones
from tests.helpers import noise

SECONDS = 180


@pytest.fixture
def on_cluster(dask_cluster):
    """Makes a call under a time limit, and counts the tasks that the workers did."""

    def count(client):
        return sum(
            client.run(lambda dask_worker: dask_worker.state.executed_count).values()
        )

    def work(call, outcome):
        try:
            with distributed.Client(dask_cluster.scheduler_address) as client:
                before = count(client)
                with parallel_config(backend="dask"):
                    result = call()
                n_tasks = count(client) - before
            outcome.set_result((result, n_tasks))
        except BaseException as error:
            outcome.set_exception(error)

    def run(call):
        outcome = Future()
        threading.Thread(target=work, args=(call, outcome), daemon=True).start()
        return outcome.result(SECONDS)

    return run


def test_dask_workers_over_tcp(on_cluster):
    assert on_cluster(lambda: assert_rows_equal_the_serial_ones("dask"))[1] > 8


def test_the_backend_alone_puts_the_workers_to_use(on_cluster):
    X, mse = noise(8, 2, 300), se.MultiscaleEntropy(2, r=0.5)
    rows, n_tasks = on_cluster(lambda: mse.fit_transform(X))
    assert n_tasks >= 2
    assert_array_equal(rows, mse.fit_transform(X))
    assert on_cluster(lambda: mse.set_params(n_jobs=1).fit_transform(X))[1] == 0


def random_array(*shape):
    return da.random.default_rng(0).normal(size=shape, chunks=(3, -1, -1))


@pytest.mark.parametrize("form", [da.asarray, xr.DataArray, list])
def test_a_dask_array_is_computed_on_the_cluster_that_measures_it(on_cluster, form):
    X = random_array(
        18, 2, 2**17
    )  # more jobs than joblib starts at once, or a round has
    entropy = se.MultiscalePermutationEntropy(1, n_jobs=2)
    rows, _ = on_cluster(lambda: entropy.fit_transform(form(X)))
    assert_array_equal(rows, entropy.fit_transform(X.compute()))


def test_so_with_a_cache_in_a_function_and_inside_the_workers(on_cluster):
    X, y = random_array(12, 2, 2**16), np.arange(12) % 2
    entropy = se.MultiscalePermutationEntropy(1)

    def results(X):
        cached = se.MultiscalePermutationEntropy(1, cache=se.FeatureCache())
        scores = cross_val_score(make_pipeline(entropy, SVC()), X, y, cv=2)
        return cached.fit_transform(X), se.permutation_entropy(X), scores

    found, _ = on_cluster(lambda: results(X))
    for each, expected in zip(found, results(X.compute()), strict=True):
        assert_array_equal(each, expected)
