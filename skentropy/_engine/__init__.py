"""The engine runs any method over a batch of windows, and knows none in particular."""
