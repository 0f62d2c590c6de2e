"""Economics of a package: formulas 6.1 to 6.13."""
