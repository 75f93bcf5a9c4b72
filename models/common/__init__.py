"""What every room uses: arrays, rounding, coefficient tables and where they come from."""
