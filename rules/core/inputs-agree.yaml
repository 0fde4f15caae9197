title: What the report says in one place, it does not contradict in another
cite: actulint's own check
severity: error
area: data
reading: >
  These are the pairs of inputs that state one fact and have no rule of their own. The checker cannot tell
  which of a pair is right, so each goes to review.
define:
  holds:  # where both sides are given
    takes: condition
    value: otherwise(condition, false)
  active: data_summary.active
  implied_payroll: active.count * active.average_salary
  noted_assets: abs(otherwise(disclosures.assets.closing, disclosures.balance_sheet.assets)) * note_unit
  cost_of_retiring_on_time: at_the_plans_retirement_age(run_conventions) - adopted.obligation
  matters: 0.05  # of the obligation; ours
  census_retires_late: >
    min(members_retirement_ages) > plan.retirement_age
    or (max(members_retirement_ages) > plan.retirement_age and cost_of_retiring_on_time > matters * adopted.obligation)
  at_the_single_rate: 'rerun(run_conventions, {"discount_rate": assumptions.discount_rate}).obligation'
  managements_rate: assumptions.management_salary_escalation.rate
  short_view_years: 5
  omissions: assumptions.omitted_decrements
  token_rate: 0.0001
  said_to_be_omitted: >
    [each.name for each in otherwise(entries(omissions), [])
     if holds(min(group.rate for group in yearly_exits("mortality" if each.name == "death" else each.name, 0)) > token_rate)
     and has_census]
  currency_of_the_law: '"INR" if plan.statute == "india_gratuity" else "PHP" if plan.statute == "ph_ra7641" else currency'
when:
  - that: has_census or stated(data_summary) or stated(plan.type) or stated(plan.statute) or stated(assumptions.discount_rate) or stated(transition)
    else: The submission gives too little for any two inputs to be compared.
require:
  - that: >
      not holds(abs(active.total_salary - implied_payroll)
                > tolerance * implied_payroll + rounding(active.total_salary) + active.count * rounding(active.average_salary))
    else: "{active.count} members on an average of {active.average_salary} are paid {implied_payroll}, not {active.total_salary}."
    headline: The report's headcount, average salary and total salary do not agree
    fix: Ask the actuary which of the three is right, and whether both salaries are for a month.
  - that: >
      is_provident_fund or not holds(abs(data_summary.assets - noted_assets)
                                     > note_rounding * note_unit + rounding(data_summary.assets))
    else: Plan assets are {data_summary.assets} in the summary of the data and {noted_assets} in the note.
    headline: Plan assets are {data_summary.assets} in the summary of the data and {noted_assets} in the note
    size: abs(data_summary.assets - noted_assets)
    fix: Ask which figure for the plan assets is the one at the valuation date.
  - that: not holds("retirement_age" in census_columns and census_retires_late)
    else: The plan's retirement age is {plan.retirement_age}, but the census has members retire as late as {max(members_retirement_ages)}.
    headline: The census has members retire later than the plan's age of {plan.retirement_age}
    effect: cost_of_retiring_on_time
    put_right: '{"census.retirement_age": none}'
    fix: Ask which retirement age is right. The re-run takes the census's.
  - that: not (stated(assumptions.discount_curve) and holds(not reproduces(adopted.obligation, at_the_single_rate)))
    else: The curve gives an obligation of {adopted.obligation}, but the disclosed rate of {assumptions.discount_rate} gives {at_the_single_rate}.
    headline: The disclosed discount rate is not the one that the report's curve comes to
    effect: at_the_single_rate - adopted.obligation
    fix: Ask the actuary for the source of the curve, and for the single rate that gives the same obligation.
  - that: not holds(plan.indexed_share == 0 and assumptions.pension_escalation > 0)
    else: Pensions are assumed to rise by {assumptions.pension_escalation}, but no part of them is indexed.
    headline: Pension increases are assumed, but the terms index no part of the pension
    fix: Ask what share of the pension rises. The re-run raises none of it.
  - that: >
      "gn12" in standards or "aps12" in standards
      or otherwise(assumptions.management_salary_escalation.horizon_years < short_view_years, false)
      or not holds(max(salary_rates_reached) < managements_rate)
    else: Management expects pay to rise by {managements_rate}, but no more than {max(salary_rates_reached)} is assumed.
    headline: Salary escalation is below the {managements_rate} that management expects
    effect: 'rerun(run_conventions, {"salary_escalation": managements_rate}).obligation - adopted.obligation'
    kind: judgement
    put_right: with_rate("salary_escalation", managements_rate)
    fix: Ask the actuary why management's own view of pay was not adopted.
  - that: count(said_to_be_omitted) == 0
    else: The report says that it left out {words(said_to_be_omitted)}, but gives rates for every member.
    headline: The report both leaves out {words(said_to_be_omitted)} and gives rates for it
    fix: Ask the actuary whether those rates were used.
  - that: not (holds(entity.first_valuation) and stated(transition.base_date))
    else: The entity is said to have had no valuation before this one, yet its transition starts from one at {transition.base_date}.
    headline: A first valuation claims a transition from an earlier one
    fix: Ask whether the entity was valued before. A first valuation has no transition.
  - that: not holds(currency != currency_of_the_law)
    else: The plan pays in {currency}, but the law that it names is for plans in {currency_of_the_law}.
    headline: The plan names the law of a country that does not use its currency
    fix: Name the law of the country in which the members work.
review_if: true
examples:
  - expect: pass
  - given: {data_summary: {active: {count: 10, average_salary: 26000, total_salary: 260000}}}
    expect: pass
  - given: {data_summary: {active: {count: 10, average_salary: 26000, total_salary: 130000}}}
    expect: review
  - given: {data_summary: {assets: 500000}, disclosures: {unit: lakh, assets: {closing: 5.00}}}
    expect: pass
  - given: {data_summary: {assets: 400000}, disclosures: {unit: lakh, assets: {closing: 5.00}}}
    expect: review
    size: 100000
  - about: Retiring at 58 and not 68 adds 300,000 x ((1.05 / 1.08)^10 - (1.05 / 1.08)^20).
    files: {members.csv: "id,age,service,salary,retirement_age\nA1,48,20,26000,68"}
    expect: review
    effect: 55570
  - about: Some grades may retire later.
    files: {members.csv: "id,age,service,salary,retirement_age\nA1,48,20,26000,60\nA2,48,20,26000,58"}
    expect: pass
  - files: {members.csv: "id,age,service,salary,retirement_age\nA1,48,20,26000,75\nA2,48,20,26000,58"}
    expect: review
  - given: {plan: {type: pension, indexed_share: 0%}, assumptions: {pension_escalation: 3%}}
    expect: review
  - about: At 8% the obligation is 300,000, for 226,348.
    given: {assumptions: {management_salary_escalation: {rate: 8%}}}
    expect: review
    effect: 73652
  - given: {assumptions: {withdrawal: 10%, omitted_decrements: {withdrawal: {reason: best_estimate}}}}
    expect: review
  - given: {currency: INR, plan: {statute: ph_ra7641, days_per_year: 313}}
    expect: review
  - given: {transition: {base_date: 2003-03-31}}
    expect: review
  - about: The one payment is in ten years, where the curve is at the disclosed 8%.
    given: {assumptions: {discount_curve: {1: 6%, 10: 8%}}}
    expect: pass
  - about: At 9% the obligation is 300,000 x (1.05 / 1.09)^10 = 206,418.
    given: {assumptions: {discount_curve: {1: 9%, 10: 9%}}}
    expect: review
    effect: 19930
  - given: {census: null, plan: null, assumptions: null}
    expect: not_applicable
