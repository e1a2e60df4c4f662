"""What comes after an estimator: summaries, tables and plots of its features."""
