# Market yields. The reviewer's file (--market) outranks the curves in ../curves, and both outrank the
# quotes in the submission.
parameters:
  _market_window_days:
    value: 14
    about: How long before a day the reviewer's quotes, or the submitter's, may be dated. Our reading.
  _curve_window_days:
    value: 4
    about: >
      How long before a day one of our curves may be dated. It allows for a weekend and holidays, and no
      more, because the submitter's own quotes may be fresher.
  _market_reach_years:
    value: 5
    about: Yields say nothing of a term further than this from the nearest quote. Our reading.
  _quote_tolerance:
    value: 0.2%
    about: How far a yield in the submission may be from the reviewer's curve or ours. Our reading.
  _quote_beyond_years:
    value: 1
    about: A quote whose term is further than this beyond the ends of a curve is not compared with it.
  _quotes_tested_days:
    value: 120
    about: Quotes older than this set no rate, so they are not tested.
  _indian_standards:
    value: [as15, indas19, gn29, gn12, aps12]
    about: Under these, a submission that names no currency is in rupees.

define:
  _bond_currency: >
    currency if stated(currency) else "PHP" if "pas19" in standards else
    "INR" if any(each in _indian_standards for each in standards) else ""
  _where_to_get_yields: >
    "FBIL publishes India's par yields for each trading day at fbil.org.in." if _bond_currency == "INR" else
    "The PDS Group publishes the BVAL reference rates for each trading day at pds.com.ph."
    if _bond_currency == "PHP" else "The central bank or the bond exchange of the plan's currency publishes them."
  _how_to_give_yields: >
    f"{_where_to_get_yields} Give them with --market, or under market.government_yields."
  _no_yields: >
    unknown(f"There are no bond yields for {valuation_date}. {_how_to_give_yields}")

  # Government yields for a day that the submitter had no hand in, or an empty list.
  _independent_yields_on:
    takes: day
    value: >
      reviewers_yields("government", _bond_currency, day, _market_window_days)
      if count(reviewers_yields("government", _bond_currency, day, _market_window_days)) > 0
      else bundled_yields(_bond_currency, day, _curve_window_days)
  _typed_lately:
    takes: quotes
    value: >
      [each for each in otherwise(quotes, []) if stated(each.date, each.term, each.rate)
      and 0 <= days_between(each.date, valuation_date) <= _market_window_days]
  _reaches:
    takes: [quotes, term]
    value: any(otherwise(abs(each.term - term) <= _market_reach_years, false) for each in quotes)

  # The best government yields for the valuation date, and the yearly rates that they give for a term.
  _government_yields: >
    _independent_yields_on(valuation_date) if count(_independent_yields_on(valuation_date)) > 0 else
    _typed_lately(market.government_yields) if count(_typed_lately(market.government_yields)) > 0 else _no_yields

  # Whose some yields are, to go before a noun.
  _whose:
    takes: quotes
    value: >
      "the reviewer's" if is_reviewers(first(quotes)) else
      f"{first(quotes).source}'s" if is_bundled(first(quotes)) else "the submission's"
