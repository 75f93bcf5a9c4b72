"""One reader for each kind of table: its columns, and the records made of its rows."""
