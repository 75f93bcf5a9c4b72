"""What every reader is built on. Nothing here knows what a table is about."""
