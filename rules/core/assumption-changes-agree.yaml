title: The disclosed effects of changes in assumptions follow from the previous and present assumptions
cite: actulint's own check
severity: error
area: figures
reading: >
  With a census, today's members are valued on the previous assumptions, and the financial and the demographic ones are
  then changed in turn. Either may go first, so a disclosed part may lie anywhere between the two results.
  A previous assumption that is not given is taken as unchanged. If the figures then disagree, and that
  could be why, the rule is unchecked.
  Without a census, each rate's change is multiplied by the note's own sensitivity to it, or by its duration.
  That is an approximation, so only a wrong sign fails.
define:
  # A published table that shows experience alone says that the other parts are nil.
  _splits:
    takes: part
    value: >
      stated(part.financial_loss) or stated(part.demographic_loss)
      or (not has_census and stated(part.experience_loss) and not stated(part.actuarial_loss))
  table: disclosures.oci if _splits(disclosures.oci) and not _splits(disclosures.obligation) else disclosures.obligation
  financial: assumption_changes.financial
  demographic: assumption_changes.demographic
  disclosed_financial: whole(otherwise(table.financial_loss, 0) * note_unit)
  disclosed_demographic: whole(otherwise(table.demographic_loss, 0) * note_unit)
  whole: {takes: [figure], value: "amount(round_down(figure + 0.5, 1))"}
  lower: {takes: [effect], value: "amount(min(effect.taken_first, effect.taken_second))"}
  upper: {takes: [effect], value: "amount(max(effect.taken_first, effect.taken_second))"}
  allowance:
    takes: [effect]
    value: >
      whole(change_tolerance * max(abs(lower(effect)), abs(upper(effect)))
      + least_change * adopted.obligation + note_rounding * note_unit)
  within:
    takes: [disclosed, effect]
    value: lower(effect) - allowance(effect) <= disclosed <= upper(effect) + allowance(effect)
  agrees:
    takes: [disclosed, effect, lacking]
    value: >
      within(disclosed, effect) or (count(lacking) > 0 and unknown(
        f"The note gives {disclosed} and the re-run {ours(effect)}, but without {lacking} that decides nothing."))
  ours:
    takes: [effect]
    value: >
      f"{whole(lower(effect))}" if upper(effect) - lower(effect) < 1
      else f"{whole(lower(effect))} to {whole(upper(effect))}"
  # An unstated change of the other kind matters too, through the order of the two steps.
  lacking_for_financial: financial.unstated + (demographic.unstated if disclosed_demographic != 0 else [])
  lacking_for_demographic: demographic.unstated + (financial.unstated if disclosed_financial != 0 else [])
  unstated: financial.unstated + demographic.unstated
  _financial_agrees: agrees(disclosed_financial, financial, lacking_for_financial)
  _demographic_agrees: agrees(disclosed_demographic, demographic, lacking_for_demographic)
  _financial_is_out: otherwise(not _financial_agrees, false)
  _rerun_is_out: has_census and not (_financial_agrees and _demographic_agrees)
  _gain_or_loss: {takes: figure, value: 'f"""a {"gain" if figure < 0 else "loss"} of {whole(abs(figure))}"""'}
  _side_by_side:
    takes: [kind, disclosed, effect]
    value: >
      f"""Changes in {kind} assumptions give {_gain_or_loss(disclosed)} in the note, and {_gain_or_loss(lower(effect))}{
      "" if upper(effect) - lower(effect) < 1 else f" to {_gain_or_loss(upper(effect))}"} in the re-run"""
  _rerun_found: >
    _side_by_side("financial", disclosed_financial, financial) if _financial_is_out else
    _side_by_side("demographic", disclosed_demographic, demographic)
  _beyond: {takes: [disclosed, effect], value: "max(lower(effect) - disclosed, disclosed - upper(effect))"}
  _rerun_gap: >
    _beyond(disclosed_financial, financial) if _financial_is_out else _beyond(disclosed_demographic, demographic)
  _rerun_reasons: >
    run_together([f"The financial part is further from ours than the allowance of {allowance(financial)}."
    if _financial_is_out else "", f"The demographic part is further from ours than the allowance of {allowance(demographic)}."
    if otherwise(not _demographic_agrees, false) else ""])

  # From the note alone, in its own unit.
  _moves: rate_moves(_longest_slope)
  _loss: otherwise(table.financial_loss, 0)
  _owed: otherwise(_noted_obligation, results.obligation / note_unit)
  _least: as_printed(_moves.least * _owed)
  _most: as_printed(_moves.most * _owed)
  _expected: 'f"{_least}" if _least == _most else f"{_least} to {_most}"'
  _is_sized: all(each.basis != "direction" for each in _moves.moved)
  _attrition_moved: otherwise(printed_rates("withdrawal") != previous_rates("withdrawal"), false)
  _is_mixed: _attrition_moved or abs(otherwise(table.demographic_loss, 0)) > least_change * _owed
  _noise: least_change * _owed + note_rounding
  _margin: >
    sum(max(abs(each.least), abs(each.most)) for each in _moves.moved if each.basis != "direction")
    * (mixed_change_tolerance if _is_mixed else sensitivity_change_tolerance)
  _gap: max(_least - _loss, _loss - _most)
  # The financial change may have been made first, on the obligation without the demographic loss.
  _fits: >
    any((_moves.least - _margin) * base - _noise <= _loss <= (_moves.most + _margin) * base + _noise
    for base in [_owed, _owed - otherwise(table.demographic_loss, 0)])
  _all_one_way: all(each.least >= 0 for each in _moves.moved) or all(each.most <= 0 for each in _moves.moved)
  _is_backwards: >
    count(_moves.moved) > 0 and _all_one_way and abs(_loss) > _noise and _loss * (_moves.least + _moves.most) < 0
  _lacks_pay: salary_linked and not stated(printed_rates("salary_escalation")) and not stated(printed_rates("medical_cost_trend"))
  # A range or bands can hide a change, and a plan that pays for life has rates that a note may not print.
  _sees_every_rate: >
    not _lacks_pay and otherwise(count(printed_rates("salary_escalation")), 1) == 1
    and not otherwise(kind_of(plan.type).pays_for_life, false)
  _as_words: {takes: figure, value: 'f"""{"gain" if figure < 0 else "loss"} of {abs(figure)}{_noted_unit}"""'}
when:
  - that: stated(previous_assumptions) or stated(previous_rates("discount_rate"))
    else: No previous assumptions are given.
  - that: _splits(table)
    else: The note does not split the actuarial loss by kind of assumption.
  - that: not is_provident_fund
    else: A provident fund is not valued by projected unit credit.
  - that: has_census or (stated(_owed) and count(_moves.moved) + count(_moves.unchanged) > 0)
    else: There is no census, and the note does not give its obligation with the rates of both years.
outcomes:
  - if: _rerun_is_out and stated(obligation_reproduced) and not obligation_reproduced
    then: review
    because: "{_rerun_reasons} The obligation itself does not reproduce, which may be the cause."
    headline: "{_rerun_found}"
    size: _rerun_gap
    fix: Settle the difference in the obligation first, and then look at this again.
  - if: _rerun_is_out
    then: fail
    because: "{_rerun_reasons}"
    headline: "{_rerun_found}"
    size: _rerun_gap
    fix: Ask the actuary for the split, with last year's assumptions and the sign of each part. Experience may be mixed into it.
  - if: has_census or (_is_sized and _fits and not _is_backwards)
    then: pass
  - if: _fits and not _is_backwards
    then: not_applicable
    because: The financial loss has a possible sign, but there is no census or sensitivity to test its size by.
  - if: count(_moves.one_sided) > 0
    then: unchecked
    because: >-
      The note shows a financial {_as_words(_loss)}, which the rates that are given for both years do not explain.
      Without {_moves.one_sided} that decides nothing.
    fix: Add {_moves.one_sided} to the submission.
  - if: count(_moves.moved) == 0
    then: review
    headline: The note shows a financial {_as_words(_loss)}, though no financial assumption changed
    size: amount(_gap * note_unit)
    fix: Ask whether one year's rates are misprinted, or whether the figure is experience.
  - if: _is_backwards and _sees_every_rate
    then: fail
    headline: The note shows a financial {_as_words(_loss)}, but the rates moved the other way
    size: amount(_gap * note_unit)
    fix: Ask whether the figure has the wrong sign, or the two years' rates are swapped.
  - then: review
    because: '{"The note gives no salary growth, which may have changed too." if _lacks_pay else ""}'
    headline: >-
      The note shows {"no financial gain or loss" if _loss == 0 else f"a financial {_as_words(_loss)}"}, where its rates and sensitivities give a
      {_as_words(_least if _loss < _least else _most)}
    size: amount(_gap * note_unit)
    fix: Ask the actuary for the effect of each change. Part of it may have been shown as demographic or as experience.
message: >-
  {f"The note moves the obligation by {disclosed_financial} for financial assumptions and by
  {disclosed_demographic} for demographic ones. The re-run gives {ours(financial)} and {ours(demographic)}." if has_census else
  f"The note moves the obligation by {_loss}{_noted_unit} for financial assumptions. Taken together, the changes in the rates come to about {_expected}{_noted_unit}."
  if count(_moves.moved) > 0 else
  f"The note moves the obligation by {_loss}{_noted_unit} for financial assumptions, with the same {words(_moves.unchanged)} in both years."}
details: >
  [f"On the previous assumptions, today's members are worth {amount(assumption_changes.previous_basis)}."]
  + ([f"Not given, and so taken as unchanged: {unstated}."] if count(unstated) > 0 else []) if has_census else
  [f"""The {words(each.assumption)} went from {each.before} to {each.now}: {as_printed(each.least * _owed)}{
  "" if each.least == each.most else f" to {as_printed(each.most * _owed)}"}{_noted_unit}, going by the {each.basis}.""" for each in _moves.moved]
at: table
examples:
  - about: At 9% the obligation was 300,000 x (1.05 / 1.09)^10 = 206,419, so the loss is 19,929.
    given:
      previous_assumptions: &before {discount_rate: 9%, salary_escalation: 5%, mortality: 0%, withdrawal: 0%}
      disclosures: {unit: lakh, obligation: {financial_loss: 0.20}}
    expect: pass
    says: "19,929"
  - about: The loss is shown as a gain.
    given:
      previous_assumptions: *before
      disclosures: {obligation: {financial_loss: -19929}}
    expect: fail
  - about: A demographic loss, though no decrement changed.
    given:
      previous_assumptions: *before
      disclosures: {obligation: {financial_loss: 19929, demographic_loss: 5000}}
    expect: fail
    says: The demographic part
  - about: Last year's salary escalation may have differed too.
    given:
      previous_assumptions: {discount_rate: 9%}
      disclosures: {obligation: {financial_loss: 38000}}
    expect: unchecked
    says: previous_assumptions.salary_escalation
  - expect: not_applicable
  - about: The note shows no loss from a change of assumptions.
    given: {previous_assumptions: *before}
    expect: not_applicable
  - given:
      previous_assumptions: *before
      disclosures: {obligation: {financial_loss: 19929}}
      plan: {type: provident_fund, accrual: null, benefits: null}
    files: {members.csv: "id,age,balance\nA1,48,900000"}
    expect: not_applicable
  - given:
      previous_assumptions: *before
      disclosures: {obligation: {financial_loss: 19929}}
      census: null
      results: null
    expect: not_applicable
    says: no census
  - about: The obligation and the loss are both half as much again as 226,348 and 19,929.
    given:
      previous_assumptions: *before
      results: {obligation: 339522}
      disclosures: {obligation: {financial_loss: 29894}}
    expect: review
    says: does not reproduce
  - about: A point on the discount rate takes 8% off, so on last year's rate the obligation is 80 lower.
    given: &alone
      census: null
      previous_assumptions: *before
      disclosures: &note
        obligation: {financial_loss: 76, closing: 1000}
        sensitivities: [{assumption: discount_rate, shift: 1%, change: -80}]
    expect: pass
    says: come to about 80
  - given: {<<: *alone, disclosures: {<<: *note, obligation: {financial_loss: 26, closing: 1000}}}
    expect: review
    size: 54
  - given: {<<: *alone, disclosures: {<<: *note, obligation: {closing: 1000}, oci: {financial_loss: -76}}}
    expect: fail
    says: the other way
  - given:
      <<: *alone
      assumptions: {salary_escalation: 5% - 9%}
      previous_assumptions: {<<: *before, salary_escalation: 5% - 9%}
      disclosures: {<<: *note, obligation: {financial_loss: -76, closing: 1000}}
    expect: review
  - about: The whole loss is shown as experience.
    given: {<<: *alone, disclosures: {<<: *note, obligation: {experience_loss: 76, closing: 1000}}}
    expect: review
    says: no financial gain or loss
  - given: {<<: *alone, previous_assumptions: {<<: *before, discount_rate: 8%}}
    expect: review
    says: no financial assumption changed
  - given: {<<: *alone, previous_assumptions: {discount_rate: 8%}}
    expect: unchecked
    says: previous_assumptions.salary_escalation
  - given: {<<: *alone, disclosures: {<<: *note, sensitivities: null}}
    expect: not_applicable
  - given: {<<: *alone, disclosures: {<<: *note, sensitivities: null, duration: 8}}
    expect: pass
  - about: Each end of the range fell by about a point.
    given:
      <<: *alone
      assumptions: {discount_rate: 7.9% - 8.2%}
      previous_assumptions: {<<: *before, discount_rate: 9% - 9.1%}
    expect: pass
