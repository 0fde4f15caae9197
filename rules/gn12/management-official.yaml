title: Management's rate comes from a named official, with the right horizon
cite: 4.2, Explanation
severity: error
area: assumptions
kind: disclosure
reading: >
  A name or a single office, such as the finance director, identifies an official. "Management", the board or
  a department does not. This holds in the transition too, since management's rate sets its target.
define:
  is_passed_over: _view_is_short and otherwise(any(rate != management.rate for rate in salary_rates), false)
  impersonal_words: words_besides(otherwise(entity.name, ""), [], []) + _collective_words + _joining_words
  may_be_a_body: >
    (mentions(management.official, "management") or count(words_besides(management.official, [], impersonal_words)) == 0)
    and not any(mentions(management.official, each) for each in _offices)
when:
  - going_concern
  - pays_on_salary
  - that: stated(management)
    else: Management gave no rate.
  - that: not is_passed_over
    else: Management's view is over too few years to bind the valuation, and was not adopted.
require:
  - that: _official_is_named
    else: The report does not name the official who gave the rate.
    headline: Management's salary escalation comes from no named official
    fix: Name the official in the report, or meet the limit on salary escalation without management's rate.
  - that: not _official_is_named or not may_be_a_body
    else: '"{management.official}" may be a body, and not one official.'
    headline: Management's salary escalation may come from no one official
    fix: Ask who gave the rate, and name them in the report.
  - that: shortest_horizon <= management.horizon_years <= longest_horizon
    else: The view is over {plural(management.horizon_years, "year", "years")}, not {shortest_horizon} to {longest_horizon}.
    headline: Management's view of pay covers {plural(management.horizon_years, "year", "years")}, not {shortest_horizon} to {longest_horizon}
    fix: Obtain management's view over {shortest_horizon} to {longest_horizon} years.
  - known(management.rate)
review_if:
  - justified
  - _official_is_named and not _view_is_short and not _view_is_long
headline: Management's view of pay is incomplete
effect: >
  _rise_on({"salary_escalation": _salary_limit}) if max(salary_rates) < _salary_limit and not transition_open else none
at: assumptions.management_salary_escalation
fix: Give management's rate, its horizon and the official who gave it.
examples:
  - given: {assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 10, official: The finance director}}}
    expect: pass
  - given: {assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 7}}}
    expect: fail
  - given: {assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 7, official: N/A}}}
    expect: fail
  - given: {assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 2, official: The finance director}}}
    expect: fail
  - given: {assumptions: {management_salary_escalation: {rate: 5%, official: The finance director}}}
    expect: unchecked
  - given: {assumptions: {management_salary_escalation: {horizon_years: 7, official: The finance director}}}
    expect: unchecked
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
      assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 7}}
    expect: fail
  - about: At the limit of 4%, the obligation is 205,692 in place of 300,000 / 1.08^10 = 138,958.
    given: {assumptions: {salary_escalation: 0%, management_salary_escalation: {rate: 0%, horizon_years: 5, official: Management}}}
    expect: fail
    effect: 66734
  - given:
      entity: {name: Invented Mills Ltd}
      assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 5, official: The board of Invented Mills Ltd}}
    expect: fail
  - given: {assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 5, official: Management at our March meeting}}}
    expect: review
  - about: A one-year view that was rightly ignored.
    given: {assumptions: {management_salary_escalation: {rate: 12%, horizon_years: 1, official: The finance director}}}
    expect: not_applicable
  - given:
      assumptions: {management_salary_escalation: {rate: 5%, horizon_years: 7}}
      statements: {departure_justification: Benefits are paid in another currency.}
    expect: review
    says: records a justification
  - about: Management gave nothing.
    expect: not_applicable
