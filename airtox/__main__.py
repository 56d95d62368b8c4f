"""The program: `airtox`, or `python -m airtox`."""

import gc

_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000


def program() -> None:
    # Collecting garbage during the imports and again at exit would be a quarter of a short command's time.
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    from airtox.cli import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    program()
