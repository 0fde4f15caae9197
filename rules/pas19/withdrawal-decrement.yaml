title: Turnover is neither absent nor almost nil
cite: GN 2016-01, IV
severity: error
area: assumptions
reading: >
  A decrement is judged by how many it takes out, at the ages and lengths of service that the members pass
  through. A justified best estimate goes to review, and so does a rate that is very low, that soon stops,
  or that is missing for one group only.
define:
  omission: omitted.withdrawal
  is_absent: _is_absent("withdrawal", _least_turnover)
  is_token: _is_token("withdrawal", _least_turnover)
  groups_left_out: _groups_with_a_token("withdrawal", _least_turnover)
when: [_guidance_in_force, has_decrements]
outcomes:
  - if: for_conservatism(omission)
    then: fail
    because: The report says that turnover is left out for conservatism. {why_not_excused(omission)}
    headline: Turnover is left out for conservatism
  - if: is_absent and best_estimate(omission)
    then: review
    because: '{_how_absent("withdrawal", "turnover")} The report justifies it as a best estimate: {omission.justification}'
    headline: No turnover is assumed, which the report calls its best estimate
    fix: Judge whether the entity's own experience supports that.
  - if: is_absent
    then: fail
    because: '{_how_absent("withdrawal", "turnover")} {why_not_excused(omission)}'
    headline: '{"Almost no" if occurs("withdrawal") else "No"} turnover is assumed'
  - if: is_token
    then: review
    because: '{_how_token("withdrawal", "turnover", _least_turnover)}'
    headline: The assumed turnover is so low that it has almost no effect
    fix: Ask the actuary for the experience that makes this a best estimate.
  - if: count(groups_left_out) > 0
    then: review
    because: Little or no turnover is assumed for {groups_left_out}.
    headline: Little or no turnover is assumed for {groups_left_out}
    fix: Ask the actuary for the experience that makes this a best estimate.
  - then: pass
at: assumptions.withdrawal
fix: Assume best-estimate turnover rates, or have the report justify nil as the best estimate.
# Members' service gives a rate to price it by. With turnover, the benefit on resigning is valued too.
put_right: >
  ([_steady_withdrawal_basis] if is_absent and _is_a_workforce and stated(_steady_withdrawal) else [])
  + ([{"results.benefits_valued": results.benefits_valued + ["withdrawal"]}] if is_absent and stated(results.benefits_valued) else [])
examples:
  - given: {assumptions: {withdrawal: {by_age: {18: 10%, 50: 0}}}}
    expect: pass
  - given: {assumptions: {withdrawal: null}, actuary: {grade: fellow}}
    expect: fail
  - given: {assumptions: {withdrawal: Nil}}
    expect: fail
  - about: Turnover only at ages that the member is past.
    given: {assumptions: {withdrawal: {by_age: {18: 10%, 45: 0}}}}
    expect: fail
  - about: Turnover only after retirement age.
    given: {assumptions: {withdrawal: {by_age: {18: 0, 58: 10%}}}}
    expect: fail
  - given: {assumptions: {withdrawal: 0, omitted_decrements: {withdrawal: {reason: best_estimate, justification: Nobody has left.}}}}
    expect: review
  - given: {assumptions: {withdrawal: 0, omitted_decrements: {withdrawal: {reason: best_estimate}}}}
    expect: fail
  - given: {assumptions: {withdrawal: 0, omitted_decrements: {withdrawal: {reason: conservatism, justification: Safer.}}}}
    expect: fail
    says: Conservatism
  - given: {assumptions: {withdrawal: 5%, groups: {staff: {withdrawal: 0}}}}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,30,2,20000,workers"}
    expect: review
    says: staff
  - about: Without a census, nobody knows whether a nil band matters.
    given: {assumptions: {withdrawal: {by_age: {18: 10%, 45: 0}}}, census: null}
    expect: unchecked
  - given: {plan: {type: provident_fund, accrual: null, benefits: null}, census: null}
    expect: not_applicable
  - given: {assumptions: {withdrawal: 0.0001%}}
    expect: fail
    says: one member in 1,000,000
  - given: {assumptions: {withdrawal: 0.1%}}
    expect: review
  - about: Turnover in the coming year only.
    given: {assumptions: {withdrawal: {by_year: {1: 15%, 2: 0}}}}
    expect: review
    says: almost stops
  - about: The same, by way of the member's service.
    given: {assumptions: {withdrawal: {by_service: {0: 15%, 21: 0}}}}
    expect: review
  - given: {valuation_date: 2011-12-31}
    expect: not_applicable
    says: came in with the guidance note
