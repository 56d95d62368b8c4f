"""The warehouse file: opening it, transactions and migrations."""
