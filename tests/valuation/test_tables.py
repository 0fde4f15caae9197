import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pymort import MortXML

import valuation.tables
from valuation.inputs import CannotModel
from valuation.tables import SexNeeded, catalogue, find_table

ROOT = Path(__file__).parents[2]
BUNDLED = [entry for entry in catalogue() if entry.bundled]
DISABILITY = "1952 Disability Study, period 2, benefit 5"
SOA_IDS = {
    "IALM 1994-96 modified": 2693,
    "IALM 1994-96 unmodified": 50010,
    "IALM 2006-08": 2694,
    "LIC a(1996-98)": 50011,
    "PICM 1973-78": 217,
    "1994 GAM Static (male)": 835,
    "1994 GAM Static (female)": 834,
    "1994 GAM Basic (male)": 833,
    "1994 GAM Basic (female)": 832,
    "1980 CSO (male)": 42,
    "1980 CSO (female)": 36,
    "2001 CSO (male)": 1136,
    "2001 CSO (female)": 1139,
    DISABILITY: 779,
}
# Ages 2 to 115 from the second source in docs/tables.md. The bundled file follows the first.
IALM_2012_14 = """
0.000915 0.00047 0.000271 0.000185 0.000152 0.000149 0.000167 0.000206
0.000265 0.000341 0.000429 0.000522 0.000614 0.000698 0.00077 0.000829 0.000874 0.000905
0.000924 0.000934 0.000937 0.000936 0.000933 0.000931 0.000931 0.000934 0.000942 0.000956
0.000977 0.001005 0.001042 0.001086 0.00114 0.001202 0.001275 0.001358 0.001453 0.00156
0.00168 0.001815 0.001969 0.002144 0.002345 0.002579 0.002851 0.003168 0.003536 0.003958
0.004436 0.004969 0.00555 0.006174 0.006831 0.007513 0.008212 0.008925 0.009651 0.010393
0.011162 0.011969 0.012831 0.013765 0.014792 0.015932 0.017206 0.018635 0.02024 0.02204
0.024058 0.026314 0.028832 0.031638 0.034757 0.038221 0.042061 0.046316 0.051024 0.056231
0.061985 0.068338 0.07535 0.083082 0.091601 0.100979 0.111291 0.122616 0.135037 0.148639
0.163507 0.179726 0.19738 0.216547 0.237302 0.259706 0.283813 0.309659 0.337265 0.36663
0.397733 0.430529 0.46495 0.500904 0.538278 0.576942 0.616752 0.657553 0.699191 0.741515
0.784383 0.827673 0.871285 0.915145 0.959214 1
"""


def by_age(table):
    return dict(enumerate(table.rates, table.first_age))


def refusal(name, sex="male"):
    with pytest.raises(CannotModel) as caught:
        find_table(name, sex)
    message = str(caught.value)
    assert f'"{name}"' in message
    assert "as a file" in message
    return message


@pytest.mark.filterwarnings("ignore:::pymort.XML", "ignore:open_text is deprecated")
@pytest.mark.parametrize(("name", "soa_id"), SOA_IDS.items())
def test_every_rate_equals_the_soa_collection(name, soa_id):
    *select, ultimate = (each.Values["vals"] for each in MortXML.from_id(soa_id).Tables)
    young = {year - 1: rate for each in select for year, rate in each.loc[0].items()}
    assert by_age(find_table(name)) == young | ultimate.to_dict()


def test_ialm_2012_14_equals_the_second_source_and_the_known_values():
    rates = by_age(find_table("IALM 2012-14"))
    assert rates == dict(enumerate(map(float, IALM_2012_14.split()), 2))
    assert [rates[age] for age in (20, 40, 60, 115)] == [0.000924, 0.001680, 0.011162, 1]


@pytest.mark.parametrize(
    "name", ["Indian Individual Annuitant’s Mortality Table (2012-15)", "IIAMT 2012-2015"]
)
def test_the_2012_15_annuitants_equal_the_second_source_and_rise_smoothly(name):
    rates = by_age(find_table(name))
    percentages = [0.63, 1.01, 1.64, 2.74, 4.67, 8.08, 13.98, 23.67, 38.21]
    assert [round(100 * rates[age], 2) for age in range(60, 101, 5)] == percentages
    assert all(1.03 < rates[age + 1] / rates[age] < 1.13 for age in range(20, 115))


def test_no_bundled_table_goes_unchecked():
    ids = {find_table(entry.name, each.sex).name: each.soa_id for entry in BUNDLED for each in entry.files}
    assert ids == {**SOA_IDS, "IALM 2012-14": None, "Indian Individual Annuitant's Mortality 2012-15": None}


def test_the_files_are_those_catalogued_and_their_ages_are_consecutive():
    files = list(Path(valuation.tables.__file__).with_name("data").glob("*.csv"))
    assert {file.name for file in files} == {each.file for entry in BUNDLED for each in entry.files}
    for file in files:
        ages = [int(line.split(",")[0]) for line in file.read_text(encoding="utf-8").splitlines()[1:]]
        assert ages == list(range(ages[0], ages[-1] + 1))


@pytest.mark.parametrize("entry", catalogue(), ids=lambda entry: entry.name)
def test_each_table_is_credited_documented_and_found_by_all_its_spellings(entry):
    assert entry.publisher
    assert entry.name in (ROOT / "docs" / "tables.md").read_text(encoding="utf-8")
    for spelling in (entry.name, *entry.spellings):
        if entry.bundled:
            assert find_table(spelling, "male").name.removesuffix(" (male)") == entry.name
        else:
            assert "rates are not bundled" in refusal(spelling)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Indian Assured Lives Mortality (1994-96) (modified) Ultimate", "IALM 1994-96 modified"),
        ("LIC (1994-1996) Mod. Ult.", "IALM 1994-96 modified"),
        ("Mortality for Assured Lives - LIC (1994-96) Ultimate Rates", "IALM 1994-96 unmodified"),
        ("IALM 1994-96 (un-modified)", "IALM 1994-96 unmodified"),
        ("ialm(2006–2008)ult.", "IALM 2006-08"),
        ("IALM 06-08", "IALM 2006-08"),
        ("100% of IALM (2012-14)", "IALM 2012-14"),
        ("100 % IALM2012-14", "IALM 2012-14"),
        ("IALM 2012-14 (100%)", "IALM 2012-14"),
        ("Indian Assured Lives\nMortality\u00a0[2012 — 14] Ultimate Table", "IALM 2012-14"),
        ("Indian Assured Lives Mortality (IALM) 2012/14", "IALM 2012-14"),
        ("IALM_2012_14", "IALM 2012-14"),
        ("Mortality for Annuitants - LIC (a) (1996-98) Ultimate Rates", "LIC a(1996-98)"),
        ("L.I.C. (1996-98) ultimate", "LIC a(1996-98)"),
        ("1973-1978 Philippine Inter-Company Mortality Table", "PICM 1973-78"),
        ("1994 Group Annuity Mortality Static Table, Males", "1994 GAM Static (male)"),
        ("UP94 (F)", "1994 GAM Basic (female)"),
        ("1980 Commissioner’s Standard Ordinary - Female, ANB", "1980 CSO (female)"),
        ("The Disability Study, Period 2, Benefit 5, 1952 (Society of Actuaries)", DISABILITY),
    ],
)
def test_names_as_reports_spell_them(typed, name):
    assert find_table(typed) == find_table(name)


@pytest.mark.parametrize(
    "typed",
    [
        "IALM 2006-08 rated down 2 years",
        "IALM 2006-08 set back",
        "IALM 2006-08 -2",
        "IALM 2006-08 +10%",
        "IALM 2006-08 modified",
        "IALM 2006-08 female",
        "IALM 2006-14",
        "IALM 2012-2114",
        "IALM 2012-1914",
        "IALM 2006-08 / IALM 2012-14",
        "IALM 2012-14 (Urban)",
        "IALM 2012-14 संशोधित",
        "-80% of IALM 2006-08",
        "80% of 90% of IALM 2006-08",
        "80% of IALM 2006-08 (90%)",
        "80% male 1980 CSO",
        "1980 CSO male (80%)",
        "1980 CSO male rates for females",
        "1980 CSO (male) for males and females",
        "1980 CSO Basic",
        "1980 CSO ALB",
        "2001 CSO Select and Ultimate",
        "1994 GAM Static projected",
        "1952 Disability Study",
        "1952 Disability Study, period 5, benefit 2",
        "100%",
        "",
    ],
)
def test_a_different_meaning_is_never_ignored(typed):
    assert "exact name" in refusal(typed)


@pytest.mark.parametrize(
    ("typed", "candidates"),
    [
        ("1994 GAM", ["1994 GAM Static", "1994 GAM Basic"]),
        ("1994 GAM (male)", ["1994 GAM Static", "1994 GAM Basic"]),
        ("IALM 1994-96", ["IALM 1994-96 modified", "IALM 1994-96 unmodified"]),
        ("IALM 2016", ["IALM 2006-08", "IALM 2012-14"]),
        ("Philippine Intercompany", ["PICM 1973-78", "2017 Philippine Intercompany Mortality (not bundled)"]),
        ("Standard", [entry.name for entry in catalogue()]),
    ],
)
def test_a_refusal_lists_the_candidates(typed, candidates):
    message = refusal(typed)
    assert all(candidate in message for candidate in candidates)


@pytest.mark.parametrize(
    "typed",
    ["2017 PICM", "90% of the 2017 Philippine Intercompany Mortality Table"],
)
def test_a_known_table_that_is_not_bundled_says_so(typed):
    assert "rates are not bundled" in refusal(typed)


def test_sex_comes_from_the_name_and_then_the_argument():
    assert find_table("1994 GAM Static", "female").name == "1994 GAM Static (female)"
    assert find_table("1994 GAM Static male", "female").name == "1994 GAM Static (male)"
    assert find_table("1994 GAM Static, male and female", "female").name == "1994 GAM Static (female)"
    assert find_table("IALM 2012-14", "female") == find_table("IALM 2012-14")


@pytest.mark.parametrize("typed", ["1994 GAM Static", "80% of 1980 CSO (M/F)"])
def test_a_table_by_sex_needs_one(typed):
    with pytest.raises(SexNeeded, match="males and females"):
        find_table(typed)


@pytest.mark.parametrize("typed", ["80% of IALM 2012-14", "80.0 percent IALM 2012-14", "IALM 2012-14 (80%)"])
def test_a_percentage_scales_the_rates(typed):
    table = find_table(typed)
    assert table.name == "80% of IALM 2012-14"
    assert by_age(table)[40] == pytest.approx(0.001344)


@given(st.sampled_from(BUNDLED), st.integers(0, 500))
def test_scaled_rates_stop_at_one(entry, percentage):
    expected = [min(1, rate * (percentage / 100)) for rate in find_table(entry.name, "male").rates]
    assert find_table(f"{percentage}% of {entry.name}", "male").rates == pytest.approx(expected)


@given(st.sampled_from(BUNDLED), st.sampled_from([" ", "-", "_", ", ", " – ", "\n"]), st.booleans())
def test_case_and_separators_do_not_matter(entry, separator, upper):
    typed = entry.name.replace("-", " ").replace(" ", separator)
    assert find_table(typed.upper() if upper else typed.lower(), "male") == find_table(entry.name, "male")


@given(st.sampled_from(BUNDLED), st.integers(0, 3000))
def test_a_stray_number_is_never_ignored(entry, number):
    refusal(f"{entry.name} ult. {number}")


def test_a_lookup_imports_no_heavy_library():
    code = (
        "import sys; from valuation.tables import find_table; find_table('IALM 2012-14');"
        "print(sorted({'pandas', 'pymort', 'yaml'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "[]"
