title: Each unusual movement has its counterpart in another table
cite: The agreement of the tables
severity: error
area: figures
reading: >
  What moves the obligation or the assets is charged to the expense or to other comprehensive income, or
  moves both alike; and what is charged moved one of them. Lines are paired by amount, and several may net to
  one charge. An acquisition need not be charged, if the movement in the net liability shows it. An exchange
  difference needs no counterpart, since it goes to the accounts' own translation reserve. A line with no counterpart may be sound, as a capitalised cost is, so it goes to review.
define:
  charges: lines(disclosures.expense, "other") + lines(disclosures.oci, "other")
  typed: >
    [each for each in lines(disclosures.obligation, "other") + lines(disclosures.assets, "other")
    + lines(disclosures.asset_ceiling, "other") + charges if each.amount != 0]
  labelled:
    takes: [printed, labels]
    value: "[each for each in printed if any(mentions(each.name, label) for label in labels)]"
  # One table may have a key for running costs where the other has a label.
  costs_paid: unsigned(lines(disclosures.assets, "administration_cost"))
  costs_charged: lines(disclosures.expense, "administration_cost")
  uncharged: unpaired(other_rises, charges + unpaired(costs_charged, costs_paid))
  unfounded: unpaired(charges, other_rises + unpaired(costs_paid, costs_charged))
  net_to_one_charge: count(unfounded) == 1 and count(uncharged) > 1 and tally("", uncharged, unfounded).agrees
  exempt: labelled(uncharged, uncharged_labels)
  keyed_transfers: lines(disclosures.obligation, "transfers") + less(lines(disclosures.assets, "transfers"))
  exempt_are_shown: >
    stated(disclosures.net_liability_movement) and any(tally("", here, there).agrees
    for here in [exempt, exempt + keyed_transfers]
    for there in [lines(disclosures.net_liability_movement, "other"), lines(disclosures.net_liability_movement, "other", "transfers")])
  excused: "[each.name for each in (uncharged + unfounded if net_to_one_charge else exempt if exempt_are_shown else [])]"
  translated: "[each.name for each in labelled(uncharged, ['exchange', 'currency', 'translation', 'forex'])]"
  alone: >
    [each for each in typed if each.name in [one.name for one in uncharged + unfounded] and each.name not in excused + translated]
  misplaced: >
    labelled([each for each in lines(disclosures.oci, "other") if each.amount != 0], cost_labels)
    + ([] if losses_go_to_expense else
    labelled([each for each in lines(disclosures.expense, "other") if each.amount != 0], remeasurement_labels))
when:
  - that: count(typed) > 0
    else: The roll-forwards and the charges have no line under other.
require:
  - that: _all_trivial(alone)
    else: No line of another table matches {listed(alone)}.
    headline: >-
      {capitalised(first(alone).label)} ({_with_unit(first(alone).amount)}) in {first(alone).table} has no counterpart
      in another table
    size: _in_currency(max(abs(each.amount) for each in alone))
  - that: _all_trivial(misplaced)
    else: To judge by the label, {listed(misplaced)} may be in the wrong statement.
    headline: >-
      {capitalised(first(misplaced).label)} ({_with_unit(first(misplaced).amount)}) may not belong in
      {first(misplaced).table}
    size: _in_currency(total_of(misplaced))
    fix: Ask whether the line is a cost of the period or a remeasurement, and move it if need be.
review_if: true
message: The note has {plural(count(typed), "movement", "movements")} with a label of its own.{in_note_unit}
details: listed(typed)
at: disclosures
fix: Ask where the other side of the entry is, and whether the standard allows it there.
examples:
  - about: A cost that is put off.
    given: {disclosures: {expense: {other: {Deferred to next year: -60}}}}
    expect: review
    says: matches -60 for "Deferred to next year" in the expense
  - about: A cost that is never charged, though the net liability shows it.
    given: {disclosures: {obligation: {other: &amended {Past service cost: 50}}, net_liability_movement: {other: *amended}}}
    expect: review
  - given: {disclosures: {obligation: {other: *amended}, expense: {other: *amended}}}
    expect: pass
  - given: {disclosures: {obligation: {other: *amended}, oci: {other: *amended}}}
    expect: review
    says: wrong statement
  - about: One movement is charged twice.
    given: {disclosures: {obligation: {other: &sundry {Sundry: 50}}, expense: {other: *sundry}, oci: {other: *sundry}}}
    expect: review
  - about: A cost is moved from one statement to the other.
    given: {disclosures: {expense: {other: {Sundry: -50}}, oci: {other: *sundry}}}
    expect: review
  - given: {disclosures: {obligation: {other: &paid {Paid in by members: 40}}, assets: {other: *paid}}}
    expect: pass
  - given: {disclosures: {assets: {other: {Insurer's charges: -5}}, expense: {administration_cost: 5}}}
    expect: pass
  - given: {disclosures: {assets: {administration_cost: 5}, expense: {other: {Insurer's charges: 5}}}}
    expect: pass
  - given:
      disclosures: &translated
        obligation: {other: {Exchange differences: 30}}
        assets: {other: {Exchange differences: 20}}
    expect: pass
  - given: {disclosures: {obligation: {other: &bought {Acquired with a business: 30}}}}
    expect: review
    says: 30 for "Acquired with a business"
  - given: {disclosures: {obligation: {other: *bought}, net_liability_movement: {other: *bought}}}
    expect: pass
  - given: {disclosures: {<<: *translated, oci: {other: {Exchange differences: 10}}}}
    expect: pass
  - given: {disclosures: {<<: *translated, net_liability_movement: {other: {Exchange differences: 10}}}}
    expect: pass
  - given: {disclosures: {obligation: {other: {Sundry: nil}}}}
    expect: not_applicable
