# A starter for APS12. Everything in it is invented: replace it with the report's own facts.
# Check it with: actulint check valuation.yaml
# Leave out what the report does not say. The rules will name whatever they need.
format: 1
standards: [aps12]

entity:
  name: Invented Ltd
  going_concern: true
  first_valuation: false  # true if the entity has never been valued before
valuation_date: 2016-03-31
currency: INR
method: projected_unit_credit

plan:
  type: lump_sum  # gratuity; or pension
  funding: unfunded  # or self_funded, or insured
  statute: india_gratuity  # compares the terms below with the law, and fills in any that you leave out
  retirement_age: 58
  salary_definition: Basic pay and dearness allowance
  accrual: 15/26  # months of salary for each year of service
  cap: 10,00,000  # or unlimited
  service_rounding: over_six_months
  benefits:  # the exits that pay, and the years of service that each needs
    retirement: {vesting: 5}
    withdrawal: {vesting: 5}
    death: {vesting: 0}
    disability: {vesting: 0}

assumptions:  # write a rate as 8% or as 0.08, never as 8
  discount_rate: 8%
  salary_escalation: 6%
  mortality: IALM 2006-08
  withdrawal:  # one rate, or bands under the age at which each starts
    by_age: {18: 8%, 30: 4%, 45: 1%}
  # management_salary_escalation: {rate: 6%, horizon_years: 7, official: as named in the report}

# If the report states its conventions, give them. Those left out are searched.
# conventions: {age: exact, service: exact, exit_timing: mid, attribution: prorate}

market:
  government_yields:  # 20-year quotes from the 100 days up to the valuation date
    - {date: 2016-03-28, term: 20, rate: 7.95%, source: A national financial daily}

census:
  file: members.csv  # or an HR export, as CSV or a workbook; salary is monthly

results:  # as reported, in whole rupees
  obligation: 1,68,973
  service_cost: 61,150  # of the coming year; optional

# statements:
#   departure_justification: why the prescribed basis does not suit this entity
