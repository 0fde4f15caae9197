title: The guarantee stands on inputs that the evidence supports
cite: K (judgement) and K(ii); the limits are ours
severity: error
area: liability
kind: judgement
reading: >
  The note leaves the inputs to judgement, but asks for judgement that can be justified. Other rules compare each
  input with the market, the EPFO's rate and the rest of the submission. This one re-runs the guarantee
  with all that they doubt put right, and asks about it if it would be materially higher. It also adds up the inputs
  that stay inside their limits. A guarantee is a small difference between two rates, so we ask where two or more use
  much of their allowance on the low side, and all together they take off a tenth.
define:
  doubted: "[each.what for each in _corrections]"
  rise: _cost_of_correcting(doubted)

  typical_spread: percent(0.0085)  # over gilts, unless the fund's past returns show more
  leans_from: 1 / 3  # of an input's allowance
  matters: 0.1  # of the guarantee
  gilt: otherwise(_market_yield(_guarantee_term), assumptions.discount_rate)
  central_spread: min(max(typical_spread, otherwise(_past_return - gilt, 0)), _widest_spread - _below_epfo)
  past: min(past_volatility.relative, past_volatility.of_log_changes)
  inputs: >
    [each for each in [
      {"what": "the guaranteed rate", "used": (_declared_rate - sum(_guaranteed_rates) / count(_guaranteed_rates)) / _below_epfo,
       "set": {"guarantee.guaranteed_rate": _declared_rate}},
      {"what": "the spread over gilts", "used": (max(_spreads) - central_spread) / (_widest_spread - central_spread),
       "set": _with_spread(gilt, central_spread)},
      {"what": "the discount rate", "used": (assumptions.discount_rate - _market_yield(_guarantee_term)) / close_to_yield,
       "set": {"assumptions.discount_rate": _market_yield(_guarantee_term)}},
      {"what": "the volatility", "used": (1 - min(yearly_figures(guarantee.volatility)) / max(past, 0.0001)) / volatility_allowance,
       "set": {"guarantee.volatility": past}}]
     if otherwise(abs(each.used) >= leans_from, false)]
  leaning: '[each for each in inputs if each.used > 0]'
  # Inputs that lean the other way are moved to the centre too, so that they count against the rest.
  centred: '[each.set for each in inputs]'
  all_lean: count(leaning) >= 2 and otherwise(_rise_with(centred) > matters * rerun_guarantee, false)
when:
  - that: stated(guarantee.method)
    else: No method is given, so there is no guarantee to re-run.
outcomes:
  - if: all_lean and count(doubted) == 0
    then: review
    headline: '{capitalised(words([each.what for each in leaning]))} are each inside their limit, but all lower the guarantee'
    because: At the centre of what the evidence supports, the guarantee is {rerun_guarantee + _rise_with(centred)}.
    effect: _rise_with(centred)
    put_right: centred
    fix: Ask the actuary for the evidence behind each, and for the guarantee on central inputs.
  - if: count(doubted) == 0
    then: pass
    because: Nothing that could be compared puts an input in doubt.
  - if: not stated(rise)
    then: review
    headline: The evidence does not support {doubted}
    because: The evidence does not support {doubted}, and the guarantee cannot be re-run with that put right.
  - if: rise <= guarantee_allowance(rerun_guarantee)
    then: pass
    because: Putting {doubted} right would not raise the guarantee by more than the tolerance.
  - then: review
    headline: The guarantee would be {amount(rise)} higher with {doubted} put right
    because: The evidence does not support {doubted}. On inputs that it does support, the guarantee is {rerun_guarantee + rise}.
headline: The guarantee rests on inputs that the evidence does not support
effect: rise
at: guarantee
fix: Ask the actuary to justify {doubted}, or to value the guarantee again.
examples:
  - expect: pass
  - about: For one year, 7% guarantees nothing, and the EPFO's 8.1% costs 500 million x (8.1% - 8%) x exp(-0.0815).
    given:
      census: {file: members.csv}
      assumptions: {withdrawal: 100%, inactive_exit_rate: 100%}
      guarantee: {term: 1, guaranteed_rate: 7%, forward_rates: [8%]}
    expect: review
    effect: 460866
  - about: A shift that is too small, where even the usual one leaves no shortfall.
    given: {guarantee: {method: deterministic, shift: 0.5%, liability_gilt_yield: 8.3%, portfolio_yield: 9.5%, portfolio_gilt_yield: 8.3%}}
    expect: pass
    says: would not raise
  - about: The curve stops before the shortest term that we would accept.
    given: {guarantee: {term: 1, zero_yields: [8.15%], forward_rates: null}}
    expect: review
    says: cannot be re-run
  - given: {guarantee: null}
    expect: not_applicable
  - about: >
      For one year, at 7.95% against a return of 7.9%, the guarantee is 500 million x 0.05% x exp(-0.0675) = 233,682.
      At the EPFO's 8.1% and a spread of 0.85% it is ten times that.
    given:
      census: {file: members.csv}
      assumptions: {discount_rate: 6.75%, withdrawal: 100%, inactive_exit_rate: 100%}
      guarantee: {term: 1, guaranteed_rate: 7.95%, zero_yields: [6.75%], forward_rates: null, yield_spread: 1.15%}
    expect: review
    effect: 2103137
