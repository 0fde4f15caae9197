title: The mortality tables have not been replaced
cite: actulint's own check
severity: warning
area: assumptions
reading: >
  Each series of tables is in the core pack's mortality folder, with its dates. An older table may still
  suit a workforce, but the report should say why. A table that is in no series there is not questioned.
define:
  pensions: _tables("annuitant_mortality")
  old_for_pensions: '[] if _has_own_limits else pensions.superseded'  # GN12 has its own rule for these
  old: _death_tables.superseded + old_for_pensions
when:
  - that: _death_tables.named + pensions.named > 0
    else: No mortality table is named.
require:
  - that: count(old) == 0
    else: '{run_together([f"{each.table} was replaced on {each.since}, and the current table is {each.current}. {each.source}" for each in old])}'
review_if: true
headline: '{first(old).table} is used, though it has been replaced by {first(old).current}'
effect: >
  (_cost_of(_death_tables.basis) if count(_death_tables.superseded) > 0 else 0)
  + (_cost_of(pensions.basis) if count(old_for_pensions) > 0 else 0)
put_right: >
  ([_death_tables.basis] if count(_death_tables.superseded) > 0 else []) + ([pensions.basis] if count(old_for_pensions) > 0 else [])
at: assumptions.mortality
fix: Ask the actuary to use the current table, or to say why the older one suits these members.
examples:
  - given: {assumptions: {mortality: IALM 1994-96 modified}}
    expect: pass
  - given: {valuation_date: 2026-03-31, assumptions: {mortality: 80% of IALM 1994-96 modified}}
    expect: review
    says: [IALM 2012-14, 1 April 2013]
  - about: A year is allowed for taking up a new table.
    given: {valuation_date: 2020-03-31, assumptions: {mortality: IALM 2006-08}}
    expect: pass
  - given: {valuation_date: 2021-03-31, assumptions: {groups: {staff: {mortality: {table: IALM 2006-08}}}}}
    expect: review
  - given: {standards: [as15], valuation_date: 2026-03-31, assumptions: {annuitant_mortality: LIC a(1996-98)}}
    expect: review
    says: Annuitant
  - expect: not_applicable
