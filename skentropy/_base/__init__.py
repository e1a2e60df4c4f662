"""What every estimator and measure is built on."""
