"""Limits, and the verdicts against them."""
