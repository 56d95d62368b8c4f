"""From the raw tables to the reference tables and views: the gate, dbt, and the swap into the file."""
