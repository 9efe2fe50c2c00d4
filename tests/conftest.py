"""`@pytest.mark.latex` marks a test that needs TeX: it is skipped where there is none, except in CI."""

import os

import pytest


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "latex: needs pdflatex with the packages that the templates load")


def pytest_runtest_setup(item: pytest.Item) -> None:
    if item.get_closest_marker("latex") is None:
        return
    from symsolve._render.latex.engine import latex_available

    if latex_available():
        return
    if os.environ.get("CI", "").lower() in ("true", "1"):
        pytest.fail("TeX is missing, and CI must run the LaTeX tests", pytrace=False)
    pytest.skip("TeX is not installed")
