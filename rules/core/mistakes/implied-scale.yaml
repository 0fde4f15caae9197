title: >-
  Every figure is scaled to {percent(value)} of what the census and the stated basis give, as another benefit
  formula or other pay would do
solve: {stated: 1, lowest: 0.3, highest: 1.6, step: 0.001}
multiply:
  results: value
