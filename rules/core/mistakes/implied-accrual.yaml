title: The figures follow from an accrual rate, or from salaries, of {percent(value)} of those stated
when: stated(plan.cap) and plan.cap != "unlimited"  # without a ceiling, it cannot be told from a scaling
solve: {stated: 1, lowest: 0.3, highest: 1.6, step: 0.005}
multiply:
  salary: value
