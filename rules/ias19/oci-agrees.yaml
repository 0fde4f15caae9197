title: Other comprehensive income holds the period's remeasurements
cite: "IAS 19.120, 127, 156"
severity: error
area: figures
reading: >
  They are the actuarial loss on the obligation, less the return on assets above interest, plus the rise in
  the asset ceiling's effect. For leave and other long-term benefits they stay in profit or loss.
define:
  table: disclosures.oci
  parts: _oci_rest + less(_oci_asset_gain)
  ceiling_rise: >
    otherwise(line(disclosures.asset_ceiling, "asset_ceiling_loss"), lines(table, "asset_ceiling_loss"))
  # Lines under other that a roll-forward shows too.
  carried_over: lines(table, "other") if count(unpaired(lines(table, "other"), other_rises)) == 0 else []
  _on_rights: >
    otherwise(line(disclosures.reimbursement_rights, "actuarial_gain"), lines(table, "reimbursement_gain"))
  due: "[] if is_other_long_term else remeasurements + less(_on_rights) + ceiling_rise + carried_over"
  _whole: line(table, "total") if stated(table.total) or count(parts) == 0 else parts
  # Any other line has its own rule, and is set aside here, unless it is a remeasurement by another name.
  _set_aside: >
    lines(table, "other") if is_post_employment and count(carried_over) == 0
    and not otherwise(tally("", _whole, due).agrees, false) else []
  shown: _whole + less(_set_aside)
  same_line:
    takes: [there, name]
    value: >
      [tally(capitalised(first(line(table, name)).label), line(table, name), line(there, name))]
      if stated(line(table, name), line(there, name)) else []
  own_sums: >
    ([tally("The total of other comprehensive income", parts, line(table, "total"))] if count(parts) > 0 and stated(table.total) else [])
    + split_of_losses(table)
  sums: >
    [tally("The remeasurements", shown, due)] + own_sums
    + [each for name in ["demographic_loss", "financial_loss", "experience_loss"]
    for each in same_line(disclosures.obligation, name)]
    + ([tally("The return on assets above interest", _oci_asset_gain, line(disclosures.assets, "actuarial_gain")
    + ([] if stated(table.reimbursement_gain) else _on_rights))]
    if stated(table.actuarial_gain, disclosures.assets.actuarial_gain) else [])
when:
  - _is_revised
  - has_note
  - that: stated(table) or is_post_employment
    else: Remeasurements of an other long-term benefit stay in profit or loss.
  - is_other_long_term or rollforwards_known
  - that: stated(table) or any_amount(due)
    else: The period has no remeasurements.
require:
  - that: not is_other_long_term or not any_amount(shown)
    else: For an other long-term benefit, nothing goes to other comprehensive income.
    headline: Remeasurements of {_with_unit(total_of(shown))} on an other long-term benefit bypass profit or loss
    size: _in_currency(total_of(shown))
    fix: Take these remeasurements to profit or loss.
  - is_other_long_term or all_agree(sums)
review_if:
  - that: is_post_employment and all_agree(own_sums) and labels_explain(sums)
    because: The gap matches {_explaining(widest(sums))}.
    fix: Ask whether that is a remeasurement under another name, and have both tables show it alike.
  - that: >
      is_post_employment and all_agree(own_sums) and count(ceiling_rise) == 0
      and any_amount(ceiling_effect + lines(disclosures.previous, "asset_ceiling_effect"))
    because: A change in the asset ceiling may explain it.
    fix: Ask for the roll-forward of the asset ceiling's effect.
message: "{summary(sums)}"
details: layout(sums)
at: disclosures.oci
headline: "{_gap_found(sums)}"
size: _gap_size(sums)
put_right: _gap_cure(sums)
fix: '{_gap_fix(sums, "Agree other comprehensive income, before tax, to the gains and losses in the roll-forwards.")}'
examples:
  - expect: pass
  - given: {disclosures: {oci: {financial_loss: 25, experience_loss: 15, actuarial_gain: 6}}}
    expect: pass
  - given: {disclosures: {oci: {total: (34)}}}
    expect: fail
    says: the total in other comprehensive income would correct it
  - about: The return on assets was left out.
    given: {disclosures: {oci: {total: 40}}}
    expect: fail
  - given: {disclosures: {oci: {financial_loss: 15, experience_loss: 25, actuarial_gain: 6}}}
    expect: fail
    says: The loss from financial assumptions
  - given: {disclosures: {oci: {total: 47}, asset_ceiling: {opening: 0, asset_ceiling_loss: 13, closing: 13}}}
    expect: pass
  - given: {disclosures: {oci: {total: 47}, balance_sheet: {asset_ceiling_effect: 13}}}
    expect: review
  - given:
      disclosures:
        obligation: {experience_loss: null, other: &labelled {Experience adjustments: 15}}
        oci: {financial_loss: 25, actuarial_gain: 6, other: *labelled}
    expect: pass
  - given: {plan: {type: leave}}
    expect: fail
  - given: {plan: {type: leave}, disclosures: {oci: null}}
    expect: not_applicable
  - given: {disclosures: {oci: null}}
    expect: unchecked
  - given: {disclosures: null}
    expect: not_applicable
    says: No accounting note
  - given: {disclosures: {obligation: null}}
    expect: unchecked
    says: disclosures.obligation.opening
  - about: Nothing was remeasured.
    given:
      disclosures:
        obligation: {financial_loss: 0, experience_loss: 0}
        assets: {actuarial_gain: 0}
        oci: null
    expect: not_applicable
  - about: The total is 20 more than 25 + 15 - 6, and a line under other is 20.
    given: {disclosures: {obligation: {other: {Sundry: 20}}, oci: {total: 54}}}
    expect: review
    says: matches "Sundry"
  - about: The return is printed as it bears on the total, 25 + 15 - 6.
    given: {disclosures: {oci: {financial_loss: 25, experience_loss: 15, actuarial_gain: -6}}}
    expect: pass
  - about: The total shows that the return was added, though it was a gain.
    given: {disclosures: {oci: {financial_loss: 25, experience_loss: 15, actuarial_gain: 6, total: 46}}}
    expect: fail
    size: 12
  - about: A recharge is set aside, and the rest is 9 short.
    given:
      disclosures: {oci: {actuarial_loss: 31, actuarial_gain: 6, other: {Recharged: -20}, total: 5}}
    expect: fail
    size: 9
  - given: {disclosures: {reimbursement_rights: {actuarial_gain: 14}, oci: {total: 20}}}
    expect: pass
  - about: Before the revision.
    given: {valuation_date: 2011-12-31}
    expect: not_applicable
    says: revised standard
