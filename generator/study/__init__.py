"""The one place that knows every chapter: the project file as a whole, loading it, and running it."""
