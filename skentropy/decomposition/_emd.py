"""The public functions."""

from typing import Literal

from numpy.typing import ArrayLike

from skentropy._typing import Floats
from skentropy.decomposition._extraction import decompose
from skentropy.decomposition._validation import check_options, check_signal


def emd(
    x: ArrayLike,
    *,
    max_modes: int | None = None,
    stop: Literal["threshold", "s_number"] = "threshold",
    n_stable_sifts: int = 4,
    max_sifts: int = 1000,
) -> Floats:
    r"""Split a series into intrinsic mode functions (IMFs) and a residue.

    Empirical mode decomposition [1]_ draws one envelope through the maxima and one
    through the minima, and *sifts*, that is, subtracts their mean,

    .. math:: d(t) \leftarrow d(t) - \tfrac12 \left(e^+(t) + e^-(t)\right),

    until an oscillation about zero is left. That is the first IMF. The next comes from
    the rest of the signal, and so on while the rest has three extrema.

    Parameters
    ----------
    x : array-like of shape (n_times,)
        Finite real values, in any units.
    max_modes : int or None, default=None
        The most IMFs to extract, from 0. They are exactly the first IMFs of the whole
        decomposition; the slower ones stay in the residue.
    stop : {"threshold", "s_number"}, default="threshold"
        When to stop sifting.

        - ``"threshold"``: when the mean of the envelopes, as a fraction of half their
          distance, is above 0.075 on at most 7.5 % of the samples and nowhere
          above 0.75.
        - ``"s_number"``: when the numbers of extrema and of zero crossings have
          differed by at most one for `n_stable_sifts` candidates running.
    n_stable_sifts : int, default=4
        The S of ``"s_number"``.
    max_sifts : int, default=1000
        The most sifts for one IMF, under either rule.

    Returns
    -------
    components : ndarray of shape (n_components, n_times)
        The IMFs from fast to slow, then the residue. They sum to `x`. A constant,
        monotone or very short series is its own residue.

    See Also
    --------
    memd : Several channels jointly. Its notes on the envelopes apply here too.

    References
    ----------
    .. [1] N. E. Huang et al., "The empirical mode decomposition and the Hilbert
       spectrum for nonlinear and non-stationary time series analysis", Proceedings of
       the Royal Society A 454, 903–995, 1998, doi:10.1098/rspa.1998.0193.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy.decomposition import emd
    >>> time = np.arange(1000)
    >>> tone, trend = np.sin(2 * np.pi * time / 20), time / 500
    >>> imf, residue = emd(tone + trend, max_modes=1)
    >>> bool(np.abs(imf - tone)[100:-100].max() < 0.001)
    True
    """
    options = check_options(
        max_modes=max_modes,
        stop=stop,
        n_stable_sifts=n_stable_sifts,
        max_sifts=max_sifts,
    )
    return decompose(check_signal(x, ndim=1)[None], options)[:, 0]


def memd(
    x: ArrayLike,
    *,
    max_modes: int | None = None,
    n_directions: int = 64,
    stop: Literal["threshold", "s_number"] = "threshold",
    n_stable_sifts: int = 4,
    max_sifts: int = 1000,
) -> Floats:
    r"""Split several channels into intrinsic mode functions (IMFs) that line up.

    Multivariate empirical mode decomposition [1]_ [2]_ projects the signal on :math:`V`
    directions. Each projection gives two envelopes of all channels: one through the
    signal at the times of its maxima, one at its minima. A *sift* subtracts their mean,

    .. math::

        \mathbf{m}(t) = \frac{1}{2V} \sum_{v=1}^{V}
        \left(\mathbf{e}_v^+(t) + \mathbf{e}_v^-(t)\right),

    and sifts repeat until an oscillation about zero is left. That is the first IMF. The
    next comes from the rest of the signal, and so on while any projection has three
    extrema. All channels get the same number of IMFs, and an oscillation that some of
    them share lands in the same IMF of each.

    Parameters
    ----------
    x : array-like of shape (n_channels, n_times)
        Finite real values of 1 to 1,024 channels. Loud channels decide where the
        extrema lie, so standardise channels that have different units.
    max_modes : int or None, default=None
        The most IMFs to extract, from 0. They are exactly the first IMFs of the whole
        decomposition; the slower ones stay in the residue.
    n_directions : int, default=64
        The number of projections, up to 4,096; time grows in proportion. With fewer
        directions than channels, some combinations of channels place no extrema. One
        channel has one direction, and gives the result of :func:`emd`.
    stop : {"threshold", "s_number"}, default="threshold"
        When to stop sifting.

        - ``"threshold"``: when the length of the local mean, as a fraction of the mean
          half-distance between the envelopes, is above 0.075 on at most 7.5 % of the
          samples and nowhere above 0.75.
        - ``"s_number"``: when the numbers of extrema and of zero crossings have agreed
          for `n_stable_sifts` candidates running; see the notes.
    n_stable_sifts : int, default=4
        The S of ``"s_number"``.
    max_sifts : int, default=1000
        The most sifts for one IMF, under either rule.

    Returns
    -------
    components : ndarray of shape (n_components, n_channels, n_times)
        The IMFs from fast to slow, then the residue. They sum to `x`. A constant,
        monotone or very short signal is its own residue.

    See Also
    --------
    emd : One series.

    Notes
    -----
    These are this library's readings, not details of the papers.

    *Directions* are a Hammersley set on half of the sphere, since opposite directions
    have the same envelopes. For two channels they are evenly spaced angles. For more,
    the digits are shuffled and the set is evened out, so that it stays spread in high
    dimensions. They are the same on every call.

    *Envelopes* are not-a-knot cubic splines. A plateau is one extremum, at its middle.
    Two knots of each envelope are mirrored at each end: about the outermost extremum,
    or about the end sample if that lies outside the envelopes (it is then one of the
    two) or if the images would not reach it. Directions with fewer than three extrema
    are skipped.

    *The S-number rule* of [2]_ wants the two counts within one of each other in every
    projection, which multichannel noise does not reach in 1,000 sifts. Here they agree
    when they differ, on average over the directions, by at most one plus 5 % of the
    extrema. One channel has no such allowance.

    *Nothing has units.* Each channel is first centred on the middle of its range, which
    goes to the residue, and a step within 1e-11 of the largest half-range is a plateau.
    Extraction also ends when only rounding error is left, or at four IMFs for each
    binary digit of `n_times`.

    The GIL is released while sifting.

    References
    ----------
    .. [1] N. Rehman and D. P. Mandic, "Multivariate empirical mode decomposition",
       Proceedings of the Royal Society A 466, 1291–1302, 2010,
       doi:10.1098/rspa.2009.0502.
    .. [2] M. U. Ahmed, N. Rehman, D. Looney, T. M. Rutkowski and D. P. Mandic,
       "Dynamical complexity of human responses: a multivariate data-adaptive
       framework", Bulletin of the Polish Academy of Sciences: Technical Sciences 60,
       433–445, 2012.

    Examples
    --------
    The slow tone is the second IMF even of the channel that has no faster one.

    >>> import numpy as np
    >>> from skentropy.decomposition import memd
    >>> time = np.arange(1000)
    >>> fast, slow = np.sin(2 * np.pi * time / 10), np.sin(2 * np.pi * time / 100)
    >>> components = memd([fast + slow, fast, slow], max_modes=2)
    >>> components.shape
    (3, 3, 1000)
    >>> components[:2].std(axis=-1).round(1)
    array([[0.7, 0.7, 0. ],
           [0.7, 0. , 0.7]])
    """
    options = check_options(
        max_modes=max_modes,
        n_directions=n_directions,
        stop=stop,
        n_stable_sifts=n_stable_sifts,
        max_sifts=max_sifts,
    )
    return decompose(check_signal(x, ndim=2), options)
