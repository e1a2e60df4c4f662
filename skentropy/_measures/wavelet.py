"""Multiscale entropy of à trous wavelet residuals."""

from typing import Any

import numpy as np

from skentropy import coarse_graining as cg
from skentropy._base import hints
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer
from skentropy._engine.method import Smoothing
from skentropy._measures.sample import SampleEntropyEstimator
from skentropy._typing import Floats, Ints
from skentropy.coarse_graining._a_trous import ATrousResidual

__all__ = ["WaveletMultiscaleEntropy"]


MAX_LEVELS = 20
_SIGNIFICANT_FALL = -1.96


def _mann_kendall_z(curves: Floats) -> Floats:
    """Give the trend along the last axis, without NaN or a continuity correction."""
    n = (~np.isnan(curves)).sum(axis=-1)
    score = np.zeros(n.shape)
    for lag in range(1, curves.shape[-1]):
        score += np.nansum(np.sign(curves[..., lag:] - curves[..., :-lag]), axis=-1)
    variance = np.where(n > 1, n * (n - 1) * (2 * n + 5) / 18, np.nan)
    return score / np.sqrt(variance)


class WaveletMultiscaleEntropy(SampleEntropyEstimator):
    r"""Wavelet multiscale entropy: an MSE curve of each à trous residual.

    Level :math:`j` smooths level :math:`j - 1`, the signal being level 0:

    .. math:: c_j(t) = \sum_{k=-2}^{2} h_k \, c_{j-1}(t + 2^{j-1} k),
              \quad h = (1, 4, 6, 4, 1) / 16.

    The ends are reflected (our reading). Each level from 1 on is a signal of its own,
    whose SD sets its radius, and needs more than :math:`2^j` samples. Columns go by
    channel, level and scale, as in ``wmse_ch0_l1_s1``.

    Parameters
    ----------
    levels : int
        The number of residuals, at most 20.

    References
    ----------
    Chou, "Wavelet-based multi-scale entropy analysis of complex rainfall time series",
    Entropy 13, 241–253, 2011.

    Examples
    --------
    >>> from skentropy import WaveletMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> WaveletMultiscaleEntropy(scales=2, levels=2).fit_transform(X).round(2)
    array([[1.7 , 2.3 , 0.8 , 1.54]])
    """

    _prefix = "wmse"
    _fixed_coarse_graining = cg.Mean

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        levels: hints.Integer = 3,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _smoothings(self) -> dict[str, Smoothing | None]:
        levels = range(1, check_integer("levels", self.levels, high=MAX_LEVELS) + 1)
        return {f"l{level}": ATrousResidual(level) for level in levels}

    def choose_level(self, X: Any) -> Ints:
        r"""Find the first level whose curve has no significant downward trend.

        This is Chou's rule. With :math:`S` the sum of the signs of all later-minus-
        earlier differences of a curve's :math:`n` values, the Mann-Kendall statistic
        :math:`z = S / \sqrt{n (n - 1)(2n + 5) / 18}` must exceed -1.96.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for `transform`.

        Returns
        -------
        levels : ndarray of shape (n_windows, n_channels_used)
            The level, from 1; or 0 where none qualifies, which calls for more `levels`.

        Examples
        --------
        >>> from skentropy import WaveletMultiscaleEntropy
        >>> from skentropy.datasets import make_white_noise
        >>> X = make_white_noise(1, n_times=8000, random_state=0)
        >>> WaveletMultiscaleEntropy(scales=20).fit(X).choose_level(X)
        array([[2]])
        """
        features = np.asarray(self.transform(X))
        scales = self._plan().methods[0].scales
        curves = features.reshape(len(features), -1, self.levels, len(scales))
        qualifies = _mann_kendall_z(curves[..., np.argsort(scales)]) > _SIGNIFICANT_FALL
        return np.where(qualifies.any(axis=-1), qualifies.argmax(axis=-1) + 1, 0)
