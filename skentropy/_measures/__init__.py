"""Measures: series to statistics, and statistics to a value. One to a file."""
