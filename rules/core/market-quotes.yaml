title: The yields that the submission quotes are the market's
cite: actulint's own check
severity: error
area: assumptions
reading: >
  Each quote is compared with the reviewer's market file for its day, or else against our own curve. A quote
  that does not say whether it is a par yield or a zero-coupon rate, or how it compounds, is read in the way
  that suits it best. One whose day or term has no curve cannot be tested, and is counted.
define:
  curve_for:
    takes: [bonds, day]
    value: >
      reviewers_yields(bonds, _bond_currency, day, _curve_window_days)
      if bonds == "corporate" or count(reviewers_yields(bonds, _bond_currency, day, _curve_window_days)) > 0
      else bundled_yields(_bond_currency, day, _curve_window_days)
  typed: >
    [{"bonds": kind.bonds, "quote": each}
    for kind in [{"bonds": "government", "quotes": otherwise(market.government_yields, [])},
    {"bonds": "corporate", "quotes": otherwise(market.corporate_yields, [])}]
    for each in kind.quotes if stated(each.date, each.term, each.rate)
    and 0 <= days_between(each.date, valuation_date) <= _quotes_tested_days]
  tested: >
    [{"quote": each.quote, "whose": _whose(curve), "market": like_for_like(curve, each.quote)}
    for each in typed for curve in [curve_for(each.bonds, each.quote.date)]
    if _reaches(curve, each.quote.term) and yield_at(curve, each.quote.term).beyond <= _quote_beyond_years]
  astray: "[each for each in tested if abs(each.quote.rate - each.market) > _quote_tolerance]"
  widest: max(abs(each.quote.rate - each.market) for each in tested)
when:
  - that: count(typed) > 0
    else: The submission quotes no recent yields.
  - that: count(tested) > 0
    else: There is no curve to compare the quotes with. A reviewer can give one with --market.
outcomes:
  - if: count(astray) == 0
    then: pass
  - then: review
    because: We allow {_quote_tolerance}, since single bonds differ from a fitted curve.
headline: >-
  {plural(count(astray), "quoted yield is", "quoted yields are")} up to {widest} away from {first(astray).whose} curve
message: >-
  We could test {count(tested)} of {plural(count(typed), "quote", "quotes")}, and the widest gap from the market is {widest}.
details: >
  [f"""{each.quote.term} years on {each.quote.date}: {each.quote.rate} is quoted, and {each.whose} curve gives {each.market}."""
  for each in astray]
at: market
fix: Ask the actuary where these yields came from, and for which day and term they were quoted.
examples:
  - about: FBIL's par yield for ten years was 7.11%, which is 7.24% a year.
    given: &march
      valuation_date: 2026-03-31
      currency: INR
      market: {government_yields: [{date: 2026-03-31, term: 10, rate: 7.24%}, {date: 2026-02-27, term: 10, rate: 9%}]}
    expect: pass
    says: We could test 1 of 2 quotes
  - about: It does not say how it compounds, and is within 0.2% of the half-yearly figure.
    given: {<<: *march, market: {government_yields: [{date: 2026-03-31, term: 10, rate: 6.95%}]}}
    expect: pass
  - given:
      <<: *march
      market: {government_yields: [{date: 2026-03-31, term: 10, rate: 6.95%, kind: par, compounding: annual}]}
    expect: review
    says: ["1 quoted yield is up to 0.29% away from FBIL's curve", gives 7.24%]
  - given: {<<: *march, market: {government_yields: [{date: 2026-03-31, term: 10, rate: 8%}]}}
    expect: review
  - given: {<<: *march, currency: PHP}
    expect: not_applicable
  - expect: not_applicable
