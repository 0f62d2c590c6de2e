"""Loading and checking the cited tables."""
