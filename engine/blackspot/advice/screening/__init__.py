"""Ranking every kilometre by its forecast, and checking that ranking on later years."""
