title: A plan that pays for life gives the sensitivities that matter most for such plans
cite: IAS 19.145(a)
severity: warning
area: disclosures
reading: >
  Each significant assumption needs a sensitivity. For pensions and medical cover we take longevity to be
  significant, and any rise in pensions. That is our judgement, so an absence goes to review.
define:
  _shifted: '[otherwise(each.assumption, "") for each in disclosures.sensitivities]'
  _shifts_longevity: >
    any(mentions(name, word) for name in _shifted for word in ["mortality", "life", "longevity"])
  _lacking: >
    ([] if _shifts_longevity else ["longevity"])
    + (["pension increases"] if otherwise(max(printed_rates("pension_escalation")) > 0, false)
    and "pension_escalation" not in _shifted else [])
when:
  - _is_revised
  - that: otherwise(kind_of(plan.type).pays_for_life, false)
    else: The plan does not pay for life.
  - that: stated(disclosures.sensitivities)
    else: The note gives no sensitivities.
require:
  - that: count(_lacking) == 0
    else: The plan pays benefits for life, so that is likely to be significant.
review_if: true
headline: The note gives no sensitivity to {_lacking}
at: disclosures.sensitivities
fix: Ask the actuary whether it is significant, and disclose its sensitivity if it is.
examples:
  - given:
      plan: &pension {type: pension}
      disclosures: &longer {sensitivities: [{assumption: Life expectancy, shift_years: 1, change: 3%}]}
    expect: pass
  - given: {plan: *pension, assumptions: {pension_escalation: 3%}, disclosures: *longer}
    expect: review
    says: pension increases
  - given: {plan: *pension}
    expect: not_applicable
  - expect: not_applicable
  - about: Before the revision.
    given: {valuation_date: 2011-12-31}
    expect: not_applicable
    says: revised standard
