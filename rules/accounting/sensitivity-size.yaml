title: The sizes of the sensitivities are plausible
cite: The sensitivities
severity: error
area: figures
reading: >
  A fall in the discount rate has at least the effect of the same rise. Salaries grow for no longer than
  benefits are discounted, apart from the timing of one rise, so they cannot matter much more. Nor can they
  matter much less, in a lump sum plan whose benefit has no ceiling. An Indian plan is taken to have one
  unless it says otherwise.
define:
  shares: '[as_share(each) for each in effects_of("discount_rate")]'
  lopsided: >
    [up for up in shares for down in shares if up.shift > 0 and down.shift == -up.shift
    and abs(up.rise) > abs(down.rise) + up.allowance + down.allowance]
  salary: rise_per_unit(effects_of("salary_escalation"))
  _years: implied_duration.years
  _shifts_pay: count(effects_of("salary_escalation")) > 0
  _is_uncapped: >
    _is_lump_sum and not stated(plan.flat_amount) and
    (otherwise(plan.cap == "unlimited", false) or (not stated(plan.cap) and otherwise(currency, "INR") == "PHP"))
  _like_obligations: all(0.5 < abs(each.rise) < 1.5 for each in shares)
when:
  - that: shifts_discount_rate
    else: The note gives no sensitivity to the discount rate.
  - that: not is_provident_fund
    else: A provident fund's obligation is mostly its members' balances, which no assumption moves.
outcomes:
  - if: _years - implied_duration.allowance > longest_duration
    then: fail
    because: No workforce has a duration of over {longest_duration} years.
    headline: The sensitivities imply a duration of {round_down(_years + 0.5, 1)} years, which cannot be
    size: _in_currency(max(abs(each.rise) for each in shares) * total_of(closing_obligation))
    fix: >-
      {"The figures look like the obligation after each shift, shown as the change in it. Correct the heading or the figures."
      if _like_obligations else "Ask the actuary for the sensitivities, with their shifts and their unit."}
  - if: _shifts_pay and salary.years - salary.allowance > longest_duration
    then: fail
    because: The sensitivity to salaries would need one of {to_tenths(salary.years)}, which no workforce has.
    headline: The sensitivity to salaries implies a duration of {round_down(salary.years + 0.5, 1)} years, which cannot be
    fix: Ask the actuary for the sensitivities, with their shifts and their unit.
  - if: _years == 0 and implied_duration.allowance < 1
    then: review
    headline: The discount rate is shown to have no effect on the obligation
    fix: Ask whether the benefits were discounted.
  - if: count(lopsided) > 0
    then: review
    because: Discounting makes a fall in the rate matter more than the same rise.
    headline: A rise in the discount rate is shown to matter more than the same fall
    fix: Ask whether the two effects are swapped, or were measured from another figure than the closing obligation.
  - if: >
      _shifts_pay and salary.years - salary.allowance > (_years + implied_duration.allowance) * (1 + duration_tolerance) + 1
    then: review
    because: The sensitivity to salaries would need one of {to_tenths(salary.years)}.
    headline: Salary growth is shown to matter far more than the discount rate
    fix: Ask whether the two sensitivities are for the same plan and the same shift.
  - if: >
      _shifts_pay and _is_uncapped and salary.years + salary.allowance < least_salary_effect * (_years - implied_duration.allowance) - 1
    then: review
    because: The sensitivity to salaries would need one of only {to_tenths(salary.years)}.
    headline: Salary growth is shown to matter far less than the discount rate
    fix: Ask whether the benefit has a ceiling or a part that does not follow pay. If not, one sensitivity is wrong.
  - then: pass
message: The sensitivity to the discount rate implies a modified duration of {to_tenths(_years)} years.
at: disclosures.sensitivities
examples:
  - given:
      disclosures:
        sensitivities:
          - &up {assumption: discount_rate, shift: 1%, change: -104}
          - {assumption: discount_rate, shift: -1%, change: 115}
          - {assumption: salary_escalation, shift: 1%, change: 117}
    expect: pass
  - given: {disclosures: {sensitivities: [*up, {assumption: discount_rate, shift: -1%, change: 90}]}}
    expect: review
  - given: {disclosures: {sensitivities: [*up, {assumption: salary_escalation, shift: 1%, change: 200}]}}
    expect: review
  - given: {disclosures: {sensitivities: [{assumption: discount_rate, shift: -1%, change: 1295}]}}
    expect: fail
    says: look like the obligation after each shift
  - expect: not_applicable
  - given:
      plan: {type: provident_fund, accrual: null, benefits: null}
      disclosures: {sensitivities: [*up]}
    expect: not_applicable
  - given: {disclosures: {sensitivities: [*up, {assumption: salary_escalation, shift: 1%, change: 1297}]}}
    expect: fail
  - given: {disclosures: {sensitivities: [{assumption: discount_rate, shift: 1%, change: 0}]}}
    expect: review
  - about: Most members may be at the ceiling.
    given: {disclosures: &slight {sensitivities: [*up, {assumption: salary_escalation, shift: 1%, change: 30}]}}
    expect: pass
  - given: {plan: {cap: unlimited}, disclosures: *slight}
    expect: review
