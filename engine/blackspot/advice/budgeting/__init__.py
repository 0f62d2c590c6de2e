"""Choosing packages under a budget."""
