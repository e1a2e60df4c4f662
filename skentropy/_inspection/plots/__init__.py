"""Drawing profiles. The display holds the data, and these modules the figures."""
