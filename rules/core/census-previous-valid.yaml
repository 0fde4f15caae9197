title: Every row of the previous census can be read
cite: actulint's own check
severity: warning
area: data
kind: confirm
reading: The comparisons with this year's census skip a cell that cannot be read, so it is listed here.
when:
  - that: stated(previous_census.file)
    else: There is no previous census.
require: previous_census_faults.count == 0
review_if: true
message: The previous census has {plural(previous_census_faults.count, "fault", "faults")}.
details: previous_census_faults.lines
at: previous_census_faults.at
headline: The previous census has {plural(previous_census_faults.count, "fault", "faults")}
fix: Correct these rows. If the previous valuation was not a year ago, give period_start.
examples:
  - given: {previous_census: {file: previous.csv}}
    files: {previous.csv: "id,age,service,salary\nA1,47,19,25000"}
    expect: pass
  - given: {previous_census: {file: previous.csv}}
    files: {previous.csv: "id,age,service,salary\nA1,47,19,#REF!"}
    expect: review
    says: [previous.csv, row 2]
  - expect: not_applicable
