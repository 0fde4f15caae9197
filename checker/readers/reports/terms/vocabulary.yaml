# The wordings by which a plan's terms and assumptions are read. They are written as in ../vocabulary.yaml.
# The groups `phrases` and `bands_of_rates` are looked for in text that keeps its punctuation and its figures, with
# spelt numbers put in digits.

# What each country's law pays, to know a formula for the law's. `usual_days` are assumed, with a doubt, where a
# report does not say how many days a year are paid. `unread_table` names a table of mortality that has a stand-in.
facts_of_laws:
  INR: {statute: india_gratuity, days_of_pay: "15", usual_days: "312", any_divisor: "", usual_leave_days: "360", pay: basic and dearness allowance, unread_table: Unread Indian table, year_end: 31 March}
  PHP: {statute: ph_ra7641, days_of_pay: "22.5", usual_days: "313", any_divisor: "yes", pay: basic, unread_table: Unread Philippine table, year_end: 31 December}

# The kinds of section in an actuary's report, by their headings.
areas:
  sensitivity: sensitivit|altered basis|increase decrease in|what if|if the assumptions? w|under each change|stress test|^scenarios?$
  risks: \brisks?\b
  other: certifi|opinion|\bscope\b|engagement|purpose|contents|introduction|reliance|glossary|sign off
  basis:
    - ^(?!.*(arising|due to|changes? in|gain|loss|effect of)).*(assumptions?|assumed|\bbas[ie]s\b(?! point)|\bmethod(s|ology)?\b|decrements?|parameters|valuation inputs)
    - ^(financial|demographic|economic)$|sample .*rates|specimen .*rates
  data: ^(?!.*(benefits?|obligation|plan assets|\brules|\bterms|provisions)\b).*(\bdata\b|census|membership|\bmembers\b|employee (profile|statistic|summary|information)|people|participants|workforce|demographics|statistics|headcount)
  plan:
    - (plan|scheme|benefits?|gratuity|leave) (provisions?|rules?|design|terms|features?|description|summary|polic|structure|formula|details)
    - (summary|outline|scale|description|nature|terms|rules|features|provisions|details) of (the )?(\w+ ){0,2}(plan|scheme|benefits?)\b(?! (assets|oblig|cost|liab))
    - benefits? (valued|provided|payable|offered)$|\bthe (scheme|plan|benefits?)$|^(benefits?|plan|scheme)$|what (the plan|the scheme|is) (pays|provides|promise|paid|offers|gives)|^rules\b|(rules|terms|provisions) (and )?data|^benefits? (valued|formula|structure)|vesting (schedule|scale|table)
  results:
    - results?|disclosures?|exhibits?|reconciliation|movement|changes? in|balance sheet|profit (and )?loss|comprehensive|maturity|cash ?flows?
    - expected (benefit|outgo|pay)|highlights|executive summary|expenses?\b|funded status|plan assets|bifurcation|at a glance

# A sentence or a row may itself show what it is, whatever section it stands in.
areas_of_words:
  plan: ^(?!.*(attrition|turnover|withdrawal rate)).*\bvest(s|ed|ing)\b(?!.*(members|employees|oblig|liab|period of))|(per|each|every) (\w+ )?year of (\w+ )?service|^(on )?(resignation|separation|leaving)\b.* of (the )?(retirement|accrued|benefit|that|formula)

# What a rate is of. These are stricter than `assumptions`, since they are also looked for in sentences.
subjects:
  availment: ^(?!.*\b(salary|pay|wages?) (for|on)\b).*?(avail(ment|ed|ing)?\b|utili[sz]ation|leave (consum|usage)|consumption)
  discount_rate: \bdiscount(?!ed (mean|cash|value|term))|\bdisc (rate|at)\b|^(imputed |valuation )?(rate of interest|interest rate)|valuation (rate of interest|interest)|interest (\w+ ){0,2}at\b
  medical_cost_trend: (medical|health ?care|health) (\w+ )?(cost|inflation|trend)
  expected_return: (earnings?|yield|income|return) (of|on|from) (the )?(fund|trust|(plan )?assets)|(expected|assumed) (\w+ ){0,3}(return|yield)|return (expected|on (plan |the )?(assets|fund))|rate of return
  pension_escalation: pension (\w+ )?(increase|escalation|growth)|(increase|escalation) in pension
  salary_escalation:
    - (salar\w+|compensation|wages?|\bpay|earnings|emoluments|remuneration) (\w+ ){0,5}?(escalat|increas|grow|ris(e|ing)|inflation|hikes?|increment|progression|scale|projection|go up|revision|appreciation)
    - (escalation|increases?|growth|rises?|increments?) (rate )?(of|in) (\w+ ){0,3}(salar|compensation|wage|pay|emolument|remuneration|earning)|^(rate of )?escalation|\b(increments?|raises|hikes)\b|annual raise|future salar|\bsal (esc|inc|grow)|\bsalary (esc|inc|incr)\b
  early_retirement: ^(?!.*all causes).*early retirement (rates?|decrement|probabilit)|rates? of early retirement
  withdrawal:
    - all causes|wastage|withdraw|attrition|turn ?over|resign|leaving service|(exit|separation|quit|leaver|leaving|termination) rates?|(rates?|probabilit\w+|chance) of (\w+ )?(exit|leaving|separation)
    - (will|to|who) (leave|quit)\b|^(exits|leavers|separations?|departures|quits)\b|voluntary (exit|separation)s? (rate|are|at)
  disability: disab(ility|lement)|morbidity
  mortality: mortality|death rates?|rates? of death|^(male |female )?deaths?\b|\bdeaths per|\bqx\b

# Where a sentence is about the basis, a single word is enough.
loose_subjects:
  discount_rate: \binterest\b|\bdiscount
  expected_return: \b(fund|assets?|insurer|investments?)\b.*\b(yield|earn|return)
  salary_escalation: \b(salar\w+|wages?|pay|compensation|earnings|remuneration)\b
  withdrawal: (?<!of )(?<!old )(?<!earned )(?<!privilege )(?<!the )\bleav(e|es|ing|ers?)\b(?! (balance|encash|avail|salary|is|at credit))|\bquit|depart|\bexit|separat|\bchurn

mortality_tables:
  IALM 2012-14: (ialm|\bial\b|i a l m|indian assured|india assured).{0,60}\b(20)?12 (20)?14|2012 (20)?14.{0,20}(ialm|indian assured)
  IALM 2006-08: (ialm|\bial\b|i a l m|indian assured|india assured).{0,60}\b(20)?06 (20)?08|2006 (20)?08.{0,20}(ialm|indian assured)
  IALM 1994-96: (ialm|indian assured|\blic\b).{0,40}1994 (19)?96
  2017 PICM: 2017 (philippine )?(inter ?company|picm)|(picmt?|inter ?company mortality( table)?) 2017
  PICM 1973-78: 1973 (19)?78
  1994 GAM Static: (1994 (us )?(gamt?|group annuity)|gam (19)?94).{0,40}static
  1994 GAM Basic: (1994 (us )?(gamt?|group annuity)|gam (19)?94).{0,40}basic|\bup 94
  1994 GAM: (1994 (us )?(gamt?|group annuity)|gam (19)?94)(?!.{0,40}(static|basic))
  1983 GAM: 1983 (us )?(gamt?|group annuity)|gam (19)?83
  1971 GAM: 1971 (us )?(gamt?|group annuity)|gam (19)?71
  1958 CSO: 1958 (\w+ ){0,2}(cso|commissioner|standard ordinary)|(cso|standard ordinary)( mortality| tables?| of)* 1958
  1980 CSO: 1980 (\w+ ){0,2}(cso|commissioner|standard ordinary)|(cso|standard ordinary)( mortality| tables?| of)* 1980
  2001 CSO: 2001 (\w+ ){0,2}(cso|commissioner|standard ordinary)|(cso|standard ordinary)( mortality| tables?| of)* 2001
  2017 CSO: 2017 (\w+ ){0,2}(cso|commissioner|standard ordinary)|(cso|standard ordinary)( mortality| tables?| of)* 2017
disability_tables:
  1952 Disability Study, period 2, benefit 5: disability study.{0,30}period 2.{0,10}benefit 5
  1952 Disability Study: 1952 disability

# Heads over a plan's terms before and after an amendment.
sides_of_a_change:
  before: ^(until|till|up to|before|prior to) .*20[0-9]{2}$|^(old|earlier|former|before|pre) ?(terms|rules|amendment|change)?$
  after: ^(?!.* to )(from|since|after|with effect from|w e f) .*20[0-9]{2}$|^(new|revised|after|post) ?(terms|rules|amendment|change)?$

sexes:
  female: ^(?!.*\b(males?|men)\b).*\b(females?|women)\b|^f$
  male: ^(?!.*\b(females?|women)\b).*\b(males?|men)\b|^m$
axes:
  service: (?<!leaving )(?<!from )\bservice\b|tenure|\byos\b|years (completed|with the|of employment|in employment)|completed years|years employed
  age: \bage[sd]?\b|years old

# Terms that are one figure. A figure is the term's if it is of one of these `sizes`, is a multiple of any
# `step`, is `in` one of these measures (null for none), and a word `for` the term lies nearer to it than any word
# `against`. Its sentence, or its row and heads, must also have what it `needs`.
# These are looked for in text that keeps its punctuation.
cues:
  retirement_age:
    sizes: [[45, 75]]
    step: 1
    in: [null, years]
    for: retir|superannuat|\bnra\b|exit age|age (of|at) exit|(payable|due|paid) at age
    against: >-
      (early|optional|voluntary|premature|late|deferred|compulsory|mandatory|average|mean|post|after|to|until|till|before)[ -]retirement( age)?|retire early|may retire early|\b(average|mean|early|optional|oldest|expectancy|up ?to age|work until|extended|compulsory|mandatory|latest)\b|(withdraw\w*|attrition|turnover|mortality|resign\w*)(?=.{0,25}[0-9]%)|may retire
    needs: \bage[sd]?\b|birthday|\bnra\b|\b(at|on|to|attaining|reaching|turns?|turning|completing) [4-7][0-9]\b|(retirement|superannuation):\D{0,20}[56][0-9](?![0-9.,]*[0-9%])|[4-7][0-9] ?(years|yrs)|(retirement|superannuation)[^:]{0,12}\W*(years|yrs)
  compulsory_age:  # taken only if no other is given
    sizes: [[55, 75]]
    step: 1
    in: [null, years]
    for: compulsory|mandatory|must retire
    against: early|optional
  bare_age:  # and this only if neither is
    sizes: [[55, 65]]
    step: 1
    in: [null, years]
    for: retir|superannuat
    against: early|optional|average|mean|employees|members|number|%
  last_age:  # and this last of all
    sizes: [[55, 65]]
    step: 1
    in: [null, years]
    for: >-
      \b(age( of)?|reach\w*|attain\w*|turn\w*|at|until|till) ?(?=[56][0-9])|\bage:(?= [56][0-9]( years)?$)
    against: average|mean|early|oldest|%|\b(under|below|above|over|from|to|before|beyond|and)( age)? ?(?=[56][0-9])|(and|or) (above|over|more)
    needs: ^[^%]*$
  cap:
    sizes: [[300000, 50000000]]
    step: 50000
    in: [null, money]
    for: ceiling|limit|\bcap(s|ped)?\b|maxim|\bmax\b|\bmost\b|restrict|exceed|up ?to\b|more than|highest|\bupper|stops? at|beyond
    against: >-
      \b(from|old|earlier|former|formerly|previous|previously|than the|above the|over the|place of|instead of|against|last year)\b( \w+ly)?( (statutory|legal|act's))?( (ceiling|limit|cap|maximum))?( of)?(?= ?(rs|inr|₹|php|[0-9]))|asset (ceiling|limit)|limit in para\w*|(ceiling|limit) on (salary|wages?)|(salary|wage) (ceiling|limit)|obligation|liabilit\w+|payroll|\bcosts?\b|expense|premium|life cover|sum assured|\bfund\b|payments|outgo|\byears? [0-9]|(private|pvt\.?) limited
    needs: ^(?!.*\b(tax|exempt))
  earlier_cap:
    sizes: [[300000, 50000000]]
    step: 50000
    in: [null, money]
    for: \b(from|previous(ly)?|last year|earlier|formerly|was|instead of|against)\b
    against: \bto\b|\bnow\b|\bis\b|cost|obligation|liabilit
    needs: ceiling|limit|\bcap\b|maxim
  obligation:
    sizes: [[1, 1000000000000]]
    step: 0.001
    in: [null, money]
    for: obligation|liabilit\w+|\b(pv)?dbo\b|\bpv[b]?o\b|\bpbo\b|present value|provision
    against: >-
      \b(net|opening|unfunded|non-current|current|vested|discontinuance|previous|last year's|expected) (\w+ ){0,2}(obligation|liabilit\w+)|opening|beginning|start|brought|\b(last|previous|prior) year|against|compared|\bfrom\b|\bby\b|assets?\b|\bfund\b|costs?\b|expenses?|charge|interest|paid|contribut\w+|gains?|loss(es)?|salar\w+|payroll|ceiling|limit|deficit|employees|members|balance is|of which
  days_a_month:
    sizes: [[20, 26], [30, 31]]
    in: [null, days]
    for: >-
      divid\w+|divisor|÷|(working|paid|work)[ -]days?|days? (a|per|in|in a|in the|to the|to a|make a|each) month|days?[ -]month|month (is|of|as|has|being|means|taken|counted|reckoned)\b|(daily|per[ -]day) (rate|pay|wage|salary)|\bover(?= (26|30)\b(?! days| years))
    needs: month|divi[ds]|÷|daily|per[ -]day|\ba day|day's
    against: >-
      days'? (of )?(\w+ ){0,2}(pay|salary|wages?|leave)\b|accumul\w+|carr(y|ied)|credit\w*|\bearns?\b|entitle\w*|maximum|\bages?\b|\bvest\w*|(a|per|each|every) (calendar |completed )?year|per annum|consist\w*|made up of|days [x×]
  days_a_year:
    sizes: [[248, 265], [300, 314], [360, 366], [391, 395]]
    in: [null, days]
    for: divid\w+|divisor|÷|factor|(working|paid|work)[ -]days?|days? (a|per|in a|in the|each) year|days?[ -]year|daily (rate|pay|wage|salary)
    against: accumul\w+|carr(y|ied)|maximum|\bvest\w*|ceiling|limit|employees|members
  entitlement:
    sizes: [[5, 60]]
    in: [null, days]
    for: credit\w*|entitle\w*|accru\w+|\bearns?\b|earned (at|per|each|a|every)|(annual|yearly) (leave|grant)|granted|(a|per|each|every) (calendar |completed |financial )?(year|annum)
    against: >-
      accumul\w+|carr(y|ied)|maxim\w+|\bmax\b|at most|limit|ceiling|avail\w*|\btake[ns]?\b|utili[sz]\w*|encash\w*|divid\w+|divisor|month|casual|sick|\bage\b|retire\w*|average|mean|at credit|to credit|total
  maximum_encashed:
    sizes: [[10, 500]]
    in: [null, days]
    for: encash\w*( \w+){0,5}\W+(up ?to|maxim\w+|limit\w*|at most|cap\w*|restrict\w*)|(maxim\w+|max|limit|ceiling|cap)( \w+){0,3} encash\w*
    against: in[ -]service|while in|(a|per|each|every) (calendar )?year|divid\w+|casual|sick|\bage\b
  maximum_leave:
    sizes: [[10, 500]]
    in: [null, days]
    for: accumul\w+|carr(y|ied)|maxim\w+|\bmax\b|at most|limit|ceiling|\bcap(ped)?\b|up ?to\b|(beyond|above|over|exceed\w*|excess of)(?= [0-9]+ days)|more than|restrict\w*|\bstops?\b|\b(hold|held|most|bank|keep|build)\w*
    against: >-
      credited|entitle\w*|\bearns?\b|accru\w+|(a|per|each|every) (calendar )?(year|month)|divid\w+|divisor|month|casual|sick|\bages?\b|retire\w*|average|mean|total|employees|obligation|liabilit\w+
    needs: \bdays?\b|leave|accumul|\bkeep|carr(y|ied)
  availed:
    sizes: [[1, 40]]
    in: [days]
    for: avail\w*|assumed to (take|use)|leave taken|utili[sz]\w*|\btakes?\b
    against: credit\w*|entitle\w*|\bearns?\b|accru\w+|accumul\w+|carr(y|ied)|maxim\w+|divid\w+|month|casual|sick

leave_kinds:
  earned: earned|privilege|vacation|annual leave|\b[epv] ?l\b
  sick: \bsick|medical leave|half pay|\bs ?l\b|\bhpl\b
  casual: casual|\bc ?l\b

# The labels of a table of terms.
labels:
  paid_days: ^(daily (rate|wage|salary|pay)|value of (one|a|1) day|(one |a |per )?day s? ?(pay|salary|wage|rate)|divisor|(working|paid) days)
  retirement_age:
    - ^(?!.*(early|optional|late|benefit|average|remaining|to retirement|cost|expense|liabilit|oblig|\bpay\b))(\w+ ){0,3}(retirement|superannuation|retiral|retiring)( age| date|$)
    - ^age (of|at|on) (normal )?(retirement|superannuation)|^nra\b|^(assumed |normal )?age (of|at) exit|^(retirement|superannuation) ages?\b
  vesting: ^(?!.*(ignoring|discontinu|average|mean|attrition|turnover|withdrawal rate)).*(\bvesting\b|qualifying (service|period)|minimum (qualifying )?service|service (requirement|condition))|^eligibility( for (the )?(benefit|gratuity))?$
  cap: ^(?!.*(asset|para|age\b|service|accumul|days|salary|wage)).*(\b(ceiling|limit|cap)\b|^max(imum)?( (gratuity|benefit|amount|payment|payout)\w*( payable)?)?( rs| inr)?$)
  pay: ^(?!.*(escalat|increas|growth|rise|inflation|total|average|mean\b|monthly|annual|retirement pay|scale|hike)).*\b(salary|wages?|pay|compensation|emoluments|earnings)\b
  formula: formula|^(normal )?(retirement |gratuity )?(benefits?|gratuity|pay)( amount| payable| scale| rate)?( (on|at) .*)?$|accrual rate|amount of (benefit|gratuity)|scale of|^retirement pay

# Shares of a benefit in words. They are looked for in text that keeps its punctuation.
shares:
  100%: ^(?:full|the same|in full)\b|\b(?:all(?= of)|the whole(?= of| with| after| at| from)|the full (?:amount|benefit)|fully(?= vested))
  75%: \b0\.75(?= of| after| at)
  50%: \b(?:half|0\.5)(?= of| after| at)
  25%: \b(?:a|1)[ -](?:quarter|fourth)\b
  0%: (?<=years, )nothing

exits:
  early_retirement: (early|optional) retirement|retire early
  retirement: (?<!early )(?<!optional )(?<!normal )(?<!accrued )(?<!the )(?<!of )(?<!before )(?<!as on )(?<!as for )\b(retirement|superannuation|retiring)\b|^(normal|compulsory) retirement|on (normal )?retirement(?<!as on retirement)
  withdrawal: resign|withdrawal|(?<!involuntary )separation|leaving service|leavers?\b|early exit|on leaving|^leaving|who leaves?\b|vested benefit|termination
  death: death|\bdies\b
  disability: disab(ility|lement|led)|incapacity

roundings:
  six_months_or_more: (at least|minimum of) 6 months|(6 months|0 5 year) (or|and) (more|above|over)|(near(est|er)|closest) (whole |completed |full |integer )?(year|integer)
  over_six_months: up ?to 6 months.{0,40}\b(full|whole|1) year|(over|above|exceeding|excess of|more than|beyond) 6 months|(over|above|more than) 0 5 year|\brounded\b(?! down)
  exact: proportionate|pro ?rat(a|ed)|fractions? (\w+ ){0,4}(count|includ|credit)|(years and|completed) (completed )?months|exact service|fractional
  completed: (fractions?|part years?|part of a year) (\w+ ){0,4}(ignored|disregarded|dropped|not count)|completed years only|only (the )?(completed|whole|full) years|rounded down

# The parts of pay, in a report's definition and in a census's headings.
pay_parts:
  gross: \bgross\b|\bctc\b|cost to (the )?company|total (monthly )?(pay|remuneration|salary|compensation|emoluments)
  basic: \bbasic\b|\bbase (pay|salary)
  dearness: dearness|\b[vfic]?da\b|\bd a\b|\bcola\b|cost of living
  grade_pay: grade pay
  special: special (allowance|pay)|\bspl\b
  house_rent: house rent|\bhra\b
  retaining: retaining
  personal: personal (pay|allowance)
pay_periods:
  monthly: monthly|per month|a month|\bp m\b|\bpm\b
  annual: annual|yearly|per annum|a year|\bp a\b
pay_measures:
  days: \bdays\b
  months: \bmonths?\b|multiple

funding:
  unfunded: \b(un|non|not) ?funded|\b(no|not (yet )?(have|maintain|set up|established) an?y?) ((formal|retirement|separate|plan|gratuity|n?or) )*(fund|assets)\b|pay as you go|neither (\w+ ){1,3}nor an? fund|\bno (plan )?assets
  insured: \binsurer|insurance (company|policy|corporation)|\blic\b|group (gratuity )?policy|^funding insured
  self_funded: trustee bank|self managed|managed by (a|the|its) trust|trust (fund|department)

age_conventions:
  nearest: \bages?\b.{0,40}near(est|er) birthday
  last_birthday: \bages?\b.{0,40}last birthday
exit_timing_conventions:
  mid: (exits?|separations?|decrements?|withdrawals?|leavers) .{0,60}(mid ?year|middle of (the|each) year|half ?way through)
  end: (exits?|separations?|decrements?|withdrawals?|leavers) (\w+ ){0,5}(placed|occur|happen|take place|fall|go) at the end of (the|each) year
  start: (exits?|separations?|decrements?|withdrawals?|leavers) (\w+ ){0,5}(placed|occur|happen|take place|fall|go) at the (start|beginning) of (the|each) year

statistics:
  average_age: (average|mean|avg) (attained |current |present )?age\b(?! at)
  average_service: (average|mean|avg) (years of )?(past |completed |credited |accrued )?(years of )?(service|tenure)(?! to)
  average_salary: ^(average|mean|avg) .*(salary|pay|wages?|compensation)\b
  total_salary: ^(?!.*(escal|increas|growth)).*(salary|salaries|pay|wages?|payroll|compensation)\b
  count: ^(total )?((number|no|count) of (\w+ ){0,2}(employees|members|lives|participants|staff)|head ?count|strength|number( (valued|covered|in service|on rolls?))?$|(active|covered) (members|employees|lives|participants)$|(employees|members|participants|staff)( (on|in) (the )?(rolls?|service|payroll)| valued| covered| strength| at (the )?(year )?end.*)?$|lives)

# Wordings that say yes or no.
signals:
  india_gratuity: gratuity act|\bthe act\b|code on social security|social security code|statutory (formula|gratuity|scale|benefit)|labour codes?
  ph_ra7641: 7641|retirement pay law|labor code|(regulatory|statutory|legal) minimum|minimum retirement (pay|benefit)
  better_of: (higher|greater|better|more beneficial|more favou?rable) of|whichever is (higher|greater|more|better)|not (be )?(less|lower) than|no less than|at least (equal|the)|subject to (a|the) minimum|^minimum (benefit|guarantee)
  supposition: \bwould\b|\bhad (the|it|we)\b|\bif (the |it |\w+ )?(\w+ ){0,3}(were|was|rises?|falls?|increases?|decreases?)\b|\bmay be (revised|raised)|\bproposed|sensitivit|basis points|\bbps\b|percentage point
  what_happened: ^(?!.*assum).*(\bactual(ly)?\b|^last year|\b(rose|grew|fell|averaged|earned|observed|experienced)\b)
  assumed: (have|has been|is|are|we) assumed?
  of_the_basis: assum|\ballow|expect|suppos|\btaken?\b|provi(de|sion)|project|discount|we (have )?used?
  unchanged: as (we did |in the )?(before|last (year|valuation))|unchanged|same as (last|the previous|in the)|at both dates|both years
  not_a_rate: risk free|dividend|volatility|\bactual\b|\bchange\b|\beffects?\b|impact|^(?!.*\brates?\b).*\bbenefits?$|minimum service|^(?!.*(attrition|turnover|withdrawal rate)).*\bvest|\b(gain|loss)\b|observed|(number|no) of|^(?!.*avail).*(opening|beginning)|\bof (the )?(ialm|table)
  of_last_year: \bfrom$|(last|previous|prior|preceding|earlier) (year|occasion|valuation|time|period)|year (ago|earlier|before)|previously|earlier|formerly|in place of|instead of|\bwas (used|taken|adopted|assumed)|\bit was$|against|compared
  was_last_year: ((last|previous|prior) (year|valuation|time)|year (ago|earlier|before)|previously)( \w+){0,4} (was|were|used|took|assumed)( \w+)?$
  ends_in_last_year: \b(last|previous|prior|preceding) (year|period|valuation)$|\bopening( period)?$
  only_a_plan: ^(\w+ ){0,2}(gratuity|leaves?|absences?|pension|medical|provident fund|awards?)( \w+){0,2}$
  only_an_axis: ^((by|of|in|completed|attained|past|credited|length|years?|at|exit|the|band|group|last|nearest|birthday) )*(age|service|males?|females?)( (in|years?|band|group|last|nearest|birthday|completed|rates?))*$
  any_employees: ^(staff|employees?|personnel|cadre|grades?|category|and|level)$
  either_way: increase (\w+ ){0,6}decrease$|increase decrease
  leads_in: ^(details|disclosures?|particulars) (of|for|in respect of|relating to)\b
  lump_sum_plan: gratuit|retirement (benefit|pay)|\b7641
  everyone_else: \b(all )?others\b|\bother (employees|staff|members|grades|categories)|the rest\b|everyone else|remaining (employees|staff)
  of_annuitants: annuitant|after retirement|post retirement|in retirement
  for_each_year: (per|each|every) (?!additional|further|subsequent)(\w+ )?years?|x (\w+ ){0,4}(years|service)|years of (\w+ )?service x|\ba year of service|times (\w+ ){0,3}(years|service)|multiplied by (\w+ ){0,4}(years|service)
  vested_share: vest(ed|ing) (rate|factor|share|percent|benefit|schedule|scale|right)|(percent(age)?|share|portion) (of (the )?(accrued|normal|retirement|full)|vested)|^vest(ed|ing)\b|\bof (the )?accrued
  vesting_scale: \bvest|(percent(age)?|share|portion|\bof) (of )?(the )?(accrued|normal retirement|retirement benefit|full benefit)|(resignation|separation) benefit|(resign|leav|separat).* of (that|it|this|the benefit|the above)\b
  of_leave_taken: avail|taken|absence|time off|on leave|consum|utili[sz]
  vests: \bvest(s|ed|ing)\b|\beligible\b|qualif(y|ies)|payable (only )?after|entitled|service (is|are) (required|needed)
  pays: compensat|service (is|are) (required|needed)|\b(gets?|takes?|due|covered|given|granted)\b|same formula|payable|\bpaid\b|\bpays\b|entitle|receives?|eligible|\bvest|encash|benefit
  pays_nothing: ^(neither|not)\b(?! less| lower| more| exceed| required| needed)|\b(nothing|none) (to|on|for|upon)\b|\b(gets?|receives?|gives?|pays?) (nothing|none)|\bno (\w+ )?(benefits?|pay(ment)?s?|entitlement)\b|nothing is|not (payable|provided|covered|allowed|paid|entitled|valued)|forfeit|\blapses?\b
  no_condition: (no|without( any)?) (minimum |qualifying )?(vesting|service)|(whatever|regardless of|irrespective of) (the |length of |years of )*(service|tenure)|immediate|paid in full
  future_service: (future|prospective|anticipated|potential|projected) service|service (up )?(to|till|until) (the )?(normal |date of |age of )*(retirement|superannuation)
  not_valued: not (been )?(valued|included)|separately|insured|excluded
  no_withdrawal: \bno (\w+ ){0,3}(turnover|withdrawals?|attrition|resignations?)( \w+){0,3} (is|are|was|were|has been|have been) (assumed|allowed)|(assumed?s?) no (turnover|withdrawal|attrition)|(turnover|withdrawals?|attrition) (\w+ ){0,3}not (been )?(assumed|considered|allowed)
  no_ceiling: \b(no|without( any| a)?) (monetary |upper |maximum |benefit )?(ceiling|limit|cap|maximum)\b(?! (on|to|of) (service|years|age))|uncapped|unlimited|(ceiling|limit|cap) (\w+ ){0,8}(does not apply|is not applied|is waived|not applicable)|not (subject to|apply|capped|limited)( \w+){0,3} (ceiling|limit|cap)
  ceiling_set_aside: not appl|waived|does not
  elsewhere: >-
    ^(?!.*(before|pre) tax).*((deferred|income|current) tax|\btax (expense|effect|benefit|liabilit))|^salar(y|ies) (and )?(wages|bonus|allowances)|staff welfare|share based|contributions? to (\w+ ){0,3}(provident|pf|esic?|eps|nps|state insurance|welfare|pension scheme|superannuation|other funds)
  asset_class: (government|govt|goi|state|central) (\w+ ){0,3}(securities|bonds)|(corporate|psu) bonds|debentures|^equit(y|ies)|^(debt|equity) (instruments|securities|investments)|mutual funds?|unit investment|special deposit|(insurer|lic) managed|managed by (the )?(insurer|lic)|^insurance (polic|fund)|^cash (and|at|in)\b|^real estate
  total_of_a_part: ^(sub ?)?total (service|(net )?interest)
  expected_balance: ^(expected|projected|estimated)|(obligation|liability|dbo|assets|balance) expected
  a_part: ^((part|section|annex\w*|appendix|schedule|exhibit|table|statement) \w{1,5}|[0-9]{1,2}|[ivx]{1,4}|[a-h])\b
  like_benefits_paid: pa(y|id)|leaver|claim|benefit|outgo|settle|encash|disburs|cash|withdraw|retire|gratuity|utili|avail
  like_current_service_cost: servic|cost|accru|earn|credit
  like_employer_contributions: pa(y|id)|employer|company|fund(ing|ed)|premium|deposit|remit|money in
  of_availment: avail(ment|ed|ing)|utili[sz]|consum|\blifo\b
  moves_the_rerun: \bvest|resign|withdraw|turnover|attrition|year of service|escalat|availment
  not_of_a_plan: \bbonus|\bsalar(y|ies) payable|warrant|dividend
  of_next_year: next|following|ensuing|coming|expected to
  of_tax: \btax
  of_every_plan: \bcommon (to|assum|bas|for)|^common\b|\bboth$|\b(both|all|each|either)( of)?( the)?( (two|three))? (schemes?|plans?|benefits)\b
  in_per_cent: (percent(age)?|per cent) (change|effect|impact|movement)
  part_year: (completed|whole|full) years|odd months|fraction|part (of a )?year|6 months|0 5 year
  half_of_pay: ^(?!.*(basic.{0,30} exceeds|already|satisf|meets)).*(\b(50|0 5|half) (percent |per cent )?of (\w+ ){0,3}(remuneration|ctc|gross|cost to company|total (\w+ )?(pay|salary|emoluments))|half (the |their )?(total|gross))
  all_encashed: (whole|entire|full|all)( of)?( the)? (\w+ )?(balance|leave).{0,60}encashed|balance.{0,60}(taken|assumed) to be encashed|no (leave )?availment|none of the (\w+ ){1,3}(is|be) (availed|taken|used)|no leave is (assumed|taken)
  lapses: laps|expir|ignored|\b(not?|neither|nor|none|never)\b|cannot|outside|no liability|excluded|forfeit|non accumul
  of_a_benefit: \bvest|\b(receives?|gets?|entitled|payable)\b
  by_reference: below|follow|\bsee\b|refer|annex|appendix|as (under|per)|table|scale|depending|graded|varying|varies
  other_leave: ^(?!.*(earned|privilege)).*\b(sick|casual)
  whole: ^(grand )?total\b|^all\b|^combined|^overall|^both
  not_in_service: pensioner|retired|deferred|inactive|\bleft\b|joine|entrant|exits?\b|\bnew\b|vested|\bfuture|remaining
  counts_members: ^((total |annual |monthly |covered )*(payroll|lives|head ?count|strength|employees|members|participants|count)|(number|no)( of \w+)?)$
  signed: \bf ?(i ?a ?i|a ?s ?p|i ?a|s ?a)\b|\b(fellow|consulting actuary|signing actuary)\b
  of_this_years_change: (previous|last|prior) year|(during|in) the year|this year|past service cost
  of_the_formula: salary|\bpay\b|wage|benefit|basic|leave|daily|days|months|multiple|factor|accrual|\brate\b|gratuity
  names_a_column: \b(benefits?|amounts?|rates?|factor|multiple|share|percent(age)?|vesting|provisions?|details?|description|value|assumptions?|lump sum)\b(?! plan| scheme)
  in_the_past: ^(?!.*\b(is|are|has|have|as|same|unchanged)\b).*\b(was|were)\b
  of_death_rates: mortality|life table|(death|dying) rates?|(rates?|chances?|probabilit\w+) of (\w+ ){0,3}(death|dying)|\bdeaths\b
  has_a_verb: "[0-9]|\\b(is|are|was|were|has|have|will|may|we|it|they|none|nil|no|not)\\b|^\\w+ \\w+(s|ed) "
  by_the_formula: (attribut|allocat|accru|earned|assign)\w* .{0,60}\bformula|(benefit|gratuity).{0,40}(service|years) (to date|already (rendered|served|completed|worked)).{0,80}project
  spreads_the_benefit: (benefit|gratuity|attribut).*(\bratio\b|in (the )?proportion|pro ?rat|spread|straight line|evenly|equally|uniformly|total service|whole career|apportion)
  of_remarks: ^(source|remarks?|comments?|rationale|basis)$
  limits_a_benefit: \b(no|not|nor|neither|nothing|only|except|before|unless|without)\b
  ditto: ^((the )?same|unchanged|no change|ditto|do)$
  plainly_data: ^(lives|head ?count|strength|number valued)$|^(total )?(number|no) of (active |eligible )?(employees|members|lives)|^average (age|past service|monthly)|^total monthly
  actuarys_report: actuar|\bi (have )?(\w+ )?(valued|advise)\b|\bvaluation\b|disclosures? (report|under)|measurement date|\bexhibits?\b|\bvalued (as )?(at|on)
  accounts: ^(notes?|schedules?) (to|forming)(?! (the )?(forms?|certificate|report|statements?$|exhibits?|tables?|schedules?|valuation))|annual report
  # Words that are no part of a category's name.
  filler: >-
    \b(a|an|the|of|in|on|at|as|to|for|per|by|from|with|or|is|are|be|will|we|it|its|our|all|any|each|every|both|p|pa|annum|annual(ly)?|yearly|years?|yrs?|months?|rates?|percent(age)?|assum\w+|future|expected|long|term|average|net|sample|specimen|basis|ages?d?|attained|service|completed|past|band|bracket|group|category|up|upto|under|below|above|over|less|more|younger|older|longer|higher|lower|than|but|not|between|first|next|later|last|subsequent\w*|thereafter|onwards?|beyond|after|then|till|until|second|third|fourth|fifth|st|nd|rd|th|fy|current|previous|prior|this|salar\w+|compensation|emoluments|remuneration|earnings|wages?|pay|levels?|basic|escalation|esc|sal|disc|increas\w+|increments?|growth|rises?|inflation|hike|discount\w*|interest|withdraw\w*|attrition|turnover|resign\w*|leaving|exits?|separations?|terminations?|quits?|departures|leavers|merit|voluntary|mortality|deaths?|disability|lives|qx|employees?|members?|personnel|males?|females?|men|women|sexes|unisex|return|assets?|plan|gratuity|leave|earned|privilege|encashment|availment|funded|unfunded|non ?funded|retire\w*|normal|superannuation|date|valuation|value|values|particulars|january|march|june|september|december|mar|dec|ended|ending|period|probability|including|days?|benefit|php|bval|company|used|adopted|compound\w*)\b

phrases:
  only_a_period: >-
    (?:as (?:at|on|of) |(?:for the )?(?:year|period) end(?:ed|ing) |fye? ?|cy ?|all, |total,? |plan year )?(?:(?:[0-9]{1,2}(?:st|nd|rd|th)?[ ./-]*)?(?:[a-z]{3,9}|[0-9]{1,2})[ ,./'-]*(?:[0-9]{1,2},? )?(?:19|20)?[0-9]{2}(?<![a-z] [0-9]{2})(?<!^[0-9]{2}-[0-9]{2})(?<!^[0-9]{2} - [0-9]{2})(?<!^[0-9]-[0-9]{2})(?<!^[0-9] - [0-9]{2})|(?:19|20)[0-9]{2}(?:[-–/][0-9]{2,4})?|(?<=[fc]y)[0-9]{2}|(?:current|this|previous|prior|last) (?:year|period|valuation))(?: \(.{1,12}\))?
  no_quantity: >-  # a date, or the number of a standard or a paragraph
    [0-9]{1,2} ?(?:st|nd|rd|th)?[ -](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[ ,-]+[0-9]+|\b[ip]?as[ -]?1[59]\b(?![ -](?:days?|years?)|[/%]|\.[0-9])|\b(?:para(?:graph)?|section|annex\w*|clause|page|article|rule)s? [0-9]+(?:(?:,| to| and) [0-9]+(?![0-9.]*%| days| years))*
  financial_year: (?:fy ?)?(?<![0-9])(?P<year>20[0-9]{2}|(?:(?<=fy)|(?<=fy ))[0-9]{2}(?![0-9]))(?P<next>[-/][0-9]{2,4})?
  of_whole_years: (?<=[0-9] )(?:completed?|continuous|credited|full|whole|qualifying) (?=y)
  nil: nil|none|-+|zero|0|not (?:assumed|considered|allowed for|separately allowed for)\.?|none assumed
  none: (?:nil|none|no|n\.?/?a|not applicable)(?:$|[.,;]| \()
  nil_in_scale: >-
    \b(?:nil|none|nothing|not at all|0)\b(?![.%,][0-9]|%)(?= (?:at|from|after\w*|above|thereafter|later|for|before|below|under|beyond|until|in the first)\b)|\b(?:nobody|no 1)\b(?= (?:resigns|leaves|quits|is (?:assumed|expected) to (?:resign|leave)))
  last_year: >-
    \((?:[^()]*(?:last year|year (?:ago|earlier|before)|previous|prior|\bpy\b|p\.y\.)|[^()%]*(?:20|fy ?)[0-9]{2} ?[:,-])[^()]*%[^()]*\)|,? (?:as )?(?:against|compared (?:with|to)|(?:up|down) from|instead of|previously) [0-9.]+%[^,.;]*|\([0-9.]+%[^()]*(?:last year|year (?:ago|earlier|before)|previous|prior|(?:in|for|at) (?:fy ?|[a-z]+ )?20[0-9]{2})[^()]*\)|,? (?:and|but) was [0-9.]+%[^,.;]*|(?<=reduced )from [0-9.]+%|(?<=raised )from [0-9.]+%|(?<=changed )from [0-9.]+%|(?<=revised )from [0-9.]+%
  share_of: " of (?:the |their |his |her )?(?:final|last|plan|monthly|accrued|total|normal|basic|salary|pay|benefit|remuneration|ialm|indian|rates|standard|published|table|[0-9]{4})| funded| at (?:age|the normal|normal) (?<=100% at age )"
  out_of: per ?(?:1,?000|thousand|mille|100|hundred|cent|lakh)\b|‰|(?<![0-9] )(?<![0-9])%(?! of)
  per_thousand: (?<![0-9.])([0-9]+(?:\.[0-9]+)?) ?(?:‰|per (?:thousand|mille|1,?000))
  clause_break: >-
    ;|,(?! (?:inclusive|and (?:above|over)))|(?<!up to)(?<!rank)\band\b(?! (?:above|over|below|under|up|older|including|beyond|onwards?|file|later|less|more|[0-9]+(?![0-9.]*%)|#|second|third)\b)(?! $)|\band $|\bthen\b|\b(?:reducing|falling|declining|rising|grading|tapering|decreasing|increasing)\b|\bwhile\b|\bbut\b(?! (?:less|not|under|below))
  category: >-
    \b((?:non[- ]?|senior |junior |middle |sub[- ]?)?(?:management(?!'s|’s| has| expects| advis)|managerial|managers?|executives?|officers?|workm[ae]n|workers?|staff|supervisory|supervisors?|rank[- ](?:and|&)[- ]file|unioni[sz]ed|bargainable|operators?|associates|clerical|technicians|directors|(?:white|blue)[- ]collar|teaching|faculty)(?: staff)?|(?:grades?|bands?|levels?) [a-z]?[0-9a-z]\b(?:(?:,| and| &) [a-z]?[0-9a-z]\b(?![%.]?[0-9%]))*)
  grade: (?i:\b(?:grades?|levels?|cadre) (?:[a-z]?[0-9]{1,2}|[ivx]{1,4}|[a-z])\b(?:(?:,| and| &) (?:[a-z]?[0-9]{1,2}|[ivx]{1,4}|[a-z])\b)*)|\b[A-Z][0-9]\b
  before_a_colon: >-
    ^[ ,;/|]*([a-z][a-z &/-]{1,30}?) ?[:=–-] ?$
  for_whom: >-
    \b(?:for|among|in the case of|in respect of) (?:the |all )?([a-z][a-z &-]{2,40}?)(?: employees| members)?(?= ?[,.;:(]| and\b| at\b| it\b|\s*$)
  waived: >-
    (?:except|waived|not (?:on|for)|not applicable|not required|other than|save|no vesting|does not apply|not apply|excluding)[^;.)]{0,30}(?:death|disab)[^;.)]*|(?:nil|none) (?:on|for|in case of) (?:death|disab)[^;.)]*
  years_needed: >-
    (?:after|before|unless|at least|minimum(?: service)?(?: of)?|with|complet\w+(?: of)?|rendered|served|vesting(?: period)?(?: of| is|:)?|and|subject to|requires?|provided|^(?=[0-9]+ years'?(?: of)?(?: \w+)? service (?:is|are) (?:required|needed))) ?(?:a minimum of |at least )?(?P<years>[0-9]{1,2}(?:\.[0-9]+)?)(?: or more)?(?: completed| continuous| full)? (?:years?|yrs?)(?!'? of age| old)(?:,? (?:and )?(?P<days>[0-9]{2,3}) days)?
  years: >-
    (?<![0-9.])(?P<years>[0-9]{1,2}(?:\.[0-9]+)?)(?: (?:completed |continuous )?(?:years?|yrs?)|$)(?:,? (?:and )?(?P<days>[0-9]{2,3}) days)?
  reduction: (?:reduc\w+|less|discount\w*) (?:by |of |at )?([0-9.]+)% (?:for each|per|a|for every) year
  yearly_step: >-
    (?<![0-9.])([0-9.]{1,4})(?:%| points?| percentage points?)(?: more| points?)? (?:(?:for|with|upon|on|after) )?(?:each|per|a|every) (?:further |additional |completed |full |subsequent |succeeding |extra )*(?:([2-9]) )?years?\b(?! of (?:credited )?service(?! (?:there)?after| beyond| in excess| over))
  over_days: (?:÷|(?<![0-9/])(?<![0-9] )/|\b(?:1|12|15|30) ?/) ?(2[2-6]|30|2[4-9][0-9]|3[0-6][0-9])(?:th)?\b(?![/.][0-9])
  fraction_of_month: >-
    (?<![0-9/.])\(?(?P<days>[1-6][0-9](?:\.5)?|[7-9])(?: days)? ?(?:/|÷) ?(?P<divisor>2[2-6]|30)(?![0-9/])(?![.-][0-9])
  of_pay: >-
    ['’`]?s?['’]? ?(?:\(.{1,8}\) )?(?:(?:of|x|×) )?(?:(?!(?:for|per|if|after|from|and|or|leave|service)\b)[a-z1'’-]+ ){0,5}(?:salary|pay|wages?|basic|compensation|emoluments|fms|daily rate)| (?:for|per) (?:each |every )?(?:completed )?year| (?:for|if|after|from|where|up to|thereafter|above|over|beyond|below|under|between)\b
  at_most: >-
    (?:maximum|ceiling|limit|cap|capped|limited|exceed|exceeding|excess|over|least|than|above|last|final) (?:of |to |at )?$
  most_months: >-
    (?:maximum|ceiling|limit|cap|capped|limited|exceed)\w*(?: \w+){0,2}:? ([0-9]{2}) months
  maximum_service: >-
    (?:maximum|limited to|capped at|not exceeding)(?: of)? ([2-4][0-9]) years(?: of)? (?:credited |qualifying )?service|service (?:\w+ ){0,3}(?:limited to|capped at|maximum of) (?=([2-4][0-9]) years)
  salary_average_months: average\w* (?:[a-z]+ ){0,7}(?:last|final|preceding) ([0-9]{1,2}) months
  paid_on: >-
    (?:(?:last[- ]drawn|final|latest|terminal|monthly) )+(?:basic|gross)(?:[^.;:,×]{0,70}?(?:allowances?|\b[vfic]?\.?d\.?a\b\.?))?(?: salary| pay)?|(?<=\bon )(?:basic|gross)(?:[^.;:,×]{0,40}?(?:allowances?|\b[vfic]?\.?d\.?a\b\.?)| salary| pay)|basic(?: pay| salary| wages?)? ?(?:\+|plus|and|&) ?(?:dearness allowance|[vfic]?\.?d\.?a\b\.?)
  monthly_credit: >-
    ([0-9.]+) days?(?: of \w+(?: leave)?)? (?:a|per|each|every|for each|for every) month
  plain_rate: >-
    [a-z ]{8,60}?(?::|:-|@| -| is| of| at) ?[0-9.]+%(?: ?p\.? ?a| per annum)?\.?
  pay_set_aside: >-
    \b(?:no|not|excluding|excludes?|without|except|other than|until then|earlier|previously)\b[^.;]*|(?:50%|half) of[^.;]*|[^.;]*(?:excluded|do not count|not included)
  reported_service_cost: >-
    service cost for (?:the )?(?:next|coming|following|fy|20|year end)[^.]{0,30}?(?:is|will be|at|be)(?: (?:projected|estimated|expected) (?:at|to be))? (?=[a-z₹₱])|(?:next|coming) year['’]s (?:current )?service cost is (?:(?:projected|estimated|expected) (?:at|to be) )?

# Bands of age, service or years. The first that fits decides. #2 stands for "second" or "2nd".
bands_of_rates:
  first: (?:#1|first|initial) (?P<end>[0-9]+) (?:years?|yrs)
  next: >-
    (?:next|following|further|subsequent|coming) (?P<end>[0-9]+)(?: (?:years?|yrs)|(?![0-9.%]| months))
  nth: "#(?P<start>[0-9]+)(?: (?:and|to) #(?P<end>[0-9]+))?(?: \\w+)? years?"
  between: >-
    (?P<beyond>(?:above|over|more than|exceeding|>(?!=)) ?)?(?:age )?(?<![0-9.])(?P<start>[0-9]{1,3}(?:\.[0-9]+)?)(?: ?(?:years?|yrs?))?(?: of (?:age|service))?(?: or more| (?:and|&) (?:above|over))?,? ?(?:(?:but|and|to|&|-) ?)?(?:(?P<short>less than|under|below|<(?!=)|fewer than)|up ?to(?: and including)?|not (?:more than|exceeding|over)|to|-|through|and(?<=[0-9] and)|<=) ?(?:age |year )?(?P<end>[0-9]{1,3}(?:\.[0-9]+)?)(?![0-9%]|[.,][0-9])
  up_to: >-
    (?:(?P<short>less than|under|below|<(?!=)|before|younger than|fewer than)|up ?to(?: and including)?|till|until|not (?:more than|exceeding|over)|<=|≤|\bto(?= age)|^to|(?<=ages )to|(?<=age )to) ?(?:the )?(?:ages? (?:of )?|year )?(?P<end>[0-9]{1,3}(?:\.[0-9]+)?)(?![0-9%]| months)
  or_less: >-
    (?<![0-9.])(?P<end>[0-9]{1,3})(?: years?| yrs)?(?: of (?:age|service))? (?:or|and|&) (?:less|below|under|younger)
  from: >-
    (?:(?P<beyond>above|over|more than|beyond|exceeding|older than|greater than|>(?!=)|after(?= age| year))|from|after|with|upon|at least|>=|≥|completing) ?(?:the )?(?:ages? (?:of )?|year )?(?P<start>[0-9]{1,3}(?:\.[0-9]+)?)(?![0-9%]|[.,][0-9]| months)
  or_more: >-
    (?<![0-9.])(?P<start>[0-9]{1,3})(?: years?| yrs)?(?: of (?:age|service))? ?(?:\+|(?:or|and|&) (?:more|above|over|up|older|longer|higher|later|beyond|after)|onwards?|upwards?|plus|up$|to (?:retire|super|nra))
  later: >-
    thereafter|subsequent|later years?|afterwards|after that|remaining years|long[- ]term|ultimate(?:ly)?$|\bthen\b|onwards?|beyond that|(who are|those|the) older
  point: \b(?:age|year|at)d? (?P<start>[0-9]{1,3})(?![0-9%/]|\.[0-9])
  span: \bfor (?P<end>[0-9]+) (?:years?|yrs)
  coming: (?:next|coming|following) year
  bare: >-
    ^(?P<start>[0-9]{1,3})(?: years?| yrs)?$
