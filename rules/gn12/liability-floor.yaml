title: The liability for the whole group is not below the floor
cite: 1 (Objective), and the note on the entity as a whole
severity: error
area: liability
kind: judgement
reading: >
  The floor is our own run on the prescribed basis, under the same conventions as our run on the
  adopted one. It is cleared if both the reported figure and that run reach it, and missed if both are under
  it. A reported figure further from the floor than the tolerance decides alone. Otherwise the gap is no more than
  two sound models can differ by.
define:
  excused_by_transition: in_transition and not otherwise(floor_cleared, false)
  floor_missed: falls_short(adopted.obligation, floor.obligation)
  basis_reaches_the_floor: adopted.obligation >= floor.obligation * (1 - float_noise)
  floor_from_joining: rerun(_from_joining, prescribed_basis).obligation
  late_accrual_misses_the_floor: _in_final_years and highest_reported < floor_from_joining * (1 - tolerance)
  timing_explains_the_gap: >
    _price_is_low_by_timing and within_every_limit and obligation_reproduced
    and highest_reported >= floor.obligation * min(adopted_prices) / annuity_limit * (1 - float_noise)
  # A basis inside every limit clears the floor under any conventions, so none need be tried.
  rival_conventions: >
    [] if within_every_limit else
    [each for each in strictest_conventions(tolerance, prescribed_basis)
     if falls_short(rerun(each).obligation, rerun(each, prescribed_basis).obligation)]
  rival_floor: rerun(first(rival_conventions), prescribed_basis).obligation
when: going_concern
outcomes:
  # Paragraph 6 allows a liability under the floor during the transition.
  - if: excused_by_transition
    then: not_applicable
    because: The entity is in transition, so the transition rules decide.

  # Note 1: the floor is for benefits that accrue from the first day.
  - if: late_accrual_misses_the_floor
    kind: error
    then: fail
    because: That floor follows the report in leaving out early service. From the date of joining it is {floor_from_joining}.
    headline: The reported obligation is {gap(results.obligation, floor_from_joining)} the floor
    effect: floor_from_joining - results.obligation
    fix: Value every member from the date of joining.

  # The note on the entity as a whole: the floor is for every member.
  - if: floor_cleared and _census_is_short
    kind: confirm
    then: review
    because: The report gives {_summary_shortfall}, so the floor for the whole group is not known.
    headline: The floor is met only on a census that falls short of the workforce in the report
    effect: none
    fix: Ask the actuary for the whole census.

  - if: floor_cleared and count(rival_conventions) > 0
    kind: confirm
    then: review
    because: >-
      Other conventions ({unstated_in_words(first(rival_conventions))}) also reproduce the reported figure, and
      put the floor at {rival_floor}. The outcome depends on conventions that the submission does not state.
    headline: The reported obligation may be below the floor, depending on conventions that are not stated
    effect: rival_floor - results.obligation
    fix: Ask the actuary which conventions were used, and state them.

  - if: floor_cleared
    then: pass

  # 4.3 does not say when in the month a pension is paid.
  - if: timing_explains_the_gap
    then: pass
    because: The gap is no more than the value of paying pensions at the end of each month.

  # Paragraph 1 allows another basis in an exceptional case, if the report justifies it.
  - if: justified
    then: review
    fix: Judge whether the recorded justification makes this an exceptional case.

  - if: not floor_missed
    kind: confirm
    then: review
    because: The reported figure and the re-run do not both reach the floor, but the gap is no more than two sound models can differ by.
    headline: The reported obligation is too near the floor to say which side it is on
    effect: max(floor.obligation - results.obligation, 0)
    fix: Ask the actuary for their own figure on the prescribed basis, in whole currency units.

  - if: basis_reaches_the_floor
    kind: error
    then: fail
    because: The assumptions are strong enough; it is the reported figure that falls short of them.
    fix: Have the actuary correct the figure. The stated assumptions give {adopted.obligation}, and need no change.

  - then: fail
    fix: >-
      Strengthen the basis until the obligation is {floor.obligation} or more, or record why the prescribed basis
      does not suit this entity.
headline: The reported obligation is {gap(results.obligation, floor.obligation)} the floor
effect: floor.obligation - results.obligation
message: >-
  The reported obligation, {results.obligation}, is {gap(results.obligation, floor.obligation)} the floor,
  {floor.obligation}. The re-run on the adopted basis gives {adopted.obligation}.
at: results.obligation
examples:
  - expect: pass
    says: 2,05,692
  - about: At 3% the obligation is 300,000 x (1.03 / 1.08)^10.
    given: {assumptions: {salary_escalation: 3%}, results: {obligation: 186748}}
    expect: fail
    says: ["18,944 (9.21%) below", Strengthen the basis]
    effect: 18944
  - about: Exactly on the limits, once rounded.
    given: {assumptions: {salary_escalation: 4%}, results: {obligation: 205692}}
    expect: pass
  - about: A lawful basis, with a figure half a percent short.
    given: {assumptions: {salary_escalation: 4%}, results: {obligation: 204660}}
    expect: review
  - about: A lawful basis, with a figure a fifth short.
    given: {results: {obligation: 181000}}
    expect: fail
    says: need no change
  - about: One weak sub-group, at 3% and 7%, gives 186,748 + 273,353.
    given:
      assumptions: {groups: {workers: {salary_escalation: 3%}, staff: {salary_escalation: 7%}}}
      results: {obligation: 460101}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,48,20,26000,workers"}
    expect: pass
  - about: Each group is on its own limits, for 205,692 + 300,000 x (1.02 / 1.06)^10.
    given:
      assumptions: {salary_escalation: 4%, groups: {workers: {discount_rate: 6%, salary_escalation: 2%}}}
      results: {obligation: 409896}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,48,20,26000,workers"}
    expect: pass
  - about: >-
      One member's higher discount rate does not lower the others' floor. At 6% and 1% the workers' obligation is
      185,046, against 300,000 x (1.02 / 1.06)^10 = 204,204.
    given:
      assumptions: {salary_escalation: 4%, groups: {workers: {discount_rate: 6%, salary_escalation: 1%}}}
      results: {obligation: 390738}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,48,20,26000,workers"}
    expect: fail
    effect: 19158
  - given: {data_summary: {active: {count: 2}}}
    expect: review
    says: the floor for the whole group is not known
  - given: {conventions: {attribution_years: 1}, results: {obligation: 0}}
    expect: fail
    effect: 205692
  - about: On the limits, with a pension paid monthly in arrears, 104,000 x 9.9202 x (1.04 / 1.08)^10.
    given:
      plan: {type: pension, accrual: 1/60}
      assumptions: {salary_escalation: 4%, annuity_factor: 9.9202}
      results: {obligation: 707375}
    expect: pass
    says: end of each month
  - about: Too round a figure to show that the floor is met.
    given: {results: {obligation: 2 lakh}}
    expect: review
  - given: {market: null}
    expect: unchecked
    says: government_yields
  - given: {census: null}
    expect: unchecked
  - given: {entity: {going_concern: false}}
    expect: not_applicable
    says: going concerns only
  - about: A breach, during the transition.
    given:
      valuation_date: 2005-03-31
      entity: {first_valuation: false}
      transition: {base_date: 2003-03-31}
      market: {government_yields: [{date: 2005-03-11, term: 20, rate: 6.71%}]}
      assumptions: {salary_escalation: 3%}
      results: {obligation: 186748}
    expect: not_applicable
    says: in transition
  - given:
      assumptions: {salary_escalation: 3%}
      results: {obligation: 186748}
      statements: {departure_justification: Benefits are paid in another currency.}
    expect: review
    says: records a justification
  - about: >-
      The obligation is 300,000 x 1.0405^10 x 1.0325^0.5 / 1.08^10.5 = 202,087, above a floor of 201,847.
      If pay rises at the start of each year it is 205,344, which is within 2% too, but under a floor of
      205,844.
    given:
      assumptions: {salary_escalation: {by_year: {1: 4.05%, 11: 3.25%}}}
      results: {obligation: 202087}
    files: {members.csv: "id,age,service,salary\nA1,47.5,20,26000"}
    expect: review
    says: depends on conventions
