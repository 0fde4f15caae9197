title: The discount rate is the bond yield for the obligation's term
cite: The discount rate
severity: error
area: assumptions
reading: >
  The yields are the reviewer's; failing those, the curve that we carry; failing that, the submission's. The
  term is the stated duration; failing that, the one that the sensitivities imply; failing that, the re-run's.
  The yield is read on a straight line between the latest quotes on or just before the valuation date. Beyond
  the quoted terms the nearest quote stands in, and one that is far from the term can give no pass. Where the
  quotes say whether they are par or zero-coupon, the market's rate is the single rate that values the re-run's
  payments as the zero-coupon curve does, or with no census the zero-coupon rate for the term. The yield for
  the term is accepted too, as is usual in India, but not under PAS 19, where practice asks for zero-coupon
  rates (PIC Q&A 2008-01, second-hand). The effect is that of moving to the nearest rate that is accepted.
define:
  # An account earns about the discount rate, so its sensitivity to that rate says little of its term.
  values_accounts: has_census and otherwise(kind_of(plan.type).has_accounts, false)
  term:
    value: >
      to_tenths((min(printed_durations) + max(printed_durations)) / 2) if otherwise(count(printed_durations), 0) > 1 else
      disclosures.duration if stated(disclosures.duration) else
      to_tenths(cash_flow_duration(run_conventions)) if values_accounts else
      to_tenths(macaulay(implied_duration.years)) if shifts_discount_rate else
      to_tenths(macaulay(rerun_modified_duration(run_conventions))) if has_census and not is_provident_fund else
      disclosures.duration
    working: >-
      {"" if stated(printed_durations) else
      f"No duration is stated. The {'sensitivities give' if shifts_discount_rate and not values_accounts else 're-run gives'} {term} years."}

  # Whose yields, and on which bonds.
  cites_corporate: reference_bonds != "government bonds"
  allows_corporate: cites_corporate or reference_is_proxy
  reviewers_corporate: >
    reviewers_yields("corporate", _bond_currency, valuation_date, yield_window_days) if allows_corporate else []
  reviewers_government: reviewers_yields("government", _bond_currency, valuation_date, yield_window_days)
  ours: "[] if cites_corporate else bundled_yields(_bond_currency, valuation_date, _curve_window_days)"
  typed: otherwise(reference_yields, [])
  quotes: >
    reviewers_corporate if count(reviewers_corporate) > 0 else
    reviewers_government if count(reviewers_government) > 0 else
    ours if count(ours) > 0 and (_reaches(ours, term) or not _reaches(typed, term)) else
    typed if count(typed) > 0 else
    unknown(f"""No yield on {reference_bonds} is quoted on the valuation date or in the {yield_window_days} days before it. {
    _how_to_give_yields}""")
    if stated(market.government_yields) or cites_corporate else _no_yields
  bonds: >
    "high-quality corporate bonds" if count(reviewers_corporate) > 0 else
    "government bonds" if count(reviewers_government) > 0 else reference_bonds
  is_proxy: allows_corporate and bonds == "government bonds"

  to_hundredths:  # of a point
    takes: rate
    value: percent(round_down(rate + 0.00005, 0.0001))
  point:
    value: yield_at(annualised(quotes), term)
    working: >-
      Yields used, {_whose(quotes)}{", annualised" if any(otherwise(each.compounding == "half_yearly", false) for each in quotes)
      else ""}: {[f"{each.rate} for {each.term} years on {each.date}" for each in point.quotes]}.
  bond_yield: >
    (to_hundredths(point.rate) if is_curve else point.rate) if point.beyond <= curve_reach_years else
    unknown(f"No yield is quoted for a term within {curve_reach_years} years of the duration, {term}.")
  nearest: min(abs(each.term - term) for each in point.quotes)
  # A published curve that is level between two terms needs no quote between them.
  is_level: >
    is_bundled(first(quotes)) and point.beyond == 0 and all(abs(each.rate - point.rate) <= yield_close for each in point.quotes)
  is_near: point.beyond <= curve_near_years and (nearest <= curve_reach_years or is_level)

  # The market's rate, and the rates that are as good.
  is_curve: all(stated(each.kind) for each in quotes)
  single: single_rate(quotes, run_conventions)
  has_payments: has_census and not is_provident_fund and stated(single)
  market_rate: >
    bond_yield if not is_curve or not known(bond_yield) else single.rate if has_payments else zero_rate(quotes, term)
  accepted: >
    [market_rate] + [zero_rate(quotes, each) for each in otherwise(printed_durations, [term]) if is_curve]
    + [yield_at(annualised(quotes), each).rate for each in otherwise(printed_durations, [term])
    if not (is_curve and allows_corporate)]
  # A range is judged by whichever end would pass, and groups by whichever would not.
  high_rate: min(discount_rates) if is_range("discount_rate") else max(discount_rates)
  low_rate: max(discount_rates) if is_range("discount_rate") else min(discount_rates)
  too_high_by: high_rate - max(accepted)
  too_low_by: min(accepted) - low_rate
  difference: to_hundredths(max(too_high_by, too_low_by, 0)) if is_curve else percent(max(too_high_by, too_low_by, 0))
  nearest_accepted: to_hundredths(max(accepted) if too_high_by > too_low_by else min(accepted))

  yield_in_words: >
    f"The nearest quote on {bonds} to the duration of {term} years is {bond_yield} for {first(point.quotes).term} years"
    if point.beyond > 0 else
    f"The yield on {bonds} for {term} years is {bond_yield}" if count(point.quotes) == 1 else
    f"""Between the quotes of {[f"{each.rate} for {each.term} years" for each in point.quotes]}, the yield on {
    bonds} for {term} years is {bond_yield}"""
  curve_in_words: >
    f"The single rate that values the re-run's payments as the zero-coupon curve does is {market_rate}"
    if has_payments else f"The zero-coupon rate for that term is {market_rate}"
  accepted_in_words: >
    f"{market_rate}" if min(accepted) == max(accepted) else
    f"{to_hundredths(min(accepted))} to {to_hundredths(max(accepted))}"

  # Without a re-run, the obligation is taken as one payment at its duration.
  reported: otherwise(results.obligation, total_of(closing_obligation) * note_unit)
  change: >
    rerun(run_conventions, {"discount_rate": nearest_accepted}).obligation - adopted.obligation
    if has_census and not is_provident_fund and stated(adopted) else
    reported * (((1 + max(discount_rates)) / (1 + nearest_accepted)) ** term - 1)
    if min(discount_rates) == max(discount_rates) and not is_provident_fund else none
outcomes:
  - if: known(discount_rates, quotes, term) and difference <= yield_close and (is_near or not known(bond_yield))
    then: pass
  - if: point.beyond > curve_sure_years or not is_near
    kind: confirm
    put_right: none
    then: review
    because: No quoted term is near the duration.
    headline: No yield is quoted near the duration of {term} years, to test the discount rate by
    fix: Give the yields for the terms on either side of the duration.
    effect: none
  - if: difference <= yield_far
    then: review
    because: A difference of more than {yield_close} needs a reason, such as the shape of the cash flows.
  - if: is_proxy
    then: review
    because: No corporate bond yields are given, and a deep market in them could justify another rate.
  - if: min(discount_rates) != max(discount_rates) and not is_range("discount_rate")
    then: review
    because: The groups have their own rates, and may have their own durations.
  - then: fail
headline: >-
  The discount rate of {high_rate if too_high_by > too_low_by else low_rate} is {
  "above" if too_high_by > too_low_by else "below"} the market's {nearest_accepted}
effect: change
put_right: with_rate("discount_rate", nearest_accepted)
message: >-
  The discount rate is {discount_rates}. {yield_in_words}{
  f". {curve_in_words}. The rate is {difference} outside what the curve supports, which is {accepted_in_words}"
  if is_curve and difference > yield_close else f". {curve_in_words}" if is_curve else f", which is {difference} away"}.
at: assumptions.discount_rate
fix: Discount at the yield on the balance sheet date for the obligation's term, or show the working behind this rate.
examples:
  - given: &quoted
      disclosures: {duration: 12}
      market:
        government_yields: [{date: 2024-03-28, term: 10, rate: 7.55%}, {date: 2024-03-28, term: 15, rate: 8.05%}]
    expect: pass
    says: for 12 years is 7.75%
  - given: {<<: *quoted, assumptions: {discount_rate: 8.01%}}
    expect: review
  - given: {<<: *quoted, assumptions: {discount_rate: 6.75%}}
    expect: review
  - given: {<<: *quoted, assumptions: {discount_rate: 6.74%}}
    expect: fail
  - about: The curve may bend beyond its last quote.
    given: {<<: *quoted, assumptions: {discount_rate: 9.5%}, disclosures: {duration: 19}}
    expect: review
  - given: {disclosures: {duration: 7}, market: &one {government_yields: [{date: 2024-03-28, term: 10, rate: 8%}]}}
    expect: pass
    says: is 8% for 10 years
  - given: {disclosures: {duration: 13}, market: *one}
    expect: pass
  - about: The rate is the quote, but for another term.
    given: {disclosures: {duration: 14.6}, market: *one}
    expect: review
    says: No quoted term is near the duration
  - about: A straight line says little between terms so far apart.
    given:
      <<: *quoted
      market: {government_yields: [{date: 2024-03-28, term: 1, rate: 7.9%}, {date: 2024-03-28, term: 30, rate: 8.1%}]}
    expect: review
  - given: {<<: *quoted, disclosures: {duration: 4}}
    expect: unchecked
  - about: The one member retires in ten years.
    given: {<<: *quoted, disclosures: null, census: {file: members.csv}, assumptions: {discount_rate: 7.5%}}
    expect: pass
    says: The re-run gives 10 years
  - about: The same member has an account, which hardly moves with the discount rate and is paid just as late.
    given:
      <<: *quoted
      disclosures: null
      census: {file: accounts.csv}
      plan: {type: contribution, contribution_rate: 5%}
      assumptions: {discount_rate: 7.5%}
    files: {accounts.csv: "id,age,service,salary,balance\nA1,48,20,26000,900000"}
    expect: pass
    says: The re-run gives 10 years
  - about: One quote is stale and the other is after the date.
    given:
      <<: *quoted
      market: {government_yields: [{date: 2024-02-15, term: 12, rate: 8%}, {date: 2024-04-02, term: 12, rate: 8%}]}
    expect: unchecked
  - expect: unchecked
    says: [market.government_yields, disclosures.duration]
  - about: 1.75% above the government yield of 7.75% for 12 years, where the rate follows corporate bonds.
    given: {<<: *quoted, standards: [pas19], assumptions: {discount_rate: 9.5%}}
    expect: review
    says: No corporate bond yields
  - about: One group is 1.75% above the yield of 7.75% for 12 years.
    given:
      <<: *quoted
      census: {file: members.csv}
      assumptions: {groups: {staff: {discount_rate: 9.5%}}}
    files: {members.csv: "id,age,service,salary,group\nA1,48,20,26000,staff\nA2,48,20,26000,workers"}
    expect: review
    says: groups have their own rates
  - about: FBIL's curve is bundled. Its par yield for ten years is 7.11%, which is 7.24% a year.
    given: &bundled {valuation_date: 2026-03-31, currency: INR, disclosures: {duration: 10}, assumptions: {discount_rate: 7.2%}}
    expect: pass
    says: ["FBIL's, annualised", for 10 years is 7.24%]
  - about: Our curve is used before the submitter's quote.
    given:
      <<: *bundled
      assumptions: {discount_rate: 8.5%}
      market: {government_yields: [{date: 2026-03-31, term: 10, rate: 8.5%}]}
    expect: fail
    says: The discount rate of 8.5% is above the market's
  - about: In March 2024 the curve was level from 10 to 30 years, and we carry no term between them.
    given: {<<: *bundled, valuation_date: 2024-03-31, disclosures: {duration: 17}}
    expect: pass
  - given: {<<: *bundled, valuation_date: 2026-02-28}
    expect: unchecked
    says: fbil.org.in
  - about: A half-yearly 8% is 8.16% a year. 1,000 x ((1.09 / 1.0816)^12 - 1) = 97.
    given:
      disclosures: {duration: 12}
      results: {obligation: 1000}
      assumptions: {discount_rate: 9%}
      market: {government_yields: [{date: 2024-03-28, term: 12, rate: 8%, compounding: half_yearly}]}
    expect: review
    effect: 97
