from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from tests.valuation.generated import KINDS, cases, invent
from valuation import (
    blocks,
    cash_flows,
    future_values,
    member_working,
    roll_forward,
    value,
)

any_case = st.sampled_from(KINDS).flatmap(lambda kind: cases(kind, size=300))


@given(any_case, st.floats(0.001, 0.05))
def test_the_liability_falls_as_the_discount_rate_rises(case, rise):
    case = case._replace(basis=replace(case.basis, discount_curve=None, account_return=0.04))
    dearer = replace(case.basis, discount_rate=case.basis.discount_rate + rise)
    before, after = value(*case).obligation, value(*case._replace(basis=dearer)).obligation
    assert (after <= before * (1 + 1e-12)).all()
    assert (after < before)[cash_flows(*case).member_duration > 1e-6].all()


@given(any_case, st.integers(1, 15))
def test_the_first_years_of_payments_are_those_of_the_whole_projection(case, years):
    whole, first = cash_flows(*case).payments[0], cash_flows(*case, years=years).payments[0]
    assert len(first) <= years
    assert_allclose(
        np.pad(first, (0, years))[:years], np.pad(whole, (0, years))[:years], rtol=1e-9, atol=1e-6
    )


@given(any_case, st.integers(0, 300))
def test_splitting_and_reordering_change_nothing(case, cut):
    whole = value(*case)
    for rows in np.split(np.random.default_rng(cut).permutation(len(case.members)), [cut]):
        part = value(*case._replace(members=case.members.take(rows)))
        assert_allclose(part.obligation, whole.obligation[rows], rtol=1e-11, atol=1e-8)
        assert_allclose(part.service_cost, whole.service_cost[rows], rtol=1e-11, atol=1e-8)


@pytest.mark.parametrize("kind", KINDS)
def test_chunks_change_nothing_and_report_progress(kind, monkeypatch):
    def figures():
        flows = cash_flows(*case, np.arange(25) // 7)
        totals = [roll_forward(*case).closing, future_values(*case).service_costs]
        return np.concatenate([value(*case).obligation, flows.payments.ravel(), flows.duration, totals])

    case, finished = invent(kind, 3, 25), []
    in_one = figures()
    monkeypatch.setattr(blocks, "CHUNK_ROWS", 10)
    monkeypatch.setattr(blocks, "BLOCK_CELLS", 60)
    monkeypatch.setattr(blocks, "RUN_ROWS", 3)
    assert_allclose(figures(), in_one, rtol=1e-11)
    value(*case, progress=finished.append)
    assert finished == [10, 20, 25]


@pytest.mark.parametrize("kind", KINDS)
def test_an_empty_census_is_worth_nothing(kind):
    case = invent(kind, 1, 0)
    flows = cash_flows(*case)
    assert value(*case).obligation.shape == (0,)
    assert (flows.payments.shape, flows.obligation[0], flows.duration[0]) == ((1, 0), 0, 0)
    assert roll_forward(*case).closing == future_values(*case).benefits == 0


@pytest.mark.parametrize("kind", KINDS)
def test_the_census_is_left_as_it_was(kind):
    case = invent(kind, 2, 30)
    for column in vars(case.members).values():
        if column is not None:
            column.flags.writeable = False
    total = value(*case).obligation.sum()
    assert roll_forward(*case).opening == pytest.approx(total)
    assert sum(
        each.present_value for row in range(30) for each in member_working(*case, row)
    ) == pytest.approx(total)
