"""Check, rank and screen air toxics inventories in one DuckDB file."""
