"""Draw the figures of two pages of the manual: python docs/figures/draw.py."""

import os
import re
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import skentropy as se
from skentropy.datasets import make_pink_noise


def signals() -> None:
    """Draw three signals, from regular to random."""
    noise = np.random.default_rng(0).normal(size=3000)
    sine = np.sin(0.3 * np.arange(3000))
    shown = {"A sine": sine, "With some noise": sine + 0.2 * noise, "Noise": noise}
    _, axes = plt.subplots(1, 3, figsize=(8, 1.9), layout="constrained")
    for ax, (name, x) in zip(axes, shown.items(), strict=True):
        ax.plot(x[:120], lw=1.2)
        ax.set_title(f"{name}: {se.sample_entropy(x):.1f}")
        ax.axis("off")
    plt.savefig("start_signals.png")


def templates() -> None:
    """Draw a template, a match that goes on, and one that ends."""
    x = np.array(
        [3, 1, 4, 6, 2.4, 5, 2.5, 1.2, 3.8, 6.2, 4.8, 2.2, 3, 0.8, 4.2, 2, 3.1]
    )
    _, ax = plt.subplots(figsize=(8, 3.2), layout="constrained")
    ax.plot(x, ".-", color="0.6", lw=1)
    labels = {1: "a template,\nand its next sample", 7: "a match\nthat goes on"}
    for start, label in (labels | {13: "a match\nthat ends"}).items():
        at = np.arange(start, start + 3)
        ax.bar(at, 0.9, 0.5, x[1:4] - 0.45, color=["C0", "C0", "C1"], alpha=0.3)
        ax.plot(at[:2], x[at[:2]], "o-", color="C0", lw=2.5)
        ax.plot(at[2], x[at[2]], "o", color="C1")
        ax.text(start + 1, 6.8, label, ha="center")
    arrow = {"arrowstyle": "->"}
    ax.annotate("within the radius", (1.25, 1), (2.2, 0.4), arrowprops=arrow)
    ax.set_ylim(0, 8)
    ax.axis("off")
    plt.savefig("start_templates.png")


def scales() -> None:
    """Draw a signal under its block means."""
    x = make_pink_noise(n_times=120, random_state=3)[0, 0]
    _, axes = plt.subplots(1, 3, figsize=(8, 2), layout="constrained")
    for ax, scale in zip(axes, [1, 4, 12], strict=True):
        ax.plot(np.arange(120) + 0.5, x, color="0.8" if scale > 1 else "C0", lw=1)
        if scale > 1:
            means = x.reshape(-1, scale).mean(axis=1)
            ax.stairs(means, range(0, 121, scale), baseline=None, lw=2, zorder=3)
        ax.set_title(f"Scale {scale}: {120 // scale} samples")
        ax.axis("off")
    plt.savefig("start_scales.png")


if __name__ == "__main__":
    os.chdir(Path(__file__).parent)
    signals()
    templates()
    scales()
    for name in ("getting_started", "searching"):  # their code saves the others
        blocks = re.findall(
            r"```python\n(.*?)```", Path(f"../{name}.md").read_text("utf-8"), re.DOTALL
        )
        last = max(at for at, block in enumerate(blocks) if "savefig" in block)
        exec("".join(blocks[: last + 1]), {})
