"""Choosing sets of measures that respect their relations."""
