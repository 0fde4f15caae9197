title: The standard was in force for this valuation
cite: 1, Version
severity: warning
area: disclosures
kind: confirm
headline: GN12 was not the standard in force for this valuation
require:
  - that: period_start >= first_period_start
    else: GN12 applies to years that start on or after {first_period_start}.
  - that: valuation_date < reissued_on
    else: From {reissued_on} it is APS12.
review_if: true
message: The period runs from {period_start} to {valuation_date}.
at: valuation_date
fix: Confirm that this is the right standard. The other rules were still run.
examples:
  - expect: pass
  - given: {valuation_date: 2003-12-31}
    expect: review
  - given: {valuation_date: 2012-03-31}
    expect: review
    says: APS12
