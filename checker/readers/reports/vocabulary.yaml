# The wordings by which a note on employee benefits is read from a PDF.
#
# Each entry is a regular expression, or a list of which any may fit. It is looked for in text that has been put
# in lower case, with a single space for each run of punctuation, so "Actuarial (Gain)/Loss" is "actuarial gain
# loss". Within a group the first entry that fits decides. {name} stands for an entry of `terms`.

terms:
  obligation: >-
    (oblig\w*|\bdbo\b|\bpbo\b|\bpvo\b|\bpvdbo\b|\bpvbo\b|(plan|scheme) liabilit(y|ies)|present value of (the )?(accrued |defined )?benefits?)
  assets: ((plan|plans|planned|plan s|scheme|fund|trust|retirement) assets?|fair value of (the )?(assets?|plans?|funds?)|\bfvpa\b|\bfvoa\b|assets of the (plan|fund))
  oci: (other comprehensive|outside (the )?(profit|p l)|\boci\b|comprehensive (income|loss))
  profit: ((?<!outside )profit (and |or )?loss|\bp (and )?l\b|income statements?|statements? of (income|profit|operations))
  balance_sheet: (balance sheets?|financial position|financial condition)
  remeasurement: (actua?r[ia]+l|re ?measure)
  recognised: (recogni[sz]ed|charged|included|reported|debited|shown|reflected|recorded|presented|taken|disclosed)
  movement: (changes?|movements?|reconciliations?|roll ?forward)
  either_end: (opening |closing |opg? |clg? )
  benefit: (gratuity|retirement|pension|benefits?|post employment)

# In a label, each of these words is known even if one of its letters is wrong.
spellings: >-
  actuarial assumptions attrition beginning benefits contribution contributions demographic discount escalation
  experience financial gratuity interest liability mortality obligation obligations recognised remeasurement
  retirement sensitivity superannuation withdrawal

# Any of these shows that a page or a passage is about employee benefits.
subject:
  note: gratuity|defined benefit|actuar[iy]|plan assets|retirement (benefit|plan|liabilit|obligation|fund|cost)|pension|post employment|employee benefit|service cost|benefit obligation|\bp?as ?1[59]\b

# A page that shows enough of these signs holds the tables of the note.
signs:
  service_cost: service cost
  interest: interest (cost|expense)|net interest
  paid: benefits? (paid|payments?|settled)
  actuarial: actuar[ia]+l (gain|loss|change)|re ?measurement
  balance: (opening|beginning|closing|end of).{0,60}(obligation|plan assets)|(obligations?|plan assets).{0,40}(beginning|end of)
  sideways: service .{0,150}cost (net )?interest
  returns: return on .{0,120}assets.{0,400}obligation
  both: benefit obligation .{0,40}[0-9].{0,200}plan assets [0-9]
# A page beside those that shows one of these continues the note.
further_signs:
  any: >-
    gratuity|defined benefit|plan assets|service cost|salary (escalation|increase|growth)|benefit (obligation|payments)|retirement (benefit|plan|liabilit|obligation|fund)|actuarial|mortality|attrition|following year

# Running heads and feet.
furniture:
  any:
    - annual (report|accounts)|integrated report|statutory reports?|corporate overview|all amounts
    - ^notes?$|^(notes?|schedules?) (to|forming|on|annexed)|^forming part|financial statements?( contd| continued)?$
    - ^(as at and )?for the (financial )?(year|period).{0,20} ended|^cin\b|^(page )?[0-9]{1,3}( of [0-9]+)?$

accounts:
  consolidated: consolidated (ind as )?(financial|balance|statement|accounts)
  standalone: (standalone|stand alone|separate|parent company) (ind as )?(financial|balance|statement|accounts)
# Lines that belong to accounts. A file with two kinds of them is no actuary's report, however short it is.
lines_of_accounts:
  cover: ^(draft )?(red herring )?prospectus$|^sec form [0-9]|^securities and exchange commission$
  filing: ^(information statement|annual report) pursuant|^please read section
  reference: \b(see|refer( to)?) notes? (no )?[1-9][0-9]\b
  earnings: ^([0-9]+ |[a-z] )*(basic |diluted |and )*earnings? per (equity )?share
  segments: ^([0-9]+ |[a-z] )*segment (reporting|information)$
  commitments: ^([0-9]+ |[a-z] )*(contingent liabilities (and )?commitments|commitments (and )?contingen)
  related_parties: ^([0-9]+ |[a-z] )*related party (disclosures?|transactions)$
  tax: ^([0-9]+ |[a-z] )*(current tax|tax expense|profit (before|after) tax)
  wages: ^(salaries (and )?wages|staff welfare)

standards:
  pas19: \bpas ?19|\bpfrss?\b|philippine (financial|accounting|peso)|(r ?a|republic act) (no )?7641
  indas19: \bind ?as\b|indian accounting standard
  as15: (?<!ind )\bas ?15\b|(?<!indian )accounting standard (as )?15

# Plans. In the Philippines a "pension" or "retirement" plan pays a lump sum.
plans:
  medical: medical(?! (cost|inflation|devices?|systems?|college|cent|supplies|instrum|leave|allowance))|\bprm[bsf]+\b|health ?care (plan|benefit|scheme)|hospitali[sz]ation
  gratuity: gratuit
  leave: (?<!incentive )(?<!who )(?<!to )(?<!employees )(?<!members )(?<!will )\bleaves?\b|compensated absence
  provident_fund: providen[td]|\bpf\b
  service_award: long (term )?service|service awards?|jubilee|loyalty
  pension: pension(?!able| (increase|escalation|growth))|superannuation
  other:
    - ex ?gratia|resettlement|re settlement|settlement allowance|post retirement (gift|settle)|farewell|felicitation
    - family benefit|death benefit|directors? s? ?retire|severance|separation scheme|economic rehab
    - other (defined |post |long term |retirement |employee |employment )*(benefits?|plans?)
variants:
  unfunded: \b(un|non) ?funded
  funded: \bfunded(?! status)
  overseas: overseas|foreign (plans?|subsid)|outside india|international plans?
  domestic: domestic|\bin india$|indian plans?
  parent: ^parent( company)?\b
# A heading that ends what was being said of one plan.
every_plan:
  any: ^(details of |disclosures? (for|of) )?(post employment |post retirement )?defined benefits? (plans?|schemes?|obligations?)

# Heads of columns that hold no amounts.
references:
  any: ^(notes?|schedules?|sch|ref(erence)?|s(r|l)? no)( no| ref)?$

# What a balance, a column or a title is about.
measures:
  reimbursement: re ?imbursement rights?
  ceiling: ^(?!.*\bnet\b).*(asset ceiling|irrecoverable surplus|asset limit)
  net:
    - \bnet (?!present|interest|actuar|of\b)(\w+ ){0,4}(liabilit|assets?|obligations?|amounts?|provision|surplus|deficit|dbo)
    - funded status|surplus|deficit|balance sheet reconciliation|^net$|accrued (retirement|pension)
    - liabilit(y|ies) assets?|assets? liabilit
  assets: "{assets}|^{either_end}?(assets|fund balance|(trust )?funds?|trust$|fair value)\\b|value of (the )?fund"
  obligation: "{obligation}|^{either_end}?present value"

balances:
  opening:
    - ^(?!.*(adjustment|difference|correction|variation|true up)).*((?<!to )(?<!in )(?<!of )\bopening|beginning)|begining|\bstart of|\bat (the )?start\b|\bbeg\b|commencement of|\bboy\b
    - end of (the )?(prior|previous|last|preceding)|(prior|previous|last) (year|period) end|as per last|^brought forward$|^opg? [a-z]|({obligation}|liabilit|assets|fund|provision|balance).* (brought (forward|down)|b [fd]$)
  closing: \bclosing|^clg? [a-z]|\bend of|at (the )?end\b|(year|period) end\b|\bending\b|\beoy\b|close of|^carried forward$|\bat (the )?close\b|({obligation}|liabilit|assets|fund|provision|balance).* (carried (forward|down)|c [fd]$)|({obligation}|balance|assets) end$

# The titles of tables.
topics:
  sensitivity:
    - sensitivit|(percentage|basis) points? (change|increase|movement)|reasonabl[ey] possible changes?|altered (basis|assumption)|if the assumptions? (is|are|was|were)|^increase decrease in (the )?{obligation}
    - effect (of|on) .*(different|alternative|other) (bas[ie]s|assumption|rate)|stress test|what if
    - (impact|effect) (of|on) .*(change|increase|decrease) in .*(assumption|rate)
  maturity:
    - maturity|expected (future |undiscounted )*(benefit |gratuity )?(payments?|cash ?(out)? ?flows?|pay ?outs?|outgo)
    - (benefits?|payments?) (payable|expected).*future|future (benefit |expected )?(payments|cash ?flows)|undiscounted
    - projected (plan )?(cash ?flow|benefit pay)|(estimated|expected) (future )?benefits? (payments|to be paid)|benefits expected to be paid|^cash ?flows?\b|payments expected
  history: experience (adjustments?|history).*(year|period|plan assets)|^experience (adjustments?$|history)|(previous|last|preceding|past) (four|five|4|5)|five year (history|summary|data)
  assumptions: ^(?!.*(arising|due to|changes? in|gain|loss)).*(assumptions?|actuarial basis)
  categories:
    - (categor\w+|composition|constitution|break ?up|break ?down|allocation|distribution|disaggregation|components?|class(es)?|details) .{0,30}({assets}|of assets|investments?|reimbursement rights)(?! and)
    - ^(?!.*{movement}).*{assets}.{0,50}(consist|compris|composed|invested|by (each )?(class|categor))|investment (details|pattern)|asset (allocation|categor|mix)
  position_and_assets: reconciliation of (the )?(present value|fair value|defined benefit|funded|assets and|net).*(obligations?.*assets|assets.*obligations?|status)
  interest: ^(calculation of )?net interest( cost| expense| income)*( for (the )?(current |next )?(period|year))?$
  next_year: (expenses?|costs?|estimates?) .*(next|following|coming) (year|period)|^([0-9a-z]{1,3} )*(estimated|projected|expected|forecast|budgeted) (\w+ ){0,3}(expenses?|costs?|charge) (for|in|20)|^20[0-9]{2} (estimated|projected)
  roll_forward: ^(?!.*({oci}|{profit}))(?!.*(arising|due to|actuarial (gain|loss|change))).*\b{movement} (in|of|during).{0,60}({obligation}|{assets}|liabilit|present value|fair value|balance|reimbursement)
  expense:
    - "{profit}"
    - ^(?!.*({oci}|{balance_sheet})).*((expenses?|costs?) {recognised}|(components?|details|break ?up) of .{0,40}(expenses?|costs?)|(net |total |period |employer s? ?)+{benefit}? ?(expenses?|costs?)|{benefit} (expenses?|costs?))
  oci: "{oci}|^re ?measurements?\\b"
  position:
    - "{balance_sheet}|funded status|funding status|position of assets|^(valuation )?results?( of (the )?valuation)?$"
    - net (\w+ ){0,3}(liabilit|asset)|(details of )?provision for gratuity|(liabilit(y|ies)|assets?) {recognised}
  split: bifurcation|current (and |vs )?non ?current|classification
  gains: ^actuarial (gains?|loss(es)?) .*recogni[sz]ed

# The lines of the tables that add up. Each table takes those that it has a key for.
lines:
  subtotal: ^(?!.*({obligation}|liabilit|assets|fund|provision|balance)).+(carried|brought) (forward|over)|^forward$|^(sub ?)?total|^(amounts?|components?|included).* in .{0,30}({profit}|{oci})|^components of .*costs?
  combined_service: current and past service|past and current service
  past_service_cost: ^(?!pv |present value of).*(past|prior) service|service costs? past$|plan amendments?|plan changes|change in (plan|benefit)
  current_service_cost: ^(?!.*interest).*(service costs?|cost of .*(year|period|current).* service|cost of service|normal cost)|current service
  excess_return:
    - (return|income|earnings?|yield).*(exclu|\bexcl\b|\bless\b|greater|lesser|lower|higher|in excess|other than|net of (the )?interest|\bover\b|above|below|difference)
    - ^(?!.*(expected|income) return)(\w+ )?(return|gains?|loss(es)?) .*\b(outside|apart|beyond|not|besides|above|over|excluding)\b.* interest|^(further|additional|other|extra) return|(difference|excess|variance).*return|actual .*(less|over|vs) .*(expected|interest)
    - ({remeasurement}|experience|gains?|loss(es)?\b).*({assets}|on assets?|return on)|{assets}.*{remeasurement}|asset (gain|loss)|^(from|on) (the )?{assets}$
  ceiling: asset ceiling|limit in para|irrecoverable surplus|asset limit
  undivided_loss: demographic (and )?financial|financial (and )?demographic
  demographic_loss: demogra
  financial_loss: financial(?! (year|position|statement|income|cost))|economic assum|\b(changes? in|new|revised|lower|higher)( the)? (discount|interest rate|rate of (discount|interest))
  experience_loss: experience
  assumption_loss: assumptions?
  actual_return: actual (return|income|interest)
  net_interest: net interest|interest.* net\b|net (finance|financing)
  interest_income:
    - interest (income|earned|credited|received|on (the )?({assets}|fund|assets))|investment income|income (on|from)
    - (expected|estimated) (return|interest|income|yield|rate of return)|financ(e|ial) income
  return: returns? on|^return$
  interest_cost: interest|financ(e|ial) (cost|charge)|unwinding
  curtailment_loss: curtailment
  settlement_loss: settlement.*(cost|gain|loss|credit)|(gain|loss|cost).*settlement
  transfers:
    - ^(?!(less )?benefits? pa).*transfer|acquisition|acquired|business combination|amalgamation|merger|divest|disposal|slump sale|on sale
    - inter ?(company|group|unit)|(liabilit\w+|assets?) (assumed|taken over)|deconsolidat|subsidiar|on account of sale
  employee_contributions: contributions?.*(participant|employee|member)|(participant|employee|member)s? (s )?contribution
  direct_benefits:
    - ^(?!.*(contribut|premium)).*(benefits?|paid|payments?).*(direct|(by|from) (the )?(company|employer|group|entity|enterprise|bank|corporation)(?! fund$)|book reserve|operating fund|own fund|out of (the )?company)
    - ^(?!.*contribut).*direct (benefit )?payment
  employer_contributions: contri ?but|premiums? paid|paid (in)?to (the )?(fund|trust|lic)
  benefits_paid: benefits?.*(paid|payments?|pay ?outs?|settled|disbursed)|(payments?|paid) (of|from|during|out)|^(actual )?(benefits?|payments?|paid)$|(claims?|gratuity|amounts?|encashments?) (paid|settled)|leave (encashed|availed|paid|utili[sz]ed)
  settlements_paid: settlement
  actuarial_loss: "{remeasurement}|^(net |(immediate )?recognition of )?(gains? loss|loss(es)? gain)"
  administration_cost: admin|charges|(fund|management) (expenses?|fees?)|expenses? (debited|deducted|paid|of the fund)|mortality|risk premium|taxes paid

# The last line of the expense or of other comprehensive income.
totals:
  oci: "{oci}"
  expense: "{profit}"
  either:
    - ^(sub ?|grand )?total(?! (service|(net )?interest))
    - ^(net |total )?(\w+ ){0,3}(expenses?|costs?|charges?|income)( income| expenses?| credit)?( {recognised}.*| for the (year|period))?$
    - ^(net )?amounts? {recognised}

# The lines of the net liability's roll-forward that no other table has.
net_lines:
  oci: "{oci}|{remeasurement}"
  expense: "{profit}|expenses?|(benefit|retirement|pension|gratuity|net) costs?|^(charge|provision|additions?)\\b|^total (\\w+ )?(cost|charge)"

position_lines:
  ignored: beginning|opening|^opg? |contribution|experience|^(amounts?|expenses?|charge).*({profit}|{oci})
  non_current: non ?current|long term (provision|liabilit|portion)
  current: ^(?!.*(tax|borrow|lease)).*\bcurrent(?! (service|year|period))|short term (provision|liabilit|portion)
  unrecognised_past_service_cost: (unrecogni[sz]ed|not (yet )?recogni[sz]ed).*(past|prior) service|past service.*not (yet )?recogni
  unrecognised_actuarial_loss: unrecogni[sz]ed.*actuar
  unrecognised_transitional_liability: unrecogni[sz]ed.*transition
  asset_ceiling_effect: ^(?!.*\b(net|before|after)\b).*(assets? ceiling|irrecoverable surplus|limit in para|not recogni[sz]ed as (an )?asset|amount not recogni)
  net_liability: (liabilit|assets?|amounts?|provision|obligation).*({recognised}|in (the )?{balance_sheet})
  funded_status: funded status|surplus|deficit|^difference|excess of
  net: ^net (?!present|.*\b(cost|expense|charge|interest)$)|(liability|asset) net$|liabilit(y|ies) assets?|assets? liabilit|^unfunded (net )?(liabilit|status)|^(accrued )?(retirement|pension) (benefits? )?(liabilit|asset)
  assets: "{assets}|^fund (value|balance)"
  unfunded_obligation: (un|non) ?funded.*{obligation}|^wholly unfunded|{obligation}.*\bunfunded
  funded_obligation: \bfunded.*{obligation}|^wholly funded|{obligation}.*\bfunded
  obligation: "{obligation}|^(present value|pv of)|^liability (as )?(at|on)|^(actuarial|accrued) (value|liability)|^value of (the )?(accrued )?(\\w+ )?liability"

history_lines:
  experience_gain_on_assets: (experience|adjustment|gain|loss).*assets?|^on (plan )?assets
  experience_loss: (experience|adjustment).*(liabilit|obligation)|(gain|loss).*obligation.*experience|(gain|loss).*plan liabilit|^on (plan )?(liabilit|obligation)
  funded_status: surplus|deficit|funded status|^net\b
  assets: "{assets}"
  obligation: "{obligation}"

assumptions:
  discount_rate: \bdiscount(?!ed)|^(imputed )?(rate of interest|interest rate)|^interest [0-9]
  medical_cost_trend: (medical|health ?care|health).*(cost|inflation|trend)
  expected_return: return|yield on
  withdrawal: withdrawal|wastage|attrition|turn ?over|resignation|^terminations?\b(?! benefit)|\bquit|\bleavers\b|^(\w+ )?(exits?|departures|separations?)\b(?! (benefit|pay))
  mortality: mortality|life expectancy|longevity
  pension_escalation: pension.*(increase|escalation|growth)|(increase|escalation) in pension
  salary_escalation: salar|compensation|wage|emolument|\bmerit\b|\bincrements?\b|\bpay (increase|rise|growth)|^(rate of )?escalation

# Rows of expected payments, for a table whose title does not say so.
bands:
  any: following year|^(with(in)?|next|up ?to|less than|more than|between|beyond|above|over|after) .*(months|years?)\b|^years? [0-9]|^[0-9]+ (to )?([0-9]+ )?years?|thereafter|^later$

# Single facts that stand in a row of their own.
facts:
  duration: duration|(average|mean|expected) term of
  expected_contributions: (expected|estimated?|prescribed|projected|likely).*contribut|contribut.*(next|expected|following|ensuing)
  own_assets: own (financial |transferable )*(instruments|shares|securities)
  actual_return: ^actual (return|income) on

directions:
  up: \b(increases?d?|increasing|up|plus|higher|faster|rise|rises|raise[sd]?)\b
  down: \b(decreases?d?|decreasing|down|minus|lower|slower|fall|falls|reduction|reduce[sd]?|decline)\b
# Words that name an assumption, and so give no direction.
not_directions:
  any:
    - (salary|salaries|compensation|pension|wage|cost|pay) (rate )?increases?( rate)?(?! by\b(?! .*(in|de)crease))
    - (salary|pay|wage) rise(?! by\b)|(salaries|pay|wages) (were to )?(rise|increase|grow)\b(?! by\b)
    - \bup to\b|\band up\b|(?<=[0-9] )((years )?(or|and) (higher|lower)|up|plus)$
    - (rate of|future|annual|expected) increases?( in)?|increase rate
# A row or heading with none but these words is still about the assumption above it.
sensitivity_words:
  any: >-
    \b([0-9]+\w*|(in|de)creases?d?|by|of|in|on|the|a|to|for|if|at|as|is|and|up|down|plus|minus|one|half|per|cent|percent(age)?|points?|basis|bps?|years?|rates?|impact|effects?|changes?|due|delta|defined|benefits?|obligations?|dbo|pbo|pvo|present|value|projected|closing|liability|sensitivity|level|assumptions?|movement|amount|end|period|p|rs|gratuity|march|december|under|scenario|revised|total|retirement|net|with)\b
sensitivity_rows:
  base: current assumptions|\bbase\b(?! due)|reported|central|original
  ignored: service cost|interest cost|compared to base

# Passages that answer what a standard asks to be said. The first few that fit are quoted.
statements:
  plan_description:
    - (gratuity|retirement|pension|benefit) (plan|scheme|act).*(provides?|covering|covers?|entitle|governed|lump ?sum)
    - entitled to .{0,30}gratuity|gratuity.{0,80}(entitled|payable|lump ?sum|eligible)|form of gratuity
    - (days|month).{0,40}salary.*(year|service)|(provides?|operates|has|have|maintains) .{0,60}(gratuity|defined benefit)
  plan_risks: expos.*\brisks?|(interest( rate)?|salary|investment|longevity|demographic|liquidity) risks?
  plan_changes:
    - ^(?=.*(labou?r codes?|code on (social security|wages))).*\b(half|50|wage floor|definition of wages|no (\w+ )?(change|effect|impact))\b
    - (plan|scheme) (was|has been) (amended|curtailed|settled)|no (plan )?(amendments?|curtailments?)|past service cost.*(due to|on account of|arose|result)|plan amendment.*(during|effective)|as a plan amendment|no past service cost
  gains_and_losses_policy: (actuarial gains?|re ?measurements?).*(are|is) .{0,30}(recogni[sz]ed|charged|taken|included)
  expense_line_items: (service cost|expenses?|cost).*(included|recogni[sz]ed|charged|presented).*(employee benefits? (expense|cost)|salaries|personnel|line item)
  discount_rate_basis: (discount(ing)? rates?|rate (of|used (to|for)) discount).{0,160}(based (up)?on|reference to|determined|derived|follows?|reflects?|(is|are) the|set (by|from)).{0,140}(bonds?|yields?|securities|gilts?|\bg secs?|bval|pdst)
  expected_return_basis: expected (rate of )?return.*(based on|determined|considering|takes? into)
  sensitivity_method: sensitivit.*(determined|calculated|based on|method|constant|isolation)|holding (all )?other assumptions constant|holds the others|one assumption at a time
  asset_liability_matching: asset liability match|matching (strateg|study)|\balm\b|matched with asset
  funding_arrangements:
    - funding (polic|arrangement|requirement)|minimum funding|(scheme|plan|gratuity) is (\w+ )?(un)?funded
    - (makes|make) (annual |regular |periodic )?contributions? to .{0,60}(gratuity|life insurance|lic\b|retirement)|purchased an insurance policy

# Headings that announce such a passage.
statement_headings:
  plan_description: (description|characteristics) of (the )?(defined benefit )?plans?|nature of benefits
  plan_risks: risk (exposures?|analysis)|(associated|inherent) risks|risks associated
  sensitivity_method: sensitivity analysis method
  asset_liability_matching: asset liability match
  funding_arrangements: funding (arrangements?|polic)
# Words that show a field may be on a page, though it was not read there. They are wide on purpose: a field that
# is not read, and that no page mentions, is taken to be absent.
mentions:
  assumptions.discount_rate: discount|interest rate|rate of interest
  assumptions.salary_escalation: (salar|compensation|wage|pay).{0,60}(escalat|increas|grow|rise|inflation|rate)|(escalat|increas|grow|rise).{0,40}(salar|compensation|wage)
  assumptions.expected_return: return
  assumptions.medical_cost_trend: medical|health|inflation
  assumptions.mortality: mortality|death rate|life table
  assumptions.withdrawal: withdrawals?\b(?! benefit)|attrition|turn ?over|(resign|exit|leav|separat)\w* rates?|rates? of (resign|exit|leav|separat)|(will|to) (resign|leave)\b
  assumptions.disability: (disability|disablement|morbidity) (rates?|study|table)
  actuary.name: actuar
  actuary.grade: actuar
  method: method
  guarantee: black scholes|deterministic|stochastic|option pricing|(guarantee|shortfall).{0,120}(valu|actuar)
  disclosures.obligation: beginning|opening|\bopg?\b|(april|january) 0?1\b|\b1(st)? (april|january)|brought forward|start of
  disclosures.assets: "{assets}|\\bfund\\b"
  disclosures.assets.actual_return: actual (return|income)
  disclosures.balance_sheet: balance sheet|financial position|funded status|net (\w+ ){0,3}(liabilit|asset)|provision|liability net|accrued (\w+ )?liability
  disclosures.expense: expense|profit (and |or )?loss|\bp l\b|\bcost\b
  disclosures.oci: "{oci}|re ?measure"
  disclosures.net_liability_movement: net (\w+ ){0,3}(liabilit|asset)|provision
  disclosures.sensitivities: sensitivit|basis point|\bbps\b|(increase|decrease|higher|lower)\w* (by|of) [0-9]|[0-9] (increase|decrease|higher|lower)|point (higher|lower)
  disclosures.duration: duration|(mean|average|expected) term
  disclosures.maturity: maturity|expected (\w+ ){0,3}(payments?|cash|outgo|pay ?outs?)|payments expected|cash ?flows?|following year|within (1|one|the next)
  disclosures.expected_contributions: (expect|estimat|likely|plans to|next).{0,100}contribut|contribut.{0,100}(expect|estimat|next)|expected outgo|recommended contribution|(into|to) the fund.{0,40}(next|coming|following|in 20)
  disclosures.asset_categories: insur|\blic\b|securities|equit|bonds|deposits|mutual fund|categor|composition
  disclosures.own_assets: \bown\b|(company|group|parent) s (\w+ )?(shares|securities|stock)|(shares|securities|stock) of the (company|group|parent)|related part
  disclosures.history: experience|(previous|last|preceding|past) (four|five|4|5)
  disclosures.asset_ceiling: ceiling|refund|future contribution|not recogni|\bpara(graph)? 59|recover\w* the (excess|surplus)
  statements.plan_description: gratuity|retirement|pension|benefit
  statements.plan_risks: \brisks?\b|\bexpos|uncertain
  statements.plan_changes: amend|curtail|settlement|past service|labour code
  statements.gains_and_losses_policy: actuarial|re ?measure
  statements.expense_line_items: employee benefits? (expense|cost)|salaries|personnel|included in
  statements.expected_return_basis: (expected|estimated) (rate of )?return.{0,200}(based|determin|consider|account|regard|assum)|return expected
  statements.sensitivity_method: sensitivit.{0,300}(assum|method)|(other|one) assumption|constant
  statements.asset_liability_matching: match|\balm\b
  statements.asset_ceiling_basis: refund|future contribution|ceiling
  statements.funding_arrangements: fund(ed|ing)|contribut|insur|trust

# Sentences of the accounting policies, which lie many pages before the note.
policies:
  plan_description: gratuity.{0,80}defined benefit.{0,60}(covering|eligible|lump ?sum)
  gains_and_losses_policy: actuarial gains?.{0,120}(are|is) .{0,30}(recogni[sz]ed|charged|taken)
