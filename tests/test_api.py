import pickle

import pytest

import symsolve
from tests.cli.running import BAR, LITERAL, pages, python, write


def test_the_public_names():
    assert symsolve.__all__ == [
        *("Build", "DataError", "Exercise", "InputError", "Result", "Results", "SymsolveError", "TypesettingError"),
        *("VerificationError", "__version__", "build", "load", "solve"),
    ]
    assert all(hasattr(symsolve, name) for name in symsolve.__all__)
    assert not hasattr(symsolve, "load_file")


def test_importing_costs_nothing():
    done = python("-c", "import symsolve, sys; print(*sys.modules)")
    assert not {"sympy", "pydantic", "numpy", "symsolve._api"} & set(done.out.split())


def test_results(tmp_path):
    results = symsolve.solve(symsolve.load(str(write(tmp_path, "bar.yaml", BAR)), data={"F": "14 kN"}))
    sigma = results["sigma"]
    assert list(results) == ["sigma", "delta", "G"]
    assert (sigma.name, sigma.value, sigma.unit, sigma.text) == ("sigma", 100e6, "Pa", "100 MPa")
    assert sigma.expression == "F/(b*h)"
    assert sigma.to("N/mm²") == 100
    assert (results["delta"].text, results["delta"].unit) == ("0,9524 mm", "m")
    assert results.warnings == ()
    with pytest.raises(symsolve.InputError, match="pas en mm"):
        sigma.to("mm")


def test_a_literal_result_has_only_an_expression(tmp_path):
    travel = symsolve.solve(write(tmp_path, "spring.yaml", LITERAL))["u"]
    assert (travel.value, travel.to("mm"), travel.expression, travel.text) == (None, None, "-F/k", "-F/k")


def test_build(tmp_path):
    done = symsolve.build(write(tmp_path, "bar.yaml", BAR), tmp_path / "out", formats=["pdf"], engine="typst")
    assert done.files == (tmp_path / "out/bar-statement.pdf", tmp_path / "out/bar-solution.pdf")
    assert (done.engine, done.warnings) == ("typst", ())
    assert "85,71" in "".join(pages(done.files[1]))


@pytest.mark.parametrize("options", [{"formats": ["docx"]}, {"engine": "troff"}])
def test_a_wrong_argument_is_a_value_error(tmp_path, options):
    with pytest.raises(ValueError, match="is not one of"):
        symsolve.build(write(tmp_path, "bar.yaml", BAR), tmp_path, **options)


def test_an_error_speaks_the_files_language_even_from_another_process(tmp_path):
    with pytest.raises(symsolve.DataError) as caught:
        symsolve.solve(write(tmp_path, "bar.yaml", BAR + "require: [F < 1 kN]\n"))
    assert caught.value.lang == "fr"
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
