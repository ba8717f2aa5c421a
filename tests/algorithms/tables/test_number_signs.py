"""A line that starts with # is not always a comment."""

import numpy as np
import pytest

from self_potential.algorithms.fieldbook import read_table


def table(tmp_path, text):
    (tmp_path / "table.csv").write_text(text, "utf-8")
    return read_table(tmp_path / "table.csv")


def test_a_number_sign_heads_row_numbers_below_a_title(tmp_path):
    sheet = table(
        tmp_path,
        '"Plot Title: base"\n"#","Date Time, GMT+12:00","Volt, V (LGR S/N: 2)"\n'
        "1,05/14/24 07:00:00 AM,0.0007\n2,05/14/24 08:00:00 AM,-0.0009\n",
    )
    assert sheet.headings == ["#", "Date Time, GMT+12:00", "Volt, V (LGR S/N: 2)"]
    assert sheet.titles == ["Plot Title: base"]


def test_a_tab_after_the_mark_of_a_comment_heads_no_column(tmp_path):
    assert table(tmp_path, "#\tx\tSP\n0\t1.5\n10\t2.5\n").headings == ["x", "SP"]


@pytest.mark.parametrize("error", ["#REF!", "#DIV/0!", "#¡VALOR!", "#NAME?", "#ЗНАЧ!", "Err:502"])
def test_a_failed_formula_in_the_first_column_is_a_missing_value(tmp_path, error):
    sheet = table(tmp_path, f"Distance,SP\n0,1.5\n{error},2.5\n20,3.5\n# 30,4.5\n40,5.5\n")
    assert sheet.numbers(0) == pytest.approx([0, np.nan, 20, 40], nan_ok=True)
    assert error in sheet.warnings[-1] and "row 3" in sheet.warnings[-1]
