title: The volatility is stated, and is in line with the fund's past returns
cite: Option pricing approach, process
severity: warning
area: assumptions
reading: >
  The note suggests the standard deviation of past returns. Black's model wants it as a share of the rate,
  so that over the mean return is accepted, as is the deviation of the yearly log changes. The plain
  deviation suits a short-rate model. In Black's model it is about a twelfth of the others, so there it
  is for review, although it follows the note's words.
define:
  is_absolute: guarantee.method == "stochastic" and stated(guarantee.short_rate_volatility)
  adopted_volatility: guarantee.short_rate_volatility if is_absolute else guarantee.volatility
  adopted_figures: >
    [guarantee.short_rate_volatility] if is_absolute else yearly_figures(guarantee.volatility)
  estimates:
    value: >
      [past_volatility.absolute] if is_absolute else
      [each.value for each in entries(past_volatility) if each.name != "absolute"]
    working: >-
      The past returns have a standard deviation of {past_volatility.absolute}{f", which is {past_volatility.relative} of their mean"
      if stated(past_volatility.relative) else ""}.{f" That of their log changes is {past_volatility.of_log_changes}."
      if stated(past_volatility.of_log_changes) else ""}
when: [_is_actuarys_report, on_a_curve]
require:
  - {that: stated(adopted_volatility), kind: disclosure}
  - that: not otherwise(min(adopted_figures) < (_least_short_rate_volatility if is_absolute else _least_volatility), false)
    else: That treats the fund's return as almost certain.
    headline: A volatility of {adopted_volatility} treats the fund's return as almost certain
  - that: >
      min(adopted_figures) >= min(estimates) * (1 - volatility_allowance)
      and max(adopted_figures) <= max(estimates) * (1 + volatility_allowance)
    else: The past returns suggest {estimates}{"" if is_absolute else ", as a share of the rate"}.
review_if: stated(adopted_volatility)
message: The volatility is {adopted_volatility}.
at: adopted_volatility
headline: >-
  {f"The volatility of {adopted_volatility} does not agree with the past returns" if stated(adopted_volatility) else "The report does not give its volatility"}
effect: _cost_of_correcting(["the volatility"]) if _volatility_in_doubt else none
put_right: _correcting(["the volatility"])
fix: State the volatility, and ask how it was estimated. Too low a figure understates the guarantee.
examples:
  - about: The deviation is 0.71%, which is 8.84% of the mean.
    given: {guarantee: {return_history: &history [8%, 9%, 8%, 7%, 8%]}}
    expect: pass
    says: [0.71%, 8.84%]
  - given: {guarantee: {return_history: *history, volatility: 0.71%}}
    expect: review
  - given: {guarantee: {return_history: *history, method: stochastic, short_rate_volatility: 0.7%}}
    expect: pass
  - expect: unchecked
    says: guarantee.return_history
  - given: {guarantee: {volatility: null}}
    expect: fail
  - given: {guarantee: {method: deterministic}}
    expect: not_applicable
  - given: {actuary: null, data_summary: null}
    expect: not_applicable
  - given: {guarantee: {volatility: 0%}}
    expect: review
    says: almost certain
