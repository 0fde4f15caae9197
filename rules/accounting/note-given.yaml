title: The accounting note is given
cite: The disclosures as a whole
severity: error
area: disclosures
reading: >
  Without the note nothing shows that the accounts comply, so the verdict is at best incomplete.
  This rule says so once, and the rules for each disclosure are not applied.
require: >
  known(disclosures) if not stated(known(disclosures)) else
  stated(closing_obligation) or known(disclosures.obligation.closing)
message: The submission has an accounting note, with an obligation of {total_of(closing_obligation)}.{in_note_unit}
at: disclosures
headline: The submission has no accounting note
fix: Type the note in under disclosures.
examples:
  - expect: pass
  - given: {disclosures: null}
    expect: unchecked
  - given: {plan: {type: leave}, disclosures: {obligation: null}}
    expect: unchecked
    says: disclosures.obligation.closing
  - about: The note is there, but empty.
    given: {disclosures: {obligation: null, assets: null, balance_sheet: null, expense: null}}
    expect: unchecked
