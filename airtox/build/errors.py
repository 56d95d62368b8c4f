"""How a build is refused."""

from airtox.ingest.errors import AirtoxError

ROWS_NAMED = 8


class BuildError(AirtoxError):
    """The source tables failed a check. Nothing was changed."""

    def __init__(self, problems: list[str]) -> None:
        super().__init__(
            "\n".join(["The tables were refused, and the earlier ones stay in force.", *problems])
        )
