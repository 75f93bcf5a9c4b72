"""Vehicles on roads, and flights at an airfield."""
