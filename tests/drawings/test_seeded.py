"""A member is read rightly or reported, and never misread."""

import pytest

from tests.drawings.seeded import STYLES, seeded
from tests.drawings.support import SAVES, bay, findings, pieces, questions, read, saved


def misread(plan, truth):
    """What is wrong with no word said. Too wide a spacing is safe, and is let by."""
    asked = {mark for marks in questions(plan).values() for mark in marks}
    wrong = [
        (member.mark, str(member.designation), float(member.span), member.spacing)
        for member in plan.members
        if member.designation and member.span and member.mark not in asked
        if not any(
            str(member.designation) == size
            and abs(member.span - span) < 1
            and (member.spacing or 1e9) > (spacing or 0) - 1
            for size, span, spacing in truth
        )
    ]
    count = pieces(plan).total()
    is_silent = not (findings(plan) or asked)
    return wrong + [f"{count} pieces of {truth.total()}"] * (count != truth.total() and is_silent)


@pytest.mark.parametrize("seed", range(40))
def test_a_sound_plan_is_read_whole_however_it_is_drawn(seed):
    floor, file = seeded(seed)
    plan = read(file)
    assert (pieces(plan), findings(plan), questions(plan)) == (floor.truth, [], {}), floor.how


@pytest.mark.parametrize("seed", range(1000, 1040))
def test_a_spoiled_plan_is_not_misread(seed):
    floor, file = seeded(seed, spoiled=True)
    assert not misread(read(file), floor.truth), floor.how


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("style", STYLES)
def test_each_style_of_callout(style, save):
    plan = read(saved(sheet := bay(style, bays=(6, 5)), save))
    assert (pieces(plan), findings(plan), questions(plan)) == (sheet.truth, [], {})
