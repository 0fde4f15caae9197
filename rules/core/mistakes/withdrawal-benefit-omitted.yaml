title: The benefit on withdrawal, or resignation, is not valued
when: stated(plan.benefits.withdrawal)
set:
  plan.benefits.withdrawal: none
