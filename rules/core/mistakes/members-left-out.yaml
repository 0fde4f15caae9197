title: >-
  Members are left out. The report counts {data_summary.active.count} of the census's {members_in_service}, and
  gives {percent(value)} of their obligation
when: data_summary.active.count < 0.99 * members_in_service
evidence: 5  # our judgement: a report that counts too few members has probably valued too few
solve: {stated: 1, lowest: 0.3, highest: 1, step: 0.001}
multiply:
  results: value
