"""Around the estimators: windowing, summaries, plots and streams."""
