"""The things of a site."""
