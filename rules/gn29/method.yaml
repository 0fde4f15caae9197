title: The method is a recommended one, and the report gives its choices
cite: K(iii)
severity: warning
area: liability
kind: disclosure
reading: >
  The note allows other views, so another method is for review. Every method depends on whether the trust
  keeps its surplus. A simulation needs its tail level, and a cash flow model its attribution. A choice that
  empties the method of meaning is for review, on limits of ours.
define:
  is_other: stated(guarantee.method) and guarantee.method == "other"
  own_choices: >
    [] if not stated(guarantee.method) else
    missing(guarantee.cte_level) if guarantee.method == "stochastic" else
    missing(guarantee.attribution) if guarantee.method == "cashflow" else []
  lacking: missing(guarantee.method, plan.surplus_retained) + own_choices
when: _is_actuarys_report
require:
  - that: count(lacking) == 0
    else: The report does not give {field_names(lacking)}.
  - that: not is_other
    kind: judgement
    else: The method is not one of those that the note recommends.
    headline: The guarantee is valued by a method that GN29 does not describe
  - that: not _shift_in_doubt
    else: The scenarios move the return by {guarantee.shift}, and the note's by {_usual_shift}.
    headline: The falling scenario is only {guarantee.shift} below the base
    effect: _cost_of_correcting(["the shift"])
    put_right: _correcting(["the shift"])
    kind: judgement
    fix: Ask for a falling scenario of {_usual_shift}, or for the reason that a smaller fall is enough.
  - that: not _tail_in_doubt
    else: The tail level is {guarantee.cte_level}, and the note's example is {_usual_tail}.
    headline: A tail level of {guarantee.cte_level} gives little more than the mean of all the paths
    effect: _cost_of_correcting(["the tail level"])
    put_right: _correcting(["the tail level"])
    kind: judgement
    fix: Ask for the guarantee at a point in the tail of the distribution.
  - that: not _reversion_in_doubt
    else: The speed of mean reversion is {guarantee.mean_reversion}.
    headline: Mean reversion of {guarantee.mean_reversion} takes the randomness out of the simulation
    effect: _cost_of_correcting(["the mean reversion"])
    put_right: _correcting(["the mean reversion"])
    kind: judgement
    fix: Ask how the speed of mean reversion was estimated.
review_if: is_other or count(lacking) == 0
details: '[f"In the submission: {lacking}"] if count(lacking) > 0 else []'
at: guarantee.method
headline: The report does not give its method, or the choices that the method depends on
fix: State the method and its choices. Judge any method that the note does not describe on its merits.
examples:
  - expect: pass
  - given: {guarantee: null}
    expect: fail
  - given: {guarantee: {method: stochastic}, plan: {surplus_retained: null}}
    expect: fail
    says: plan.surplus_retained and guarantee.cte_level
  - given: {guarantee: {method: other}}
    expect: review
  - given: {actuary: null, data_summary: null}
    expect: not_applicable
  - about: For a year at a return of 8.1%, a fall of 1% adds 500 million x 1% / 2 / 1.083.
    given:
      guarantee: {method: deterministic, term: 1, shift: 0%, liability_gilt_yield: 7.1%, portfolio_yield: 8.3%, portfolio_gilt_yield: 7.3%}
    expect: review
    effect: 2308403
  - given: {guarantee: {method: stochastic, cte_level: 0%, term: 1}}
    expect: review
    says: tail level of 0%
  - given: {guarantee: {method: stochastic, cte_level: 95%, mean_reversion: 5, term: 1}}
    expect: review
    says: Mean reversion of 5
