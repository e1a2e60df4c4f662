"""Multiscale entropy as scikit-learn transformers."""

from skentropy import coarse_graining, datasets, decomposition
from skentropy._cache import FeatureCache
from skentropy._engine.undefined import UndefinedEntropyWarning
from skentropy._estimators.approximate import MultiscaleApproximateEntropy
from skentropy._estimators.attention import MultiscaleAttentionEntropy
from skentropy._estimators.bubble import MultiscaleBubbleEntropy
from skentropy._estimators.cosine import (
    MultiscaleCosineSimilarityEntropy,
    MultivariateMultiscaleCosineSimilarityEntropy,
)
from skentropy._estimators.cross import (
    MultiscaleCrossApproximateEntropy,
    MultiscaleCrossSampleEntropy,
)
from skentropy._estimators.differential import MultiscaleDifferentialEntropy
from skentropy._estimators.dispersion import (
    MultiscaleDispersionEntropy,
    MultivariateMultiscaleDispersionEntropy,
)
from skentropy._estimators.distribution import (
    MultiscaleDistributionEntropy,
    MultivariateMultiscaleDistributionEntropy,
)
from skentropy._estimators.diversity import (
    MultiscaleDiversityEntropy,
    VariationalEmbeddingMultiscaleDiversityEntropy,
)
from skentropy._estimators.fuzzy import (
    MultiscaleFuzzyEntropy,
    MultivariateMultiscaleFuzzyEntropy,
)
from skentropy._estimators.increment import MultiscaleIncrementEntropy
from skentropy._estimators.modes import (
    AdaptiveMultiscaleEntropy,
    IntrinsicModeEntropy,
    MEMDMultiscaleEntropy,
)
from skentropy._estimators.multivariate import (
    MultivariateMultiscaleEntropy,
    MultivariateRefinedCompositeMultiscaleEntropy,
    VariationalEmbeddingMultiscaleEntropy,
)
from skentropy._estimators.parsing import (
    MultiscaleCompressionEntropy,
    MultiscaleLempelZivComplexity,
)
from skentropy._estimators.permutation import (
    MultiscalePermutationEntropy,
    MultivariateMultiscalePermutationEntropy,
)
from skentropy._estimators.phase import MultiscalePhaseEntropy
from skentropy._estimators.sample import (
    CompositeMultiscaleEntropy,
    GeneralizedMultiscaleEntropy,
    HierarchicalEntropy,
    ModifiedMultiscaleEntropy,
    MultiscaleEntropy,
    RefinedCompositeMultiscaleEntropy,
    RefinedMultiscaleEntropy,
)
from skentropy._estimators.slope import MultiscaleSlopeEntropy
from skentropy._estimators.spectral import MultiscaleSpectralEntropy
from skentropy._estimators.svd import MultiscaleSVDEntropy
from skentropy._estimators.symbolic import MultiscaleSymbolicEntropy
from skentropy._estimators.wavelet import WaveletMultiscaleEntropy
from skentropy._features.features import EntropyFeatures
from skentropy._functions import (
    approximate_entropy,
    attention_entropy,
    bubble_entropy,
    compression_entropy,
    cosine_similarity_entropy,
    cross_approximate_entropy,
    cross_sample_entropy,
    differential_entropy,
    dispersion_entropy,
    distribution_entropy,
    diversity_entropy,
    fuzzy_entropy,
    increment_entropy,
    lempel_ziv_complexity,
    multivariate_cosine_similarity_entropy,
    multivariate_dispersion_entropy,
    multivariate_distribution_entropy,
    multivariate_fuzzy_entropy,
    multivariate_permutation_entropy,
    multivariate_sample_entropy,
    permutation_entropy,
    phase_entropy,
    sample_entropy,
    slope_entropy,
    spectral_entropy,
    svd_entropy,
    symbolic_entropy,
    variational_embedding_diversity_entropy,
    variational_embedding_entropy,
    variational_embedding_sample_entropy,
)
from skentropy._inspection.comparison import compare_conditions
from skentropy._inspection.display import EntropyProfileDisplay
from skentropy._inspection.summary import ProfileSummary
from skentropy._inspection.tables import describe_features, to_long, to_xarray
from skentropy._preprocessing.intervals import clean_intervals, read_intervals
from skentropy._preprocessing.joining import join_windows
from skentropy._preprocessing.surrogates import make_surrogates
from skentropy._preprocessing.windowing import make_windows
from skentropy._streaming.stream import EntropyStream
from skentropy._version import __version__
from skentropy._warnings import SignalWarning

__all__ = [
    "AdaptiveMultiscaleEntropy",
    "CompositeMultiscaleEntropy",
    "EntropyFeatures",
    "EntropyProfileDisplay",
    "EntropyStream",
    "FeatureCache",
    "GeneralizedMultiscaleEntropy",
    "HierarchicalEntropy",
    "IntrinsicModeEntropy",
    "MEMDMultiscaleEntropy",
    "ModifiedMultiscaleEntropy",
    "MultiscaleApproximateEntropy",
    "MultiscaleAttentionEntropy",
    "MultiscaleBubbleEntropy",
    "MultiscaleCompressionEntropy",
    "MultiscaleCosineSimilarityEntropy",
    "MultiscaleCrossApproximateEntropy",
    "MultiscaleCrossSampleEntropy",
    "MultiscaleDifferentialEntropy",
    "MultiscaleDispersionEntropy",
    "MultiscaleDistributionEntropy",
    "MultiscaleDiversityEntropy",
    "MultiscaleEntropy",
    "MultiscaleFuzzyEntropy",
    "MultiscaleIncrementEntropy",
    "MultiscaleLempelZivComplexity",
    "MultiscalePermutationEntropy",
    "MultiscalePhaseEntropy",
    "MultiscaleSVDEntropy",
    "MultiscaleSlopeEntropy",
    "MultiscaleSpectralEntropy",
    "MultiscaleSymbolicEntropy",
    "MultivariateMultiscaleCosineSimilarityEntropy",
    "MultivariateMultiscaleDispersionEntropy",
    "MultivariateMultiscaleDistributionEntropy",
    "MultivariateMultiscaleEntropy",
    "MultivariateMultiscaleFuzzyEntropy",
    "MultivariateMultiscalePermutationEntropy",
    "MultivariateRefinedCompositeMultiscaleEntropy",
    "ProfileSummary",
    "RefinedCompositeMultiscaleEntropy",
    "RefinedMultiscaleEntropy",
    "SignalWarning",
    "UndefinedEntropyWarning",
    "VariationalEmbeddingMultiscaleDiversityEntropy",
    "VariationalEmbeddingMultiscaleEntropy",
    "WaveletMultiscaleEntropy",
    "__version__",
    "approximate_entropy",
    "attention_entropy",
    "bubble_entropy",
    "clean_intervals",
    "coarse_graining",
    "compare_conditions",
    "compression_entropy",
    "cosine_similarity_entropy",
    "cross_approximate_entropy",
    "cross_sample_entropy",
    "datasets",
    "decomposition",
    "describe_features",
    "differential_entropy",
    "dispersion_entropy",
    "distribution_entropy",
    "diversity_entropy",
    "fuzzy_entropy",
    "increment_entropy",
    "join_windows",
    "lempel_ziv_complexity",
    "make_surrogates",
    "make_windows",
    "multivariate_cosine_similarity_entropy",
    "multivariate_dispersion_entropy",
    "multivariate_distribution_entropy",
    "multivariate_fuzzy_entropy",
    "multivariate_permutation_entropy",
    "multivariate_sample_entropy",
    "permutation_entropy",
    "phase_entropy",
    "read_intervals",
    "sample_entropy",
    "slope_entropy",
    "spectral_entropy",
    "svd_entropy",
    "symbolic_entropy",
    "to_long",
    "to_xarray",
    "variational_embedding_diversity_entropy",
    "variational_embedding_entropy",
    "variational_embedding_sample_entropy",
]
