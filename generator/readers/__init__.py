"""Readers of the data files that a project names.

A reader in `subjects` declares its columns in a `Schema`. The `machinery` finds them in any layout, in stages:

    files       a path, folder or ZIP   →  documents (bytes)
    grid        a document              →  rows of text, from CSV or Excel
    framing     a grid                  →  its title, its notes, and a strip of cells under each heading
    reshape     strips in any layout    →  a row for each set of labels; `totals` are checked and dropped
    choosing    headings                →  the column that each is, or why it is passed over
    remarks     the title and notes     →  units and other facts of those columns
    fields      cells                   →  numbers, dates and directions

`table` runs them, and each writes into the table's `account`. Every word is understood or reported.
"""
