"""The 新旧対照表, which sets two rendered reports side by side."""
