title: The interest cost follows from the opening discount rate
cite: The interest cost
severity: error
area: figures
reading: >
  Reports time the period's flows in different ways, so each may fall at its start or its end.
  A period that is not a year may be measured in months or days.
  Interest beyond those bounds goes to review, since the plan may have been remeasured in the period.
define:
  table: disclosures.obligation
  charged: total_of(lines(table, "interest_cost"))
  rates: previous_rates("discount_rate")
  bounds: interest_bounds(table.opening, obligation_flows, rates)
  slack: interest_slack(obligation_flows, rates)
when:
  - has_note
  - that: shows_obligation_table or tables_due
    else: The note has no roll-forward of the obligation, and none is due.
  - that: stated(previous_assumptions) or stated(rates) or charged != 0 or table.opening != 0
    else: There is no opening obligation and no interest.
require: known(first(rates), table.opening) and min(bounds) - slack <= charged <= max(bounds) + slack
review_if: true
message: >-
  The interest cost is {charged}. At {rates}{over_period}, on {table.opening} and the period's flows, it lies
  between {as_printed(min(bounds))} and {as_printed(max(bounds))}.{in_note_unit}
at: disclosures.obligation.interest_cost
headline: >-
  The interest cost is {_with_unit(_outside(charged, bounds))} {"below" if charged < min(bounds) else "above"}
  what last year's discount rate allows
size: _in_currency(_outside(charged, bounds))
fix: >-
  {"Ask when the plan was changed. From that day, interest and service cost follow the remeasured basis."
  if any_amount(plan_events(table)) else
  "Ask how the interest was worked out. It should use the discount rate at the start of the period."}
examples:
  - expect: pass
  - about: Benefits at the start and service cost at the end, 8% of 940.
    given: {disclosures: {obligation: {interest_cost: 75}}}
    expect: pass
    says: between 75 and 90
  - given: {disclosures: {obligation: {interest_cost: 74}}}
    expect: review
  - given: {disclosures: {obligation: {interest_cost: 91}}}
    expect: review
  - given: {period_start: 2023-10-01, disclosures: {obligation: {interest_cost: 40}}}
    expect: pass
  - about: Half a year by months, which is 182 days.
    given:
      valuation_date: 2023-03-31
      period_start: 2022-10-01
      disclosures: {obligation: &large {opening: 1000000, interest_cost: 40000}}
    expect: pass
  - about: 183 days over 365, in a leap year.
    given: {period_start: 2023-10-01, disclosures: {obligation: {<<: *large, interest_cost: 40110}}}
    expect: pass
  - given: {period_start: 2023-10-01, disclosures: {obligation: {<<: *large, interest_cost: 40300}}}
    expect: review
  - given: {period_start: 2023-10-01}
    expect: review
  - about: A new company that took over its staff.
    given: {disclosures: {obligation: {opening: 0, transfers: 1000}}}
    expect: pass
  - given: {previous_assumptions: {discount_rate: null, groups: {staff: {discount_rate: 8%}, workers: {discount_rate: 7%}}}}
    expect: pass
  - given: {previous_assumptions: {discount_rate: 7.5% - 8.1%}}
    expect: pass
  - given: {previous_assumptions: null}
    expect: unchecked
    says: previous_assumptions.discount_rate
  - given: {disclosures: null}
    expect: not_applicable
    says: No accounting note
  - about: A leave plan need not show a roll-forward.
    given: {plan: {type: leave}, disclosures: {obligation: null}}
    expect: not_applicable
  - about: The plan's first year.
    given: {previous_assumptions: null, disclosures: {obligation: {opening: 0, interest_cost: 0}}}
    expect: not_applicable
  - about: >-
      Benefits that the employer paid bear no interest either, so the least is 8% of (1,000 - 60 - 200) =
      59.2.
    given: {disclosures: {obligation: {benefits_paid_by_employer: 200, interest_cost: 60}}}
    expect: pass
