title: About as many members left as the basis expects
cite: actulint's own check
severity: error
area: assumptions
reading: >
  Last year's active members are looked for in this census. Those who were due to retire are left out, and
  the rest who have gone are compared with all the adopted decrements together, in total and by band. A gap
  counts only if chance is unlikely to give it and it is beyond what one odd year would. Members who were
  dropped from the census look like leavers, and are found the same way. The limits are ours.
define:
  seen: leavers_seen
  bands: _too_few_left_in + _too_many_left_in
  band_name: {takes: [band], value: 'f"{band.by} {band.label}"'}
  repriced: _cost_of(_seen_withdrawal_basis) if _leavers_differ else unknown("What was seen gives no rate.")
  odds: >
    "less than 0.1%" if seen.chance < 0.001 else f"{_rate_shown(seen.chance)}"
when:
  - _has_previous_census
  - has_census
  - _goes_on
  - _can_be_traced
  - that: >
      stated(plan.retirement_age) and not is_range("withdrawal")
      and (stated(assumptions.withdrawal) or stated(assumptions.mortality) or stated(assumptions.groups))
    else: This test needs a retirement age and the rates of leaving, and not only their range.
  - that: seen.members > 0
    else: The previous census has no active member who was not due to retire.
outcomes:
  - if: _too_few_left
    then: review
    headline: Only {seen.actual} members left in the period, where the basis expects {_nearest(seen.expected)}
    because: The chance of so few is {odds}. The effect is that of withdrawal at the rate that was seen.
    fix: Ask the actuary for the leavers of recent years, and why more are expected in future.
  - if: _too_many_left
    then: review
    headline: '{seen.actual} members have gone from the census, where the basis expects {_nearest(seen.expected)} to leave'
    because: >-
      The chance of so many is {odds}. Either withdrawal is too low, or members are missing from the census or
      have new ids. Any effect is that of withdrawal at the rate that was seen.
    effect: repriced if repriced > 0 else none  # a fall would be no gain if the members are only missing
    put_right: _seen_withdrawal_basis if repriced > 0 else none
    fix: Agree the census to the payroll and the leavers to the benefits paid. If they did leave, ask the actuary about the rate.
  - if: count(bands) > 0
    then: review
    headline: With {band_name(first(bands))}, {first(bands).actual} members left where the basis expects {_nearest(first(bands).expected)}
    because: The total is as expected, but it is not spread as the basis has it. Any effect is that of the rates seen by service.
    fix: Ask the actuary whether the rates should differ by service, age or group, and check that no members are missing.
  - then: pass
message: >-
  Of {plural(seen.members, "member", "members")} who were not due to retire, {seen.actual} left. The adopted rates give
  {round_down(seen.expected + 0.05, 0.1)}.
details: >
  [f"With {band_name(band)}, {band.actual} of {band.members} left, against {round_down(band.expected + 0.05, 0.1)} expected." for band in bands]
  + ([f"The previous census has {plural(seen.unmatched, 'row', 'rows')} with a blank or repeated id, which cannot be followed."]
  if seen.unmatched > 0 else [])
effect: repriced
put_right: _seen_withdrawal_basis if _leavers_differ else none
at: assumptions.withdrawal
examples:
  - about: Twelve members were 47 with 19 years of service, and all are still there.
    given: {previous_census: &before {file: previous.csv}, assumptions: {withdrawal: 10%}}
    files: &all_stayed
      previous.csv: &twelve |
        id,age,service,salary
        A1,47,19,25000
        A2,47,19,25000
        A3,47,19,25000
        A4,47,19,25000
        A5,47,19,25000
        A6,47,19,25000
        A7,47,19,25000
        A8,47,19,25000
        A9,47,19,25000
        A10,47,19,25000
        A11,47,19,25000
        A12,47,19,25000
      members.csv: |
        id,age,service,salary
        A1,48,20,26000
        A2,48,20,26000
        A3,48,20,26000
        A4,48,20,26000
        A5,48,20,26000
        A6,48,20,26000
        A7,48,20,26000
        A8,48,20,26000
        A9,48,20,26000
        A10,48,20,26000
        A11,48,20,26000
        A12,48,20,26000
    expect: pass
    says: give 1.2
  - about: The chance that none leaves is 0.6^12 = 0.22%.
    given: {previous_census: *before, assumptions: {withdrawal: 40%}}
    files: *all_stayed
    expect: review
    says: so few is 0.2%
  - given: {previous_census: *before, assumptions: {withdrawal: 10%}}
    files: {previous.csv: *twelve}
    expect: review
    says: 11 members have gone
  - about: Eleven leavers are about right in all, but they were the ones who were expected to stay.
    given: {previous_census: *before, assumptions: {withdrawal: {by_service: {0: 90%, 5: 10%}}}}
    files:
      previous.csv: "id,age,service,salary\nA1,47,19,25000\nA2,47,19,25000\nA3,47,19,25000\nA4,47,19,25000\nA5,47,19,25000\nB1,25,1,9000\nB2,25,1,9000\nB3,25,1,9000\nB4,25,1,9000\nB5,25,1,9000"
      members.csv: "id,age,service,salary\nB1,26,2,9500\nB2,26,2,9500\nB3,26,2,9500\nB4,26,2,9500\nB5,26,2,9500"
    expect: review
    says: With service under 2
  - expect: not_applicable
  - given: {previous_census: *before, census: null}
    files: *all_stayed
    expect: not_applicable
  - given: {previous_census: *before, entity: {going_concern: false}}
    files: *all_stayed
    expect: not_applicable
  - given: {previous_census: *before}
    files: {previous.csv: "id,age,service,salary,count\nA1,47,19,25000,12"}
    expect: not_applicable
  - given: {previous_census: *before, plan: {retirement_age: null}}
    files: *all_stayed
    expect: not_applicable
  - about: The only member was due to retire.
    given: {previous_census: *before}
    files: {previous.csv: "id,age,service,salary\nB1,57.5,19,25000"}
    expect: not_applicable
