title: The reported obligation follows from the census and the stated assumptions
cite: actulint's own check
severity: error
area: liability
reading: >
  The actuary's model is matched to all the reported figures together, and the census is valued on it. A figure
  that reproduces on ordinary conventions passes, and the finding says which they were. Conventions may not absorb a
  gap that the other figures contradict. A cause is named only if no reported figure contradicts it.
define:
  cause: first(gap_causes)
  is_confirmed: count(cause.borne_out_by) > 0
  is_a_guess: not is_confirmed and not mentions(cause.cause, "previous")  # last year's rates are no guess
  is_unexplained_excess: >
    results.obligation > adopted.obligation and (count(gap_causes) == 0 or cause.cause == "implied-scale" or _matched.tied > 1 or is_a_guess)
  lower: {takes: cause, value: as_clause(cause.description)}
  named: >
    f"The reported obligation is {gap(results.obligation, adopted.obligation)} the re-run, for no cause that we can find"
    if count(gap_causes) == 0 else
    f"Either {lower(cause)}, or {lower(first([each for each in gap_causes if each != cause]))}" if _matched.tied > 1 else
    cause.description if is_confirmed else f"The reported figure differs from our re-run; perhaps {lower(cause)}"
  support:
    takes: [cause]
    value: >
      f"It also matches the reported {words(cause.borne_out_by)}." if count(cause.borne_out_by) > 0 else
      "No other figure confirms it."
  needing:
    takes: [cause]
    value: >
      "" if cause.conventions == first(gap_causes).conventions or conventions_in_words(cause.conventions) == ""
      else f", with {conventions_in_words(cause.conventions)}"
  cause_lines: >
    [f"Possible cause: {each.description}{needing(each)}. That gives {amount(each.obligation)}. {support(each)}"
     for each in leading(gap_causes, most_causes_shown)]
  closing_lines: >
    [] if _matched.tied < 2 else
    [f"The actuary's {words(_matched.telling) if count(_matched.telling) > 0 else 'working for one member'} would tell these apart."]
when:
  - that: not (is_provident_fund and "gn29" in standards)
    else: A provident fund's obligation is checked by the GN29 rules.
require: obligation_reproduced
review_if:
  - that: might_reproduce(results.obligation, adopted.obligation)
    because: The reported figure is rounded too far to tell.
    headline: The reported obligation is rounded too far to be compared with the re-run
    kind: confirm
    effect: none
    fix: Ask the actuary for the figure in whole currency units.
  - that: _is_unconfirmed_draft and is_unexplained_excess
    because: A benefit that we did not read in the report would do this.
    headline: The reported obligation is {gap(results.obligation, adopted.obligation)} our re-run, so we may have missed a benefit
    kind: confirm
    fix: Compare the plan's terms and the assumptions with the report, and then mark the draft as confirmed.
  - that: stated(_matched.rival)
    because: >-
      It would also reproduce with {unstated_in_words(_matched.rival) if unstated_in_words(_matched.rival) != "" else "the default conventions"},
      but the other reported figures then fit less well.
    fix: Ask the actuary which conventions were used, and about the cause that fits better.
headline: "{named}"
effect: adopted.obligation - results.obligation
put_right: '_matched.changes if count(gap_causes) > 0 else {"results.obligation": adopted.obligation}'
message: >-
  The reported obligation, {results.obligation}, is {gap(results.obligation, adopted.obligation)}
  the re-run, {adopted.obligation}. The tolerance is {tolerance}.{"" if
  might_reproduce(results.obligation, adopted.obligation) or count(gap_causes) > 0 else " None of the usual mistakes or conventions gives the reported figures."}
details: cause_lines + closing_lines
fix: >-
  {"Ask the actuary about this cause, and have the valuation corrected." if count(gap_causes) > 0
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
  - about: In a draft that no one has confirmed, we may have missed a benefit.
    given: {results: {obligation: 837000}, draft: {confirmed: false}}
    expect: review
    says: A benefit that we did not read
  - about: The same, where every figure is a third higher.
    given: {results: {obligation: 301797, service_cost: 16297}, draft: {confirmed: false}}
    expect: review
    says: A benefit that we did not read
  - about: Completed service, 3 years for 3.9, gives 15,000 x 3 x (1.05 / 1.08)^10.
    given: {results: {obligation: 33952}}
    files: {members.csv: "id,age,service,salary\nA1,48,3.9,26000"}
    expect: pass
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
  - about: Pay growth of 3% gives 300,000 x (1.03 / 1.08)^10, with that service cost and those sensitivities.
    given:
      results: {obligation: 186748, service_cost: 10084}
      disclosures:
        sensitivities:
          - {assumption: discount_rate, shift: 1%, obligation: 170305}
          - {assumption: salary_escalation, shift: 1%, obligation: 205692}
    expect: fail
    says: "pay growth of 3%, and not the stated 5%"
  - about: >
      Last year's rate gives 15,000 x 20.25 x (1.05 / 1.083)^10 and its service cost exactly. Service to the
      nearest year comes within 2% of both.
    given: {previous_assumptions: {discount_rate: 8.3%}, results: {obligation: 222908, service_cost: 11921}}
    files: {members.csv: "id,age,service,salary\nA1,48,20.25,26000"}
    expect: review
    says: [Last year's discount rate, fit less well]
  - about: With no turnover given, 5% a year would give 226,348 x 0.95^10, so the report is not blamed.
    given: {assumptions: {withdrawal: null}, results: {obligation: 135523}}
    expect: unchecked
    says: assumptions.withdrawal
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
