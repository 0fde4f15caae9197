title: The reconciliations that every accounting note has
issuer: actulint
status: Shared by the AS 15, IAS 19 and GN29 packs, which give their own paragraphs.
abstract: true

parameters:
  trivial_share:
    value: 0.1%
    about: >
      An item that is no more than this share of the obligation needs no words and no counterpart.
      It never excuses a sum that does not add up. Our reading.
  uncharged_labels:
    value: [acquisition, acquisitions, acquired, combination, combinations, amalgamation, merger, demerger,
            disposal, disposals, divestiture, divestitures, transfer, transfers, transferred, exchange, currency, translation]
    about: Words that mark a line under other as a movement that is neither a cost nor a remeasurement.
  cost_labels:
    value: [service cost, interest cost, curtailment, amendment]
    about: Words that mark a line under other as a cost of the period.
  remeasurement_labels:
    value: [actuarial, experience, remeasurement, remeasurements]
    about: Words that mark a line under other as a remeasurement.

define:
  has_note:
    value: stated(disclosures)
    when_false: No accounting note is given.
  # A pack replaces this where its standard excuses some plans from giving the tables.
  tables_due: true
  # A pack replaces this where its standard has other comprehensive income.
  losses_go_to_expense: true

  years_in_period: years_between(period_start, add_days(valuation_date, 1))
  # Reports measure a period that is not a year in months or in days.
  period_lengths: >
    [years_in_period] if years_in_period == 1 else
    [months_between(period_start, add_days(valuation_date, 1)) / 12, years_in_period,
    days_between(period_start, add_days(valuation_date, 1)) / 365]

  deduct:
    takes: printed
    value: less(unsigned(printed))
  any_amount:
    takes: printed
    value: any(each.amount != 0 for each in printed)
  loss_parts:
    takes: table
    value: lines(table, "demographic_loss", "financial_loss", "experience_loss")
  losses_in:
    takes: table
    value: otherwise(line(table, "actuarial_loss"), loss_parts(table))
  _obligation_movements:
    takes: table
    value: >
      lines(table, "current_service_cost", "past_service_cost", "curtailment_loss", "settlement_loss",
      "interest_cost", "employee_contributions", "transfers")
      + deduct(lines(table, "benefits_paid", "benefits_paid_by_employer", "settlements_paid"))
      + losses_in(table) + lines(table, "other")
  _asset_movements:
    takes: table
    value: >
      (lines(table, "interest_income", "actuarial_gain") if stated(table.interest_income) or stated(table.actuarial_gain)
      else lines(table, "actual_return"))
      + lines(table, "employer_contributions", "employee_contributions", "transfers")
      + deduct(lines(table, "benefits_paid", "settlements_paid", "administration_cost")) + lines(table, "other")
  # Experience alone beside the total is a remark, not a split.
  split_of_losses:
    takes: table
    value: >
      [tally("The parts of the actuarial loss", loss_parts(table), line(table, "actuarial_loss"))]
      if stated(table.actuarial_loss) and count(loss_parts(table)) > 1 else []

  # Reports print the return on assets here as a gain or as a loss. The total shows which.
  _oci_rest: >
    losses_in(disclosures.oci) + less(lines(disclosures.oci, "reimbursement_gain"))
    + lines(disclosures.oci, "asset_ceiling_loss", "other")
  _oci_adds_up_with:
    takes: gain
    value: otherwise(tally("", _oci_rest + less(gain), line(disclosures.oci, "total")).agrees, false)
  _oci_return_is_reversed: >
    count(_oci_rest) > 0 and not _oci_adds_up_with(lines(disclosures.oci, "actuarial_gain"))
    and _oci_adds_up_with(less(lines(disclosures.oci, "actuarial_gain")))
  _oci_asset_gain: >
    less(lines(disclosures.oci, "actuarial_gain")) if _oci_return_is_reversed else lines(disclosures.oci, "actuarial_gain")

  _is_trivial:
    takes: figure
    value: abs(figure) <= max(2 * note_rounding, otherwise(trivial_share * total_of(closing_obligation), 0))
  # Several small lines count together, so that a large one cannot be typed in pieces.
  _all_trivial:
    takes: printed
    value: _is_trivial(sum(abs(each.amount) for each in printed))

  shows_assets: >
    any_amount(lines(disclosures.assets, "opening", "employer_contributions", "transfers", "closing")
    + lines(disclosures.balance_sheet, "assets"))
  closing_obligation: >
    otherwise(line(disclosures.obligation, "closing"), line(disclosures.balance_sheet, "obligation"))
  ceiling_effect: >
    unsigned(otherwise(line(disclosures.balance_sheet, "asset_ceiling_effect"),
    lines(disclosures.asset_ceiling, "closing")))
  # Costs that are still to be charged. A pack whose standard allows none replaces this.
  deferred_costs: >
    lines(disclosures.balance_sheet, "unrecognised_past_service_cost", "unrecognised_transitional_liability",
    "unrecognised_actuarial_loss")
  unrecognised: ceiling_effect + less(deferred_costs) + lines(disclosures.balance_sheet, "other")
  provides_in_full: >
    tally("", closing_obligation + unrecognised, line(disclosures.balance_sheet, "net_liability")).agrees
  # Where plan.funding is left out, a note with no assets that provides for the whole obligation is unfunded.
  has_assets:
    value: >
      shows_assets or (plan.funding != "unfunded" and (stated(plan.funding) or not otherwise(provides_in_full, false)))
    when_false: The plan is unfunded, so it has no assets to disclose.
  closing_assets: >
    otherwise(line(disclosures.assets, "closing"), unsigned(line(disclosures.balance_sheet, "assets")))
    if has_assets else []
  _shows_rights_apart: stated(disclosures.reimbursement_rights.closing, closing_obligation) and not shows_assets
  return_is_split: stated(disclosures.assets.interest_income) or stated(disclosures.assets.actuarial_gain)

  # What the roll-forwards' lines under other add to the net liability. One that is in both tables adds nothing.
  other_rises: >
    unpaired(lines(disclosures.obligation, "other"), lines(disclosures.assets, "other"))
    + less(unpaired(lines(disclosures.assets, "other"), lines(disclosures.obligation, "other")))
    + lines(disclosures.asset_ceiling, "other")
  listed:
    takes: printed
    value: '[f"{each.amount} for {each.label} in {each.table}" for each in printed]'
  _with_unit:
    takes: figure
    value: 'f"{figure} {disclosures.unit}" if stated(disclosures.unit) else f"{figure}"'
  _in_currency:
    takes: figure
    value: amount(abs(figure) * note_unit)

  # How a finding sets out a list of tallies.
  all_agree:
    takes: tallies
    value: all(each.agrees for each in tallies)
  disagreeing:
    takes: tallies
    value: "[each for each in tallies if stated(each) and not each.agrees]"
  in_note_unit: >
    f"""{f" Amounts are in {disclosures.unit}s." if stated(disclosures.unit) else ""}{
    f" They are taken as rounded to {disclosures.rounded_to}." if stated(disclosures.rounded_to) else ""}"""
  side:
    takes: [printed, total]
    value: >
      f"{total} in {first(printed).table}" if count(printed) == 1 else
      "nil" if count(printed) == 0 else f"{total} by adding up"
  outcome:
    takes: sum_up
    value: >
      f"{sum_up.about}: {side(sum_up.lines, sum_up.total)}, against {side(sum_up.against, sum_up.other_total)}."
  shortfall:
    takes: sum_up
    value: >
      run_together([f"The gap is {sum_up.gap}, and rounding explains at most {sum_up.allowance}.",
      f"Reversing the sign of {'one of ' if count(sum_up.mended_by) > 1 else ''}{_named(_reversible(sum_up))} would correct it."
      if count(sum_up.mended_by) > 0 else
      f"It is the size of {_named(left_out(sum_up))}, which may have been left out." if count(left_out(sum_up)) == 1 else ""])
  _reversible:
    takes: sum_up
    value: "[each for each in sum_up.lines + sum_up.against if each.name in sum_up.mended_by]"
  _named:
    takes: printed
    value: '[f"{each.label} in {each.table}" for each in printed]'
  # The headline, size and fix of a finding on a list of tallies, from the one with the widest gap.
  _gap_found:
    takes: tallies
    value: >
      f"""There is a gap of {_with_unit(widest(tallies).gap)} in {in_a_sentence(widest(tallies).about)}{
      f": {first(_reversible(widest(tallies))).label} may have the wrong sign" if count(widest(tallies).mended_by) == 1 else ""}"""
  _gap_size:
    takes: tallies
    value: _in_currency(widest(tallies).gap)
  _gap_cure:
    takes: tallies
    value: with_sign_reversed(first(widest(tallies).mended_by)) if count(widest(tallies).mended_by) == 1 else none
  _gap_fix:
    takes: [tallies, usual]
    value: >
      f"Confirm the sign of {_named(_reversible(widest(tallies)))} with the actuary, and correct the note."
      if count(widest(tallies).mended_by) == 1 else
      f"Ask whether {_named(left_out(widest(tallies)))} was left out, and correct the note."
      if count(widest(tallies).mended_by) == 0 and count(left_out(widest(tallies))) == 1 else usual
  summary:
    takes: tallies
    value: >
      f"""{run_together([outcome(each) for each in tallies] if count(disagreeing(tallies)) == 0 else
      [f"{outcome(each)} {shortfall(each)}" for each in disagreeing(tallies)])}{in_note_unit}"""
  column:
    takes: [printed, total]
    value: >
      [] if count(printed) < 2 else
      [f"{'-' if each.amount < 0 else '+'} {abs(each.amount)}  {capitalised(each.label)}" for each in printed]
      + [f"= {total}"]
  layout:
    takes: tallies
    value: >
      [text for each in (tallies if count(tallies) == 1 else disagreeing(tallies))
      for text in column(each.lines, each.total) + column(each.against, each.other_total)]

# An invented note. Interest is 8% of each opening balance.
example:
  given:
    valuation_date: 2024-03-31
    plan: {funding: insured}
    census: null
    results: null
    previous_assumptions: {discount_rate: 8%}
    disclosures:
      obligation:
        {opening: 1000, current_service_cost: 120, interest_cost: 80, benefits_paid: -60,
         demographic_loss: 0, financial_loss: 25, experience_loss: 15, closing: 1180}
      assets:
        {opening: 800, interest_income: 64, employer_contributions: 100, benefits_paid: -60,
         actuarial_gain: 6, closing: 910}
      balance_sheet: {net_liability: 270}
