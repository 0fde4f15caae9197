title: Mortality is neither absent nor almost nil
cite: GN 2016-01, IV
severity: error
area: assumptions
reading: >
  A decrement is judged by how many it takes out, at the ages and lengths of service that the members pass
  through. A justified best estimate goes to review, and so does a rate that is very low, that soon stops,
  or that is missing for one group only.
define:
  omission: omitted.mortality if for_conservatism(omitted.mortality) else otherwise(omitted.death, omitted.mortality)
  is_absent: _is_absent("mortality", _least_mortality)
  is_token: _is_token("mortality", _least_mortality)
  groups_left_out: _groups_with_a_token("mortality", _least_mortality)
when: [_guidance_in_force, has_decrements]
outcomes:
  - if: for_conservatism(omission)
    then: fail
    because: The report says that mortality is left out for conservatism. {why_not_excused(omission)}
    headline: Mortality is left out for conservatism
  - if: is_absent and best_estimate(omission)
    then: review
    because: '{_how_absent("mortality", "mortality")} The report justifies it as a best estimate: {omission.justification}'
    headline: No mortality is assumed, which the report calls its best estimate
    fix: Judge whether the entity's own experience supports that.
  - if: is_absent
    then: fail
    because: '{_how_absent("mortality", "mortality")} {why_not_excused(omission)}'
    headline: '{"Almost no" if occurs("mortality") else "No"} mortality is assumed'
  - if: is_token
    then: review
    because: '{_how_token("mortality", "mortality", _least_mortality)}'
    headline: The assumed mortality is so low that it has almost no effect
    fix: Ask the actuary for the experience that makes this a best estimate.
  - if: count(groups_left_out) > 0
    then: review
    because: Little or no mortality is assumed for {groups_left_out}.
    headline: Little or no mortality is assumed for {groups_left_out}
    fix: Ask the actuary for the experience that makes this a best estimate.
  - then: pass
at: assumptions.mortality
fix: Assume best-estimate mortality rates, or have the report justify nil as the best estimate.
examples:
  - given: {assumptions: {mortality: PICM 1973-78}}
    expect: pass
  - given: {assumptions: {mortality: {table: PICM 1973-78, multiplier: 0}}}
    expect: fail
  - given: {assumptions: {mortality: null, omitted_decrements: {death: {reason: best_estimate, justification: Insured.}}}}
    expect: review
  - given: {assumptions: {mortality: A table of our own}}
    expect: unchecked
  - given: {plan: {type: provident_fund, accrual: null, benefits: null}, census: null}
    expect: not_applicable
  - about: One group has no deaths.
    given: {assumptions: {mortality: 0.5%, groups: {workers: {mortality: 0%}}}}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,48,20,26000,workers"}
    expect: review
    says: workers
  - given: {assumptions: {mortality: {table: PICM 1973-78, multiplier: 0.5%}}}
    expect: review
  - given: {assumptions: {mortality: 0.0001%, omitted_decrements: {mortality: {reason: To be prudent}}}}
    expect: fail
    says: Conservatism
  - given: {valuation_date: 2011-12-31}
    expect: not_applicable
    says: came in with the guidance note
