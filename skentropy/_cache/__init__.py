"""The feature cache."""

from skentropy._cache.feature_cache import FeatureCache

__all__ = ["FeatureCache"]
