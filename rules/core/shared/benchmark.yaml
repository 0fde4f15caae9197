# The reviewer's basis. It is our own, and no standard's. House rules can use the names that have no
# underscore, and --basis can set any part of it.
parameters:
  default_materiality:
    value: 5%
    about: The share of the obligation above which an effect, or a shortfall on the reviewer's basis, is material, unless --basis sets one. Ours.

define:
  materiality: otherwise(reviewers_basis.materiality, default_materiality)

  _reviewers_or:  # none leaves an assumption as adopted
    takes: [name, reviewers, ours]
    value: none if name in reviewers_basis.keep else reviewers if stated(reviewers) else otherwise(ours, none)
  _basis_mortality: _reviewers_or("mortality", reviewers_basis.mortality, _current_mortality)
  _basis_withdrawal: _reviewers_or("withdrawal", reviewers_basis.withdrawal, _supported_withdrawal)
  _basis_salary_escalation: >
    _reviewers_or("salary_escalation", reviewers_basis.salary_escalation, _supported_salary_escalation)
    if otherwise(salary_linked, true) else none

  # The market's rate is for the payments on this basis, which may be due later than those on the adopted basis.
  _basis_bonds: >
    "corporate" if "pas19" in standards and count(_basis_corporate_yields) > 0 else "government"
  _basis_corporate_yields: >
    reviewers_yields("corporate", _bond_currency, valuation_date, _market_window_days)
    if count(reviewers_yields("corporate", _bond_currency, valuation_date, _market_window_days)) > 0
    or count(reviewers_yields("government", _bond_currency, valuation_date, _market_window_days)) > 0
    else _typed_lately(market.corporate_yields)
  _basis_yields: _basis_corporate_yields if _basis_bonds == "corporate" else _government_yields
  _basis_single_rate: >
    single_rate(_basis_yields, run_conventions, {"mortality": _basis_mortality,
    "withdrawal": _basis_withdrawal, "salary_escalation": _basis_salary_escalation})
  _basis_market_rate: >
    _basis_single_rate.rate
    if known(_basis_single_rate) and _reaches(_basis_yields, _basis_single_rate.duration) else
    unknown(f"No yield is quoted for a term near the duration of {_basis_single_rate.duration} years.")
  _discount_reason: >
    f"""It values the payments on this basis, whose duration is {_basis_single_rate.duration} years, as {
    _whose(_basis_yields)} {_basis_bonds} bond yields of {max(each.date for each in _basis_yields)} do."""
    if stated(_basis_market_rate) else
    "No yield is quoted for a term near the duration, so the rate is not tested." if stated(_basis_yields) else
    f"There are no bond yields for {valuation_date}, so the rate is not tested. {_where_to_get_yields}"

  benchmark_basis:
    value:  # in the order of the bridge
      mortality: _basis_mortality
      withdrawal: _basis_withdrawal
      disability: otherwise(reviewers_basis.disability, none)
      early_retirement: otherwise(reviewers_basis.early_retirement, none)
      annuitant_mortality: otherwise(reviewers_basis.annuitant_mortality, none)
      married: otherwise(reviewers_basis.married, none)
      spouse_age_difference: otherwise(reviewers_basis.spouse_age_difference, none)
      salary_escalation: _basis_salary_escalation
      pension_escalation: otherwise(reviewers_basis.pension_escalation, none)
      medical_cost_trend: otherwise(reviewers_basis.medical_cost_trend, none)
      discount_rate: _reviewers_or("discount_rate", reviewers_basis.discount_rate, _basis_market_rate)
  # With no yields, a report must not pass a house rule on the strength of its own discount rate.
  _basis_is_whole: >
    stated(benchmark_basis.discount_rate) or "discount_rate" in reviewers_basis.keep or known(_basis_market_rate)
  benchmark_obligation:
    value: rerun(run_conventions, benchmark_basis).obligation if _basis_is_whole else none
    working: The obligation on the reviewer's basis is {benchmark_obligation}.

  # GN12 and APS12 have a floor of their own.
  _shows_benchmark: >
    has_census and not is_provident_fund and stated(adopted)
    and (has_reviewers_basis or not any(each in ["gn12", "aps12"] for each in standards))
  _basis_terms:
    value:
      basis: benchmark_basis
      conventions: run_conventions
      materiality: materiality
      reported: otherwise(results.obligation, none)
      reasons: >
        {"mortality": otherwise(_mortality_reason, none), "withdrawal": otherwise(_withdrawal_reason, none),
        "salary_escalation": otherwise(_salary_reason, none) if otherwise(salary_linked, true) else none,
        "discount_rate": _discount_reason}

figures:
  _benchmark: _basis_terms if _shows_benchmark else none
  reported.withdrawal: rate_for_everyone("withdrawal")
