title: Withdrawal is {value} for everyone, and the stated scale is not used
when:
  - count(rates_in(assumptions.withdrawal)) > 1
  - min(rates_in(assumptions.withdrawal)) < max(rates_in(assumptions.withdrawal))
each: "[percent(max(rates_in(assumptions.withdrawal)))]"
set:
  assumptions.withdrawal: value
