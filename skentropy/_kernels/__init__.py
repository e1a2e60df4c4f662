"""Compiled loops on plain arrays, which know nothing of entropy or scales."""
