"""Numbered migrations of the stored tables, and example queries."""
