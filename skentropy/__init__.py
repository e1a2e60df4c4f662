"""Multiscale entropy as scikit-learn transformers."""
