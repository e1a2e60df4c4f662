"""`EntropyFeatures`, and the estimators that each of its presets stands for."""
