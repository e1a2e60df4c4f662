"""The one form in which signals travel below the input layer.

A stretch is a run of samples without a gap. A whole window, a ragged batch, a signal
with gaps, the offsets of a composite scale and joined epochs are all `Stretches`.
"""

from skentropy._signals.chunk import Chunk
from skentropy._signals.stretches import Layout, Stretches, running_total

__all__ = ["Chunk", "Layout", "Stretches", "running_total"]
