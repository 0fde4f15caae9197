# IV: decrements may not be absent.
parameters:
  _least_turnover:
    value: 0.25%
    about: Our judgement of the least share of members that turnover takes out in a year, if it is more than a token.
  _least_mortality: {value: 0.01%, about: The same for death.}
  _least_disability: {value: 0.001%, about: The same for disablement and for early retirement.}
  _as_good_as_nil:
    value: 20%
    about: Our judgement that a decrement which takes out less than this share of that least is absent.
  _conservative_words:
    value: [conservatism, conservative, conservatively, prudence, prudent, prudently, caution, cautious]
    about: Words that give conservatism as the reason for leaving a decrement out.

define:
  has_decrements:
    value: not is_provident_fund
    when_false: A provident fund's guarantee is not valued by decrements alone.
  occurs:
    takes: assumption
    value: >
      max(printed_rates(assumption)) > 0 if is_range(assumption) else
      unknown(f"Only the accounting note is given, and it does not state assumptions.{assumption}.")
      if note_alone and not stated(in_every_group(assumption))
      else any(each.occurs for each in decrement_by_group(assumption))
  groups_without:
    takes: assumption
    value: >
      [each.group for each in decrement_by_group(assumption) if not each.occurs]
      if otherwise(occurs(assumption), false) and not is_range(assumption) else []

  # The share of members that a decrement takes out in an average year, in the group where that is most.
  _takes_out:
    takes: [assumption, years_skipped]
    value: >
      max(printed_rates(assumption)) if is_range(assumption)
      else max(each.rate for each in yearly_exits(assumption, years_skipped))
  _is_absent:
    takes: [assumption, least]
    value: _takes_out(assumption, 0) < least * _as_good_as_nil if occurs(assumption) else true
  _is_token:  # too few leave, or they leave only at first
    takes: [assumption, least]
    value: >
      _takes_out(assumption, 0) < least or _takes_out(assumption, 1) < least
      or any(rate < least for rate in final_rates(assumption))
  _groups_with_a_token:
    takes: [assumption, least]
    value: "[] if is_range(assumption) else [each.group for each in yearly_exits(assumption, 0) if each.rate < least]"
  _how_absent:
    takes: [assumption, name]
    value: >
      f"No {name} is assumed for any member." if not occurs(assumption) else
      f"The assumed {name} takes out {_how_many(assumption)} a year, which is as good as none."
  _how_token:
    takes: [assumption, name, least]
    value: >
      f"The assumed {name} takes out only {_how_many(assumption)} a year." if _takes_out(assumption, 0) < least
      else f"The assumed {name} almost stops after the first years of the projection."
  _how_many:
    takes: assumption
    value: >
      "fewer than one member in a million" if _takes_out(assumption, 0) * 1000000 < 1 else
      f"about one member in {amount(round_down(1 / _takes_out(assumption, 0) + 0.5, 1))}"

  omitted: assumptions.omitted_decrements
  best_estimate:
    takes: omission
    value: otherwise(omission.reason == "best_estimate", false) and says_something(omission.justification)
  for_conservatism:
    takes: omission
    value: any(otherwise(mentions(omission.reason, word), false) for word in _conservative_words)
  why_not_excused:
    takes: omission
    value: >
      "Conservatism is no justification, even if the liability is higher for it." if for_conservatism(omission)
      else "" if best_estimate(omission) else "The report does not justify that as a best estimate."
