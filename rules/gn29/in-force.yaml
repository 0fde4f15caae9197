title: The note was to be in force for this valuation
cite: F
severity: warning
area: disclosures
kind: confirm
require: valuation_date >= effective_from
review_if: true
message: The valuation date is {valuation_date}; this draft of version 2.0 runs from {effective_from}.
at: valuation_date
headline: The valuation is from before this draft of GN29 was to apply
fix: Confirm that this is the right version. The other rules were still run.
examples:
  - given: {valuation_date: 2021-03-31}
    expect: pass
  - given: {valuation_date: 2020-03-31}
    expect: review
