title: Choices that are each inside their limit do not all lower the obligation
cite: actulint's own check
severity: error
area: assumptions
reading: >
  Three things can each lower the obligation a little and pass: pay and leavers against the year's experience, the
  discount rate against the market, and the reported figure against the re-run. Each gap is measured in the standard
  errors by which an unbiased valuation strays. We ask where at least two lean towards a low figure, the three
  together are more than chance, and their sum is material. One that is questioned on its own is left out. The
  spreads and limits are ours.
define:
  rate_spread: percent(0.00125)  # half of what the discount rate is allowed
  figure_spread: percent(0.0075)  # between two models with the same conventions
  leans_from: 1  # standard errors, for one
  chance_limit: 1.65  # standard errors for all together, which one unbiased valuation in twenty passes
  # Midway between the yield for the term and the single rate, both of which are usual.
  single: single_rate(_basis_yields, run_conventions)
  for_the_term: yield_at(annualised(_basis_yields), single.duration).rate
  market_rate: >
    percent(round_down((single.rate + for_the_term) / 2 + 0.00005, 0.0001))
    if _reaches(_basis_yields, single.duration) else unknown("No yield is quoted near the duration.")
  rate: rate_for_everyone("discount_rate")
  rate_counts: >
    not _has_own_limits and stated(rate, market_rate) and not stated(assumptions.discount_curve)
    and min(single.rate, for_the_term) - 2 * rate_spread <= rate <= max(single.rate, for_the_term) + 2 * rate_spread
  year_counts: otherwise(_has_study and _can_be_weighed and not _each_was_asked and not _both_lean and _joint.error > 0, false)
  figure_counts: otherwise(obligation_reproduced and adopted.obligation > 0, false)
  figure_gap: percent((adopted.obligation - results.obligation - rounding(results.obligation)) / adopted.obligation)
  choices: >
    ([{"what": "salary escalation" if _joint.pay.worth >= _joint.withdrawal.worth else "withdrawal",
       "errors": sum(each.credibility * each.worth for each in [_joint.pay, _joint.withdrawal]) / _joint.error,
       "cure": _credible_basis,
       "line": f"Pay rose by {_rate_shown(pay_rises_seen.actual)} against {_rate_shown(pay_rises_seen.expected)} assumed, and {leavers_seen.actual} left against {_nearest(leavers_seen.expected)} expected"}]
     if year_counts else [])
    + ([{"what": "the discount rate", "errors": (rate - market_rate) / rate_spread, "cure": with_rate("discount_rate", market_rate),
         "line": f"The discount rate is {rate}, and the market's {market_rate}"}] if rate_counts else [])
    + ([{"what": "the reported figure", "errors": max(figure_gap, min(1 - results.obligation / adopted.obligation, 0)) / figure_spread,
         "cure": {"results.obligation": adopted.obligation},
         "line": f"The reported figure is {gap(results.obligation, adopted.obligation)} the re-run"}] if figure_counts else [])
  leaning: '[each for each in choices if each.errors >= leans_from]'
  together: sum(each.errors for each in choices) / count(choices) ** 0.5
  cures: '[each.cure for each in choices if each.errors > 0]'
  worth: _nearest(_cost_of(cures) + (max(adopted.obligation - results.obligation, 0) if figure_counts else 0))
  in_errors: {takes: figure, value: 'amount(round_down(figure + 0.05, 0.1))'}
when:
  - that: _goes_on and not is_provident_fund and stated(adopted)
    else: There is no re-run of a going concern to weigh them by.
  - that: count(choices) > 1
    else: This needs two of last year's census, bond yields and a figure that reproduces.
require: count(leaning) < 2 or together < chance_limit or not _is_material(worth)
review_if: true
headline: '{capitalised(words([each.what for each in leaning]))} are each inside their limit, but all lower the obligation'
message: Together the gaps come to {in_errors(together)} standard errors on the low side. We ask from {chance_limit}.
details: '[f"{each.line}: {in_errors(each.errors)} standard errors." for each in choices]'
effect: worth
put_right: cures
at: assumptions
fix: Ask the actuary for the evidence behind each, and for the obligation on a central basis.
examples:
  - about: >
      Pay rose by 5.7% against 5%, but the rate is the market's. Those who stayed are worth
      12 x 226,348 x 0.99^10 = 2,456,459.
    given: &leaning
      previous_census: {file: previous.csv}
      assumptions: {withdrawal: 1%}
      market: {government_yields: [{date: 2008-03-31, term: 10, rate: 8%}]}
      results: {obligation: 2456459}
    files: &twelve
      previous.csv: |
        id,age,service,salary
        A1,47,19,24598
        A2,47,19,24598
        A3,47,19,24598
        A4,47,19,24598
        A5,47,19,24598
        A6,47,19,24598
        A7,47,19,24598
        A8,47,19,24598
        A9,47,19,24598
        A10,47,19,24598
        A11,47,19,24598
        A12,47,19,24598
      members.csv: |
        id,age,service,salary
        A1,48,20,26000
        A2,48,20,26000
        A3,48,20,26000
        A4,48,20,26000
        A5,48,20,26000
        A6,48,20,26000
        A7,48,20,26000
        A8,48,20,26000
        A9,48,20,26000
        A10,48,20,26000
        A11,48,20,26000
        A12,48,20,26000
    expect: pass
  - about: The same, with the rate 0.25 above the market, and 1.8% taken off the figure.
    given: {<<: *leaning, market: {government_yields: [{date: 2008-03-31, term: 10, rate: 7.75%}]}, results: {obligation: 2412000}}
    files: *twelve
    expect: review
    says: the discount rate and the reported figure
  - expect: not_applicable
  - given: {census: null}
    expect: not_applicable
