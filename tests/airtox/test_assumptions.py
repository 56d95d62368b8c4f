import pytest

from airtox import InputError


def test_a_changed_assumption_stands_beside_its_default_and_can_be_restored(warehouse):
    warehouse.set_config("default_stack_height_ft", "35")
    assert warehouse.config("default_stack_height_ft").select("value", "default_value").rows() == [
        ("35", "20")
    ]
    warehouse.set_config("default_stack_height_ft", None)
    assert warehouse.config("default_stack_height_ft")["value"].item() == "20"


@pytest.mark.parametrize(
    ("name", "value", "naics", "message"),
    [
        ("hexavalent_chromium_fraction", 34, None, "from 0 to 1, not '34'"),
        ("hexavalent_chromium_fraction", "0,34", None, "must be a number"),
        ("hexavalent_chromium_fraction", "nan", None, "must be a number"),
        ("hexavalent_chromium_fraction", 0.5, "steel", "not a NAICS code"),
        ("default_land_use", "suburban", None, "rural or urban"),
        ("pbt_multiplier", 2, "33", "one value for all industries"),
        ("pbt_multipler", 2, None, "Did you mean pbt_multiplier"),
    ],
)
def test_a_bad_assumption_is_refused(reference, name, value, naics, message):
    with pytest.raises(InputError, match=message):
        reference.set_config(name, value, naics=naics)
