"""Failures that a user can act on. The command line prints them as one message, without a traceback."""


class AirtoxError(Exception):
    """Base of every expected failure."""


class InputError(AirtoxError):
    """A file or value cannot be used. The message names the file, the place and the cause."""
