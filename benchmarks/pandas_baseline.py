"""What an engineer would write instead: rank facilities and screen against the MER, with no checks.

python -m benchmarks.pandas_baseline INVENTORY.csv FACTORS.csv [--few-columns]
"""

import sys

import pandas as pd

NEEDED = ["facility_id", "cas", "emissions_lb_yr"]


def main(inventory: str, factors: str, *flags: str) -> None:
    rows = pd.read_csv(inventory, usecols=NEEDED if "--few-columns" in flags else None)
    totals = rows.groupby(["facility_id", "cas"], as_index=False)["emissions_lb_yr"].sum()
    totals = totals.merge(pd.read_csv(factors), on="cas", how="left")
    totals["weighted_tpy"] = totals["emissions_lb_yr"] / 2000 * totals["toxicity_factor"]
    print(totals.groupby("facility_id")["weighted_tpy"].sum().nlargest(20))
    print(totals[totals["emissions_lb_yr"] >= totals["mer_lb_yr"]].groupby("cas").size())


if __name__ == "__main__":
    main(*sys.argv[1:])
