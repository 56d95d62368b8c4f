"""One hash of everything that a build depends on. A warehouse built with another is rebuilt."""

import hashlib
from functools import cache
from importlib.resources import files
from pathlib import Path

DBT_PROJECT = Path(str(files("airtox.dbt_project")))
EXTRACTED_TABLES = Path(str(files("airtox.ingest"))) / "documents" / "extracted"
MIGRATIONS = Path(str(files("airtox.warehouse"))) / "migrations"


@cache
def fingerprint() -> str:
    digest = hashlib.sha256()
    dbt_folders = [DBT_PROJECT / name for name in ("macros", "models", "seeds")]
    for folder in (*dbt_folders, EXTRACTED_TABLES, MIGRATIONS):
        for name in sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.*")):
            if name.endswith((".sql", ".yml", ".md", ".csv")):
                digest.update(name.encode() + (folder / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
