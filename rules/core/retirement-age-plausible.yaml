title: The members' ages are consistent with the retirement age
cite: actulint's own check
severity: error
area: assumptions
reading: >
  If the members' ages stop short at 58, people do not retire at 65. If many are at work well past the
  stated age, they do not retire at it. A young workforce thins out by degrees, and is not questioned.
  Less evidence is needed where the ages stop at a usual retirement age, and retiring then would cost much
  more. An age that was raised lately looks the same as a wrong one, so a person decides. The limits are ours.
define:
  youngest_tested: 54
  window_years: 5
  thinnest: percent(0.08)  # of the members expected above an age
  most_overdue: percent(0.05)
  least_cost: percent(0.15)  # of the obligation
  # With last year's census, it is further evidence if those who came to the age then left.
  reached: {takes: [step], value: 'reaching(step.age) if _has_study else unknown("There is no previous census.")'}
  chance_of: {takes: [step], value: "step.chance * min(otherwise(reached(step).chance * 2, 1), 1)"}
  is_usual_and_costly:
    takes: [step]
    value: >
      step.age in usual_retirement_ages and chance_of(step) < usual_age_chance
      and otherwise(effect_of_retiring_at(run_conventions, step.age) > least_cost * adopted.obligation, false)
  cliffs: >
    [step for step in age_steps(youngest_tested, plan.retirement_age - 1, window_years)
     if step.above < thinnest * step.expected and (chance_of(step) < rare_chance or is_usual_and_costly(step))]
  cliff: first([step for step in cliffs if chance_of(step) == min(chance_of(each) for each in cliffs)])
  overdue: overdue_members(1)
when:
  - _goes_on
  - that: _is_a_workforce and stated(plan.retirement_age)
    else: This test needs a retirement age and a usable census of {fewest_for_a_workforce} active members.
outcomes:
  - if: overdue >= 5 and overdue > most_overdue * active_members
    then: review
    headline: '{overdue} members are still at work more than a year after retirement age'
    because: They are over {most_overdue} of those in service, and each is valued as retiring at once.
    fix: Ask the employer at what age people do retire, and the actuary to value on that age.
  - if: not stated(plan.retirement_service) and not has_model_points and not is_range("withdrawal") and count(cliffs) > 0
    then: review
    headline: Retirement is assumed at {plan.retirement_age}, but the members' ages stop at {cliff.age}
    because: >-
      There are {cliff.below} members in the {window_years} years below {cliff.age}, so the adopted rates lead us to
      expect about {_nearest(cliff.expected)} just above it. There are {cliff.above}.{f" Of {reached(cliff).members} who would have reached it in the period, {reached(cliff).left} left." if otherwise(reached(cliff).left, 0) > 0 else ""}
      The effect is that of retirement at {cliff.age}.
    effect: effect_of_retiring_at(run_conventions, cliff.age)
    put_right: >
      [{"plan.retirement_age": cliff.age}]
      + ([{"plan.benefits.early_retirement": none}] if otherwise(plan.benefits.early_retirement.minimum_age >= cliff.age, false) else [])
    fix: >-
      Ask the employer at what age people do retire, and whether it has been raised. Ask the actuary to value
      on that age, or to allow for early retirement.
  - then: pass
message: The retirement age is {plan.retirement_age}.
at: plan.retirement_age
examples:
  - files: &to_58
      members.csv: |
        id,age,service,salary
        A1,53.5,10,26000
        A2,53.5,11,26100
        A3,53.5,12,26200
        A4,53.5,13,26300
        A5,53.5,14,26400
        A6,53.5,15,26500
        A7,54.5,10,26600
        A8,54.5,11,26700
        A9,54.5,12,26800
        A10,54.5,13,26900
        A11,54.5,14,27000
        A12,54.5,15,27100
        A13,55.5,10,27200
        A14,55.5,11,27300
        A15,55.5,12,27400
        A16,55.5,13,27500
        A17,55.5,14,27600
        A18,55.5,15,27700
        A19,56.5,10,27800
        A20,56.5,11,27900
        A21,56.5,12,28000
        A22,56.5,13,28100
        A23,56.5,14,28200
        A24,56.5,15,28300
        A25,57.5,10,28400
        A26,57.5,11,28500
        A27,57.5,12,28600
        A28,57.5,13,28700
        A29,57.5,14,28800
        A30,57.5,15,28900
    expect: pass
  - given: {plan: {retirement_age: 65}}
    files: *to_58
    expect: review
    says: stop at 58
  - given: {plan: {retirement_age: 55}}
    files: *to_58
    expect: review
    says: 12 members are still at work
  - about: Eight members are thin evidence, but 58 is a usual age and much of the obligation turns on it.
    given: {plan: {retirement_age: 65}}
    files: &few_to_58
      members.csv: |
        id,age,service,salary
        B1,54,25,60000
        B2,54.5,25,60000
        B3,55,25,60000
        B4,55.5,25,60000
        B5,56,25,60000
        B6,56.5,25,60000
        B7,57,25,60000
        B8,57.5,25,60000
        A1,25,2,15000
        A2,26,2,15000
        A3,27,2,15000
        A4,28,2,15000
        A5,29,2,15000
        A6,30,2,15000
        A7,31,2,15000
        A8,32,2,15000
        A9,33,2,15000
        A10,34,2,15000
        A11,35,2,15000
        A12,36,2,15000
        A13,37,2,15000
        A14,38,2,15000
        A15,39,2,15000
        A16,40,2,15000
        A17,41,2,15000
        A18,42,2,15000
        A19,43,2,15000
        A20,44,2,15000
        A21,45,2,15000
        A22,46,2,15000
        A23,47,2,15000
        A24,48,2,15000
    expect: review
    says: There are 8 members in the 5 years below 58
  - about: The same ages, where pay grows at the discount rate, so that the age of retirement matters little.
    given: {plan: {retirement_age: 65}, assumptions: {discount_rate: 7%, salary_escalation: 7%}}
    files: *few_to_58
    expect: pass
  - expect: not_applicable
  - given: {entity: {going_concern: false}}
    expect: not_applicable
