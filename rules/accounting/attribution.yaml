title: Benefit is attributed to service as the plan's formula earns it
cite: The attribution of benefit to service
severity: error
area: liability
reading: >
  A benefit that has yet to vest is still an obligation; the chance of leaving first is allowed for in its
  value. It belongs to the final years alone only if earlier service adds nothing to it: the plan pays nothing
  on resigning, and those years earn all that the formula can give. A ceiling in money on a rising salary
  leaves room for judgement, so spreading such a benefit over all service goes to review, and only where
  the formula would give much more.
define:
  matters: 0.05  # our judgement: this share of the obligation is worth a question
  years: conventions.attribution_years
  is_stated: stated(conventions.accrual_from) or stated(conventions.attribution) or _in_final_years
  has_a_formula: otherwise(kind_of(plan.type).pays_one_sum or kind_of(plan.type).pays_pension, true)
  has_ceiling: otherwise(plan.cap != "unlimited", false) or stated(plan.maximum_service)
  scale_may_fall: otherwise(first(rates_in(plan.accrual)) > min(rates_in(plan.accrual)), false)
  terms_are_unusual: not has_a_formula or says_something(plan.other_terms) or scale_may_fall
  makes_no_difference: otherwise(abs(_cost_of_accruing_from_joining) < 0.5, false)
  final_years_earn_it_all: >
    otherwise(years >= plan.maximum_service, false)
    or (otherwise(plan.cap != "unlimited", false) and share_earned_in(years) >= 1 - tolerance)
  by_formula: 'rerun(conventions_but(run_conventions, {"attribution": "formula"})).obligation'
  is_spread_to_exit: >
    has_a_formula and has_ceiling and run_conventions.attribution == "prorate"
    and (stated(conventions.attribution) or obligation_reproduced)
  spreading_matters: otherwise(is_spread_to_exit and by_formula > adopted.obligation * (1 + matters), false)
  rests_on_unread_method: >
    _is_unconfirmed_draft and not is_stated and otherwise(run_conventions.attribution == "until_cap"
    and obligation_reproduced and by_formula > adopted.obligation * (1 + matters), false)
outcomes:
  - if: otherwise(conventions.accrual_from == "vesting", false)
    then: fail
    because: Benefits accrue from vesting.
    headline: Service before vesting is given no value
    fix: Value the service of members who have not vested, allowing for the chance that they leave first.
  - if: spreading_matters
    then: review
    kind: judgement
    because: >-
      Members reach the plan's ceiling before they leave, yet the benefit is spread over all their service, which
      gives {adopted.obligation}. By the plan's formula the obligation would be {by_formula}.
    headline: A capped benefit is spread to exit; by the plan's formula the obligation is {distance(by_formula, adopted.obligation)} higher
    effect: by_formula - adopted.obligation
    fix: >-
      Ask the actuary why service after the ceiling is reached is taken to earn benefit. If it earns none,
      attribute the benefit by the formula.
  - if: rests_on_unread_method
    then: review
    kind: confirm
    because: >-
      The reported figure reproduces only if a capped benefit is spread until the ceiling is reached, and we did not
      read that in the report. By the plan's formula the obligation would be {by_formula}.
    headline: The obligation reproduces only if the benefit is spread until it reaches the ceiling. By the formula it is {distance(by_formula, adopted.obligation)} higher
    fix: Look for the method in the report. If it gives the plan's formula, state that under conventions, and check again.
  - if: not is_stated
    then: not_applicable
    because: The report does not say how benefit is attributed to service.
  - if: not _in_final_years
    then: pass
    because: Benefits accrue from joining.
  - if: makes_no_difference
    then: pass
    because: No member serves more than {years} years, so benefits accrue from joining.
  - if: terms_are_unusual
    then: review
    because: Benefit is attributed to the last {years} years of service, and the checker cannot tell that the terms call for it.
  - if: not has_ceiling
    then: fail
    because: Every year of service adds to the benefit, yet it is attributed to the last {plural(years, "year", "years")} alone.
  - if: '"withdrawal" in exits_paid'
    then: fail
    because: The plan pays on resigning, so the first years of service earn benefit, and not only the last {years}.
  - if: final_years_earn_it_all
    then: pass
    because: The plan pays nothing on resigning, and the last {years} years earn all that the formula gives.
  - then: fail
    because: The formula takes longer than {plural(years, "year", "years")} to reach its ceiling, so earlier service earns benefit too.
headline: The benefit is attributed to the last {plural(years, "year", "years")} of service alone
effect: _cost_of_accruing_from_joining if _in_final_years else none
at: conventions.attribution
fix: Attribute the benefit to all the service that earns it, from the date of joining.
examples:
  - given: {conventions: {accrual_from: joining}}
    expect: pass
  - given: {conventions: {accrual_from: vesting}}
    expect: fail
  - expect: not_applicable
  - about: >-
      A level plan. The member is ten years from retirement, so the last year gives nothing in place of
      300,000 x (1.05 / 1.08)^10.
    given: &member
      plan: {type: lump_sum, retirement_age: 58, accrual: 15/26, benefits: {retirement: {vesting: 5}}}
      assumptions: {discount_rate: 8%, salary_escalation: 5%}
      census: {file: members.csv}
      conventions: {attribution: final_years, attribution_years: 1}
    expect: fail
    effect: 226348
  - about: The period alone declares it, and no census is needed.
    given: {conventions: {attribution_years: 5}}
    expect: fail
  - given: {<<: *member, conventions: {attribution_years: 30}}
    expect: pass
    says: No member serves more
  - about: Sixteen years at most, paid only on retiring.
    given: {plan: {maximum_service: 16, benefits: {retirement: {vesting: 0}}}, conventions: {attribution_years: 16}}
    expect: pass
  - given: {plan: {maximum_service: 16, benefits: {withdrawal: {vesting: 5}}}, conventions: {attribution_years: 16}}
    expect: fail
    says: pays on resigning
  - about: 10,000 a year reaches a ceiling of 160,000 in sixteen years.
    given:
      <<: *member
      plan: &flat {type: lump_sum, retirement_age: 58, accrual: null, flat_amount: 10000, cap: 160000, benefits: {retirement: {vesting: 0}}}
      conventions: {attribution_years: 16}
    expect: pass
  - given: {<<: *member, plan: *flat, conventions: {attribution_years: 12}}
    expect: fail
    says: takes longer than 12 years
  - given: {plan: {other_terms: Only the last ten years count.}, conventions: {attribution_years: 10}}
    expect: review
  - about: The ceiling is earned already, so the formula gives 160,000 / 1.08^10, and spreading gives two thirds of that.
    given: {<<: *member, plan: *flat, conventions: {attribution: prorate}}
    expect: review
    says: "74,111"
    effect: 24704
  - given: {<<: *member, plan: *flat, conventions: {attribution: formula}}
    expect: pass
  - about: A ceiling that nobody reaches.
    given: {<<: *member, plan: {<<: *flat, cap: 2000000}, conventions: {attribution: prorate}}
    expect: pass
  - about: >
      A draft that no one has confirmed. The benefit reaches 450,000 after 4.3 more years, so spreading it until then
      gives 450,000 x 20 / 24.3 / 1.08^10, and the formula gives 450,000 / 1.08^10.
    given:
      plan: {type: lump_sum, retirement_age: 58, accrual: 15/26, cap: 450000, benefits: {retirement: {vesting: 5}}}
      assumptions: {discount_rate: 8%, salary_escalation: 5%, withdrawal: 0%, mortality: 0%}
      census: {file: members.csv}
      conventions: null
      results: {obligation: 171412}
      draft: {confirmed: false}
    expect: review
    says: "208,437"
