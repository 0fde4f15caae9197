title: The reported guarantee follows from the stated method and inputs
cite: K(iii), and the guidance on each method
severity: error
area: liability
reading: >
  The re-run corrects the note's misprints. A gap is for review if rounded rates, the report's own
  simulation error or a choice that it leaves unstated would explain it. If the re-run had to stand in
  for a missing input, a gap leaves the rule unchecked.
define:
  reported: results.guarantee
  if_surplus_reversed: >
    guarantee_if({"plan": {"surplus_retained": not plan.surplus_retained}})
  hint: >
    "" if matches_guarantee(reported, rerun_guarantee) or not matches_guarantee(reported, if_surplus_reversed) else
    f"A trust that {'does not keep' if plan.surplus_retained else 'keeps'} its surplus would have {if_surplus_reversed}."
  matched: >
    "The re-run makes the forward rates annual, as the report's figures show." if stated(unstated_choices.forward_compounding) else
    f"The re-run pays each shortfall at the {'middle' if unstated_choices.annuity_timing == 'mid' else 'start'} of its year, as the report's figure shows."
    if stated(unstated_choices.annuity_timing) else ""
  within_rate_rounding: >
    guarantee_shifted(["guaranteed_rate"], -rate_rounding, false) <= reported
    <= guarantee_shifted(["guaranteed_rate"], rate_rounding, false)
  either:
    takes: [given, choices]
    value: "[given] if stated(given) else choices"
  other_cash_flow_models: >
    [{"guarantee": {"attribution": attribution},
      "conventions": {"exit_timing": timing, "age": age, "salary_increase": rise}}
     for attribution in either(guarantee.attribution, ["contributions", "service"])
     for rise in either(conventions.salary_increase,
                        ["continuous", "year_start", "year_end"] if attribution == "service" else ["continuous"])
     for age in either(conventions.age, ["exact", "last_birthday", "nearest"])
     for timing in either(conventions.exit_timing, ["mid", "start", "end"])]
  models_that_match: >
    [each for each in other_cash_flow_models if otherwise(matches_guarantee(reported, guarantee_if(each)), false)]
  at_stated_return: >
    guarantee_if({"guarantee": {"liability_gilt_yield": none}})
require: matches_guarantee(reported, rerun_guarantee)
review_if:
  - that: abs(reported - rerun_guarantee) <= guarantee_allowance(rerun_guarantee) + rounding(reported)
    kind: confirm
    because: The figure is rounded too coarsely to tell. Give it in full.
  - that: within_rate_rounding
    kind: confirm
    because: Rates that were rounded to two decimals could explain the gap.
  - that: >
      guarantee.method == "stochastic" and stated(simulation.reported_error)
      and abs(reported - rerun_guarantee) <= noise + standard_errors * simulation.reported_error
    because: >-
      That is within the sampling error of the report's {guarantee.paths} paths, whose standard error is about
      {simulation.reported_error}.
    kind: confirm
  - that: guarantee.method == "cashflow" and count(models_that_match) > 0
    kind: confirm
    because: >-
      It reproduces, at {guarantee_if(first(models_that_match))}, with attribution by
      {first(models_that_match).guarantee.attribution} and conventions that are not all stated
      {first(models_that_match).conventions}.
  - that: >
      guarantee.method == "deterministic" and stated(assumptions.expected_return)
      and matches_guarantee(reported, at_stated_return)
    because: >-
      It reproduces, at {at_stated_return}, on the stated return of {assumptions.expected_return}, which
      does not follow from the report's own yields.
  - >
    count(guarantee_run.assumed) > 0 and
    unknown(f"{assumed_inputs} That gives {rerun_guarantee}, and not the reported {reported}.")
message: >-
  {run_together([f"The reported guarantee, {reported}, is {gap(reported, rerun_guarantee)} the re-run, {rerun_guarantee}.",
  f"The tolerance is {tolerance}.", assumed_inputs, matched, hint])}
details: >
  [f"Year {each.year}: shortfall {each.shortfall}{f', surplus {each.surplus}' if stated(each.surplus) else ''}"
   for each in guarantee_run.years]
at: results.guarantee
headline: >-
  {f"The guarantee is valued as if the trust {'did not keep' if plan.surplus_retained else 'kept'} its surplus" if otherwise(hint != "", false) else
  f"The reported guarantee is {gap(reported, rerun_guarantee)} the re-run"}
effect: rerun_guarantee - reported
put_right: '{"results.guarantee": rerun_guarantee}'
fix: Ask the actuary to confirm the inputs, and whether the trust keeps its surplus. `actulint value` shows the working year by year.
examples:
  - about: Table 1.
    expect: pass
    says: 1,05,41,506
  - about: Table 2.
    given: {plan: {surplus_retained: true}, results: {guarantee: 3980000}}
    expect: pass
  - given: {results: {guarantee: 10.55 million}}
    expect: pass
  - given: {results: {guarantee: 1 crore}}
    expect: review
    says: too coarsely
  - given: {results: {guarantee: 2 crore}}
    expect: fail
  - about: The cap is netted, though the trust keeps no surplus.
    given: {results: {guarantee: 3980000}}
    expect: fail
    says: A trust that keeps its surplus would have 39,72,794
  - about: One year's intrinsic value is 500 million x 0.1% x exp(-0.0815) = 460,866.
    given: {guarantee: {term: 1, guaranteed_rate: 8.25%}, results: {guarantee: 480000}}
    expect: review
    says: rounded
  - about: One year at 8.3% is 500 million x (0.2% + 1.2%) / 2 / 1.083, and at 8.1% it is 4,155,125.
    given:
      assumptions: {expected_return: 8.3%}
      guarantee: {method: deterministic, term: 1, liability_gilt_yield: 7.1%, portfolio_yield: 8.3%, portfolio_gilt_yield: 7.3%}
      results: {guarantee: 3231764}
    expect: review
    says: 41,55,125
  - about: Everyone leaves in the first year. At its end, that costs 500 million x (1.10 / 1.083 - 1).
    given:
      census: {file: members.csv}
      assumptions: {withdrawal: 100%, inactive_exit_rate: 100%}
      guarantee: {method: cashflow, guaranteed_rate: 10%, attribution: contributions}
      results: {guarantee: 7848569}
    expect: review
    says: "exit timing: end"
  - about: A simulation with no volatility gives the intrinsic value.
    given: {guarantee: {method: stochastic, volatility: 0%, term: 1}, results: {guarantee: 1613031}}
    expect: pass
  - given: {guarantee: {method: stochastic}}
    expect: unchecked
    says: guarantee.cte_level is not given
  - given: {guarantee: {volatility: null, term: null}}
    expect: unchecked
    says: [guarantee.volatility, guarantee.term]
  - given: {results: {guarantee: null}}
    expect: unchecked
  - about: >-
      Table 1's figure is about 5% under the mean of 100,000 paths, and a mean of 100 is far less sure
      than that.
    given:
      guarantee: {method: stochastic, short_rate_volatility: 1%, mean_reversion: 0.1, cte_level: 0%, paths: 100}
    expect: review
    says: sampling error
  - about: One year at 8.1% is 4,155,125 at its end, and 1.083 to the power of a half times that at its middle.
    given:
      guarantee: &one_year {method: deterministic, term: 1, liability_gilt_yield: 7.1%, portfolio_yield: 8.3%, portfolio_gilt_yield: 7.3%}
      results: {guarantee: 4324126}
    expect: pass
    says: middle
  - given: {guarantee: {<<: *one_year, annuity_timing: mid}, results: {guarantee: 4324126}}
    expect: pass
    says: 43,24,126
