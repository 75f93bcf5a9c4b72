"""What pages and figures share: the fonts, and results as text in one language."""
