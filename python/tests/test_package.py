"""What the wheel carries, and the listings of the manual."""

import doctest
import re
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import numpy as np
import pytest

import lambertw
from lambertw import _ufuncs

MANUAL = (Path(__file__).parents[2] / "docs/python.md").read_text()


def test_the_wheel_has_a_version_a_description_and_both_licences() -> None:
    wheel = metadata.distribution("lambertw")
    assert lambertw.__version__ == wheel.version
    assert "NumPy ufuncs" in wheel.metadata["Description"]
    assert "MIT License" in (wheel.read_text("licenses/LICENSE-MIT") or "")
    assert "Apache License" in (wheel.read_text("licenses/LICENSE-APACHE") or "")


def test_the_package_and_the_stub_name_every_ufunc_of_the_extension() -> None:
    names = set(_ufuncs._loops)
    stub = (Path(lambertw.__file__).parent / "_ufuncs.pyi").read_text()
    assert set(re.findall(r"(\w+): np.ufunc", stub)) == names
    assert names - {"_scipy_lambertw"} <= set(lambertw.__all__) & set(vars(lambertw))


def test_an_old_numpy_is_refused_with_the_version_that_is_needed() -> None:
    program = "import numpy; numpy.__version__ = '1.26.4'; import lambertw"
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert "ImportError: lambertw needs NumPy 2.2 or later, and this is 1.26.4" in run.stderr


@pytest.mark.parametrize(
    "listing",
    re.findall(r"```pycon\n(.*?)```", MANUAL, re.DOTALL),
    ids=lambda text: text.split()[2],
)
def test_each_listing_of_the_manual_holds(listing: str) -> None:
    if "import torch" in listing:
        pytest.importorskip("torch", reason="some gigabytes, so it runs only where it is installed")
    names = {"lambertw": lambertw, "np": np}
    test = doctest.DocTestParser().get_doctest(listing, names, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed
