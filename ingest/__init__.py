"""A file in, typed Polars tables out. Imports nothing else of the project."""
