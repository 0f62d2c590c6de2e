"""Giving addresses to crashes that have only coordinates, and lines and mapped facts to roads."""
