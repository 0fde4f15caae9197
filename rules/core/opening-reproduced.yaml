title: The opening obligation follows from the previous census
cite: actulint's own check
severity: error
area: liability
reading: >
  The previous census is valued on the previous assumptions and terms, with today's conventions. If the
  opening figure was wrong, its correction is a prior-period error and no experience of this year. The
  preceding valuation may have been modelled otherwise, so a person decides.
define:
  ours: _nearest(opening_rerun(run_conventions))
  unstated: otherwise(assumption_changes.financial.unstated + assumption_changes.demographic.unstated, [])
when:
  - _has_previous_census
  - has_census
  - that: not is_provident_fund
    else: A provident fund is not valued by projected unit credit.
  - that: stated(_opening_reported)
    else: The note gives no opening obligation.
require: abs(_opening_reported - ours) <= tolerance * ours + note_rounding * note_unit
review_if: true
headline: The opening obligation is {gap(_opening_reported, ours)} the re-run of last year's census
message: The note opens at {_opening_reported}. The previous census, on the previous assumptions and terms, gives {ours}.
details: '[f"Not given, and so taken as unchanged: {unstated}."] if count(unstated) > 0 else []'
size: abs(ours - _opening_reported)
at: disclosures.obligation.opening
fix: >-
  Agree the opening figure, the previous census and the previous assumptions to last year's report. If that
  report was wrong, ask whether the correction has been shown as this year's experience.
examples:
  - about: 15/26 x 26,000 x 19 years x (1.05 / 1.08)^11 = 209,058.
    given: &last_year
      previous_census: {file: previous.csv}
      previous_assumptions: {discount_rate: 8%, salary_escalation: 5%, mortality: 0%, withdrawal: 0%}
      disclosures: {obligation: {opening: 209058}}
    files: &previous {previous.csv: "id,age,service,salary\nA1,47,19,26000"}
    expect: pass
    says: "gives 209,058"
  - given: {<<: *last_year, disclosures: {unit: lakh, obligation: {opening: 1.60}}}
    files: *previous
    expect: review
    size: 49058
  - about: The plan paid half as much then.
    given: {<<: *last_year, previous_plan: {accrual: 15/52}, disclosures: {obligation: {opening: 104529}}}
    files: *previous
    expect: pass
  - given: {<<: *last_year, previous_assumptions: null}
    files: *previous
    expect: unchecked
  - expect: not_applicable
  - given: {<<: *last_year, census: null}
    files: *previous
    expect: not_applicable
  - given: {<<: *last_year, plan: {type: provident_fund, accrual: null, benefits: null}}
    files: {members.csv: "id,age,balance\nA1,48,900000", previous.csv: "id,age,balance\nA1,47,800000"}
    expect: not_applicable
  - given: {<<: *last_year, disclosures: null}
    files: *previous
    expect: not_applicable
