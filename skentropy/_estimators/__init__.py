"""Estimators: parameters, docstrings and column names.

Pickles name the module of each class, so a class must stay importable from it.
"""
