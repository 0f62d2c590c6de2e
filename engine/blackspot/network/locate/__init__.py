"""Placing crashes and road attributes along roads."""
