title: A day of leave is valued at 1/{value} of a month's pay, and not the stated 1/{plan.days_per_year / 12}
when:
  - kind_of(plan.type).pays_for_days
  - plan.days_per_year in [312, 360]
each: "[days for days in [26, 30] if 12 * days != plan.days_per_year]"
set:
  plan.days_per_year: 12 * value
