"""Grading a road or a design from its geometry, with no need of crashes."""
