# What the questions on a basis share. No standard sets any of these limits: each is our own judgement.
parameters:
  widest_net_rate:
    value: 3.5%
    about: Our limit on how far salary escalation may be below the discount rate before we ask.
  usual_net_rate:
    value: 2%
    about: How far below the discount rate we put a salary escalation that is too low, to price the question.
  widest_pay_lead:
    value: 6%
    about: Our limit on how far salary escalation may be above the discount rate permanently.
  usual_pay_lead:
    value: 3%
    about: The most by which we let escalation exceed the discount rate when we price a question.
  pay_freeze_years:
    value: 3
    about: Our view of how many years a pay freeze, or a spell of fast rises, can be foreseen.
  pay_rise_margin:
    value: 1.5%
    about: Our allowance for one year's pay rises being above the long-term rate, beyond chance.
  pay_rise_errors:
    value: 1.65
    about: The standard errors that we allow for chance in pay rises. One workforce in twenty is beyond them.
  pay_year_spread:
    value: 0.75%
    about: Our view of the standard deviation of one year's general pay rise about the long-term rate.
  leavers_year_spread:
    value: 10%
    about: The same for one year's rate of withdrawal, as a share of the long-term rate.
  usual_growth:
    value: 2%
    about: Our view of how fast a workforce usually grows in a year, to judge withdrawal from members' service.
  growth_spread:
    value: 4%
    about: Our view of the standard deviation of that growth from one employer to another.
  widest_growth:
    value: 10%
    about: If service implies yearly growth or shrinkage beyond this, we take the plan to be new or closed, and ignore it.
  net_rate_spread:
    value: 2%
    about: Our view of the standard deviation of lasting pay growth about the discount rate, from one employer to another.
  misjudgement_spread:
    value: 20%
    about: Our view of the standard deviation of what one misjudged assumption is worth. It sets the credibility of a year.
  joint_errors:
    value: 1
    about: The standard errors by which pay and leavers together must point to a larger obligation.
  least_joint_shortfall:
    value: 13.5%
    about: Our limit on how much larger an obligation pay and leavers may together point to, after credibility.
  highest_withdrawal:
    value: 60%
    about: Our limit on the yearly rate of withdrawal, averaged over a career.
  highest_other_decrement:
    value: 2%
    about: Our limit on the yearly rate of death, or of disablement, averaged over a career.
  fewest_for_a_workforce:
    value: 30
    about: Our view of how many members it takes for a census to say anything of withdrawal or retirement.
  long_service_years:
    value: 10
    about: The service from which we count a member as long-serving, to test withdrawal against the census.
  greatest_shrinkage:
    value: 3
    about: Our limit on how many times larger the withdrawal rates may imply that the workforce was then.
  settling_years:
    value: 5
    about: The first years of service, whose rates of withdrawal we test against those who came through them.
  greatest_hiring:
    value: 1.5
    about: Our limit on the yearly hiring that those rates may imply, as a multiple of today's members.
  leavers_chance:
    value: 0.5%
    about: We put a number of leavers down to chance unless its probability is below this.
  leavers_margin:
    value: 1.4
    about: Our allowance for a year's leavers being so many times fewer than the long-term rate gives.
  more_leavers_margin:
    value: 1.5
    about: The same allowance for more leavers than expected, and either way within one band.
  leavers_errors:
    value: 2.7
    about: The standard errors by which too few must have left, allowing for an odd year as well as for chance.
  more_leavers_errors:
    value: 3.3
    about: The same for more leavers than expected, and either way within one band.
  rare_chance:
    value: 0.1%
    about: The probability that we use where many bands or ages are tested, so that one is often unusual.
  usual_retirement_ages:
    value: [58, 60]
    about: The ages at which we think employers most often retire their staff.
  usual_age_chance:
    value: 10%
    about: The probability that we use where ages stop at one of those, and the retirement age is worth much.
  labour_codes_from:
    value: 2025-11-21
    about: The day on which India's labour codes came into force. This one is a fact, though second-hand.
  past_service_tolerance:
    value: 15%
    about: Our allowance on the cost of an amendment, which a report measures on its day and we at the valuation date.
  table_grace_years:
    value: 1
    about: Our allowance of time for taking up a new mortality table.

define:
  _nearest: {takes: [figure], value: "amount(round_down(figure + 0.5, 1))"}
  _rate_shown: {takes: [figure], value: "percent(round_down(figure + 0.0005, 0.001))"}
  _cost_of: {takes: [changes], value: "effect_of(run_conventions, changes)"}
  _is_material: {takes: [cost], value: "cost > materiality * adopted.obligation"}
  _mentions_any:
    takes: [texts, phrases]
    value: any(mentions(text, phrase) for text in texts if stated(text) for phrase in phrases)
  _has_own_limits: '"gn12" in standards or "aps12" in standards'
  _goes_on:
    value: entity.going_concern
    when_false: The entity is not valued as a going concern.
  _has_previous_census:
    value: stated(previous_census.file)
    when_false: There is no previous census.
  _can_be_traced:
    value: members_can_be_traced
    when_false: The two censuses do not both list their members one by one, with ids and ages.
  _has_study: _has_previous_census and has_census and _can_be_traced
  _is_a_workforce: census_is_usable and otherwise(active_members >= fewest_for_a_workforce, false)

  # Salary escalation beside the discount rate. A range is judged by whichever end would pass.
  _discount_high: max(printed_rates("discount_rate"))
  _pay_bases: pay_bases(pay_freeze_years)
  _pay_too_low: >
    [each for each in _pay_bases if each.lowest < each.discount_rate - widest_net_rate or each.highest <= 0]
  _pay_too_high: '[each for each in _pay_bases if each.least > _discount_high + widest_pay_lead]'
  _pay_floor: max(min(each.discount_rate for each in _pay_too_low) - usual_net_rate, usual_net_rate)
  _pay_ceiling: _discount_high + usual_pay_lead
  _usual_pay_basis: >
    with_escalation(0, _pay_floor, 1) if count(_pay_too_low) > 0 else with_escalation(0, -1, _pay_ceiling)
  _pay_is_implausible: >
    otherwise(_goes_on and salary_linked and not _has_own_limits and count(_pay_too_low + _pay_too_high) > 0, false)

  # Pay rises since the previous census
  # A step in wages that only the note's past service cost shows is known no better than that cost.
  _pay_chance:
    takes: [seen]
    value: percent(pay_rise_errors * seen.standard_error + past_service_tolerance * wage_step_charged)
  _pay_excess: {takes: [seen], value: "seen.actual - seen.expected - _pay_chance(seen)"}
  _pay_study_counts: years_since_previous >= 0.9 and pay_rises_seen.members >= 10
  _pay_outran_in_total: _pay_excess(pay_rises_seen) > pay_rise_margin
  # Those with short service often get more, and carry little of the obligation.
  _pay_outran_in: >
    [band for band in pay_rises_seen.bands if band.members >= fewest_for_a_workforce
     and (band.by == "group" or (band.by == "service" and band.start >= 5)) and _pay_excess(band) > 2 * pay_rise_margin]
  _pay_outran: >
    otherwise(_has_study and _goes_on and salary_linked and _pay_study_counts and _pay_outran_in_total, false)
  _pay_shift: >
    _rate_shown(max(min(pay_rises_seen.actual, _pay_ceiling) - pay_rises_seen.expected, 0))
  _pay_by_year: rates_by_year(assumptions.salary_escalation)
  _pay_starts_low: otherwise(first(_pay_by_year) < max(_pay_by_year), false)
  # Where only the first years are low, it is they that the year's rise speaks against.
  _seen_pay_basis: >
    with_escalation(0, _rate_shown(min(pay_rises_seen.actual, _pay_ceiling)), 1) if _pay_starts_low else
    with_escalation(_pay_shift, -1, 1)

  # Leavers since the previous census
  _beyond_an_odd_year:
    takes: [seen, errors]
    value: seen.expected == 0 or (seen.actual / seen.expected - 1) ** 2 > errors ** 2 * leavers_variance(seen, leavers_year_spread)
  _far_fewer:
    takes: [seen, margin, errors]
    value: seen.actual * margin < seen.expected and _beyond_an_odd_year(seen, errors)
  _far_more:
    takes: [seen]
    value: >
      seen.actual > seen.expected * more_leavers_margin and seen.actual >= 5
      and _beyond_an_odd_year(seen, more_leavers_errors)
  _too_few_left: leavers_seen.chance < leavers_chance and _far_fewer(leavers_seen, leavers_margin, leavers_errors)
  _too_many_left: leavers_seen.chance < leavers_chance and _far_more(leavers_seen)
  _too_few_left_in: >
    [band for band in leavers_seen.bands
     if band.chance < rare_chance and _far_fewer(band, more_leavers_margin, more_leavers_errors)]
  # The young and the new often leave faster, and carry little of the obligation.
  _too_many_left_in: >
    [band for band in leavers_seen.bands if band.chance < rare_chance and _far_more(band)
     and (band.by == "group" or (band.by == "service" and band.start >= 5))]
  _leavers_differ_by_service: any(band.by == "service" for band in _too_few_left_in + _too_many_left_in)
  _leavers_can_be_believed: leavers_seen.actual <= highest_withdrawal * years_since_previous * leavers_seen.members
  _leavers_differ: >
    otherwise(_has_study and _goes_on and _leavers_can_be_believed
    and (_too_few_left or _too_many_left or _leavers_differ_by_service), false)
  _seen_withdrawal_basis: with_withdrawal_seen(_leavers_differ and not _too_few_left and not _too_many_left)

  # Pay and leavers together, each weighed by its credibility. The manual gives the model.
  _joint: >
    joint_evidence(run_conventions, {"discount_rate": min(each.discount_rate for each in _pay_bases),
    "pay_year_spread": pay_year_spread, "net_rate_spread": net_rate_spread, "leavers_year_spread": leavers_year_spread,
    "usual_growth": usual_growth, "growth_spread": growth_spread, "widest_growth": widest_growth,
    "fewest_for_a_workforce": fewest_for_a_workforce, "misjudgement_spread": misjudgement_spread})
  _joint_shortfall: percent(_joint.shortfall)
  _joint_limit: max(joint_errors * percent(_joint.error), least_joint_shortfall)
  _can_be_weighed: >
    otherwise(_goes_on and salary_linked and _pay_study_counts and wage_step_charged == 0 and stated(_joint_shortfall), false)
  _each_was_asked: _pay_outran or otherwise(_too_few_left or _too_many_left, false)
  # Service and the discount rate only add to what the year shows. They raise no question here on their own.
  _year_leans: pay_rises_seen.actual > pay_rises_seen.expected or _joint.leavers_lean
  # The basis moved towards the evidence, by each gap's credibility.
  _credible_basis: >
    [with_escalation(_joint.pay.credible_move, -1, 1), with_scaled("assumptions.withdrawal", 1 - _joint.withdrawal.credible_move)]
  _both_lean: >
    otherwise(_has_study and not _each_was_asked and _can_be_weighed and _year_leans
    and _joint_shortfall > _joint_limit, false)

  # Withdrawal against the service that members have
  _long: long_servers(long_service_years)
  _settled: settled_members(settling_years)
  _at_least: {takes: [number], value: "max(number - 2 * number ** 0.5, 0)"}  # less two standard errors
  _too_many_long: otherwise(_at_least(_long.members) > greatest_shrinkage * _long.among * _long.staying, false)
  _too_many_settled: >
    otherwise(_at_least(_settled.members) > greatest_hiring * settling_years * _settled.among * _settled.staying, false)
  _leavers_bear_it_out: >
    otherwise(_has_study and leavers_seen.expected >= 10 and leavers_seen.actual >= leavers_seen.expected
    and count(_too_few_left_in) == 0, false)
  _service_belies_withdrawal: >
    _is_a_workforce and (_too_many_long or _too_many_settled) and not _leavers_bear_it_out
  _steady_withdrawal: >
    _rate_shown(1 - (_long.members / _long.among) ** (1 / long_service_years) if _long.members > 0 else
    1 - (max(_settled.members, 1) / _long.among) ** (1 / settling_years))
  _steady_withdrawal_basis: with_rate("withdrawal", _steady_withdrawal)

  _tables: {takes: [name], value: "tables_in_use(name, add_years(valuation_date, -table_grace_years))"}
  _death_tables: _tables("mortality")

  # For the reviewer's basis: a value for rerun(), or none where the adopted one stands.
  _pay_as_seen: _pay_outran or (_both_lean and _pay_shift > 0)
  _withdrawal_as_seen: _leavers_differ or (_both_lean and _joint.leavers_lean)
  _without_a_study: '"" if otherwise(_has_study, false) else " There is no previous census to test it on."'
  _salary_to_use: >
    one_for_all(_seen_pay_basis, "salary_escalation") if _pay_as_seen else
    one_for_all(_usual_pay_basis, "salary_escalation") if _pay_is_implausible else unknown("It stands.")
  _supported_salary_escalation: _salary_to_use if stated(_salary_to_use) else none
  _salary_reason: >
    f"Nothing that was given speaks against the adopted salary escalation.{_without_a_study}" if not stated(_salary_to_use) else
    f"The pay of those who stayed grew by {_rate_shown(pay_rises_seen.actual)} a year, where the adopted rates give {_rate_shown(pay_rises_seen.expected)}."
    if _pay_as_seen else
    f"Salary escalation is far below the discount rate, so it is raised to {_pay_floor}." if count(_pay_too_low) > 0 else
    f"Salary escalation is far above the discount rate, so it is lowered to {_pay_ceiling}."
  _withdrawal_to_use: >
    one_for_all(_seen_withdrawal_basis, "withdrawal") if _withdrawal_as_seen else
    _steady_withdrawal if _goes_on and _service_belies_withdrawal else unknown("It stands.")
  _supported_withdrawal: _withdrawal_to_use if stated(_withdrawal_to_use) else none
  _withdrawal_reason: >
    f"Nothing that was given speaks against the adopted withdrawal.{_without_a_study}" if not stated(_withdrawal_to_use) else
    f"Withdrawal is put at what was seen: {leavers_seen.actual} of {leavers_seen.members} members left, where the adopted rates give {_nearest(leavers_seen.expected)}."
    if _withdrawal_as_seen else
    f"At {_steady_withdrawal} a year, a workforce of steady size would have as many long-serving members as this one."
  _mortality_to_use: >
    _death_tables.current if count(_death_tables.superseded) > 0 else unknown("It stands.")
  _current_mortality: _mortality_to_use if stated(_mortality_to_use) else none
  _mortality_reason: >
    "We know of no later table than the adopted one." if count(_death_tables.superseded) == 0 else
    f"""{first(_death_tables.superseded).table} has given way to {first(_death_tables.superseded).current}{
    "" if stated(_mortality_to_use) else ", but the re-run cannot put it in for every member"}."""

  # The analysis of the year
  _movement: disclosures.obligation
  _in_units: {takes: [figure], value: "_nearest(figure * note_unit)"}
  _opening_reported: _in_units(otherwise(_movement.opening, disclosures.previous.obligation))
  _paid_out: >
    _in_units(abs(otherwise(_movement.benefits_paid, 0)) + abs(otherwise(_movement.benefits_paid_by_employer, 0))
    + abs(otherwise(_movement.settlements_paid, 0)))
  _year: >
    analysis_of_year(run_conventions, _paid_out if stated(_movement.opening, _movement.closing) else none,
    otherwise(_in_units(_movement.current_service_cost), none))
  _assumptions_loss: >
    _in_units(otherwise(_movement.financial_loss, 0) + otherwise(_movement.demographic_loss, 0))
    if stated(_movement.financial_loss) or stated(_movement.demographic_loss) else
    adopted.obligation - assumption_changes.previous_basis
  _experience_loss: >
    _in_units(_movement.experience_loss) if stated(_movement.experience_loss) else
    _nearest(_in_units(_movement.actuarial_loss) - _assumptions_loss)
  _analysis: against_reported(_year, _experience_loss) if stated(_experience_loss) else _year
  _past_service_booked: >
    _in_units(otherwise(_movement.past_service_cost, 0 if stated(_movement.opening) else
    otherwise(disclosures.expense.past_service_cost, 0)
    + otherwise(disclosures.balance_sheet.unrecognised_past_service_cost, 0)))

figures:
  experience: experience_study(salary_linked) if _has_study else none
  analysis: _analysis if _has_study and not is_provident_fund else none
