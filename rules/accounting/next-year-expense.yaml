title: Next year's expense adds up, and its interest follows from the closing figures
cite: Next year's expense
severity: error
area: figures
reading: >
  No standard asks for it, but many notes print it. Its interest cost is this year's discount rate on the
  closing obligation, allowing for the service cost and the benefits that fall due.
define:
  _table: disclosures.next_year
  _interest_parts: lines(_table, "interest_cost") + deduct(lines(_table, "interest_income"))
  _parts: >
    lines(_table, "current_service_cost") + otherwise(line(_table, "net_interest"), _interest_parts) + lines(_table, "other")
  _sums: >
    ([tally("Next year's expense", _parts, line(_table, "total"))] if count(_parts) > 0 and stated(_table.total) else [])
    + ([tally("Next year's net interest", _interest_parts, line(_table, "net_interest"))]
    if stated(_table.net_interest, _table.interest_cost, _table.interest_income) else [])
  _has_interest: stated(_table.interest_cost, closing_obligation, discount_rates)
  _owed: total_of(closing_obligation)
  _first_payments: >
    otherwise(first([each.amount for each in maturity_spans if otherwise(each.end >= 1, true)]), _owed / 2)
  _bounds: >
    [(min(discount_rates) - rate_rounding) * max(_owed - _first_payments, 0),
    (max(discount_rates) + rate_rounding) * (_owed + total_of(lines(_table, "current_service_cost")))]
when:
  - that: count(_sums) > 0 or _has_interest
    else: The note gives nothing of next year's expense that can be checked.
outcomes:
  - if: not all_agree(_sums)
    then: fail
    because: "{summary(_sums)}"
    headline: "{_gap_found(_sums)}"
    size: _gap_size(_sums)
    fix: "{_gap_fix(_sums, 'Ask the actuary which line is wrong or missing, and correct the total.')}"
  - if: _has_interest and _outside(_table.interest_cost, _bounds) > 2 * note_rounding
    then: review
    because: >-
      Next year's interest cost is {_table.interest_cost}. At {discount_rates} on {_owed} it lies between
      {as_printed(min(_bounds))} and {as_printed(max(_bounds))}.{in_note_unit}
    headline: Next year's interest cost does not follow from this year's discount rate
    size: _in_currency(_outside(_table.interest_cost, _bounds))
    fix: Ask which rate and which obligation it was worked out from.
  - then: pass
    because: "{summary(_sums)}"
details: layout(_sums)
at: disclosures.next_year
examples:
  - about: 8% of 1,180 is 94.
    given: {disclosures: {next_year: &coming {current_service_cost: 130, interest_cost: 94, interest_income: 73, total: 151}}}
    expect: pass
  - given: {disclosures: {next_year: {<<: *coming, total: 160}}}
    expect: fail
    size: 9
  - given: {disclosures: {next_year: {<<: *coming, interest_cost: 124, total: 181}}}
    expect: review
  - expect: not_applicable
