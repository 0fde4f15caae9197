# Invented: the bank, its members and the yield. A bank's closed pension scheme, with a spouse's pension,
# commutation and an averaged salary, compared with APS12's floor on the 2012-15 annuitant table.
# Verdict: compliant
format: 1
standards: [aps12]
entity: {name: Invented Bank Ltd, first_valuation: false}
valuation_date: 2026-03-31
currency: INR
method: projected_unit_credit

plan:
  type: pension
  funding: self_funded
  retirement_age: 60
  salary_definition: Basic pay
  accrual: 1/66  # of salary, for each year of service
  maximum_service: 33
  salary_average_months: 10
  indexed_share: 100%  # the part of the pension that rises each year
  spouse_share: 50%
  commutation: {share: 1/3, factor: 9.81}
  early_retirement_reduction: 3%  # for each year before retirement age
  benefits:  # the exits that pay, with the years of service needed
    retirement: {vesting: 10}
    early_retirement: {vesting: 20, minimum_age: 50}
    death: {vesting: 1, future_service: true}  # the spouse's share, on service to retirement age

assumptions:
  discount_rate: 7.5%
  salary_escalation: 5.5%
  pension_escalation: 3%
  mortality: IALM 2012-14
  annuitant_mortality: Indian Individual Annuitant's Mortality 2012-15
  withdrawal: 1%
  early_retirement: 1%
  married: 85%
  spouse_age_difference: -4  # four years younger
  groups:
    family pensioners: {married: 0%}  # widows and widowers leave no further pension

market:
  government_yields:
    - {date: 2026-03-30, term: 20, rate: 7.62%, source: A national financial daily}

census: {file: members.csv}

results:
  obligation: 40,98,24,878
  service_cost: 75,61,911
