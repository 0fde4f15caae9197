# The words of a census. Every value is a list separated by commas. Case, spacing, punctuation and the order of
# the words in a heading do not matter. A house pack adds to any list with a file of its own in such a folder.

# Each heading's words are first rewritten by this table.
spellings:
  employee: emp, empl, emply, ee, staff, member, personnel, pers, associate, worker, payroll
  number: no, nos, num, nbr, nr
  date: dt, dte
  id: identifier
  joining: join, joined, joinning, joing
  rejoining: rejoin, rejoined, rehire, rehired, reemployment, reemployed, reappointment, reinstatement, reengagement
  hire: hired, hiring
  appointment: appt, appointed
  birth: born, brith
  salary: sal, salaries, salry
  basic: bsc, base
  wage: wages
  service: svc, serv
  retirement: ret, retiring, retire
  years: yrs, yr
  months: mths, mos, mnths
  month: mo, mth
  hours: hrs
  monthly: mthly, mnthly, montly
  annual: ann, annl
  yearly: yrly
  weekly: wkly
  daily: dly
  hourly: hrly
  dearness: dear
  allowance: allow, allw, alw, allowances
  relieving: relieved
  balance: bal, balances
  closing: cls, clg
  leave: leaves, lv
  department: dept
  resignation: resigned, resign
  separation: separated
  termination: terminated
  total: tot
  current: curr
  gratuity: grat, gratuities

# A heading is known if it holds one of a column's names, and every other word in it is a filler, a word of the
# column's `names`, or under its `also`. Any other word may change the meaning, and so raises a question.
# A column under `otherwise` is taken only if none is under `names`, and one under `last` only after that.
columns:
  id:
    names: >-
      id, employee code, employee number, ecode, e code, eid, e number, person number, pernr, token number,
      ticket number, tkt number, badge number, roll number, membership number, pensioner number, pensioner code, sap code,
      employee ref, employee reference
    otherwise: code, ref, reference, ref number, reference number
    last: number, serial, serial number, sr number, sl number, s number, sn, sr, sl, srl number, seq number
    also: unique
  date_of_birth:
    names: date of birth, dob, birthday, birth day, birth, bday, bdate, b date
    also: actual, official, records, record, kapanganakan
  age:
    names: age
    also: attained, exact, completed, last, nearest, birthday, average, rounded, years, months, actual
  date_of_joining:
    names: >-
      date of joining, doj, joining, hire, doh, date of appointment, doa, date of employment, date employed,
      date of entry, start date, date started, service date, date of commencement, date of engagement
    also: >-
      company, group, establishment, firm, employer, bank, organisation, organization, org, original, orig, first, initial, continuous, gratuity,
      actual, into, with, official, records
  service:
    names: service, tenure, yos, los
    also: >-
      past, length, completed, total, credited, period, rendered, average, number, qualifying, pensionable,
      continuous, reckonable, eligible, gratuity, company, rounded, actual, till, date, years, year, months, days,
      y, m, ym, yymm
  salary:
    names: >-
      salary, wage, pay, basic, gross, emoluments, remuneration, compensation, earnings, monthly rate, daily rate,
      hourly rate, day rate, hour rate, month rate
    also: >-
      da, dearness, vda, fda, ida, cda, allowance, grade pay, total, last drawn, drawn, eligible, qualifying,
      applicable, relevant, considered, fixed, full, master, regular, standard, contracted, including, incl,
      inclusive, with, only, purpose, purposes, calculation, fy, financial year, average, cola, under, code,
      codes, terminal, final, covered, benefit, benefits, valued, excluding hra, excl hra, without hra, rate, equivalent
  salary_period:  # under any other heading, it is found by what it holds
    names: salary period
  dearness:  # never read alone: it stops "Basic" from being taken for the whole salary
    names: da, dearness, vda, fda, ida, cda, grade pay
    also: allowance, fixed, variable, industrial, rate, total, full, master, last drawn
  group:
    names: group, sub group, subgroup
    otherwise: category, class, cadre, classification
    last: grade, rank, level, band
  sex:
    names: sex, gender, mf, male female, sex code, gender code
  count:
    names: >-
      count, headcount, head count, lives, number of lives, number of employees, number of members,
      number of persons, number of workers, employees, members
  retirement_age:
    names: retirement age, nra, superannuation age
    also: normal, years, compulsory, mandatory
  status:
    names: >-
      status, active inactive, active left, status code, service status, active, is active, employment status,
      work status, job status
    otherwise: hr status, roll status, active resigned, active separated, active terminated, active exited
    last: >-
      resigned, is resigned, separated, is separated, terminated, is terminated, exited, inactive, is inactive,
      has left, left yn, left yes no
  date_of_leaving:
    names: >-
      date of leaving, dol, left, date of exit, date of separation, date of termination, date of relieving,
      relieved on, last working day, last working date, lwd, date of cessation, leave date, last day worked,
      last day of work, last date of employment, last day of employment, last date of service, last day of service
    otherwise: date of resignation, term date, employment end date, service end date
    last: date of death, date of demise, resignation effective date
    also: effective, actual, retirement, applicable
  date_of_rejoining:
    names: rejoining, re joining, re hire, re employment, re appointment, dorj
    also: date, last
  pension:
    names: pension, annuity
    also: payment, payable, paid, deferred, total, gross, basic
  balance:
    names: balance, pf accumulation
    also: epf, provident, fund, account, closing, total, accumulated
  leave_days:
    names: balance, closing, unused leave, accumulated leave, encashable leave, outstanding leave
    otherwise: >-
      leave, leave days, accrued leave, earned leave, privilege leave, vacation leave, annual leave, leave credits,
      leave hours, el, pl, vl, vl credits
    also: >-
      el, pl, vl, sil, earned, privilege, vacation, annual, service incentive, number, days, hours, total, net,
      available, remaining, ending, year end
  cost_to_company:
    names: cost to company, ctc
    also: total, salary, fixed
  fixed_term:
    names: fixed term, is fixed term, fixed term contract, contract type
    otherwise: employment type, employee type, nature of employment
  contract_end:
    names: contract end, contract expiry, eoc date, contract valid till, contract until, fixed term end date
    also: completion
  total_pay:
    names: total pay, total remuneration
  reported_obligation:
    names: obligation, dbo, pvo, pbo, pvdbo, liability
    also: reported, defined benefit, value, actuarial, accrued, gratuity, past service

# Words that change no salary or allowance in this kind of plan, though they would in another.
plans:
  lump_sum: gratuity, retirement, act, scheme, plan
  contribution: retirement, scheme, plan
  leave: leave, encashment
  pension: pension, pensionable, superannuation, scheme, plan
  provident_fund: pf, epf, provident fund

# The period of pay that a heading or a cell states. The first that fits is taken.
periods:
  other: bi monthly, bimonthly, ytd, year to date, per pay, per period, per piece, piece rate, piece rated
  quarterly: quarterly, per quarter, the quarter, qtr, qtrly
  half_yearly: half yearly, halfyearly, half year, semi annual, semi annually, semiannual, six monthly
  semi_monthly: semi monthly, semimonthly, half monthly, per cut off, per cutoff, per payday, quincena, kinsenas
  fortnightly: fortnightly, per fortnight, biweekly, bi weekly
  weekly: weekly, per week, per wk
  daily: daily, per day, a day, day rate, pd, per diem, per shift
  hourly: hourly, per hour, ph, per hr
  monthly: monthly, per month, a month, pm, month, per mensem
  annual: >-
    annual, annually, annualised, annualized, yearly, per annum, per year, a year, per years, the year,
    12 months, pa, lpa

currencies:
  INR: inr, rs, rupee, rupees, indian rupee, indian rupees, ₹
  PHP: php, peso, pesos, philippine peso, ₱
  USD: usd, us$, us dollar, us dollars, dollar, dollars, $
  EUR: eur, euro, euros, €
  GBP: gbp, pound, pounds, sterling, £
  other: aed, sar, qar, omr, kwd, bhd, sgd, hkd, jpy, yen, cny, aud, cad, chf, myr, thb, idr, krw, lkr, npr, bdt, zar

status:
  active: >-
    active, a, in service, serving, working, employed, current, existing, continuing, live, on roll, on rolls,
    regular, permanent, confirmed, probation, probationary, probationer, on probation, trainee, contract,
    contractual, fixed term, temporary, casual, seasonal, project based, full time, part time, on leave,
    notice period, on notice, serving notice, suspended, new, new joiner, new joinee, new hire, active member,
    proby, prob, reg, perm, rank and file, maternity, maternity leave, paternity leave, parental leave,
    sick leave, medical leave, study leave, on maternity leave, on paternity leave, on sick leave,
    on medical leave, on study leave, leave of absence, loa, leave without pay, lwp, lwop, on deputation,
    seconded, on secondment, under suspension, rehired, rejoined, reinstated, regularized, regularised
  deferred: deferred, deferred member, deferred pensioner, deferred vested, vested terminated, terminated vested
  pensioner: pensioner, in payment, annuitant, family pensioner, beneficiary, widow, widower
  retired: retired, retiree, superannuated, vrs, early retired
  left: >-
    left, leaver, resigned, inactive, not active, terminated, separated, exited, exit, relieved, dismissed,
    absconded, absconding, retrenched, deceased, dead, died, death, withdrawn, ex employee, former,
    end of contract, transferred out, inoperative, dormant, eoc, left service
  marital: single, married, unmarried, divorced, widowed

sex:
  female: f, female, woman, women
  male: m, male, man, men
  other: other, others, o, x, t, u, transgender, third gender, non binary, unknown, undisclosed

answers:
  affirmative: y, yes, true, 1
  negative: n, no, false, 0

contract:
  fixed: fixed term, fixed term contract, fixed term employee, fixed, ftc, contract, contractual, project based
  open: >-
    permanent, regular, confirmed, probation, probationary, probationer, on probation, full time, part time,
    open ended, indefinite, trainee, temporary, casual, seasonal

lists:
  # Words that change no heading. Units such as lakhs and the names of months are fillers too.
  fillers: >-
    of, the, for, in, as, on, at, to, and, per, plus, if, any, s, current, present, latest, valuation, employee,
    amount, amt, rs, inr, rupees, php, peso, pesos, cr, dd, mm, mmm, mon, yy, yyyy, ddmmyyyy, mmddyyyy, yyyymmdd,
    format, st, nd, th, details, particulars, information, data, employees, personal, mandatory, required
  status fillers: employee, employees, staff, member, worker, status
  # A heading with one of these is about someone else, or another time.
  elsewhere: >-
    spouse, wife, husband, nominee, dependant, dependent, child, father, mother, beneficiary, manager, supervisor,
    previous, prev, prior, old, opening, starting, initial, proposed, projected, last year, at joining, at entry,
    at hire, at exit, joining salary, place of birth, birth place, birth year, year of birth, pay days, salary days
  own past: previous, prior, old, initial, starting
  # A column with one of these is never taken unless `columns` names it, and is never quoted.
  personal: >-
    name, names, surname, pan, aadhaar, aadhar, adhaar, uid, uan, pran, esi, esic, sss, gsis, tin, ssn, umid,
    philhealth, philsys, pagibig, ibig, hdmf, passport, national, tax id, bank, ifsc, phone, mobile, email,
    e mail, address
  units: year, years, months, day, days, salary, pay
  counting: one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve
  currency: currency, ccy, crncy
  plain units: actual, actuals, absolute, units
  years: years, year, yy, yymm, ym, y m
  months: months, month, mm, yymm, ym, y m
  days: days
  hours: hours, hour, hr
  maybe annual: fy, financial year, fiscal year
  without: excl, excluding, without, not, non, ex
  whole pay: gross, total, consolidated, ctc
  # The label of a row that sums others up, surely or perhaps.
  totals: total, totals, subtotal, subtotals, average, averages
  maybe totals: avg, sum, count, mean
  # How the lines beneath a printed list begin.
  footers: >-
    prepared by, checked by, verified by, approved by, reviewed by, certified by, certified correct, noted by,
    authorised by, authorized by, authorised signatory, authorized signatory, signed by, printed by,
    printed on, print date, date printed, generated by, generated on, run date, run by, report date
  footers with a colon: date, place, time, signature, user

  # A column that is not read is judged by what it holds. The lists from here on only say how sure a doubt is,
  # and so whether the reported figures may put it down.
  leaving: >-  # how such words begin
    resign, terminat, separat, reliev, abscond, dismiss, retrench, deceas, died, death, left, leaver, leaving,
    exit, inactive, retired, retiree, superannuated, quit, attrit, lwd, fnf
  staying: active, in service, on roll, on rolls, employed, serving, working
  returning: rejoining, re, reinstated, came back, returned, again, resumed, recalled
  returned: rejoin, re-join, rehire, re-hire, reemploy, re-employ, reappoint, re-appoint, reinstate, re-engage
  might return: eligible, eligibility, ok, can, may, recommended, number
  settling: f f, ff, settlement, settled, clearance, cleared, final, paid, payment, payout, released, release, updated
  resigning: resignation
  notice: notice, np
  retiring: retirement, retires, superannuates, superannuation, dor, nrd
  not employees: apprentice, apprentices, apprenticeship, appr, naps, nats, ojt, intern, interns, internship
  maybe not employees: >-
    consultant, consultants, contractor, outsourced, agency, retainer, retainership, third party, freelance,
    freelancer, off roll, learner
  seasonal: seasonal, season, seasonals
  service: service, tenure, continuity, weightage, seniority
  breaks: >-
    break, breaks, gap, dies non, non qualifying, non reckonable, not counted, excluded, unpaid,
    without pay, lwp, lwop, lop, loss of pay, absent, absence,
    absences, suspension, sabbatical, eol
  part month: earned, paid, payable, actual, prorated, pro rata, pro rated
  days paid: paid, payable, worked, present, attendance, pay days, salary days, work days, working days, mandays
  leave: >-
    leave, balance, el, pl, vl, sl, cl, ml, hpl, sil, sick, casual, half pay, vacation, credits, carried, cf, closing,
    net days, comp off, compensatory, pto
  half pay: hpl, half pay, half, sl, sick, ml, medical
  schemes: scheme, fund, policy, plan, trust, lic
  leave used: taken, availed, used, utilised, utilized, lapsed, encashed, applied, converted, forfeited, debit
  leave given: accrued, accrual, credited, earned, entitlement, entitled, allotted, granted, added
  opening: opening, op, beginning, brought, bf, previous, last year
  marital: marital, civil
  employer: company, entity, employer
  # Topics that say nothing of who is in service, since when, or on what pay.
  harmless: >-
    department, division, section, team, function, designation, title, position, job, role, location, city,
    region, branch, site, office, country, centre, center, grade, band, level, shift, marital, civil,
    marriage, married, anniversary, blood, religion, caste, nationality, language, qualification, education,
    graduation, degree, skill, training, disability, disabled, pwd, handicapped, union, confirmation,
    confirmed, regularization, regularisation, probation, promotion, promoted, increment, revision, appraisal,
    review, rating, performance, offer, interview, application, medical, insurance, hmo, cover, experience, exp,
    visa, licence, license, tax, taxable, tds, pt, pf, epf, eps, edli, nps, loan, advance, deduction, deductions,
    net, take home, bonus, incentive, commission, overtime, ot, holiday, night, arrears, hra, rent, conveyance,
    transport, travel, lta, meal, rice, canteen, uniform, ctc, thirteenth, 13 th, mode, kyc, verified, scale,
    verification, dependants, dependents, children, emergency, pin, pincode, zip, created, modified, updated,
    notice, future, remaining, charge, award, bond
  # A heading is harmless only if it has one of those, and every other word is a filler or one of these.
  neutral: >-
    code, name, number, id, type, date, last, next, due, group, category, flag, yn, work, cost, sub, home, highest,
    end, allowance, pay, payment, eligible, applicable, contribution, house, score, is, has, total, period, years,
    months, month, monthly, annual, days, hours, employer
