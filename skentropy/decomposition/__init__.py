"""Empirical mode decomposition of one series, or of several channels jointly."""

from skentropy.decomposition._emd import emd, memd

__all__ = ["emd", "memd"]
