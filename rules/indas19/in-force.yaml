title: The standard was in force for this valuation
cite: Companies (Indian Accounting Standards) Rules, 2015
severity: warning
area: disclosures
kind: confirm
require:
  - that: period_start >= first_period_start
    else: Ind AS 19 applies to periods that start on or after {first_period_start}.
review_if: true
message: The period runs from {period_start} to {valuation_date}.
at: valuation_date
headline: The period starts before Ind AS 19 could be adopted
fix: Confirm that this is the right standard. The other rules were still run.
examples:
  - expect: pass
  - given: {valuation_date: 2015-03-31}
    expect: review
