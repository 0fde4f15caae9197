title: The reported obligation follows from the census and the stated assumptions
cite: actulint's own check
severity: error
area: liability
reading: >
  The census is valued on the adopted basis. If the figure reproduces only under conventions that
  the submission does not state, a reviewer should confirm that they were the ones used.
  A figure that does not reproduce is re-run under the usual mistakes. Those that give it are
  possible causes, and never change the outcome.
define:
  mistakes: '[each for each in gap_causes if each.cause != "conventions"]'
  shown: leading(mistakes, most_causes_shown)
  support:
    takes: [cause]
    value: >
      f"It also matches the reported {words(cause.borne_out_by)}." if count(cause.borne_out_by) > 0 else
      "No other figure confirms it." if count(cause.contradicted_by) == 0 else
      f"It matches the obligation, but not the reported {words(cause.contradicted_by)}."
  needing:
    takes: [cause]
    value: >
      "" if conventions_in_words(cause.conventions) == "" else f", with {conventions_in_words(cause.conventions)}"
  cause_lines: >
    [f"Possible cause: {each.description}{needing(each)}. That gives {amount(each.obligation)}. {support(each)}"
     for each in shown]
  closing_lines: >
    [] if count(mistakes) == count(shown) else
    [f"{plural(count(mistakes) - count(shown), 'weaker cause is', 'weaker causes are')} listed in the full report (--verbose)."]
when:
  - that: not (is_provident_fund and "gn29" in standards)
    else: A provident fund's obligation is checked by the gn29 rules.
require: reproduces(results.obligation, on_defaults.obligation)
review_if:
  - that: obligation_reproduced
    because: >-
      It reproduces, at {adopted.obligation}, with conventions that the submission does not state:
      {unstated_in_words(run_conventions)}.
    headline: The reported obligation reproduces only on conventions that the report does not state
    fix: >-
      Confirm those conventions with the actuary, and state them under conventions, as {describe_conventions(run_conventions)}.
  - that: might_reproduce(results.obligation, adopted.obligation)
    because: The reported figure is rounded too far to tell.
    headline: The reported obligation is rounded too far to be compared with the re-run
    effect: none
    fix: Ask the actuary for the figure in whole currency units.
headline: The reported obligation is {gap(results.obligation, on_defaults.obligation)} the re-run
effect: on_defaults.obligation - results.obligation
message: >-
  The reported obligation, {results.obligation}, is {gap(results.obligation, on_defaults.obligation)}
  the re-run, {on_defaults.obligation}. The tolerance is {tolerance}.{"" if
  might_reproduce(results.obligation, adopted.obligation) or count(gap_causes) > 0 else " None of the usual mistakes or conventions gives the reported figure."}
details: cause_lines + closing_lines
fix: >-
  {"Ask the actuary about each possible cause in turn, and have the valuation corrected." if count(mistakes) > 0
  else "Ask the actuary whether this census, these terms and these assumptions are the ones that were valued."}
examples:
  - expect: pass
  - about: A fifth short.
    given: {results: {obligation: 181000}}
    expect: fail
    says: ["226,348", 20.03%]
    effect: 45348
  - about: Without salary rises the obligation is 300,000 / 1.08^10.
    given: {results: {obligation: 138958}}
    expect: fail
    says: [Salaries are not projected, No other figure confirms it.]
  - about: The same, with its service cost of 138,958 / 20 x 1.08.
    given: {results: {obligation: 138958, service_cost: 7504}}
    expect: fail
    says: It also matches the reported service cost.
  - given: {results: {obligation: 837000}}
    expect: fail
    says: None of the usual mistakes
  - about: Completed service, 3 years for 3.9, gives 15,000 x 3 x (1.05 / 1.08)^10.
    given: {results: {obligation: 33952}}
    files: {members.csv: "id,age,service,salary\nA1,48,3.9,26000"}
    expect: review
    says: service in completed years
  - about: The same figure, where the plan pays for part years.
    given: {results: {obligation: 33952}, plan: {service_rounding: exact}}
    files: {members.csv: "id,age,service,salary\nA1,48,3.9,26000"}
    expect: fail
    says: Only completed years of service are counted
  - about: The same figure, where exact service is stated.
    given: {results: {obligation: 33952}, conventions: {service: exact}}
    files: {members.csv: "id,age,service,salary\nA1,48,3.9,26000"}
    expect: fail
  - given: {results: {obligation: 2 lakh}}
    expect: review
    says: rounded too far
  - given: {assumptions: {mortality: IALM 2016}}
    expect: unchecked
    says: IALM 2016
  - given: {plan: {other_terms: A bonus for directors.}}
    expect: unchecked
  - given: {census: null, results: null}
    expect: unchecked
    says: [census.file, results.obligation]
  - about: GN29 has its own rule for a fund's obligation.
    given: {standards: [gn29], plan: {type: provident_fund, accrual: null, benefits: null}}
    files: {members.csv: "id,age,balance\nA1,48,900000"}
    expect: not_applicable
