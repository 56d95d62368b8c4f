"""One module for each group of commands. They import the library only once a command runs."""
