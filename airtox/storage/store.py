"""The warehouse file: where it is, and safe ways to read and change it."""

import os
import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Self

import polars as pl

from airtox import __version__
from airtox.build.fingerprint import fingerprint
from airtox.ingest.errors import InputError
from airtox.progress import Progress, silent
from airtox.storage import migrations
from airtox.storage.database import Connection, Parameters, WarehouseError, connect, fetch, transaction

DEFAULT_PATH = Path("warehouse") / "airtox.duckdb"


class Store:
    """Base of each part of `airtox.Warehouse`. The file is held open only while a call runs."""

    def __init__(self, path: str | os.PathLike[str] | None = None, *, progress: Progress = silent) -> None:
        self.path = Path(path or os.environ.get("AIRTOX_WAREHOUSE") or DEFAULT_PATH).expanduser()
        self._progress = progress
        self._connection: Connection | None = None
        self._is_writing = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        """Nothing is left open between calls, so there is nothing to close."""

    def build(self) -> None:
        """Make the warehouse, or rebuild its reference tables and views. Inventories are kept."""
        with self._writing(force_build=True):
            pass

    @contextmanager
    def _reading(self) -> Iterator[Connection]:
        """A read-only connection, or the one already open. An older release's file is upgraded first."""
        if self._connection is not None:
            yield self._connection
            return
        self._require_file()
        connection = connect(self.path, read_only=True)
        try:
            if not self._is_current(connection, may_be_new=False):
                connection.close()
                with self._writing():
                    pass
                connection = connect(self.path, read_only=True)
            self._connection = connection
            yield connection
        finally:
            self._connection = None
            connection.close()

    @contextmanager
    def _writing(self, *, force_build: bool = False) -> Iterator[Connection]:
        """A connection inside one transaction, which a nested call joins. A missing file is built first."""
        if self._connection is not None:
            assert self._is_writing, "a write cannot start inside a read"
            yield self._connection
            return
        if self.path.exists():
            self._require_file()
            # Checked read-only, because merely opening a file to write may change it.
            with closing(connect(self.path, read_only=True)) as connection:
                self._is_current(connection, may_be_new=True)
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with closing(connect(self.path, read_only=False)) as connection:
            self._connection, self._is_writing = connection, True
            try:
                if force_build or not self._is_current(connection, may_be_new=True):
                    from airtox.build.steps import upgrade

                    with transaction(connection):
                        upgrade(connection, self._progress)
                with transaction(connection):
                    yield connection
            finally:
                self._connection, self._is_writing = None, False

    def _query(self, query: str, parameters: Parameters = None) -> pl.DataFrame:
        with self._reading() as connection:
            return fetch(connection, query, parameters)

    def _inventory(self, name: str | None) -> str:
        """The stored inventory of that name, or the one loaded last."""
        with self._reading() as connection:
            rows = connection.execute("select inventory from inventory.inventories order by loaded_at desc")
            names: list[str] = [stored for (stored,) in rows.fetchall()]
        if not names:
            raise InputError(f"{self.path} holds no inventory. Add one with `airtox load FILE`.")
        if name is None:
            return names[0]
        if name not in names:
            raise InputError(f"{self.path} has no inventory named {name!r}. It holds: {', '.join(names)}.")
        return name

    def _facility(self, inventory: str, text: str) -> str:
        """The id of the facility that has this id, else this name, else the only name that holds the text."""
        found = self._query(
            """
            select facility_id, facility_name from inventory.facilities
            where inventory = $inventory
                and (facility_id = $text or contains(lower(facility_name), lower($text)))
            qualify 1 = rank() over (
                order by facility_id = $text desc, lower(facility_name) = lower($text) desc
            )
            order by all
            """,
            {"inventory": inventory, "text": text},
        ).rows()
        if not found:
            raise InputError(f"Inventory {inventory!r} has no facility with the id or name {text!r}.")
        if len(found) > 1:
            examples = "".join(f"\n  {facility_id}  {name}" for facility_id, name in found[:10])
            raise InputError(f"{len(found)} facilities match {text!r}. Give the id of one:{examples}")
        return str(found[0][0])

    def _require_file(self) -> None:
        if self.path.is_dir():
            raise WarehouseError(f"{self.path} is a folder. Name the warehouse file, such as state.duckdb.")
        if not self.path.exists():
            raise WarehouseError(self._not_built_message())

    def _not_built_message(self) -> str:
        return f"There is no warehouse at {self.path}. Make one with `airtox run FILE` or `airtox build`."

    def _is_current(self, connection: Connection, *, may_be_new: bool) -> bool:
        """Whether this release built the file. A newer release's file is refused."""
        version = migrations.stored_version(connection)
        if version == 0:
            if may_be_new:
                return False
            raise WarehouseError(self._not_built_message())
        if version > migrations.current_version():
            raise WarehouseError(
                f"{self.path} is from a newer airtox (format {version}; this one reads up to "
                f"{migrations.current_version()}). Upgrade airtox. The file was not changed."
            )
        builds = connection.execute("select airtox_version, fingerprint from meta.build").fetchall()
        built_by, built_fingerprint = builds[0] if builds else ("0", None)
        if _release_number(built_by) > _release_number(__version__):
            raise WarehouseError(
                f"{self.path} is from a newer airtox ({built_by}; this is {__version__}). "
                "Upgrade airtox. The file was not changed."
            )
        return version == migrations.current_version() and built_fingerprint == fingerprint()


def _release_number(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:3]]
