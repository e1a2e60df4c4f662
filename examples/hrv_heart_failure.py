"""
Heartbeats: heart failure, and the choice of radius
===================================================

Is the rhythm of a failing heart less complex? The answer depends on the radius, the
distance within which two runs of beats count as alike.

The folder holds a text file of RR intervals for each person. Names start with ``chf``
for heart failure and ``nsr`` for normal sinus rhythm, as in PhysioNet's databases.
Without one, it simulates::

    pip install ".[examples]" && python examples/hrv_heart_failure.py [FOLDER]
"""

# %%
# From files to a test
# --------------------
# Cleaning turns pauses and ectopic beats into gaps, which ``nan_policy="omit"`` leaves
# out. The radius is 12 ms for everyone. The p-values allow for testing 20 scales, and
# a star marks each scale with one below 0.05.
import numpy as np
from recordings import studies

import skentropy as se

paths = studies.heartbeat_files()
records = [se.clean_intervals(se.read_intervals(path)) for path in paths]
y = ["heart failure" if "chf" in path.name.lower() else "normal" for path in paths]

fixed = se.MultiscaleEntropy(
    20, r=0.012, r_mode="absolute", nan_policy="omit", channel_names=["RR"]
)
options = {"contrast": ("normal", "heart failure"), "random_state": 0}
table = se.compare_conditions(fixed, fixed.fit_transform(records), y, **options)
se.EntropyProfileDisplay.from_estimator(fixed, records, y, marks=table)

shown = ["difference", "ci_low", "ci_high", "effect_size", "p_value", "n"]
print(table.set_index("scale").loc[[1, 2, 5, 10, 20], shown].round(4))

# %%
# The difference is heart failure minus normal. A scale counts beats: scale 5 is the
# series of the means of five intervals.
#
# The usual radius gives another answer
# -------------------------------------
# By default the radius is 0.15 times each record's own standard deviation (SD).
relative = se.MultiscaleEntropy(20, nan_policy="omit", channel_names=["RR"])
other = se.compare_conditions(relative, relative.fit_transform(records), y, **options)
se.EntropyProfileDisplay.from_estimator(relative, records, y, marks=other)

for name, result in {"12 ms": table, "0.15 SD": other}.items():
    found = result.query("p_value < 0.05")
    lower, higher = (found.scale[found.difference * sign > 0] for sign in (-1, 1))
    print(f"{name}: lower at scales {lower.tolist()}, higher at {higher.tolist()}")
for name in ["normal", "heart failure"]:
    sds = [np.nanstd(x) for x, own in zip(records, y, strict=True) if own == name]
    print(f"{name}: the median radius of 0.15 SD is {150 * np.median(sds):.1f} ms")

# %%
# A failing heart varies less, so its radius is smaller, fewer runs of beats match, and
# its entropy goes up. The two radii ask different questions:
#
# - **A fixed radius** asks how unpredictable the next beat is, in milliseconds. Less
#   variability gives less entropy, so report the SD too: it may explain the result.
# - **A share of the SD** asks how irregular the rhythm is for its own size. Most
#   papers use it. In a steady heart it can fall below the recorder's resolution, often
#   8 ms. Then only equal intervals match, the groups are no longer measured alike, and
#   a warning says so.
#
# Choose before you look at the result, and say which you chose.
#
# Five-minute segments
# --------------------
# Time is counted before cleaning, so that a dropout does not shift the later segments,
# and a segment needs four minutes of good beats. So few beats call for few scales, a
# fixed radius, and the refined composite form, which scatters less. With ``groups`` the
# test counts people, not segments.
segments, people = [], []
for person, (path, record) in enumerate(zip(paths, records, strict=True)):
    numbers = np.nancumsum(se.read_intervals(path)) // 300
    for segment in np.split(record, np.flatnonzero(np.diff(numbers)) + 1):
        if np.nansum(segment) > 240:
            segments.append(segment)
            people.append(person)

short = se.RefinedCompositeMultiscaleEntropy(
    3, r=0.012, r_mode="absolute", nan_policy="omit"
)
features, labels = short.fit_transform(segments), np.array(y)[people]
by_segment = se.compare_conditions(short, features, labels, groups=people, **options)
print(f"{len(segments):,} segments")
print(by_segment.set_index("scale")[shown].round(4))

# %%
# The methods, for a paper
# ------------------------
print(se.describe_methods(fixed))

# %%
# On real recordings
# ------------------
# PhysioNet's nsr2db and chf2db have 54 people in normal sinus rhythm and 29 with heart
# failure. In the first 20,000 beats of each, heart failure is lower at all 20 scales
# with the radius of 12 ms, by 0.19 to 0.43. With 0.15 SD it is *higher* at scale 1,
# barely lower at scale 6, and no different elsewhere; the median radius is then 12 ms
# in health and 7 ms in heart failure. Those files hold multiples of 1/128 s, so a fixed
# radius falls differently on the means of each scale, and the curve zigzags a little.
# One record has so many gaps that a warning calls its coarsest scales unsound.
#
# Data: Stein and Goldsmith, under ODC-By 1.0. See :doc:`../references`.

# sphinx_gallery_start_ignore
studies.save_figures()
# sphinx_gallery_end_ignore
