"""The dbt project: every regulatory formula and every view."""
