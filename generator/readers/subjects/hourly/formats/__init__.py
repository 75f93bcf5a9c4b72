"""The layouts of hourly files. A new one is a module with a `FORMAT`, and an entry here."""

from generator.readers.subjects.hourly.formats import jma_download, jma_pages, nies_hourly, own_table, soramame

# The first that recognises a table reads it, so the most general comes last.
FORMATS = (jma_pages.FORMAT, jma_download.FORMAT, nies_hourly.FORMAT, soramame.FORMAT, own_table.FORMAT)
