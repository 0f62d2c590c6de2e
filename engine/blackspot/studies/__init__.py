"""Beside a plan: grading a road from its geometry, and the effect of works done."""
