title: The report's summary of its data agrees with the census
cite: actulint's own check
severity: warning
area: data
reading: >
  Each statistic that the report gives is compared with the census, allowing for rounding and for ages and
  service counted in whole years. Inactive members are a pension plan's deferred members and pensioners,
  and those who have left a provident fund's employer and still have a balance.
define:
  round_sums: 0.0005  # a sum of money is often typed to the nearest thousand
  given: "[each for each in census_statistics if stated(each.reported)]"
  label:
    takes: each
    value: f"the {words(each.name)} of {each.category} members"
  allowance:
    takes: each
    value: >
      rounding(each.reported)
      + (round_sums * each.found if mentions(each.name, "salary") or mentions(each.name, "balance") else 0)
  compared: "[each for each in given if stated(each.found)]"
  differing: >
    [each for each in compared
     if not each.lowest - allowance(each) <= each.reported <= each.highest + allowance(each)]
  beyond_the_census: "[label(each) for each in given if not stated(each.found)]"
when:
  - that: stated(data_summary.active) or stated(data_summary.inactive)
    else: The report's summary of its members is not given.
  - has_census
require:
  - count(differing) == 0
  - count(beyond_the_census) == 0 or unknown(f"The census does not give {beyond_the_census}. The rest agree.")
review_if:
  - that: _is_unconfirmed_draft and all(each.name != "count" for each in differing) and otherwise(obligation_reproduced, false)
    because: The obligation reproduces from this census, so we may have taken the wrong figure from the report.
    kind: confirm
    fix: Compare the figure with the report's summary of its data.
message: >-
  {count(compared) - count(differing)} of {plural(count(compared), "statistic", "statistics")} agree with the census.
headline: The report gives {label(first(differing))} as {first(differing).reported}, and the census as {first(differing).found}
details: '[f"The report gives {label(each)} as {each.reported}; the census gives {each.found}." for each in differing]'
at: data_summary
fix: Ask the actuary whether this is the census that was valued. Salaries are compared by the month, in whole currency units.
examples:
  - given: {data_summary: {active: {count: 1, total_salary: 26000, average_age: 48, average_service: 20}}}
    expect: pass
  - given: {data_summary: {active: {count: 2, total_salary: 26000}}}
    expect: fail
    says: the count of active members as 2; the census gives 1
  - about: In a draft that no one has confirmed, and whose obligation reproduces.
    given: {data_summary: {active: {total_salary: 52000}}, draft: {confirmed: false}}
    expect: review
    says: may have taken the wrong figure
  - about: Completed years, and a row that stands for three members.
    given: {data_summary: {active: {count: 4, average_salary: 14000, average_age: 34.5, average_service: 8.0}}}
    files: {members.csv: "id,age,service,salary,count\nA1,48.9,20.8,26000,1\nA2,30.9,4.7,10000,3"}
    expect: pass
  - about: More than a year out.
    given: {data_summary: {active: {average_age: 47.5}}}
    files: {members.csv: "id,age,service,salary\nA1,48.9,20.8,26000"}
    expect: fail
  - given: {data_summary: {active: {count: 1, total_balance: 500000}}}
    expect: unchecked
    says: the total balance of active members
  - about: Someone who has left and been paid is not an inactive member.
    given:
      plan: {type: provident_fund}
      data_summary: {active: {count: 1}, inactive: {count: 1, total_balance: 2 lakh, average_age: 40}}
    files: {members.csv: "id,age,balance,status\nA1,48,900000,active\nB1,40,204000,left\nB2,50,0,left"}
    expect: pass
  - expect: not_applicable
  - given: {census: null, data_summary: {active: {count: 1}}}
    expect: not_applicable
