title: The lowest rate of the benefit formula is used for all lengths of service
when: 0 < min(rates_in(plan.accrual)) < max(rates_in(plan.accrual))
set:
  plan.accrual: min(rates_in(plan.accrual))
