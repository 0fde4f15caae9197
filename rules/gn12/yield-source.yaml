title: The yield comes from a national financial daily
cite: "4.1"
severity: error
area: assumptions
reading: >
  Only a quote that is high enough to support the discount rate matters. The checker cannot open
  the newspaper: it looks at the name of the source, and leaves one it does not know to the reviewer. It also
  asks about a quote that the submission's other quotes contradict. This holds in the transition too, since the yield
  sets its target.
define:
  cap_from:
    takes: quote
    value: round_up(quote.rate + discount_margin, discount_step)
  rate_needed: min(adopted_discount_rate, discount_cap)
  supporting: "[quote for quote in recent_yields if cap_from(quote) >= rate_needed] if stated(highest_yield) else highest_yield"
  sources: "[quote.source for quote in supporting]"
  # Our judgement of how far a long yield can move: a quarter point in a day, and more with the root of the time.
  daily_move: 0.0025
  slope: 0.001  # for each year of term
  nearby_terms: 10
  weakest: first(quote for quote in supporting if quote.rate == min(each.rate for each in supporting))
  belying: >
    [quote for quote in market.government_yields
     if otherwise(window_start <= quote.date <= valuation_date and abs(quote.term - bond_term) <= nearby_terms
                  and weakest.rate - quote.rate > daily_move * max(abs(days_between(quote.date, weakest.date)), 1) ** 0.5
                                                  + slope * abs(quote.term - bond_term), false)]
when: going_concern
outcomes:
  - if: count(belying) > 0
    kind: error
    then: review
    because: >-
      It is {weakest.rate} on {weakest.date}, but the {first(belying).term}-year yield on {first(belying).date} is
      given as {first(belying).rate}.
    headline: The yield behind the discount rate, {weakest.rate}, is contradicted by a quote of {first(belying).rate}
    fix: Look both figures up in their sources. If the lower is right, so is the lower cap that it gives.
  - if: any(mentions(source, daily) for source in sources for daily in financial_dailies)
    then: pass
  - then: review
    kind: confirm
    because: That is not a national financial daily that the checker knows.
    headline: The yield behind the discount rate is not shown to come from a national financial daily
    fix: Confirm that the figure was published in a national financial daily, and name the paper.
message: 'The yield that supports the discount rate is from: {otherwise(first(sources), "no named source")}.'
at: market.government_yields
examples:
  - expect: pass
  - given: {market: {government_yields: [{date: 2008-02-15, term: 20, rate: 6.71%, source: A broker's note}]}}
    expect: review
  - given: {market: {government_yields: [{date: 2008-02-15, term: 20, rate: 6.71%}]}}
    expect: unchecked
    says: government_yields[0].source
  - given: {market: {government_yields: [{date: 2007-02-15, term: 20, rate: 6.71%, source: Mint}]}}
    expect: unchecked
  - given: {entity: {going_concern: false}}
    expect: not_applicable
    says: going concerns only
  - given:
      valuation_date: 2005-03-31
      entity: {first_valuation: false}
      transition: {base_date: 2003-03-31}
      market: {government_yields: [{date: 2005-03-11, term: 20, rate: 6.71%, source: A broker's note}]}
    expect: review
  - given:
      assumptions: {discount_rate: 12%}
      market: &two_yields
        government_yields:
          - {date: 2008-02-15, term: 20, rate: 10%, source: Mint}
          - {date: 2008-02-18, term: 20, rate: 6.71%, source: Mint}
    expect: review
    says: contradicted by a quote of 6.71%
  - about: The lower quote supports this rate, so the higher does not matter.
    given: {market: *two_yields}
    expect: pass
