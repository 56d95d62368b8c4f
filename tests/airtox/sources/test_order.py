"""Which revision is in force and in what order, without a warehouse."""

from itertools import permutations

import pytest

from airtox import InputError
from airtox.sources.revisions import Revision, either_way, in_order, with_revision, without_source

BUILT_IN = {"iris-updates": "iris-updates-built-in", "georgia": "georgia-built-in"}


def revision(source, edition=1):
    return Revision(f"{source}-{edition}", source, "")


def test_added_lists_take_maines_order_whichever_comes_first():
    for sources in permutations(["carb", "rsei", "list:mine", "iris"]):
        in_force = BUILT_IN
        for source in sources:
            in_force = with_revision(in_force, revision(source))
        assert list(in_force) == ["list:mine", "iris", "rsei", "carb", "iris-updates", "georgia"]


def test_the_newest_of_a_users_own_lists_goes_first():
    in_force = with_revision(with_revision(BUILT_IN, revision("list:a")), revision("list:b"))
    assert list(in_force)[:2] == ["list:b", "list:a"]


def test_a_new_revision_keeps_the_place_that_the_user_gave_its_source():
    in_force = in_order(with_revision(BUILT_IN, revision("carb")), ["iris-updates"])
    assert list(with_revision(in_force, revision("carb", 2)).values()) == [
        "iris-updates-built-in",
        "carb-2",
        "georgia-built-in",
    ]


def test_the_built_in_updates_come_back_after_the_added_lists():
    in_force = without_source(with_revision(BUILT_IN, revision("carb")), "iris-updates")
    assert list(with_revision(in_force, revision("iris-updates"))) == ["carb", "iris-updates", "georgia"]


def test_a_state_document_cannot_be_taken_out():
    with pytest.raises(InputError, match="sources use georgia-built-in"):
        without_source(BUILT_IN, "georgia")


def test_a_source_out_of_force_has_no_place():
    with pytest.raises(InputError, match="carb is not in force"):
        in_order(BUILT_IN, ["carb"])


def test_two_lists_are_compared_in_the_same_place():
    in_force = in_order(with_revision(BUILT_IN, revision("carb")), ["iris-updates"])
    before, after = either_way(in_force, revision("carb"), revision("rsei"))
    assert list(before) == ["iris-updates", "carb", "georgia"]
    assert list(after) == ["iris-updates", "rsei", "georgia"]


def test_a_list_is_compared_with_its_absence():
    assert either_way(BUILT_IN, None, revision("carb")) == (BUILT_IN, {"carb": "carb-1"} | BUILT_IN)


@pytest.mark.parametrize("other", [None, revision("carb")])
def test_a_state_document_is_compared_only_with_itself(other):
    with pytest.raises(InputError, match="only with another edition"):
        either_way(BUILT_IN, revision("georgia"), other)
