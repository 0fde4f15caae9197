title: Salary escalation is {value} throughout, and the higher rates that are stated are not used
when: min(rates_in(assumptions.salary_escalation)) < max(rates_in(assumptions.salary_escalation))
each: "[percent(min(rates_in(assumptions.salary_escalation)))]"
set:
  assumptions.salary_escalation: value
