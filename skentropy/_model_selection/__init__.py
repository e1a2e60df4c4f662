"""Searching the parameters of a model that starts from windows."""
