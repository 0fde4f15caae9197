title: Pensions have not outrun the pension escalation
cite: actulint's own check
severity: error
area: assumptions
reading: >
  The middle rise among those who drew a pension in both censuses is compared with the assumption, on the share of
  the pension that is indexed. We allow for one year of high inflation. The limits are ours.
define:
  margin: percent(0.0125)
  fewest_pensioners: 5
  share: otherwise(plan.indexed_share, 0)
  assumed: percent(otherwise(assumptions.pension_escalation, 0) * share)
  seen: _rate_shown(pension_rises.actual)
  as_seen: >
    {"plan.indexed_share": share if share > 0 else 1,
     "assumptions.pension_escalation": min(_rate_shown(seen / (share if share > 0 else 1)), _discount_high)}
when:
  - that: otherwise(kind_of(plan.type).pays_pension, false) and _goes_on and otherwise(_has_study, false)
    else: This test needs a pension plan with both censuses.
  - that: pension_rises.members >= fewest_pensioners and years_since_previous >= 0.9
    else: Too few drew a pension in both censuses, or the period is too short, to say how pensions are rising.
require: seen <= assumed + margin
review_if: true
headline: Pensions rose by {seen} a year, where the basis assumes {assumed}
message: >-
  The pensions of {pension_rises.members} members grew by {seen} a year. The basis gives {assumed}, and we allow {margin} more.
effect: _cost_of(as_seen)
put_right: as_seen
at: assumptions.pension_escalation
fix: Ask the actuary for the increases of recent years, and why those to come should be lower.
examples:
  - given: &pensions
      previous_census: {file: previous.csv}
      plan: {type: pension, accrual: 1/60, indexed_share: 100%, spouse_share: 50%}
      assumptions: {pension_escalation: 2%, married: 90%, spouse_age_difference: -4, annuitant_mortality: LIC a(1996-98)}
      results: null
    files:
      previous.csv: &before "id,age,service,salary,status,pension\nP1,69,,,pensioner,10000\nP2,69,,,pensioner,10000\nP3,69,,,pensioner,10000\nP4,69,,,pensioner,10000\nP5,69,,,pensioner,10000"
      members.csv: "id,age,service,salary,status,pension\nP1,70,,,pensioner,10500\nP2,70,,,pensioner,10500\nP3,70,,,pensioner,10500\nP4,70,,,pensioner,10500\nP5,70,,,pensioner,10500"
    expect: review
    says: rose by 5% a year
  - given: *pensions
    files:
      previous.csv: *before
      members.csv: "id,age,service,salary,status,pension\nP1,70,,,pensioner,10300\nP2,70,,,pensioner,10300\nP3,70,,,pensioner,10300\nP4,70,,,pensioner,10300\nP5,70,,,pensioner,10300"
    expect: pass
  - given: *pensions
    files: {previous.csv: *before}
    expect: not_applicable
  - expect: not_applicable
