title: A net asset is no more than the entity can recover
cite: The asset ceiling
severity: error
area: figures
reading: >
  The asset is the lower of the surplus and the present value of refunds and of reductions in future
  contributions. Notes seldom print that value, so a net asset without it goes to review. A balance
  sheet that shows no asset has recognised none of the surplus.
define:
  table: disclosures.asset_ceiling
  surplus: closing_assets + less(closing_obligation) + deferred_costs
  excess: surplus + less(line(table, "limit"))
  rolled: >
    [tally("The closing effect", line(table, "opening") + lines(table, "interest_cost", "asset_ceiling_loss", "other"),
    line(table, "closing")), tally("The balance sheet", line(table, "closing"), ceiling_effect)]
    if stated(table.opening) else []
  limited: >
    [tally("The surplus above the limit", excess if total_of(excess) > 0 else [], ceiling_effect)]
    if stated(table.limit) else []
  slack: note_rounding * count(surplus + ceiling_effect)
  recognised: max(total_of(surplus), 0) - total_of(ceiling_effect)
  shows_no_asset: otherwise(disclosures.balance_sheet.net_liability >= 0, false)
  sound: all_agree(rolled + limited) and recognised >= -slack
when:
  - has_note
  - no_relief
  - that: >
      any_amount(ceiling_effect + lines(table, "opening")) or
      otherwise(total_of(surplus) > slack, disclosures.balance_sheet.net_liability < 0, false)
    else: The note shows no surplus.
require:
  - that: all_agree(rolled + limited)
    else: "{summary(rolled + limited)}"
    headline: "{_gap_found(rolled + limited)}"
    size: _gap_size(rolled + limited)
  - that: recognised >= -slack
    else: More is left unrecognised than there is surplus.
    headline: The effect of the asset ceiling is {_with_unit(-recognised)} more than the surplus
    size: _in_currency(recognised)
    fix: Limit the effect of the asset ceiling to the surplus.
  - that: stated(table.limit) or recognised <= slack or _is_trivial(recognised) or any_amount(ceiling_effect) or shows_no_asset
    else: The note does not show that the surplus can be recovered.
    kind: disclosure
    headline: A surplus of {_with_unit(recognised)} is recognised, with nothing to show that it can be recovered
    size: _in_currency(recognised)
    fix: Ask for the present value of refunds and of reductions in future contributions, and recognise no more than that.
review_if: sound
message: >-
  {f"The surplus is {max(total_of(surplus), 0)}, of which {total_of(ceiling_effect)} is not recognised." if stated(surplus) else ""}
details: layout(rolled + limited)
at: disclosures.asset_ceiling.limit
fix: Recognise no more of the surplus than the present value of refunds and of reductions in future contributions.
examples:
  - about: A surplus of 120.
    given: {disclosures: {assets: {closing: 1300}, asset_ceiling: {limit: 500}}}
    expect: pass
  - given: {disclosures: {assets: {closing: 1300}, asset_ceiling: {limit: 70}, balance_sheet: {asset_ceiling_effect: 50}}}
    expect: pass
  - given: {disclosures: {assets: {closing: 1300}, asset_ceiling: {limit: 70}}}
    expect: fail
    says: The surplus above the limit
  - given: {disclosures: {assets: {closing: 1300}, balance_sheet: {net_liability: -120}}}
    expect: review
  - about: The balance sheet shows nil.
    given: {disclosures: {assets: {closing: 1300}, balance_sheet: {net_liability: 0}}}
    expect: pass
  - given: {disclosures: {balance_sheet: {asset_ceiling_effect: 50}}}
    expect: fail
  - given:
      disclosures:
        assets: {closing: 1300}
        asset_ceiling: {opening: 25, interest_cost: 2, asset_ceiling_loss: 13, closing: 50}
    expect: fail
    says: The closing effect
  - expect: not_applicable
  - given: {disclosures: null}
    expect: not_applicable
    says: No accounting note
  - given: {standards: [as15], entity: {small_or_medium: true}}
    expect: not_applicable
    says: small or medium
