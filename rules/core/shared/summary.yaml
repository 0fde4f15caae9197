# The report's summary of its members, where it shows that the census is not all of them.
define:
  _is_unconfirmed_draft: stated(draft) and not (stated(draft.confirmed) and draft.confirmed)
  _summary_shortfalls: >
    [each for each in otherwise(census_statistics, [])
     if each.name in ["count", "total_salary", "average_salary", "average_service", "average_age"] and stated(each.reported, each.found)
     and each.reported - rounding(each.reported) > each.highest * (1 + tolerance)]
    if has_census and (stated(data_summary.active) or stated(data_summary.inactive)) else []
  _census_is_short:
    value: count(_summary_shortfalls) > 0
    when_true: The report gives {_summary_shortfall}, so the census falls short of the workforce that it describes.
  _summary_shortfall: >
    first(f"{each.reported} as the {words(each.name)} of {each.category} members, and the census {each.found}"
          for each in _summary_shortfalls)
  # In proportion, which supposes that what is missing is like the rest.
  _cost_of_the_missing: >
    round_down(adopted.obligation * (max(each.reported / each.found for each in _summary_shortfalls
                                         if each.category == "active" and each.name != "average_age" and each.found > 0) - 1), 1)
