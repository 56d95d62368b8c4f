"""Readers of a refined model's results: AERMOD's plot files, and a plain table of concentrations."""
