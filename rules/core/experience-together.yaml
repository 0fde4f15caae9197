title: Pay rises and leavers, taken together, do not point to a larger obligation
cite: actulint's own check
severity: error
area: assumptions
reading: >
  A basis can lean a little on each assumption and stay within what chance allows for each. So the gaps in
  pay rises and in leavers are each turned into a share of the obligation, by the re-run's sensitivity to
  them. The discount rate is taken as further evidence of pay growth, and the members' length of service as
  further evidence of withdrawal. Each share is given a credibility, which is lower the more of it chance and
  one odd year could explain. We add the shares that would raise the obligation, and ask if the sum is large.
  The limits are ours.
when:
  - _has_previous_census
  - has_census
  - _can_be_traced
  - that: not _each_was_asked
    else: Pay rises or leavers are already questioned on their own.
  - that: _can_be_weighed
    else: This test needs a re-run, and a study of both pay rises and leavers.
require: not _both_lean
review_if: true
headline: The year's pay rises and leavers together point to an obligation about {_rate_shown(_joint_shortfall)} larger
message: >-
  Pay rose by {_rate_shown(pay_rises_seen.actual)} against {_rate_shown(pay_rises_seen.expected)} assumed, and
  {leavers_seen.actual} left against {round_down(leavers_seen.expected + 0.05, 0.1)} expected. After credibility, that
  points to an obligation {_rate_shown(_joint_shortfall)} larger. We ask above {_rate_shown(_joint_limit)}.
details: >
  [f"With a weight of {_rate_shown(_joint.pay.other_weight)} on the discount rate, pay growth is likely to be {_rate_shown(_joint.likely_pay_growth)}. The gap in pay is worth {_rate_shown(_joint.pay.worth)} of the obligation, with a credibility of {_rate_shown(_joint.pay.credibility)}.",
   f"The gap in withdrawal is worth {_rate_shown(_joint.withdrawal.worth)}, with a credibility of {_rate_shown(_joint.withdrawal.credibility)}."]
  + ([f"On the adopted rates, the members' service implies that the workforce has {'grown' if growth_implied >= 0 else 'shrunk'} by {_rate_shown(abs(growth_implied))} a year, where we suppose growth of {usual_growth}. This has a weight of {_rate_shown(_joint.withdrawal.other_weight)} in the gap in withdrawal."]
  if _joint.withdrawal.other_weight > 0 else [])
effect: _nearest(_joint_shortfall * adopted.obligation)
put_right: _credible_basis
at: assumptions
fix: Ask the actuary for the pay rises and leavers of several years, since one year is weak evidence.
examples:
  - about: Twelve members all stayed, and each had 4%.
    given: {previous_census: &before {file: previous.csv}, assumptions: {salary_escalation: 4%, withdrawal: 5%}}
    files: &all_stayed
      previous.csv: |
        id,age,service,salary
        A1,47,19,25000
        A2,47,19,25000
        A3,47,19,25000
        A4,47,19,25000
        A5,47,19,25000
        A6,47,19,25000
        A7,47,19,25000
        A8,47,19,25000
        A9,47,19,25000
        A10,47,19,25000
        A11,47,19,25000
        A12,47,19,25000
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
  - about: Nothing is paid on resigning, and both assumptions are a little low in cost.
    given: {previous_census: *before, assumptions: {salary_escalation: 3%, withdrawal: 25%}}
    files: *all_stayed
    expect: review
  - given: {previous_census: *before, assumptions: {salary_escalation: 1%, withdrawal: 5%}}
    files: *all_stayed
    expect: not_applicable
    says: already questioned
  - about: No leavers are expected.
    given: {previous_census: *before}
    files: *all_stayed
    expect: not_applicable
  - expect: not_applicable
  - given: {previous_census: *before, census: null}
    files: *all_stayed
    expect: not_applicable
  - given: {previous_census: *before}
    files: {previous.csv: "id,age,service,salary,count\nA1,47,19,25000,12"}
    expect: not_applicable
