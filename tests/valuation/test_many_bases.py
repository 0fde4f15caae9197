import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.valuation.generated import KINDS, invent
from tests.valuation.plain import plain_value
from valuation import Bands, CannotModel, Table, grid, many_bases, total_obligations, value
from valuation.grid import last_year
from valuation.side_by_side import values_on_each


def moved(rates, factor):
    name = "rates" if isinstance(rates, Table) else "values"
    return replace(rates, **{name: tuple(min(each * factor, 1.0) for each in getattr(rates, name))})


def around(basis, seed, number):
    """Bases that differ in the discount rate, the escalation and some decrements, which may reach 0 or 1."""
    random = np.random.default_rng(seed)
    moving = [cause for cause in basis.decrements if random.random() < 0.5]
    return [
        replace(
            basis,
            discount_rate=random.choice([basis.discount_rate, random.uniform(-0.01, 0.12)]),
            salary_escalation=moved(basis.salary_escalation, random.uniform(-0.5, 2)),
            pension_escalation=random.choice([basis.pension_escalation, 0.05]),
            decrements={
                cause: moved(rates, random.choice([0, 0.7, 1.5, 20])) if cause in moving else rates
                for cause, rates in basis.decrements.items()
            },
        )
        for _ in range(number)
    ]


def for_a_grid(seed, size):
    members, plan, basis, conventions = invent("lump_sum", seed, size)
    no_cap = {"cap": math.inf} if conventions.attribution == "until_cap" else {}
    benefits = {
        cause: (replace(formulas[0], flat_amount=0, average_months=0, **no_cap),)
        for cause, formulas in plan.benefits.items()
    }
    basis = replace(basis, salary_escalation=Bands.flat(0.06), discount_curve=None)
    return members, replace(plan, benefits=benefits), basis, conventions


@pytest.mark.parametrize("kind", KINDS)
def test_many_bases_agree_with_the_plain_calculation_of_each(kind):
    members, plan, basis, conventions = invent(kind, 5, 4)
    bases = around(basis, 5, 4)
    expected = [np.sum(plain_value(members, plan, each, conventions)[0]) for each in bases]
    assert_allclose(total_obligations(members, plan, bases, conventions), expected, rtol=1e-8)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("kind", KINDS)
def test_bases_side_by_side_give_what_each_gives_alone(kind, seed):
    members, plan, basis, conventions = invent(kind, seed, 15)
    bases = around(basis, seed, 5)
    found = dict(values_on_each(members, plan, bases, conventions))
    for at, each in enumerate(bases):
        alone = value(members, plan, each, conventions)
        assert_allclose(found[at].obligation, alone.obligation, rtol=1e-9, atol=1e-6)
        assert_allclose(found[at].service_cost, alone.service_cost, rtol=1e-9, atol=1e-6)


@pytest.mark.parametrize("seed", range(60))
def test_a_grid_gives_what_each_basis_gives_alone(seed, monkeypatch):
    members, plan, basis, conventions = for_a_grid(seed, 40)
    bases = around(basis, seed, 5)
    expected = [value(members, plan, each, conventions).obligation.sum() for each in bases]
    monkeypatch.setattr(many_bases, "_FEWEST_IN_A_GRID", 1)
    monkeypatch.setattr(many_bases, "_MOST_IN_A_GRID", 4)
    monkeypatch.setattr(many_bases, "values_on_each", lambda *_: ())  # so that only the grid can answer
    monkeypatch.setattr(grid, "_MEMBERS_AT_ONCE", 30)
    monkeypatch.setattr(last_year, "_LIVES_AT_ONCE", 7)
    assert_allclose(total_obligations(members, plan, bases, conventions), expected, rtol=1e-9, atol=1e-6)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", KINDS)
def test_a_sweep_of_discount_rates_gives_what_each_gives_alone(kind, seed, monkeypatch):
    members, plan, basis, conventions = invent(kind, seed, 15)
    bases = [replace(basis, discount_rate=rate, discount_curve=None) for rate in (-0.01, 0, 0.05, 0.07, 0.2)]
    bases.insert(2, replace(basis, salary_escalation=Bands.flat(0.123)))
    monkeypatch.setattr(many_bases, "_RATES_AT_ONCE", 2)
    expected = [value(members, plan, each, conventions).obligation.sum() for each in bases]
    assert_allclose(total_obligations(members, plan, bases, conventions), expected, rtol=1e-9, atol=1e-6)


def test_bases_that_fit_a_grid_can_be_mixed_with_those_that_do_not():
    members, plan, basis, conventions = for_a_grid(3, 4)
    graded = replace(basis, salary_escalation=Bands((1, 3), (0.1, 0.04), "year"))
    bases = [graded, *around(basis, 3, 30), replace(basis, decrements={})]
    expected = [np.sum(plain_value(members, plan, each, conventions)[0]) for each in bases]
    assert_allclose(total_obligations(members, plan, bases, conventions), expected, rtol=1e-8)


def test_a_grid_refuses_what_one_valuation_refuses():
    members, plan, basis, conventions = for_a_grid(3, 20)
    short = replace(basis, decrements={"death": Table("Short", 50, (0.01,) * 3)})
    with pytest.raises(CannotModel, match="The table Short has no rate at age"):
        total_obligations(members, plan, [short] * 30, conventions)
    with pytest.raises(CannotModel, match="above -100%"):
        total_obligations(members, plan, [*[basis] * 30, replace(basis, discount_rate=-1)], conventions)
