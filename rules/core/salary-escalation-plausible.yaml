title: Salary escalation is plausible beside the discount rate
cite: actulint's own check
severity: error
area: assumptions
reading: >
  The accounting standards ask for assumptions that are unbiased and fit together. Inflation drives both
  yields and pay, so pay cannot lag far behind the discount rate permanently. Every group and band is tested,
  apart from a freeze or a fast rise in the first few years. The limits are ours, so a person decides.
define:
  low: first(_pay_too_low)
  high: first(_pay_too_high)
  whose: {takes: [basis], value: '"" if basis.group == "" else f" for {basis.group}"'}
  shown:
    takes: [basis]
    value: 'f"{basis.least}" if basis.least == basis.highest else f"{basis.least} to {basis.highest}"'
when:
  - _goes_on
  - that: not _has_own_limits
    else: GN12 and APS12 set their own limit on salary escalation, and their rules decide.
  - that: salary_linked and not is_provident_fund
    else: The obligation does not rest on future salaries.
  - that: count(_pay_bases) > 0
    else: The discount rate and the salary escalation are not both given.
outcomes:
  - if: count(_pay_too_low) > 0
    then: review
    headline: Salary escalation{whose(low)} is as low as {low.lowest}, beside a discount rate of {low.discount_rate}
    because: >-
      We ask where pay never rises, or lags the discount rate by more than {widest_net_rate}. The effect is
      that of raising every lower rate to {_pay_floor}.
    fix: Ask the actuary for the employer's pay history and budget, and how the rate allows for inflation and promotion.
  - if: count(_pay_too_high) > 0
    then: review
    headline: Pay{whose(high)} is assumed to grow by {high.least} a year permanently, far above the discount rate
    because: >-
      We ask where pay leads the discount rate by more than {widest_pay_lead}. The effect is that of
      lowering every higher rate to {_pay_ceiling}.
    fix: Ask the actuary whether so fast a rise is expected over whole careers, or only for a few years.
  - then: pass
message: >-
  Salary escalation is {[f"{shown(each)}{whose(each)} beside a discount rate of {each.discount_rate}" for each in _pay_bases]}.
effect: _cost_of(_usual_pay_basis)
put_right: _usual_pay_basis
at: assumptions.salary_escalation
examples:
  - given: {standards: [as15]}
    expect: pass
  - about: At 6% the obligation is 300,000 x (1.06 / 1.08)^10 = 248,853, and with no growth it is 138,958.
    given: {standards: [as15], assumptions: {salary_escalation: 0%}}
    expect: review
    effect: 109895
  - about: A note alone is enough to ask.
    given: {standards: [as15], census: null, assumptions: {salary_escalation: 1%}}
    expect: review
    effect: none
  - about: A freeze of two years can be foreseen.
    given: {standards: [as15], assumptions: {salary_escalation: {by_year: {1: 0%, 3: 7%}}}}
    expect: pass
  - given: {standards: [as15], assumptions: {salary_escalation: {by_year: {1: 9%, 3: 1%}}}}
    expect: review
  - given: {standards: [as15], assumptions: {salary_escalation: {by_age: {18: 9%, 40: 1%}}}}
    expect: review
  - given: {standards: [as15], assumptions: {groups: {staff: {salary_escalation: 2%}}}}
    expect: review
    says: escalation for staff
  - about: A group with no members does not count.
    given: {standards: [as15], assumptions: {groups: {directors: {salary_escalation: 2%}}}}
    expect: pass
  - about: A range is questioned only if no rate within it would pass.
    given: {standards: [as15], assumptions: {salary_escalation: 2% to 7%}}
    expect: pass
  - given: {standards: [as15], assumptions: {salary_escalation: 18%}}
    expect: review
    says: permanently
  - given: {standards: [gn12], assumptions: {salary_escalation: 4%}}
    expect: not_applicable
  - given: {standards: [as15], entity: {going_concern: false}}
    expect: not_applicable
  - given: {standards: [as15], plan: {accrual: null, flat_amount: 1000}}
    expect: not_applicable
  - given: {standards: [as15], assumptions: {salary_escalation: null}}
    expect: not_applicable
