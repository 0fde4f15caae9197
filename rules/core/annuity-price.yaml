title: A pension is priced at about what it costs
cite: actulint's own check
severity: error
area: assumptions
reading: >
  A stated annuity factor, the table of annuitant mortality and an insurer's quote each give the price of
  one pension, so they should be near each other. The price is also compared with an old table that gives a
  low price, so that only a price far too low is questioned. That table and the margins are ours.
define:
  margin: 0.1  # covers any timing of the payments
  wide_margin: 0.25
  yardstick_table: '"LIC a(1996-98)"'
  price_on:
    takes: table
    value: >
      min(annuity_prices(table, plan.retirement_age, assumptions.discount_rate,
                         otherwise(assumptions.pension_escalation, 0), otherwise(plan.indexed_share, 0)))
  own_table_price: price_on(assumptions.annuitant_mortality)
  yardstick: price_on(yardstick_table)
  factor: assumptions.annuity_factor
  is_under_gn12: ("gn12" in standards or "aps12" in standards)
  lowest_price: min(each.price for each in market.annuity_quotes)
  on_table:
    takes: table
    value: 'rerun(run_conventions, {"annuitant_mortality": table}).obligation - adopted.obligation'
  prices_used: "[each for each in [factor, own_table_price if has_pensioners or not stated(factor) else none] if stated(each)]"
when:
  - that: otherwise(kind_of(plan.type).pays_pension, false)
    else: The plan pays no pension.
  - that: count(prices_used) > 0 and stated(yardstick)
    else: The price of a pension cannot be worked out from what is given.
outcomes:
  - if: otherwise(plan.funding != "insured", true) and otherwise(factor < own_table_price * (1 - margin), false)
    then: review
    because: The stated factor is {factor}, but the report's own table and rates give {own_table_price}.
    headline: The annuity factor, {factor}, is well below the {own_table_price} that the report's own table gives
    effect: on_table(assumptions.annuitant_mortality)
    put_right: with_rate("annuitant_mortality", assumptions.annuitant_mortality)
    fix: Ask the actuary how the factor follows from the table and the discount rate.
  - if: not is_under_gn12 and otherwise(plan.funding == "insured" and factor < lowest_price * (1 - tolerance), false)
    then: review
    because: Annuities must be bought, and the lowest quote is {lowest_price}.
    headline: The annuity factor, {factor}, is below every insurer's quote
    effect: 'rerun(run_conventions, {"annuity_factor": lowest_price}).obligation - adopted.obligation'
    put_right: with_rate("annuity_factor", lowest_price)
    fix: Price the pensions at what an insurer charges.
  - if: min(prices_used) < yardstick * (1 - wide_margin)
    then: review
    because: On {yardstick_table} and the report's own rates, 1 a year from age {plan.retirement_age} costs {yardstick}.
    headline: A pension of 1 a year is priced at {min(prices_used)}, where even an old table gives {yardstick}
    effect: on_table(yardstick_table)
    put_right: with_rate("annuitant_mortality", yardstick_table)
    fix: Ask the actuary for the evidence behind the price, such as the insurer's quote or the pensioners' own mortality.
  - then: pass
at: assumptions.annuity_factor if stated(factor) else assumptions.annuitant_mortality
examples:
  - about: On this table at 8%, 1 a year from 58 costs 10.003.
    given: {plan: {type: pension}, assumptions: {annuitant_mortality: LIC a(1996-98), annuity_factor: 9.5}}
    expect: pass
  - given: {plan: {type: pension}, assumptions: {annuitant_mortality: LIC a(1996-98), annuity_factor: 8.5}}
    expect: review
    says: the report's own table
  - about: The pension is 104,000 a year, so each point of price is worth 104,000 x (1.05 / 1.08)^10.
    given:
      plan: {type: pension, accrual: 1/60, funding: insured}
      assumptions: {annuity_factor: 11}
      market: {annuity_quotes: [{price: 12}]}
    expect: review
    effect: 78467
  - given: {plan: {type: pension}, assumptions: {annuity_factor: 5}}
    expect: review
    says: even an old table
  - given: {plan: {type: pension}, assumptions: {annuitant_mortality: {table: LIC a(1996-98), multiplier: 8}}}
    expect: review
  - given: {plan: {type: pension}}
    expect: not_applicable
  - expect: not_applicable
