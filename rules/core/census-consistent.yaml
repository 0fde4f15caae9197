title: No row of the census contradicts itself
cite: actulint's own check
severity: warning
area: data
reading: >
  An age or a length of service may not follow from the date beside it, an active member may have a past date
  of leaving, or a salary may be above the total pay. The re-run uses the dates and the salary. The actuary
  may have used the other cell.
when: has_census
outcomes:
  - if: count(census_conflicts) > 0
    then: review
    because: In some rows two cells contradict each other, and the re-run uses one of them.
  - then: pass
headline: Some rows of the census contradict themselves
details: census_conflicts
at: census.file
fix: Ask the employer which cell is right, and the actuary which was valued.
examples:
  - expect: pass
  - files: {members.csv: "id,date_of_birth,age,service,salary\nA1,1960-03-31,35,20,26000"}
    expect: review
    says: does not follow from
  - about: A member who was taken on again may keep an old date of leaving.
    files: {members.csv: "id,age,service,salary,status,date_of_leaving\nA1,48,20,26000,active,\nA2,48,20,26000,active,2007-06-30"}
    expect: review
    says: row 3
  - given: {plan: {minimum_wage_share: 50%}}
    files: {members.csv: "id,age,service,salary,total_pay\nA1,48,20,26000,2000"}
    expect: review
    says: above the total pay
  - given: {census: null}
    expect: not_applicable
