"""`python -m airtox` is the same as `airtox`."""

from airtox.cli import main

if __name__ == "__main__":
    main()
