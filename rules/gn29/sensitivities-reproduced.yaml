title: Each sensitivity follows from the stated method and inputs
cite: Disclosures, 3 (additional disclosures)
severity: warning
reading: >
  The change in the guarantee is re-run. The note takes the guarantee as the obligation here, so a shifted
  figure or a percentage may be of the guarantee or of the total. The discount rate may move alone, or
  with the expected return. A shift in volatility or withdrawal may be in points, or a share of the
  assumption. Withdrawal moves the term in proportion to the census's working lifetime, or not at
  all if the actuary chose a shorter one. A gap that a term in whole years would explain is for review.
area: figures
define:
  can_shift: >
    ["discount_rate", "guaranteed_rate", "withdrawal"] + (["expected_return"] if has_a_term else [])
    + (["volatility"] if otherwise(on_a_curve, true) else [])
  rows: "[each for each in disclosures.sensitivities if otherwise(each.assumption in can_shift, true)]"
  others: "[each.assumption for each in disclosures.sensitivities if not otherwise(each.assumption in can_shift, true)]"
  beside_ours:
    takes: row
    value: compare_fund_sensitivity(row, _guarantee_and_total, sensitivity_tolerance, _term_is_the_actuarys_choice)
  excess:  # what the tolerance does not cover
    takes: row
    value: beside_ours(row).gap - sensitivity_tolerance * abs(beside_ours(row).rerun) - noise
  astray: "[each for each in rows if otherwise(excess(each) > 0, false)]"
when:
  - that: stated(disclosures.sensitivities)
    else: No sensitivities are disclosed.
  - that: count(rows) > 0
    else: The sensitivities are only to {words(others)}, which the re-run does not shift.
outcomes:
  - if: all(excess(each) <= 0 for each in rows)
    then: pass
  - if: all(excess(each) <= beside_ours(each).coarse for each in astray)
    kind: confirm
    then: review
    because: The reported totals are rounded too coarsely to tell.
    fix: Give the reported guarantee and obligation in full.
  - if: >
      has_a_term and all(each.assumption == "withdrawal" and beside_ours(each).reported * beside_ours(each).rerun >= 0
      and beside_ours(each).gap <= rerun_guarantee / guarantee_run.term for each in astray)
    then: review
    because: A term that was rounded to whole years could explain it.
    kind: confirm
  - if: >  # a change is the difference of two simulations, each with its own error
      stated(simulation.reported_error)
      and all(beside_ours(each).gap <= standard_errors * simulation.reported_error * 2 ** 0.5 for each in astray)
    then: review
    because: That is within the sampling error of the report's {guarantee.paths} paths.
    kind: confirm
  - if: count(guarantee_run.assumed) > 0
    then: unchecked
    because: "{assumed_inputs}"
  - then: fail
message: >-
  {count([each for each in rows if otherwise(excess(each) <= 0, false)])} of {plural(count(rows), "sensitivity", "sensitivities")}
  reproduce, within {sensitivity_tolerance}.{in_note_unit}{f" The re-run leaves out {words(others)}." if count(others) > 0 else ""}
details: >
  [f"{words(each.assumption)} {'+' if each.shift > 0 else ''}{each.shift}: the report has {f'a change of {each.change}' if stated(each.change) else each.obligation}; the re-run's guarantee changes by {beside_ours(each).rerun / note_unit}."
   for each in astray]
headline: The re-run does not give {plural(count(astray), "disclosed sensitivity", "disclosed sensitivities")}
size: max(beside_ours(each).gap for each in astray)
at: disclosures.sensitivities
fix: Ask the actuary to confirm the direction and size of each shift, and that its figure is in the note's unit.
examples:
  - about: For one year, a point on the guaranteed rate costs 500 million x 1% x exp(-0.0815) = 4,608,660.
    given:
      guarantee: &one_year {term: 1}
      results: &results {guarantee: 1613031, obligation: 501613031}
      disclosures:
        unit: million
        sensitivities:
          - {assumption: guaranteed_rate, shift: 1%, change: 4.61}
          - {assumption: guaranteed_rate, shift: 1%, obligation: 6.22}
          - {assumption: guaranteed_rate, shift: 1%, obligation: 506.22}
          - {assumption: expected_return, shift: 1%, change: -100%}
          - {assumption: expected_return, shift: -1%, change: 0.92%}
          - {assumption: discount_rate, shift: 1%, change: -0.016}
          - {assumption: discount_rate, shift: 1%, change: -1.61}
    expect: pass
  - given:
      guarantee: *one_year
      results: *results
      disclosures: {unit: million, sensitivities: [{assumption: guaranteed_rate, shift: 1%, change: 2.3}]}
    expect: fail
    says: "guaranteed rate +1%: the report has a change of 2.3; the re-run's guarantee changes by 4.61"
  - given:
      guarantee: *one_year
      results: {guarantee: 1613031, obligation: 0.5 billion}
      disclosures: {unit: million, sensitivities: [{assumption: guaranteed_rate, shift: 1%, obligation: 530.22}]}
    expect: review
    says: too coarsely
  - given: {disclosures: {sensitivities: [{assumption: withdrawal, shift: 1%, change: -15}]}}
    expect: unchecked
    says: census.file
  - about: The term of 4 years falls to about 3.9, which the report rounds back to 4.
    given:
      census: {file: members.csv}
      guarantee: {term: 4}
      disclosures: {sensitivities: [{assumption: withdrawal, shift: 1%, change: 0}]}
    expect: review
  - about: A shorter term than the members' need not move.
    given:
      census: {file: members.csv}
      guarantee: {term: 3}
      disclosures: {sensitivities: [{assumption: withdrawal, shift: 1%, change: 0}]}
    expect: pass
  - about: Faster exits cannot raise the floor.
    given:
      census: {file: members.csv}
      guarantee: {term: 4}
      disclosures: {sensitivities: [{assumption: withdrawal, shift: 1%, change: 300000}]}
    expect: fail
  - about: The guarantee does not depend on salaries, whatever the method.
    given: {guarantee: null, disclosures: {sensitivities: [&salary {assumption: Salary growth, shift: 1%, change: 5}]}}
    expect: not_applicable
    says: salary escalation
  - given: {guarantee: null, disclosures: {sensitivities: [*salary, {assumption: discount_rate, shift: 1%, change: -5}]}}
    expect: unchecked
    says: guarantee.method
  - given:
      guarantee: *one_year
      disclosures: {unit: million, sensitivities: [*salary, {assumption: guaranteed_rate, shift: 1%, change: 4.61}]}
    expect: pass
    says: leaves out salary escalation
  - expect: not_applicable
  - about: The gap may come from a term that we had to assume.
    given:
      census: {file: members.csv}
      guarantee: {term: null}
      disclosures: {unit: million, sensitivities: [{assumption: guaranteed_rate, shift: 1%, change: 1.01}]}
    expect: unchecked
    says: guarantee.term is not given
  - about: About 2 million under the change on 100,000 paths, which two runs of 100 could explain.
    given:
      guarantee: {method: stochastic, short_rate_volatility: 1%, mean_reversion: 0.1, cte_level: 0%, paths: 100}
      disclosures: {unit: million, sensitivities: [{assumption: guaranteed_rate, shift: 1%, change: 13.01}]}
    expect: review
    says: sampling error
