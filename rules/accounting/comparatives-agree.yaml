title: Last year's column adds up, and closes where this year's opens
cite: The comparative figures
severity: error
area: figures
reading: Last year's figures are part of this year's accounts, so they must add up in the same way.
define:
  owed: disclosures.previous_obligation
  held: disclosures.previous_assets
  rolled:
    takes: [about, table, movements, this_year]
    value: >
      ([tally(f"Last year's closing {about}", line(table, "opening") + movements, line(table, "closing"))]
       if stated(table.opening, table.closing) else [])
      + ([tally(f"The opening {about}", line(this_year, "opening"), line(table, "closing"))]
       if stated(this_year.opening, table.closing) else [])
  sums: >
    rolled("obligation", owed, _obligation_movements(owed), disclosures.obligation)
    + rolled("assets", held, _asset_movements(held), disclosures.assets)
when:
  - that: count(sums) > 0
    else: Last year's column of the roll-forwards is not given.
require: all_agree(sums)
message: "{summary(sums)}"
details: layout(sums)
at: disclosures.previous_obligation if stated(owed) else disclosures.previous_assets
headline: "{_gap_found(sums)}"
size: _gap_size(sums)
put_right: _gap_cure(sums)
fix: '{_gap_fix(sums, "Agree the column to last year''s accounts, and show any restatement.")}'
examples:
  - given: {disclosures: {previous_obligation: {opening: 900, current_service_cost: 100, interest_cost: 70, benefits_paid: 70, closing: 1000}}}
    expect: pass
  - given: {disclosures: {previous_assets: {opening: 700, interest_income: 56, employer_contributions: 64, closing: 800}}}
    expect: fail
    size: 20
  - expect: not_applicable
