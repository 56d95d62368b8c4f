"""Installs each top-level folder under the one import name `airtox`; the rest is in pyproject.toml."""

from setuptools import find_packages, setup

FOLDERS = {"airtox": "airtox"} | {
    f"airtox.{folder}": folder for folder in ("ingest", "dbt_project", "expectations", "warehouse")
}
DATA_SUFFIXES = ("sql", "yml", "md", "csv", "json", "toml", "html", "css", "js")

setup(
    package_dir=FOLDERS,
    packages=[
        *FOLDERS,
        *(f"{name}.{inner}" for name, folder in FOLDERS.items() for inner in find_packages(folder)),
    ],
    package_data={"": [f"**/*.{suffix}" for suffix in DATA_SUFFIXES]},
    exclude_package_data={"airtox.dbt_project": ["target/**", "logs/**"]},
    include_package_data=False,
)
