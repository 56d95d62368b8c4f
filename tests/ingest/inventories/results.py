"""Views of what was read, for short assertions."""


def pounds(read):
    return read.emissions["emissions_lb_yr"].to_list()


def reasons(read):
    return dict(read.rejected_rows.select("source_row", "reason").rows())


def notes(read):
    return "\n".join(read.notes)


def filled(table, row=0):
    """A row's filled cells, without its place in the file."""
    cells = table.drop("source_file", "source_row").row(row, named=True)
    return {name: value for name, value in cells.items() if value is not None}


def contents(read):
    """Everything that was read, whatever the order and place of its rows."""
    return [
        sorted((sorted(filled(table, row).items()) for row in range(table.height)), key=repr)
        for table in (read.facilities, read.release_points, read.emissions)
    ]
