"""A generated survey of an imaginary volcano, whose true potentials are known."""

from .campaign import DAYS, TITLE, daily_books, repeat_survey
from .volcano import CRS, SECTION_LINE, SampleSurvey, field_book, sample_survey

__all__ = [
    "CRS",
    "DAYS",
    "SECTION_LINE",
    "TITLE",
    "SampleSurvey",
    "daily_books",
    "field_book",
    "repeat_survey",
    "sample_survey",
]
