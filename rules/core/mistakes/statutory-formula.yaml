title: The law's formula, 15/26 of a month's salary, is used, though the plan pays more
when: plan.statute == "india_gratuity" and max(rates_in(plan.accrual)) > 15 / 26 + 0.001
set:
  plan.accrual: 15 / 26
