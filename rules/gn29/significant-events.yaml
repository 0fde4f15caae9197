title: The report mentions the events that affected its assumptions
cite: K(ii)
severity: warning
area: disclosures
when: _is_actuarys_report
require:
  - that: stated(statements.significant_events)
    else: The report says nothing of it.
headline: The report mentions no events that affected its assumptions
fix: Mention the known events that were considered, or say that there were none.
examples:
  - given: {statements: {significant_events: "One bond defaulted in the year."}}
    expect: pass
  - expect: fail
  - given: {actuary: null, data_summary: null}
    expect: not_applicable
