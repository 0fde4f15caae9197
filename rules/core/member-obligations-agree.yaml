title: Each member's reported obligation follows from the census and the stated assumptions
cite: actulint's own check
severity: warning
area: liability
reading: >
  Errors in members' figures can cancel in the total. So their differences from the re-run are added up
  without their signs, and compared with the tolerance. Unstated conventions that give the members'
  figures are accepted.
define:
  found: member_comparison
  gross: amount(found.gross_difference)
  gathering: >
    [f"{band.label} ({percent(band.gross_difference / found.gross_difference)} of them)"
     for band in found.bands if band.gathers]
  pattern: >
    [] if found.differing == 0 else
    [f"The differences are concentrated in: {gathering}."] if count(gathering) > 0 else
    ["The differences are not concentrated by age, service, group or the cap."]
  largest: >
    [f"Row {each.row}, member {each.id}: {amount(each.reported)} is reported, against {amount(each.obligation)}."
     for each in leading(found.largest, 5)]
  remarks: >
    ([] if found.without_figure == 0 else [f"Not compared: {plural(found.without_figure, 'row', 'rows')} with no figure."])
    + ([] if conventions_in_words(found.conventions) == "" else [f"The re-run uses {conventions_in_words(found.conventions)}."])
when:
  - that: has_member_obligations and not is_provident_fund
    else: The census gives no obligation for each member.
require: gross <= tolerance * found.obligation + found.compared / 2
headline: The obligations of {plural(found.differing, "member", "members")} differ from the re-run, by {gross} in all
size: gross
message: >-
  The tolerance of {tolerance} is exceeded on {found.differing} of {plural(found.compared, 'row', 'rows')}.
  Without their signs the differences add up to {gross}, on a re-run of {amount(found.obligation)}.
details: remarks + pattern + largest
at: census.file
fix: Ask for the working of the members who differ most, and compare it with `actulint value --member`.
examples:
  - files: {members.csv: "id,age,service,salary,reported_obligation\nA1,48,20,26000,226348"}
    expect: pass
  - about: Two members, each worth 226,348, whose errors cancel.
    files: {members.csv: "id,age,service,salary,reported_obligation\nA1,48,20,26000,256348\nA2,48,20,26000,196348"}
    expect: fail
    says: ["2 of 2 rows", "60,000", member A2]
  - about: A member with three years, worth 15,000 x 3 x (1.05 / 1.08)^10, is left out.
    files: {members.csv: "id,age,service,salary,reported_obligation\nA1,48,20,26000,226348\nA2,48,3,26000,0"}
    expect: fail
    says: "concentrated in: service under 5"
  - expect: not_applicable
