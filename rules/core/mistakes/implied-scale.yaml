title: >-
  {f"Members are left out: the report counts {data_summary.active.count} of the census's {members_in_service}, and gives {percent(value)} of the obligation"
  if otherwise(data_summary.active.count < members_in_service and value < 1, false)
  else f"Every figure is scaled to {percent(value)} of what the census and the stated basis give, as another benefit formula or other pay would do"}
solve: {stated: 1, lowest: 0.3, highest: 1.6, step: 0.001}
multiply:
  results: value
