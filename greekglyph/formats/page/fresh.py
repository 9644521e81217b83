"""A new PAGE file, for lines that come from no file."""

from functools import partial

from greekglyph.formats.page.writer import write_lines

fresh_page = partial(write_lines, step="labelling")
