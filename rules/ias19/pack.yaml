title: "IAS 19: Employee Benefits"
issuer: International Accounting Standards Board
status: The rules that Ind AS 19 and PAS 19 share. Name one of those in a submission.
abstract: true
extends: accounting

inherited:
  note-given: {cite: IAS 19.135}
  method: {cite: IAS 19.67}
  valued-by-actuary: {cite: actulint's own check}
  comparatives-agree: {cite: "IAS 19.140, 141"}
  attribution: {cite: IAS 19.70 to 74}
  benefits-valued: {cite: IAS 19.70 to 74}
  fair-value-assets: {cite: "IAS 19.140, 142"}
  obligation-rollforward: {cite: "IAS 19.140, 141"}
  assets-rollforward: {cite: "IAS 19.140, 141"}
  net-liability: {cite: "IAS 19.64, 140"}
  other-balances: {cite: "IAS 19.63, 64"}
  other-movements: {cite: "IAS 19.120, 141"}
  funded-status: {cite: "IAS 19.64, 140"}
  net-liability-movement: {cite: "IAS 19.140, 141"}
  opening-agrees: {cite: IAS 19.140}
  expense-total: {cite: "IAS 19.120, 156"}
  expense-agrees: {cite: "IAS 19.120, 156"}
  interest-cost: {cite: "IAS 19.123, 124"}
  interest-income: {cite: IAS 19.125}
  actual-return: {cite: IAS 19.125}
  asset-ceiling: {cite: IAS 19.64}
  termination-benefits: {cite: IAS 19.159 to 171}
  discount-rate: {cite: IAS 19.83}
  discount-rate-basis: {cite: Ind AS 19.83}
  sensitivity-direction: {cite: IAS 19.145(a)}
  sensitivity-size: {cite: IAS 19.145(a)}
  sensitivities-reproduced: {cite: IAS 19.145(a)}
  duration-agrees: {cite: "IAS 19.145(a), 147"}
  maturity-agrees: {cite: IAS 19.147}
  plan-described: {cite: IAS 19.139}
  obligation-disclosed: {cite: "IAS 19.140, 141"}
  assets-disclosed: {cite: "IAS 19.140, 141"}
  net-liability-disclosed: {cite: IAS 19.140}
  asset-categories: {cite: IAS 19.142}
  own-assets: {cite: IAS 19.143}
  assumptions-disclosed: {cite: IAS 19.144}
  reimbursement-rights: {cite: "IAS 19.116, 140(b)"}
  benefits-agree: {cite: IAS 19.141(g)}
  current-split: {cite: IAS 19.133}
  next-year-expense: {cite: actulint's own check}
  service-cost-plausible: {cite: actulint's own check}
  expected-contributions: {cite: IAS 19.147(b)}

parameters:
  revised_from:
    value: 2013-01-01
    about: The first periods to which the revision of 2011 applied, in IAS 19 and PAS 19 alike (second-hand).
  widest_discount_range:
    value: 1%
    about: A range of discount rates that is wider than this is not narrow. Our reading.
  widest_growth_range:
    value: 4%
    about: The same for the growth of pay or of medical costs. Our reading.

define:
  _is_revised:
    value: period_start >= revised_from
    when_false: This came in with the revised standard, for periods that start on or after {revised_from}.
  _may_defer_losses: not _is_revised and is_post_employment
  losses_go_to_expense: is_other_long_term
  opening_return_rate: previous_assumptions.discount_rate if _is_revised else previous_assumptions.expected_return
  _opening_return_name: '"discount_rate" if _is_revised else "expected_return"'
  # Since the revision no cost may be left to charge later, so such lines cannot mend a sum.
  deferred_costs: >
    [] if _is_revised else lines(disclosures.balance_sheet, "unrecognised_past_service_cost",
    "unrecognised_transitional_liability", "unrecognised_actuarial_loss")
  past_service_deferred: >
    [] if _is_revised else lines(disclosures.balance_sheet, "unrecognised_past_service_cost")
    + less(lines(disclosures.previous, "unrecognised_past_service_cost"))
  past_service_brought_forward_is_unknown: >
    _may_defer_losses and not stated(disclosures.previous.unrecognised_past_service_cost)
    and (stated(disclosures.expense.past_service_cost) or stated(disclosures.balance_sheet.unrecognised_past_service_cost))
  # Government bonds stand in where the market in corporate bonds is not deep.
  reference_is_proxy: not stated(market.corporate_yields)
  reference_yields: recent(market.government_yields if reference_is_proxy else market.corporate_yields)
  reference_bonds: '"government bonds" if reference_is_proxy else "high-quality corporate bonds"'

uncovered:
  - cite: Short-term benefits and pure defined contribution plans
    reason: >
      They need no actuarial valuation. A contribution plan with a guaranteed minimum, such as
      RA 7641's, is a defined benefit plan, and these rules apply to it.
  - cite: IAS 19.76 to 79 and 87 to 98
    reason: Whether the other assumptions are unbiased and compatible is a judgement.
  - cite: IAS 19.121, 122
    reason: Capitalised costs and transfers within equity are shown outside the note.
  - cite: IAS 19.122A, 123A
    reason: >
      After an amendment, curtailment or settlement, the rest of the period's service cost and net interest
      follow the remeasured basis. A note gives neither that day nor those rates, so the rules on interest
      only ask about it when the interest is out of bounds.
  - cite: IAS 19.131
    reason: A submission is one plan, so it shows no offset between plans.
  - cite: IAS 19 before its revision (the corridor, and the disclosures of that time)
    reason: >
      For an earlier period the note's sums are checked, and the revision's rules are not applied. The least
      that the corridor had to charge is not checked, and paragraphs are cited by today's numbers.
  - cite: IAS 19.135 to 138
    reason: They state the aims of disclosure, and leave its detail and grouping to judgement.
  - cite: IAS 19.145(c)
    reason: Whether the method of the sensitivities changed cannot be seen from one year's note.
  - cite: IAS 19.148 to 152
    reason: Shared plans, related parties and contingent liabilities are disclosed outside one plan's note.

example:
  given:
    disclosures:
      expense: {actuarial_loss: null, total: 136}
      oci: {total: 34}
