# A starter for Ind AS 19. Everything in it is invented: replace it with the report's own facts.
# Check it with: actulint check valuation.yaml
# With only the published note, delete census and results. The note is still checked.
format: 1
standards: [indas19]
entity: {name: Invented Ltd}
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
previous_assumptions:  # a year earlier
  discount_rate: 6.65%
  salary_escalation: 7%
  mortality: *mortality
  withdrawal: *withdrawal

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
    financial_loss: (36)  # a gain is negative
    experience_loss: (4)
    closing: 549
  assets:
    opening: 330
    interest_income: 25
    employer_contributions: 100
    benefits_paid: 0
    actuarial_gain: 2
    closing: 457
  balance_sheet:
    obligation: 549
    assets: 457
    net_liability: 92  # a net asset is negative
  expense:
    current_service_cost: 88
    net_interest: 6
    total: 94
  oci:
    financial_loss: (36)
    experience_loss: (4)
    actuarial_gain: 2  # the return on assets above interest
    total: (42)  # positive for a loss
  sensitivities:
    - {assumption: Discount rate, shift: 1%, change: "(53)"}
    - {assumption: Discount rate, shift: -1%, change: "62"}
    - {assumption: Salary growth, shift: 1%, change: "52"}
    - {assumption: Salary growth, shift: -1%, change: "(49)"}
  duration: 11.2
  maturity_basis: accrued
  maturity:
    - {to_year: 1, amount: "35"}
    - {to_year: 5, amount: "135"}
    - {to_year: 10, amount: "174"}
    - {amount: "1,058"}
  expected_contributions: 100
  asset_categories:
    - {name: Funds with an insurer, share: 100%, quoted: false}

statements:  # the note's own words, quoted or summarised
  plan_description: Statutory gratuity, paid as a lump sum on leaving and funded through a trust with an insurer.
  plan_risks: Lower yields, faster pay rises or a higher legal ceiling would raise the obligation.
  sensitivity_method: >
    The valuation was repeated with one assumption moved at a time, as last year. In practice they move together.
  asset_liability_matching: The trust does not match its assets to the obligation.
  funding_arrangements: The company pays in about a year's service cost each year. The law sets no minimum.
