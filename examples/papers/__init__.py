"""Each paper's experiments, which take a `Lab`, save a figure and yield claims."""

from papers import memd, mmcse, mrcmse, review, vemse

PAPERS = {
    "Humeau-Heurtier 2015 (review)": [review.profiles, review.short_series],
    "Ahmed et al. 2012 (MEMD)": [memd.two_channels, memd.three_channels],
    "Humeau-Heurtier 2016 (MRCMSE)": [
        mrcmse.profiles,
        mrcmse.precision,
        mrcmse.correlation,
    ],
    "Xiao et al. 2022 (MMCSE)": [mmcse.profiles, mmcse.length],
    "Xiao and Mandic 2022 (veMSE)": [
        vemse.profiles,
        vemse.dimension,
        vemse.channel_order,
        vemse.speed,
    ],
}
