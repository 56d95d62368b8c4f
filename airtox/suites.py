"""Running the Great Expectations suites in expectations/."""

import json
import logging
import os
from importlib.resources import files
from pathlib import Path
from typing import Any

import pandas as pd

FOLDER = Path(str(files("airtox.expectations")))


def open_context() -> Any:
    """A context that lives in memory, draws no progress bars and sends no usage statistics."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    logging.getLogger("great_expectations").setLevel(logging.ERROR)
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    return context


def read_suite(name: str) -> Any:
    import great_expectations as gx

    stored = json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))
    return gx.ExpectationSuite(name=name, expectations=stored["expectations"])


def check_rows(context: Any, suite_name: str, rows: pd.DataFrame) -> Any:
    """The suite's result; each failed expectation lists the index of its unexpected rows."""
    import great_expectations as gx

    source = context.data_sources.add_or_update_pandas(suite_name)
    definition = gx.ValidationDefinition(
        name=suite_name,
        data=source.add_dataframe_asset(suite_name).add_batch_definition_whole_dataframe("rows"),
        suite=context.suites.add_or_update(read_suite(suite_name)),
    )
    return context.validation_definitions.add_or_update(definition).run(
        batch_parameters={"dataframe": rows}, result_format="COMPLETE"
    )
