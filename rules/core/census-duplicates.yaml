title: No member is listed twice
cite: actulint's own check
severity: error
area: data
reading: Ids are compared whatever their letter case. The re-run values every row, repeated or not.
define:
  enough_to_match: '["date_of_birth", "date_of_joining", "salary"]'
when:
  - wants_census
  - that: not (has_census and "id" not in census_columns and all(each in census_columns for each in enough_to_match))
    else: The census has no ids, so rows are compared by their dates and pay, under "No one is listed under two ids".
require: repeated_members.count == 0
message: '{plural(repeated_members.count, "row repeats", "rows repeat")} an earlier id.'
details: repeated_members.lines
at: repeated_members.at
headline: '{plural(repeated_members.count, "census row repeats", "census rows repeat")} an earlier id'
effect: -worth_of_repeats
fix: Remove the repeated rows. If they are different people, give each an id of their own.
examples:
  - expect: pass
  - files: {members.csv: "id,age,service,salary\nA1,48,20,26000\na1,48,20,26000"}
    expect: fail
    says: also on row 2
  - files: {members.csv: "date_of_birth,date_of_joining,salary\n1977-03-31,2005-03-31,26000"}
    expect: not_applicable
    says: by their dates and pay
  - files: {members.csv: "age,service,salary\n48,20,26000"}
    expect: unchecked
  - given: {plan: {type: provident_fund, accrual: null, benefits: null}, census: null}
    expect: not_applicable
    says: without a census
