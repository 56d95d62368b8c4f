"""Made-up results in the layout of AERMOD's PLOTFILE."""

GRID = [(100.0 * east, 100.0 * north) for north in range(-4, 5) for east in range(-4, 5)]


def hill(top, x_m=100, y_m=200):
    """A value at each receptor of the grid, the highest at the place given."""
    return [(x, y, top / (1 + abs(x - x_m) + abs(y - y_m))) for x, y in GRID]


def plot_text(records, period="1-HR", group="ALL", title="A made-up run", hours=43824):
    is_long_term = period in ("PERIOD", "ANNUAL")
    content = (
        f"{period} VALUES AVERAGED ACROSS   5 YEARS"
        if is_long_term
        else f" HIGH   1ST HIGH {period:>5} VALUES"
    )
    ending = f"{hours if period == 'PERIOD' else 5:08d}" if is_long_term else "  1ST               21070405"
    lines = [
        f"* AERMOD (24142 ):  {title:<68}    01/15/25",
        f"* AERMET ( 24142):  {'':<68}    09:30:00",
        "* MODELING OPTIONS USED:   RegDFAULT  CONC  ELEV  RURAL",
        f"*         PLOT FILE OF {content} FOR SOURCE GROUP: {group:<8}",
        f"*         FOR A TOTAL OF {len(records):>5} RECEPTORS.",
        "*        X             Y      AVERAGE CONC    ZELEV    ZHILL    ZFLAG    AVE     GRP",
        "* ____________  ____________  ____________   ______   ______   ______  ______  ________",
    ]
    for x_m, y_m, value in records:
        shown = value if isinstance(value, str) else f"{value:.5f}"
        lines.append(
            f" {x_m:13.5f} {y_m:13.5f} {shown:>13}{'     0.00' * 3}  {period:>6}  {group:<8}  {ending}"
        )
    return "\n".join(lines) + "\n"


def write_plot(path, records, **options):
    path.write_text(plot_text(records, **options), encoding="ascii")
    return path
