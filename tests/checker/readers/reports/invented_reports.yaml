# Invented actuaries' reports, each worded and laid out as another firm might. {movement} stands for the table
# of the obligation. `reads` is what a person would type from the report; null is a field that must be left out.
grades across the page:
  style: {valign: MIDDLE}
  text: |
    # Actuarial Valuation of Gratuity Liability under Ind AS 19
    Client: Invented Pumps Private Limited. Valuation date: 31 March 2026
    # 1. Plan Features
    Feature | Description
    Eligibility | All permanent employees
    Applicable salary | Last drawn basic salary including dearness allowance, if any, but excluding all other allowances
    Benefit on normal retirement | 15 / 26 * Applicable salary * Completed years of service (part thereof in excess of 6 months is rounded up)
    Vesting criteria | 4 years and 240 days of continuous service (not applicable in case of death / disability)
    Upper limit | INR 25,00,000
    Normal retirement age | 60 years

    # 2. Valuation Assumptions
    Parameter | Executives | Workers
    Discount rate | 6.90% | 6.90%
    Salary growth | 9.00% | 6.00%
    Attrition | 14.00% | 4.00%
    Mortality | 100% of IALM 2012-14 | <

    # 3. Results
    {movement}
  reads:
    plan: {statute: india_gratuity, accrual: null, cap: 2500000, retirement_age: 60, benefits: {withdrawal: {vesting: 4.658}}}
    assumptions:
      discount_rate: 6.90%
      mortality: IALM 2012-14
      groups: {Executives: {salary_escalation: 9.00%, withdrawal: 14.00%}, Workers: {salary_escalation: 6.00%, withdrawal: 4.00%}}
    results: {obligation: 13885800}
a label that spans its bands:
  style: {valign: MIDDLE, font: Times-Roman, size: 10, centred: true}
  text: |
    # REPORT ON ACTUARIAL VALUATION - AS 15 (REVISED)
    # Invented Looms Limited - Gratuity as on 31.03.2026
    {movement}
    # ACTUARIAL BASIS
    Item | Age | 31.03.2026 | 31.03.2025
    Imputed rate of interest | All | 7.10% | 6.80%
    Future salary increase | All | 5.50% | 5.50%
    Withdrawal rates | Up to 30 | 5.00% | 4.00%
    ^ | 31 - 44 | 3.00% | 3.00%
    ^ | Above 44 | 1.00% | 1.00%

    Mortality is as per the Indian Assured Lives Mortality (2006-08) Ult. table.
    # SUMMARY OF SCHEME
    Gratuity is paid as per the Payment of Gratuity Act, 1972, subject to a maximum of Rs. 20 lakhs. Employees retire on attaining the age of 58 years.
  reads:
    standards: [as15]
    plan: {statute: india_gratuity, cap: 2000000, retirement_age: 58}
    assumptions: {discount_rate: 7.10%, salary_escalation: 5.50%, mortality: IALM 2006-08, withdrawal: {by_age: {0: 5.00%, 31: 3.00%, 45: 1.00%}}}
    previous_assumptions: {discount_rate: 6.80%}
a letter in prose:
  text: |
    Invented & Sons, Consulting Actuaries
    Valuation of the gratuity scheme of Invented Teas Limited as at 31st March 2026, under Ind AS 19
    The scheme pays one month's last drawn basic salary for every completed year of service, without any ceiling. Nothing is payable on resignation before three years of service have been completed. Managers retire at 60 and other employees at 58.
    We have used a discount rate of 7.05% and have assumed that pay will rise by 10% next year, 8% in the following two years and 6.5% thereafter. Attrition is taken as 15% a year for those with under 3 years of service, 8% for 3 to 10 years, and 3% after 10 years. Deaths follow 90% of the IALM 2012-14 table.
    Had the discount rate been 6.05%, the obligation would have been Rs. 1.51 crore.
    {movement}
  reads:
    plan: {accrual: 1, cap: unlimited, retirement_age: 60, benefits: {withdrawal: {vesting: 3}}}
    assumptions:
      discount_rate: 7.05%
      salary_escalation: {by_year: {1: 10%, 2: 8%, 4: 6.5%}}
      withdrawal: {by_service: {0: 15%, 3: 8%, 10: 3%}}
      mortality: 90% of IALM 2012-14
colons and no padding:
  style: {padding: 0, font: Courier, size: 8}
  text: |
    # ACTUARIAL CERTIFICATE FOR GRATUITY (AS 15)
    Name of the enterprise: Invented Forgings Pvt. Ltd.
    Date of valuation: 31-03-2026
    # A. BENEFITS VALUED
    1. | Type of plan | : | Defined benefit
    2. | Salary for calculation | : | Basic + D.A.
    3. | Gratuity formula | : | 15 days salary for each year of service up to 10 years, 21 days for more than 10 and up to 20 years, and 30 days above 20 years
    4. | Monetary ceiling | : | No limit
    5. | Vesting period | : | 5 years
    6. | Retirement age | : | 58

    # B. ASSUMPTIONS
    1. | Discount rate | : | 7.25 % per annum
    2. | Salary escalation | : | 7.00 % per annum
    3. | Withdrawal rate | : | 10% at age 25 reducing linearly to 2% at age 55
    4. | Mortality | : | IALM 2012-14 Ultimate

    {movement}
  reads:
    plan: {accrual: {by_service: {0: 15/26, 10: 21/26, 20: 30/26}}, cap: unlimited, retirement_age: 58}
    assumptions: {discount_rate: 7.25%, salary_escalation: 7.00%, withdrawal: {by_age: {25: 10%, 40: 6%, 55: 2%}}}
ages by category:
  style: {wide: true, size: 11, padding: 5}
  text: |
    # Gratuity valuation report, Ind AS 19
    Prepared for Invented Software Limited as at 31 March 2026
    {movement}
    # What the plan pays
    Benefit | Half a month's basic pay for each year served, as the Gratuity Act requires
    Cap | Rs 20 lakh
    Retirement age | 60

    # How we valued it
    Financial year | 2026-27 | 2027-28 | 2028-29 onwards
    Salary increase | 12.0% | 10.0% | 8.0%

    The discount rate is 6.85% (previous year 6.60%).
    Annual attrition (%) | < | <
    Age band | Technical | Support
    Below 30 | 22 | 15
    30-39 | 14 | 9
    40 and above | 6 | 4

    Mortality: IALM (2012-14) Ultimate
  reads:
    plan: {statute: india_gratuity, accrual: null, cap: 2000000, retirement_age: 60}
    assumptions:
      discount_rate: 6.85%
      salary_escalation: {by_year: {1: 12.0%, 2: 10.0%, 3: 8.0%}}
      groups: {Technical: {withdrawal: {by_age: {0: 22%, 30: 14%, 40: 6%}}}, Support: {withdrawal: {by_age: {0: 15%, 30: 9%, 40: 4%}}}}
    previous_assumptions: {discount_rate: 6.60%}
two plans in parts:
  text: |
    Invented Cements Limited
    Actuarial report on gratuity and earned leave under Ind AS 19 for the year ended 31 March 2026
    # Assumptions for both plans
    Assumption | 31 March 2025 | 31 March 2026
    Rate of discounting | 6.70% | 7.00%
    Rate of salary increase | 7.00% | 7.50%
    Rate of employee turnover | For service 4 years and below 12.00% p.a. For service 5 years and above 3.00% p.a. | For service 4 years and below 10.00% p.a. For service 5 years and above 2.00% p.a.
    Retirement age | 58 years | 58 years

    # Part A: Gratuity
    Gratuity is 15 days' basic salary and dearness allowance per year of service, limited to Rs. 20,00,000.
    {movement}
    # Part B: Earned leave
    Leave credited each year | 30 days
    Maximum leave that can be accumulated | 240 days
    Encashment formula | Basic salary / 30 x number of days
    While in service availment rate | 5.00% of the balance

    {other movement}
  reads:
    plan: {type: lump_sum, cap: 2000000, accrual: null, retirement_age: 58}
    assumptions: {discount_rate: 7.00%, salary_escalation: 7.50%, withdrawal: {by_service: {0: 10.00%, 5: 2.00%}}}
  then reads:
    plan: {type: leave, days_per_year: 360, retirement_age: 58, leave: {entitlement: 30, maximum_encashed: 240}}
    assumptions: {discount_rate: 7.00%, leave: {availed_share: 5.00%}}
    results: {obligation: 600000}
leave in sentences:
  style: {justified: true, font: Times-Roman, size: 11}
  text: |
    # Compensated absences: actuarial valuation as on 31 March 2026
    This report for Invented Hotels Limited is prepared under AS 15.
    # The leave rules
    Employees earn 18 days of privilege leave for each year and may carry forward up to 45 days. The balance is encashed on separation, death or superannuation at 58, on the last drawn gross salary, a month being taken as 26 days. Sick leave of 12 days a year lapses.
    # Basis
    Cash flows are discounted at 6.95% p.a. Salaries are assumed to grow at 6% p.a., and 18% of employees are assumed to leave each year. We assume that the whole balance will be encashed at exit. Mortality follows IALM 2012-14.
    {movement}
  reads:
    plan: {type: leave, days_per_year: 312, retirement_age: 58, leave: {entitlement: 18, maximum_encashed: 45}}
    assumptions: {discount_rate: 6.95%, salary_escalation: 6%, withdrawal: 18%, leave: {availed_share: 0%}}
sick and earned leave side by side:
  style: {valign: BOTTOM}
  text: |
    # Ind AS 19 actuarial report: Leave Encashment
    Invented Paper Mills Limited, year ending 31 March 2026
    {movement}
    # Plan provisions
    Particulars | Earned leave | Sick leave
    Yearly accrual | 24 days | 10 days
    Maximum accumulation | 180 days | 30 days
    Salary for encashment | Basic + DA | Not encashable
    Divisor | 26 | 26
    Retirement age (years) | 60 | 60

    # Key assumptions
    Discount rate (per annum) | 7.15% | Salary growth (per annum) | 6.50%
    Withdrawal rate (per annum) | 4.00% | Leave availment rate (per annum) | 2.00%
  reads:
    plan: {type: leave, days_per_year: 312, retirement_age: 60, leave: {entitlement: 24, maximum_encashed: 180}}
    assumptions: {discount_rate: 7.15%, salary_escalation: 6.50%, withdrawal: 4.00%, leave: {availed_share: 2.00%}}
a Philippine plan with early retirement:
  style: {font: Times-Roman, size: 10, valign: MIDDLE}
  text: |
    # INVENTED SHIPPING CORPORATION RETIREMENT PLAN
    Actuarial Valuation Report under PAS 19R as of March 31, 2026
    # OUTLINE OF BASIC PLAN PROVISIONS
    Normal Retirement Date | First day of the month following attainment of age sixty (60)
    Normal Retirement Benefit | One hundred fifty percent (150%) of Plan Salary for every year of Credited Service
    Early Retirement | Age fifty (50) with at least ten (10) years of Credited Service
    Death Benefit | The accrued retirement benefit
    Disability Benefit | Same as the death benefit
    Involuntary Separation | In accordance with the Labor Code
    Plan Salary | Final monthly basic salary

    On voluntary separation a member receives a percentage of the accrued retirement benefit, as follows:
    Years of Service | Percentage
    under 10 | 0%
    10 to 14 | 50%
    15 to 19 | 75%
    20 and over | 100%

    # STATEMENT OF ACTUARIAL ASSUMPTIONS
    Discount Rate | 6.35% p.a. compounded annually
    Salary Projection Rate | 4.00% p.a. compounded annually
    Mortality Rate | 2017 Philippine Intercompany Mortality Table
    Disability Rate | The 1952 Disability Study, Period 2, Benefit 5
    Turnover Rate | A scale ranging from 12% at age 18 to 0% at age 60

    {movement}
  reads:
    standards: [pas19]
    plan:
      accrual: 1.5
      retirement_age: 60
      benefits:
        early_retirement: {minimum_age: 50, vesting: 10}
        death: {vesting: 0}
        disability: {vesting: 0}
        withdrawal: {vesting: {by_service: {0: 0%, 10: 50%, 15: 75%, 20: 100%}}}
    assumptions:
      discount_rate: 6.35%
      salary_escalation: 4.00%
      mortality: 2017 PICM
      disability: 1952 Disability Study, period 2, benefit 5
      withdrawal: {by_age: {18: 12%, 39: 6%, 60: 0%}}
the Philippine minimum in prose:
  text: |
    Invented Bakeries, Inc.
    PAS 19 actuarial valuation as of March 31, 2026
    The Company has no plan of its own, so we valued the minimum benefit of Republic Act 7641: 22.5 days' pay per year of service, which includes five days of service incentive leave. The daily rate is based on 261 working days a year. Employees may retire from age 60 and must retire at 65.
    # Assumptions
    All employees are assumed to retire at age 65. The discount rate is 6.2% and salaries increase at 5% a year. Mortality is the 1994 GAM Basic table. No employee turnover is assumed.
    {movement}
  reads:
    plan: {type: lump_sum, statute: ph_ra7641, accrual: null, days_per_year: 261, retirement_age: 65}
    assumptions: {discount_rate: 6.2%, salary_escalation: 5%, withdrawal: 0%, mortality: 1994 GAM Basic}
a Philippine scale of months:
  style: {centred: true}
  text: |
    # Retirement Plan Valuation (PAS 19)
    Invented Power Corporation, as of 31 March 2026
    {movement}
    # Appendix 1 - Summary of Plan Benefits
    Retirement is at age 60. The benefit is the greater of the plan's and that of RA 7641, for which the daily rate is the monthly rate x 12 / 313.
    Credited service | Months of salary per year of service
    Less than 10 years | 1.00
    10 to less than 20 years | 1.25
    20 years and up | 1.50

    No benefit is paid on resignation. The accrued benefit is paid in full on death.
    # Appendix 2 - Decrement Rates per 1,000
    Age | Mortality | < | Withdrawal | <
    ^ | Male | Female | Male | Female
    20 | 0.90 | 0.40 | 150 | 180
    30 | 1.20 | 0.60 | 90 | 110
    40 | 2.10 | 1.10 | 40 | 50
    50 | 4.90 | 2.60 | 10 | 10

    # Appendix 3 - Financial Assumptions
    | 2026 | 2025
    Discount rate | 6.40% | 6.10%
    Salary increase rate | 6.00% | 5.00%
  reads:
    plan:
      accrual: {by_service: {0: 1, 10: 1.25, 20: 1.5}}
      statute: ph_ra7641
      greater_of_statute: true
      days_per_year: 313
      retirement_age: 60
      benefits: {withdrawal: null, death: {vesting: 0}}
    assumptions:
      discount_rate: 6.40%
      salary_escalation: 6.00%
      mortality: {by_sex: {female: {by_age: {20: 0.04%, 25: 0.05%}}}}
      withdrawal: {by_sex: {male: {by_age: {20: 15%, 35: 6.5%}}}}
a Philippine vesting ladder:
  text: |
    Valuation report on the retirement plan of Invented Retail Corp. (PAS 19), March 31, 2026
    # Plan summary
    Item | Provision
    Compulsory retirement age | 60
    Retirement benefit | 26 days' final basic pay for each year of service; the daily rate is monthly pay divided by 26
    Resignation | 50% of the accrued benefit after 10 years of service, plus 5% for each additional year
    Death and disability | None

    # Actuarial assumptions
    Assumption | Current valuation | Previous valuation
    Discount rate | 6.05% | 6.30%
    Pay increases - rank and file | 4.0% | 4.0%
    Pay increases - supervisors and managers | 6.0% | 5.5%

    Turnover by length of service | < | < | < | <
    Years | 0-1 | 2-4 | 5-9 | 10+
    Rate | 25% | 15% | 8% | 2%

    {movement}
  reads:
    plan:
      accrual: 1
      retirement_age: 60
      benefits: {death: null, withdrawal: {vesting: {by_service: {0: 0%, 10: 50%, 11: 55%, 20: 100%}}}}
    assumptions:
      discount_rate: 6.05%
      withdrawal: {by_service: {0: 25%, 2: 15%, 5: 8%, 10: 2%}}
      groups: {rank and file: {salary_escalation: 4.0%}, supervisors and managers: {salary_escalation: 6.0%}}
results with no roll-forward:
  text: |
    # Actuarial certificate: first valuation of gratuity under AS 15
    I have valued the gratuity liability of Invented Dairy Private Limited as at 31 March 2026.
    Particulars | Value
    Number of employees | 48
    Retirement age | 58 years
    Discount rate | 7.00%
    Salary escalation | 5.00%
    Attrition rate | 5.00%

    Benefits are as per the Payment of Gratuity Act. The present value of the obligation is Rs. 18,42,300.
  reads:
    valuation_date: "2026-03-31"
    plan: {statute: india_gratuity, retirement_age: 58}
    assumptions: {discount_rate: 7.00%, salary_escalation: 5.00%, withdrawal: 5.00%}
    data_summary: {active: {count: 48}}
    results: {obligation: "18,42,300"}
bullets and ages for each category:
  style: {size: 10}
  text: |
    # Report on gratuity for Invented Sugars Ltd (Ind AS 19), measurement date 31 March 2026
    {movement}
    # Annexure II: Scheme rules
    (a) Salary means basic pay plus dearness allowance. House rent allowance is excluded.
    (b) On superannuation, death or resignation after 5 years, the benefit is 15 days' wages for every completed year, the monthly wage being divided by 26.
    (c) The statutory ceiling does not apply.
    (d) Normal retirement age: Officers - 60 years; Workmen - 58 years
    # Annexure III: Principal assumptions
    (a) Rate of discount: 6.75% p.a. (Previous year: 7.10% p.a.)
    (b) Salary escalation: Officers 8% for the first 3 years and 6% thereafter; Workmen 5%
    (c) Withdrawal: 1% to age 30, 2% from 31 to 45 and 0.5% above 45
    (d) Mortality: IALM 2012-14
  reads:
    plan: {accrual: null, cap: unlimited, retirement_age: 60}
    assumptions:
      discount_rate: 6.75%
      withdrawal: {by_age: {0: 1%, 31: 2%, 46: 0.5%}}
      groups:
        officers: {salary_escalation: {by_year: {1: 8%, 4: 6%}}}
        workmen: {salary_escalation: 5%, early_retirement: {by_age: {58: 100%}}}
    previous_assumptions: {discount_rate: 7.10%}
codes and fractions:
  text: |
    Gratuity - Actuarial Valuation Summary (AS 15), Invented Labs LLP Limited, as on 31/03/2026
    {movement}
    # Valuation parameters
    Code | Parameter | Value
    A1 | Interest rate for discounting | 0.0695
    A2 | Salary increase | 0.08
    A3 | NRA | 60
    A4 | Gratuity limit | 2000000

    # Attrition
    From age | To age | Rate
    18 | 30 | 0.12
    31 | 40 | 0.06
    41 | 60 | 0.02

    Benefits follow the Payment of Gratuity Act.
  reads:
    plan: {cap: 2000000, retirement_age: 60}
    assumptions: {discount_rate: 6.95%, salary_escalation: 8.00%, withdrawal: {by_age: {18: 12.00%, 31: 6.00%, 41: 2.00%}}}
years under a subheading:
  style: {padding: 2, valign: MIDDLE}
  text: |
    # Actuarial valuation, Invented Bank Limited, Gratuity Fund, Ind AS 19, 31 March 2026
    # Benefit structure
    Completed service | Benefit per year of service
    Below 5 years | Nil
    5 years to less than 10 years | 15 days of salary
    10 years and above | One month of salary

    The maximum gratuity is 20 months' salary or Rs. 30 lakhs, whichever is lower. The age of superannuation is 60.
    # Actuarial assumptions
    Particulars | FY 2025-26 | FY 2024-25
    Discount rate | 6.60% | 6.90%
    Future salary increases | |
    Year 1 | 11.00% | 9.00%
    Years 2 to 4 | 9.00% | 9.00%
    Year 5 onwards | 7.00% | 7.00%
    Employee turnover (by years of service) | |
    0 to 1 | 30.00% | 30.00%
    2 to 5 | 18.00% | 18.00%
    More than 5 | 7.00% | 7.00%

    {movement}
  reads:
    plan: {accrual: {by_service: {5: 15/26, 10: 1}}, cap: 3000000, retirement_age: 60}
    assumptions:
      salary_escalation: {by_year: {1: 11.00%, 2: 9.00%, 5: 7.00%}}
      withdrawal: {by_service: {0: 30.00%, 2: 18.00%, 6: 7.00%}}
a Philippine plan with a separation scale:
  style: {font: Times-Roman, size: 11}
  text: |
    # Invented Cable Company, Inc. Employees' Retirement Plan
    PAS 19 valuation report as of 31 March 2026
    # Highlights of the Plan
    Normal retirement | Upon reaching 60 years of age with 5 years of service
    Amount of benefit | One and a half months' final basic salary per year of service
    Death or permanent disability | Full retirement benefit regardless of service

    # Voluntary Resignation Benefit
    Years of service | % of final salary per year of service
    Below 5 | None
    5 - 9 | 50%
    10 - 14 | 100%
    15 and above | 150%

    # Valuation Basis
    The discount rate of 6.12% is based on BVAL yields. Salaries are projected to increase by 5.5% annually. Deaths follow the 1980 CSO table. Illustrative withdrawal rates, in per cent, are:
    Age | 20 | 30 | 40 | 50 | 55 and over
    Rate | 18.0 | 10.0 | 5.0 | 2.0 | 0.0

    {movement}
  reads:
    plan:
      accrual: 1.5
      retirement_age: 60
      benefits: {retirement: {vesting: 5}, death: {vesting: 0}, withdrawal: {accrual: {by_service: {0: 0, 5: 0.5, 10: 1, 15: 1.5}}}}
    assumptions: {discount_rate: 6.12%, salary_escalation: 5.5%, mortality: 1980 CSO, withdrawal: {by_age: {20: 18%, 25: 14%, 55: 0.0%}}}
questions and answers:
  text: |
    Your gratuity valuation at 31 March 2026: an Ind AS 19 report for Invented Apps Private Limited by its actuary
    # What do employees get?
    Anyone who leaves after five years gets 15/26 of a month's basic salary for each year worked, capped at ₹20 lakh. Your retirement age is 58.
    # What did we assume?
    We discount at 6.55%, the yield on government bonds. You told us to expect raises of 9% a year. Each year, 20% of your people are expected to quit. Last year 24% actually left.
    # What do you book?
    {movement}
  reads:
    plan: {statute: india_gratuity, accrual: null, cap: 2000000, retirement_age: 58}
    assumptions: {discount_rate: 6.55%, salary_escalation: 9%, withdrawal: 20%}
plans across the page:
  style: {wide: true}
  text: |
    # Invented Glass Limited: actuarial valuation of gratuity and leave at 31 March 2026 (AS 15)
    # Basis of valuation
    Plan | Discount rate | Salary growth | Attrition | Retirement age
    Gratuity | 7.00% | 6.00% | 5.00% | 58
    Leave | 6.90% | 6.00% | 5.00% | 58

    # Gratuity
    The benefit is that of the Payment of Gratuity Act.
    {movement}
    # Leave encashment
    Leave accrues at 1.5 days a month, up to a limit of 120 days. It is encashed at exit at 1/26 of monthly basic pay for each day. 10% of the balance is assumed to be availed in service each year.
    {other movement}
  reads:
    plan: {type: lump_sum, retirement_age: 58}
    assumptions: {discount_rate: 7.00%, salary_escalation: 6.00%, withdrawal: 5.00%}
  then reads:
    plan: {type: leave, retirement_age: 58, days_per_year: 312, leave: {entitlement: 18.0, maximum_encashed: 120}}
    assumptions: {discount_rate: 6.90%, withdrawal: 5.00%, leave: {availed_share: 10%}}
a scale of vesting with no name:
  text: |
    # Invented Mills, Inc.: actuarial valuation of its retirement plan under PAS 19 at December 31, 2025
    # Plan provisions
    Normal retirement age | 60
    Retirement benefit | 125% of final monthly salary for each year of service
    Optional separation | The part that is shown below

    Years of service | Percentage payable
    Under 10 | 0%
    10 to 14 | 40%
    15 and over | 100%

    # Assumptions
    The discount rate is 6.10% at 31 December 2025 and was 6.30% at 31 December 2024. Salaries are assumed to rise by 4% per year and 2% of employees to resign each year.
    # Results
    {movement}
  reads:
    plan: {accrual: 1.25, benefits: {withdrawal: {accrual: null, vesting: {by_service: {0: 0%, 10: 40%, 15: 100%}}}}}
    assumptions: {discount_rate: 6.10%, salary_escalation: 4%, withdrawal: 2%}
the law's pay alone:
  text: |
    # Invented Canning Corporation: actuarial valuation of retirement pay under PAS 19 at December 31, 2025
    # Plan provisions
    Basis | Republic Act 7641, with 26 working days a month
    Retirement age | 60
    Service requirement | At least 5 years

    # Assumptions
    Discount rate | 6.40%
    Salary increase rate | 3.50%
    Turnover before vesting (service under 5 years) | 12.00%
    Turnover after vesting (service 5 years or more) | 5.00%

    # Results
    {movement}
  reads:
    plan: {statute: ph_ra7641, benefits: {retirement: {vesting: 5}, withdrawal: null}}
    assumptions: {withdrawal: {by_service: {0: 12.00%, 5: 5.00%}}}
two years in one breath:
  text: |
    # Invented Bottlers Limited: actuarial valuation of gratuity under Ind AS 19 at 31 March 2026
    # The plan
    Gratuity is that of the Payment of Gratuity Act. Employees retire at 60. A part of a year is ignored up to six months, and is otherwise a full year of service.
    # Assumptions
    Discount rate: 6.70% for 2025; 7.15% for 2026, from bonds with 10 years to run.
    Salary growth follows the path below (FY25: 8.00% in all years).
    Year | FY27 | FY28 | FY29 onwards
    Increment | 10.00% | 9.00% | 7.50%

    # Results
    {movement}
  reads:
    plan: {retirement_age: 60, service_rounding: over_six_months}
    assumptions: {discount_rate: 7.15%, salary_escalation: {by_year: {1: 10.00%, 2: 9.00%, 3: 7.50%}}}
    previous_assumptions: {discount_rate: 6.70%}
