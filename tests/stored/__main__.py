import pickle

import skentropy as se
from skentropy.coarse_graining._names import BY_NAME
from tests.helpers import ESTIMATORS, features, small
from tests.stored import FOLDER, store_cache, windows
from tests.stored.streams import store_streams

folder, X = FOLDER / se.__version__, windows()
folder.mkdir()
estimators = [
    *map(small, ESTIMATORS),
    *(se.MultiscaleEntropy(3, coarse_graining=cls()) for cls in BY_NAME.values()),
    se.MultiscaleEntropy(3, r_mode="train", channels=["b"], channel_names=["a", "b"]),
    se.MultiscaleEntropy(3, cache=se.FeatureCache()),
    se.ProfileSummary(se.MultiscaleEntropy(3)),
    se.MultiscaleFuzzyEntropy(3, max_pairs=10_000, nan_policy="omit"),
    *map(se.EntropyFeatures, ["fast", "standard", "full", "broad"]),
    se.EntropyFeatures(nan_policy="omit").fit(X).subset([0, 200, -1]),
    se.MultiscaleLogPower(),
    se.MultiscaleLogCovariance(),
    se.MultiscaleEntropy(3, coarse_graining=se.coarse_graining.Bands(filter="sharp")),
]
stored = [
    (each, features(each, X).tolist(), each.get_feature_names_out().tolist())
    for each in estimators
]
(folder / "estimators.pickle").write_bytes(pickle.dumps(stored, protocol=4))
store_cache(folder)
store_streams(folder)
