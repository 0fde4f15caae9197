title: The conventions do not hold the obligation down
cite: actulint's own check
severity: error
area: liability
kind: judgement
reading: >
  Counting age and service in whole years, and putting exits and pay rises at one end of a year, are
  approximations, whether they are stated or are matched to the figures. They are compared with a run on exact ages and service, with exits in the middle of the year and
  pay that rises evenly. Completed service is a departure from a plan that pays for part years. Otherwise the
  approximations are questioned only if together they matter, by a threshold that is ours.
define:
  matters: 0.05
  exactly: '{"age": "exact", "service": "exact", "exit_timing": "mid", "salary_increase": "continuous"}'
  short_cuts: >
    [each.name for each in entries(run_conventions) for exact in entries(exactly)
     if each.name == exact.name and each.value != exact.value]
  in_words: some_conventions_in_words(run_conventions, short_cuts)
  exact_figure: rerun(conventions_but(run_conventions, exactly)).obligation
  # When pay rises is a fact about the employer, so a timing that we only inferred is allowed as much again.
  on_own_pay_timing: >
    exact_figure if stated(conventions.salary_increase) else
    rerun(conventions_but(conventions_but(run_conventions, exactly), {"salary_increase": run_conventions.salary_increase})).obligation
  holds_it_down: >
    adopted.obligation < min(exact_figure, on_own_pay_timing) * (1 - matters) or adopted.obligation < exact_figure * (1 - 2 * matters)
  with_part_years: 'rerun(conventions_but(run_conventions, {"service": "exact"})).obligation'
  drops_part_years: otherwise(conventions.service == "completed" and plan.service_rounding != "completed", false)
when:
  - that: has_census and not is_provident_fund
    else: There is no census to value by projected unit credit.
  - that: otherwise(count(short_cuts) > 0, false)
    else: No approximation is stated or found.
outcomes:
  - if: holds_it_down
    then: review
    headline: Approximations in the model put the obligation {distance(adopted.obligation, exact_figure)} below an exact run
    effect: exact_figure - adopted.obligation
    fix: Ask the actuary to value on exact ages and service, or to show that these approximations are fair to this plan.
  - if: drops_part_years and adopted.obligation < with_part_years * (1 - tolerance)
    then: review
    because: The plan pays for part years, and counting them gives {with_part_years}.
    headline: Part years of service are dropped, though the plan pays for them
    effect: with_part_years - adopted.obligation
    fix: Value each member's exact service, and round it at exit as the plan does.
  - then: pass
message: With {in_words}, the obligation is {adopted.obligation}. An exact run gives {exact_figure}.
at: conventions
examples:
  - given: {conventions: {service: completed}}
    expect: pass
  - about: Three years for 3.9 lose 15,000 x 0.9 x (1.05 / 1.08)^10.
    given: {conventions: {service: completed}}
    files: {members.csv: "id,age,service,salary\nA1,48,3.9,26000"}
    expect: review
    effect: 10186
  - about: The same figure, where the report does not state how it counts service.
    given: {results: {obligation: 33952}}
    files: {members.csv: "id,age,service,salary\nA1,48,3.9,26000"}
    expect: review
    says: service in completed years
  - about: The same part year in 20.9 is 4.3%.
    given: {conventions: {service: completed}, plan: {service_rounding: exact}}
    files: {members.csv: "id,age,service,salary\nA1,48,20.9,26000"}
    expect: review
    says: though the plan pays for them
    effect: 10186
  - given: {conventions: {service: exact, attribution: formula}}
    expect: not_applicable
  - given: {conventions: {age: nearest}, census: null}
    expect: not_applicable
