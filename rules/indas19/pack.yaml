title: "Ind AS 19: Employee Benefits"
issuer: Ministry of Corporate Affairs, India
status: >-
  Mandatory under the Companies (Indian Accounting Standards) Rules, 2015. Paragraphs are cited by their
  numbers in IAS 19, which Ind AS 19 keeps.
currency: INR
extends: ias19

inherited:
  discount-rate: {cite: Ind AS 19.83}

parameters:
  first_period_start:
    value: 2015-04-01
    about: The first periods for which a company could adopt Ind AS. It became mandatory in stages from 2016.

define:
  _is_revised: true  # Ind AS 19 began as the revised standard
  reference_is_proxy: false
  reference_yields: recent(market.government_yields)
  reference_bonds: '"government bonds"'

uncovered:
  - cite: Ind AS 19.83 (other currencies)
    reason: Every plan is compared with government bonds, as one that pays in rupees must be.
