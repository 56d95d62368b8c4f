"""`airtox download`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import WarehousePath
from airtox.cli.output import say


class Dataset(StrEnum):
    tri = "tri"
    nei = "nei"
    dose_response = "dose-response"


def download(
    dataset: Annotated[Dataset, typer.Argument(help="Which of EPA's files.")],
    year: Annotated[int | None, typer.Option(help="The inventory's year (tri, nei).")] = None,
    state: Annotated[str | None, typer.Option(help="A two-letter code, or US (tri).")] = None,
    stacks: Annotated[bool, typer.Option("--stacks", help="The much larger file with stacks (nei).")] = False,
    url: Annotated[str | None, typer.Option(help="Another address, for a file that has moved.")] = None,
    output: Annotated[Path, typer.Option(help="The file to write, or a folder for it.")] = Path(),
    replace: Annotated[bool, typer.Option("--replace", help="Replace an existing file.")] = False,
    timeout: Annotated[float, typer.Option(help="Seconds that the server may stay silent.")] = 120,
    retries: Annotated[int, typer.Option(help="Further tries after a failure that may pass.")] = 3,
    warehouse: WarehousePath = None,
) -> None:
    """Fetch a file from EPA. It is saved only if it arrives whole; the warehouse is not changed.

    Example: airtox download tri --year 2024 --state GA
    """
    from airtox import download as library

    saved = library.download(
        dataset.value,
        year=year,
        state=state,
        stacks=stacks,
        url=url,
        output=output,
        replace=replace,
        timeout_s=timeout,
        retries=retries,
        progress=terminal.progress,
    )
    say(str(saved.path))
    next_command = "sources add" if dataset == Dataset.dose_response else "run"
    terminal.tell(f"Saved {saved.size_bytes:,} bytes, SHA-256 {saved.sha256}.")
    terminal.tell(f'Next: airtox {next_command} "{saved.path}"')


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Sources and set-up")(download)
