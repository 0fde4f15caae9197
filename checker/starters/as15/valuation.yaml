# A starter for AS 15. Everything in it is invented: replace it with the report's own facts.
# Check it with: actulint check valuation.yaml
# With only the published note, delete census and results. The note is still checked.
format: 1
standards: [as15]
entity: {name: Invented Ltd, small_or_medium: false}
valuation_date: 2026-03-31
currency: INR
method: projected_unit_credit

plan:
  statute: india_gratuity  # supplies the formula, the vesting and the ceiling
  type: lump_sum
  funding: insured
  retirement_age: 58
  salary_definition: Wages, as the law defines them

assumptions:
  discount_rate: 7.25%
  salary_escalation: 7%
  mortality: &mortality IALM 2012-14
  withdrawal: &withdrawal
    by_age: {18: 12%, 31: 7%, 45: 3%}
  expected_return: 6.9%
previous_assumptions:  # a year earlier
  discount_rate: 6.65%
  salary_escalation: 7%
  mortality: *mortality
  withdrawal: *withdrawal
  expected_return: 6.65%

# India's government yields at recent quarter ends are built in. For another date, give them like this:
# market:
#   government_yields:  # at the valuation date, either side of the duration
#     - {date: 2026-03-30, term: 10, rate: 7.11%, kind: par, compounding: half_yearly, source: FBIL}
#     - {date: 2026-03-30, term: 15, rate: 7.45%, kind: par, compounding: half_yearly, source: FBIL}

census: {file: members.csv}

results:  # in rupees; the service cost is the coming year's
  obligation: 5,48,968
  service_cost: 94,649

disclosures:  # as printed: brackets, dashes and commas are understood
  unit: thousand  # or lakh, million, crore
  obligation:
    opening: 470
    current_service_cost: 88
    interest_cost: 31
    benefits_paid: 0
    actuarial_loss: (40)  # a gain is negative
    closing: 549
  assets:
    opening: 330
    interest_income: 25  # the expected return
    employer_contributions: 100
    benefits_paid: 0
    actuarial_gain: 2
    closing: 457
    actual_return: 27
  balance_sheet:
    net_liability: 92  # a net asset is negative
  expense:
    current_service_cost: 88
    interest_cost: 31
    interest_income: 25
    actuarial_loss: (42)  # on the obligation and the assets together
    total: 52
  asset_categories:
    - {name: Funds with an insurer, share: 100%}
  expected_contributions: 100
  history:  # this year and the four before
    - {date: 2026-03-31, obligation: 549, assets: 457, experience_loss: (4), experience_gain_on_assets: 2}
    - {date: 2025-03-31, obligation: 470, assets: 330, experience_loss: 9, experience_gain_on_assets: 1}
    - {date: 2024-03-31, obligation: 352, assets: 236, experience_loss: 5, experience_gain_on_assets: (1)}
    - {date: 2023-03-31, obligation: 261, assets: 160, experience_loss: (7), experience_gain_on_assets: 0}
    - {date: 2022-03-31, obligation: 198, assets: 97, experience_loss: 3, experience_gain_on_assets: 1}

statements:  # the note's own words, quoted or summarised
  plan_description: Statutory gratuity, paid as a lump sum on leaving and funded with an insurer.
  gains_and_losses_policy: Actuarial gains and losses go to profit and loss as they arise.
  expense_line_items: Employee benefits expense.
  expected_return_basis: The rate that the insurer is expected to credit.
