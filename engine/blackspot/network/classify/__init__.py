"""Trend, danger and priority of a site (section 3)."""
