"""The feature cache. Pickles name `FeatureCache` in this module."""

from skentropy._cache.feature_cache import FeatureCache

__all__ = ["FeatureCache"]
