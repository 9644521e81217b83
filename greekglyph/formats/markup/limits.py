"""How large a page file may be. Each limit is far above what real books bring."""

MAX_FILE_BYTES = 64 * 2**20
MAX_LINE_LENGTH = 10_000  # characters, and word elements, in one line
MAX_COORDINATE = 1e9  # in the file's unit; a larger number is read as no geometry
MAX_NESTING = 256  # libxml2's own limit, which the parsers are left to enforce
