title: Leave is valued up to a limit of {value} days, and not the stated {plan.leave.maximum_encashed}
when: stated(plan.leave.maximum_encashed)
each: "[days for days in [15, 30, 45, 60, 90, 120, 180, 240, 300] if days < plan.leave.maximum_encashed]"
set:
  plan.leave.maximum_encashed: value
