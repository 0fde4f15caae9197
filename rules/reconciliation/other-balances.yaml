title: No unusual line changes the amount in the balance sheet
cite: The amount in the balance sheet
severity: error
area: figures
reading: >
  The standards list what may stand between the deficit and the net liability, and each of those has a key.
  Any further line may be sound, but only a reviewer can say so.
define:
  further: '[each for each in lines(disclosures.balance_sheet, "other") if each.amount != 0]'
when:
  - that: stated(disclosures.balance_sheet)
    else: The note gives no balance sheet.
require:
  - that: _all_trivial(further)
    else: The net liability includes {listed(further)}, which no rule can confirm.{in_note_unit}
review_if: true
at: disclosures.balance_sheet.other
headline: >-
  The net liability includes {_with_unit(total_of(further))} for {[each.label for each in further]}, which needs
  explaining
size: _in_currency(total_of(further))
fix: Ask what the line is, and which paragraph of the standard lets it stand in the net liability.
examples:
  - expect: pass
  - given: {disclosures: {balance_sheet: {other: {Not provided for: -270}, net_liability: 0}}}
    expect: review
    says: '-270 for "Not provided for" in the balance sheet'
    size: 270
  - given: {disclosures: {balance_sheet: {other: {Reimbursement rights: nil}}}}
    expect: pass
  - given: {disclosures: {balance_sheet: {other: {Rounding: 1}}}}
    expect: pass
  - given: {disclosures: {balance_sheet: null}}
    expect: not_applicable
