"""What comes before an estimator: cutting, joining and making signals."""
