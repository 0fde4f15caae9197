title: Disability is neither absent nor almost nil
cite: GN 2016-01, IV
severity: error
area: assumptions
reading: >
  A decrement is judged by how many it takes out, at the ages and lengths of service that the members pass
  through. A justified best estimate goes to review, and so does a rate that is very low, that soon stops,
  or that is missing for one group only.
define:
  omission: omitted.disability
  is_absent: _is_absent("disability", _least_disability)
  is_token: _is_token("disability", _least_disability)
  groups_left_out: _groups_with_a_token("disability", _least_disability)
when: [_guidance_in_force, has_decrements]
outcomes:
  - if: for_conservatism(omission)
    then: fail
    because: The report says that disability is left out for conservatism. {why_not_excused(omission)}
    headline: Disability is left out for conservatism
  - if: is_absent and best_estimate(omission)
    then: review
    because: '{_how_absent("disability", "disability")} The report justifies it as a best estimate: {omission.justification}'
    headline: No disability is assumed, which the report calls its best estimate
    fix: Judge whether the entity's own experience supports that.
  - if: is_absent
    then: fail
    because: '{_how_absent("disability", "disability")} {why_not_excused(omission)}'
    headline: '{"Almost no" if occurs("disability") else "No"} disability is assumed'
  - if: is_token
    then: review
    because: '{_how_token("disability", "disability", _least_disability)}'
    headline: The assumed disability is so low that it has almost no effect
    fix: Ask the actuary for the experience that makes this a best estimate.
  - if: count(groups_left_out) > 0
    then: review
    because: Little or no disability is assumed for {groups_left_out}.
    headline: Little or no disability is assumed for {groups_left_out}
    fix: Ask the actuary for the experience that makes this a best estimate.
  - then: pass
at: assumptions.disability
fix: Assume best-estimate disability rates, or have the report justify nil as the best estimate.
examples:
  - given: {assumptions: {disability: 0.1%}}
    expect: pass
  - given: {assumptions: {disability: 0%}}
    expect: fail
  - about: A published note seldom gives this rate, so its silence proves nothing.
    given: {assumptions: {disability: null}, census: null, actuary: null, disclosures: {duration: 9}}
    expect: unchecked
  - given: {plan: {type: provident_fund, accrual: null, benefits: null}, census: null}
    expect: not_applicable
  - about: One group has no disability.
    given: {assumptions: {disability: 0.1%, groups: {workers: {disability: 0%}}}}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,48,20,26000,workers"}
    expect: review
    says: workers
  - given:
      assumptions: {disability: null, omitted_decrements: {disability: {reason: best_estimate, justification: Insured.}}}
    expect: review
    says: best estimate
  - given: {assumptions: {disability: 0.0001%}}
    expect: fail
  - given: {assumptions: {disability: {by_year: {1: 0.1%, 4: 0}}}}
    expect: review
  - given: {assumptions: {disability: null, omitted_decrements: {disability: {reason: conservatism}}}}
    expect: fail
  - given: {valuation_date: 2011-12-31}
    expect: not_applicable
    says: came in with the guidance note
