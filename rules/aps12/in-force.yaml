title: The standard was in force for this valuation
cite: Version
severity: warning
area: disclosures
kind: confirm
headline: APS12 may not be the standard in force at {valuation_date}
require:
  - that: valuation_date >= reissued_on
    else: Before {reissued_on} it was GN12.
  - that: valuation_date < aps27_from
    else: APS 27 applies from {aps27_from}, and we could not confirm whether it withdrew APS12.
review_if: true
message: The valuation is at {valuation_date}.
at: valuation_date
fix: Confirm that this is the right standard. The other rules were still run.
examples:
  - given: {valuation_date: 2012-03-31}
    expect: pass
  - expect: review
    says: GN12
  - given: {valuation_date: 2018-03-31}
    expect: review
    says: APS 27
