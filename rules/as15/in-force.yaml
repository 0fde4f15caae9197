title: The standard was in force for this valuation
cite: The standard's date of effect
severity: warning
area: disclosures
kind: confirm
require:
  - that: period_start >= first_period_start
    else: The revised AS 15 applies to periods that start on or after {first_period_start}.
review_if: true
message: The period runs from {period_start} to {valuation_date}.
at: valuation_date
headline: The period starts before the revised AS 15 applied
fix: Confirm that the entity adopted it early. The other rules were still run.
examples:
  - expect: pass
  - given: {valuation_date: 2007-03-31}
    expect: review
