title: Management's salary escalation is the one adopted
cite: "4.2"
severity: error
area: assumptions
reading: >
  Only a view over five years or more binds. The text asks for the same rate, but also encourages prudence. So
  a lower rate fails, and a higher one, or a mixture, goes to review. The text sets no limit on management's
  rate. We ask about one that has no rise in pay, or that is far below the limit which it replaces.
define:
  is_adopted: all(rate == management.rate for rate in salary_rates)
  is_very_low: management.rate <= 0 or management.rate < _salary_limit - _widest_departure
when: [going_concern, pays_on_salary, has_management_rate]
outcomes:
  - if: is_very_low and min(salary_rates) < _salary_limit and min(salary_rates) >= management.rate
    then: review
    because: It replaces a limit of {_salary_limit}.
    headline: Management's view that pay will rise by {management.rate} a year is far below the usual limit
    effect: '_rise_on({"salary_escalation": _salary_limit})'
    put_right: with_rate("salary_escalation", _salary_limit)
    fix: Ask for management's view in writing, and compare it with the entity's past pay rises.
  - if: is_adopted
    then: pass
  - if: in_transition
    then: not_applicable
  - if: justified
    then: review
    fix: Judge whether the recorded justification makes this an exceptional case.
  - if: min(salary_rates) >= management.rate
    then: review
    because: A higher rate is more prudent, but it is not the one that management gave.
  - if: max(salary_rates) > management.rate
    then: review
    because: Some rates are higher and some lower.
  - then: fail
headline: Salary escalation is {salary_rates_shown}, not the {management.rate} that management gave
effect: '_rise_on({"salary_escalation": management.rate})'
put_right: with_rate("salary_escalation", management.rate)
message: Salary escalation is {salary_rates_shown}; management gave {management.rate}.
at: assumptions.salary_escalation
fix: Adopt management's rate, or record why it does not suit.
examples:
  - given: {assumptions: {management_salary_escalation: {rate: 5%}}}
    expect: pass
  - given: {assumptions: {management_salary_escalation: {rate: 7%}}}
    expect: fail
  - given: {assumptions: {management_salary_escalation: {rate: 3%, official: The finance director}}}
    expect: review
  - expect: not_applicable
  - given: {entity: {going_concern: false}}
    expect: not_applicable
    says: going concerns only
  - given: {plan: {accrual: null, flat_amount: 100}}
    expect: not_applicable
    says: do not depend on salary
  - about: A breach, during the transition.
    given:
      valuation_date: 2005-03-31
      entity: {first_valuation: false}
      transition: {base_date: 2003-03-31}
      market: {government_yields: [{date: 2005-03-11, term: 20, rate: 6.71%}]}
      assumptions: {management_salary_escalation: {rate: 7%}}
    expect: not_applicable
    says: in transition
  - given:
      assumptions: {management_salary_escalation: {rate: 7%}}
      statements: {departure_justification: Benefits are paid in another currency.}
    expect: review
    says: records a justification
  - given:
      assumptions: {salary_escalation: {by_year: {1: 7%, 3: 4%}}, management_salary_escalation: {rate: 5%}}
    expect: review
    says: Some rates are higher
  - given: {assumptions: {management_salary_escalation: {rate: 12%, horizon_years: 1}}}
    expect: not_applicable
  - given:
      assumptions: {salary_escalation: 0%, management_salary_escalation: {rate: 0%, official: The finance director}}
    expect: review
    effect: 66734
