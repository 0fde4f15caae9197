title: "GN12: choice of actuarial assumptions for valuations under AS 15"
issuer: Actuarial Society of India
status: Practice standard, mandatory for Fellows. Version 1.0.
notice: Meeting these limits says nothing of the discount rate that AS 15 itself requires.
currency: INR
include: shared

parameters:
  first_period_start: {value: 2003-04-01, cite: "1"}
  reissued_on: {value: 2012-01-01, about: "The date from which it is APS12, version 1.01."}
  window_days: {value: 100, cite: 4.1 and 4.3}
  bond_term: {value: 20, cite: "4.1"}
  discount_margin: {value: 2%, cite: "4.1"}
  discount_step: {value: 0.25%, cite: "4.1"}
  financial_dailies:
    value:
      - financial daily
      - financial dailies
      - Economic Times
      - Business Standard
      - Financial Express
      - Business Line
      - BusinessLine
      - Mint
      - Financial Chronicle
    cite: "4.1"
    about: Our list of words that show a source to be a national financial daily. The text names none.
  salary_margin: {value: 4%, cite: "4.2"}
  shortest_horizon: {value: 5, cite: "4.2"}
  longest_horizon: {value: 10, cite: "4.2"}
  _collective_words:
    value: [management, company, employer, entity, client, board, directors, trustees, committee, department, dept,
            division, team, office, senior, top, our, its, their, official, officials, officer, officers, authorised,
            authorized, representative, signatory, HR, human, resources, personnel, finance, accounts, Ltd, Limited,
            Pvt, Private, given, provided, advised, informed, confirmed, from, letter, email, dated,
            name, named, unnamed, not, anonymous, disclosed, undisclosed, withheld, concerned, competent, authority]
    cite: 4.2, Explanation
    about: Our list of words that, on their own, identify no one official.
  _offices:
    value: [director, officer, manager, head, secretary, president, chairman, chairperson, controller, treasurer,
            accountant, partner, proprietor, executive, CFO, CEO, MD, VP, GM, Mr, Mrs, Ms, Dr, Shri, Smt]
    cite: 4.2, Explanation
    about: Our list of words that point to one person.
  _widest_departure:
    value: 3%
    about: Our judgement of how far management's rate may be below the limit that it replaces before it is questioned.
  annuitant_table:
    dated:
      1900-01-01: LIC a(1996-98)
      2021-04-01: Indian Individual Annuitant's Mortality 2012-15
    cite: "4.3"
    about: The institute's annuitant table at the valuation date. The date of the change is second-hand.
  pension_margin: {value: 5%, cite: "4.4"}
  last_base_date: {value: 2003-03-31, cite: "6"}
  transition_ends: {value: 2007-03-31, cite: "6"}
  step_allowance:
    value: 0.25%
    about: Our reading of how far behind a straight line "broadly uniform" steps may be.
  _longest_transition:
    value: 4%
    about: Our judgement of how far an assumption may start from its target before the base is questioned.
  float_noise:
    value: 0.000000001
    about: Two runs whose results differ by less than this share are equal.

figures:
  prescribed_basis: prescribed_basis if going_concern else none
  prescribed.discount_rate: prescribed_discount_rate if going_concern else none
  prescribed.salary_escalation: prescribed_salary_escalation if going_concern and salary_linked else none
  prescribed.obligation: floor.obligation if going_concern else none
  prescribed.service_cost: floor.service_cost if going_concern else none

uncovered:
  - cite: 1, Application
    reason: It says who is bound. It asks nothing of a valuation.
  - cite: 1, Authority and Status
    reason: They describe the document. We could not find GN11, which it supplements, so no rule cites that.
  - cite: 1, Objective (more prudent values)
    reason: Prudence is encouraged, not required. The floor and the justified departure have rules.
  - cite: "7"
    reason: The yearly review is a duty of the professional body.

# The invented member of the core pack, whose obligation at 8% and 5% is 226,348.
# The floor, at 8% and 4%, is 300,000 x (1.04 / 1.08)^10 = 205,692.
example:
  given:
    market:
      government_yields:
        - {date: 2008-02-15, term: 20, rate: 6.71%, source: A national financial daily}
