title: "GN29: valuation of interest rate guarantees on exempt provident funds"
issuer: Institute of Actuaries of India
status: Exposure draft of version 2.0, dated 14 May 2021. Recommended practice.
notice: >-
  These rules follow an exposure draft of recommended practice. The note as issued may differ. The draft rests on the
  EPF Scheme of 1952, which the Scheme of 2026 replaced on 29 June 2026. We have not seen its terms for exempt trusts.
currency: INR
extends: reconciliation
include: shared

# What the note says "shall" or "must" be done is an error, and so is a figure that is shown to be wrong.
# The rest, and all that its application guidance only recommends, are warnings.
parameters:
  effective_from: {value: 2021-03-31, cite: F}
  fewest_returns: {value: 5, cite: "Option pricing approach, inputs"}
  most_returns: {value: 10, cite: "Option pricing approach, inputs"}
  flow_weight:
    value: 0.5
    cite: Disclosures, 3
    about: The share of the period for which its cash flows earn interest.
  negligible_share:
    value: 0.001%
    about: Our allowance, as a share of the balances, for amounts that were typed as round numbers.
  balance_rounding:
    value: 0.1%
    about: How far two statements of the members' balances may differ, and still be one figure rounded.
  rate_rounding:
    value: 0.005%
    about: How far a rate that is printed to two decimals can be from the one that was used.
  standard_errors:
    value: 3
    about: How many standard errors of a simulation count as sampling error.
  term_allowance:
    value: 0.5
    about: The years by which a term may differ from the census's, since reports round it.
  volatility_allowance:
    value: 25%
    about: How far, as a share of it, a volatility may be from an estimate that rests on so few returns.
  sensitivity_tolerance:
    value: 5%
    about: How far, as a share of it, a reported change may be from the re-run's.
  yield_days:
    value: 7
    about: How many days before the valuation date a yield may be dated, to allow for holidays.
  yield_term_gap:
    value: 1
    about: The years by which a quoted bond's term may differ from the obligation's.
  close_to_yield: {value: 0.25%, about: A discount rate this near the yield passes.}
  near_to_yield: {value: 1%, about: A discount rate further from the yield than this fails.}

define:
  # The reconciliations check the tables that are given; gn29/disclosure-tables asks for the rest.
  tables_due: false
  has_assets: true
  follows_ind_as:
    value: '"indas19" in standards or "as15" not in standards'
    when_false: This is an Ind AS 19 disclosure, and the accounts follow AS 15.
  losses_go_to_expense: not follows_ind_as

inherited:
  obligation-rollforward: {cite: "Disclosures, 4 (liability movement table)"}
  assets-rollforward: {cite: "Disclosures, 4 (asset movement table)"}
  funded-status: {cite: I}
  other-balances: {cite: "I; deterministic approach, (d), (e) and (h)"}
  other-movements: {cite: "Disclosures, 3 and 4"}

figures:
  guarantee: guarantee_run.guarantee
  adopted.obligation: guarantee_run.obligation if is_provident_fund else none

uncovered:
  - cite: A to D, G and H
    reason: They give the note's standing and the law behind it, and ask nothing of a valuation.
  - cite: F and G (professional conduct, APS 27)
    reason: These are separate documents. We could not find the text of APS 27.
  - cite: I and J (AS 15 paragraphs 119 to 125, Ind AS 19 paragraphs 135 to 152)
    reason: Those disclosures are the accounting standard's. Name AS 15 or Ind AS 19 among the submission's standards to check them.
  - cite: K (judgement), K(iii)(b)
    reason: Whether the choice of method is reasonable is for the reviewer. Inputs that the evidence contradicts have rules.
  - cite: K(i), data that may be collected
    reason: How much to collect is left to judgement. The summary that the report must give has a rule.
  - cite: K(ii), consistency with the employer's other schemes
    reason: A submission holds one scheme. The comment on consistency has a rule.
  - cite: K(ii)(a) to (c), how each assumption is chosen
    reason: They list matters to weigh. The rules ask that each assumption is stated, and is not contradicted.
  - cite: Disclosures, 2 (splitting the tables in two; estimating fair value)
    reason: The split is optional, and a submission does not hold the securities.
  - cite: Disclosures, 2 (third building block)
    reason: Showing a realised shortfall as a benefit and a contribution is optional. Both tables add up either way.
  - cite: Disclosures, 3 (footnote on voluntary contributions and transfers)
    reason: Whether they are significant enough to use actual data is left to judgement.

# Two of the note's illustrations, which are of different funds: Table 1, and the movement tables.
# Those imply an opening discount rate of 7.6%. The data summary and the statements are invented.
example:
  given:
    valuation_date: 2022-03-31
    method: null
    actuary: {name: The signing actuary}
    plan:
      {type: provident_fund, funding: self_funded, accrual: null, benefits: null,
       surplus_retained: false, classification: defined_benefit, asset_basis: fair_value}
    assumptions: {discount_rate: 8.3%, withdrawal: 20%, inactive_exit_rate: 50%}
    previous_assumptions: {discount_rate: 7.6%}
    guarantee:
      method: option_pricing
      balance: 500000000
      term: 5
      guaranteed_rate: 8.5%
      volatility: 10%
      zero_yields: [8.15%, 8.17%, 8.19%, 8.24%, 8.32%]
      forward_rates: [8.15%, 8.19%, 8.25%, 8.39%, 8.60%]
    data_summary:
      active: {count: 800, total_balance: 480000000, average_balance: 600000, average_age: 39}
      inactive: {count: 200, total_balance: 20000000, average_balance: 100000, average_age: 44}
      assets: 498000000
    results: {guarantee: 10550000, obligation: 510550000}
    disclosures:
      obligation:
        {opening: 16063, interest_cost: 1201, current_service_cost: 530, employee_contributions: 1648,
         benefits_paid: -2695, actuarial_loss: 644, closing: 17391,
         demographic_loss: null, financial_loss: null, experience_loss: null}
      assets:
        {opening: 16290, interest_income: 1227, employer_contributions: 746, employee_contributions: 1648,
         benefits_paid: -2695, actuarial_gain: -1031, closing: 16185}
      provident_fund:
        {opening_balance: 16024, opening_guarantee: 39, employer_contribution: 525,
         guarantee_on_contributions: 5, closing_balance: 17005, closing_guarantee: 386}
      balance_sheet: {net_liability: 1206}
  files:
    # For the examples that name a census. With a fifth leaving each year, halfway through it, A1 stays
    # 0.9 x (1 - 0.8^10) / 0.2 = 4.02 years, and B1, at a half, 0.75 x (1 - 0.5^2) / 0.5 = 1.125.
    members.csv: |
      id,age,service,salary,balance,status
      A1,48,20,26000,480000000,active
      B1,56,,,20000000,left
