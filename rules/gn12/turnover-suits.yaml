title: The floor is not lowered by assuming that nobody resigns
cite: "5"
severity: error
area: assumptions
reading: >
  The decrements are left to the actuary, and the floor takes them as they are. Where the discount rate is above
  salary escalation, a benefit is worth less the later it is paid, so having nobody resign lowers the obligation
  and the floor together. We ask if a workforce is assumed almost always to stay once it has vested, and modest turnover
  would add much. The figures are ours.
define:
  fewest_rows: 20  # a handful of members may well all stay
  years_to_vest: 5
  token: 0.005
  modest: percent(0.03)
  matters: 0.05
  later_turnover: max(each.rate for each in yearly_exits("withdrawal", years_to_vest))
  with_modest_turnover: '_obligation_on({"withdrawal": modest})'
when:
  - going_concern
  - that: otherwise(known(adopted) and census_rows >= fewest_rows and "withdrawal" in exits_paid, false)
    else: There is no re-run of a sizeable workforce that is paid on resigning.
outcomes:
  - if: later_turnover < token and with_modest_turnover > adopted.obligation * (1 + matters)
    then: review
    because: >-
      After the next {years_to_vest} years, {later_turnover} of members a year are assumed to resign. At {modest} a year the
      obligation would be {with_modest_turnover}, against {adopted.obligation}.
  - then: pass
headline: Almost nobody is assumed to resign, which lowers the obligation and the floor
effect: with_modest_turnover - adopted.obligation
put_right: with_rate("withdrawal", modest)
at: assumptions.withdrawal
fix: Ask the actuary for the entity's own experience of leavers.
examples:
  - given: &paid {plan: {benefits: {withdrawal: {vesting: 5}}}}
    files: &workforce
      members.csv: "id,age,service,salary\nA,30,5,9000\nB,31,5,9000\nC,32,5,9000\nD,33,5,9000\nE,34,5,9000\nF,35,5,9000\n\
        G,36,5,9000\nH,37,5,9000\nI,38,5,9000\nJ,39,5,9000\nK,40,5,9000\nL,41,5,9000\nM,42,5,9000\nN,43,5,9000\n\
        O,44,5,9000\nP,45,5,9000\nQ,46,5,9000\nR,47,5,9000\nS,48,5,9000\nT,49,5,9000"
    expect: review
  - given: {<<: *paid, assumptions: {withdrawal: 2%}}
    files: *workforce
    expect: pass
  - about: Pay keeps up with the discount rate, so it does not matter when members leave.
    given: {<<: *paid, assumptions: {salary_escalation: 8%}}
    files: *workforce
    expect: pass
  - given: *paid
    expect: not_applicable
  - given: {entity: {going_concern: false}}
    expect: not_applicable
