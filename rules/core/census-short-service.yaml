title: An open plan has members of short service
cite: actulint's own check
severity: error
area: data
reading: >
  Service before vesting earns benefit, but a census is often cut at the vesting period. We ask where nobody has
  served less than about that long, unless the report says that the plan is closed, or last year's census shows that
  nobody has joined. The effect takes the newest members back through the adopted rates of leaving, as if hiring had
  been steady. The limits are ours.
define:
  usual_vesting: 5
  # A census that was cut starts within a year of the cut, or just before it where a part year counts.
  cuts: '[years for years in [usual_vesting, otherwise(plan.benefits.withdrawal.vesting + 0, 0)] if years >= 2]'
  starts_at_vesting: any(years - 0.4 <= least <= years + 1 for years in cuts)
  band_years: 3
  fewest_expected: 10
  matters: 0.01  # of the obligation
  least: round_down(least_service, 0.1)
  unlisted: unlisted_members(run_conventions, band_years)
  is_closed: >
    _mentions_any([statements.plan_description, statements.plan_changes, statements.significant_events, statements.data_gaps],
                  ["closed", "no new members", "no new entrants", "hiring freeze", "recruitment"])
    or otherwise(least_service - least_service_before > years_since_previous * 0.9, false)
    or otherwise(data_summary.joiners == 0, false)
when:
  - that: >
      _goes_on and _is_a_workforce and stated(least, adopted)
      and otherwise(kind_of(plan.type).pays_one_sum or kind_of(plan.type).pays_for_days, false)
    else: This test needs a re-run of a lump sum or leave plan, with the service of {fewest_for_a_workforce} members.
outcomes:
  - if: >
      starts_at_vesting and not is_closed
      and unlisted.members >= fewest_expected and unlisted.obligation > matters * adopted.obligation
    then: review
    because: With steady hiring there would be about {_nearest(unlisted.members)} more members.
  - then: pass
message: The shortest service in the census is {least} years.
headline: Members with under {_nearest(least)} years of service seem to have been left out
effect: _nearest(unlisted.obligation)
at: census.file
fix: Agree the census to the payroll, and have every member valued from joining. If the plan is closed, ask since when.
examples:
  - about: >
      Thirty joined over three years, so fifty more would have joined over five. With pay and interest equal, each year
      of their service is worth 15,000, and they have 125 years among them.
    given: &level {assumptions: {salary_escalation: 8%}, results: null}
    files: &vested {members.csv: "id,age,service,salary,count\nA1,40,5,26000,15\nA2,40,7,26000,15"}
    expect: review
    effect: 1875000
  - given: {<<: *level, statements: {plan_description: The plan is closed to new entrants.}}
    files: *vested
    expect: pass
  - expect: not_applicable
