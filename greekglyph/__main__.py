"""`python -m greekglyph`."""

from greekglyph.cli import main

if __name__ == "__main__":
    main()
