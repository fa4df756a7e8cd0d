"""Sizes of paper, in mm."""

from typing import NamedTuple


class Page(NamedTuple):
    name: str
    width: float
    height: float


PAGES = {
    "a4": Page("A4", 210, 297),
    "letter": Page("Letter", 215.9, 279.4),
    "a3": Page("A3", 297, 420),
    "a5": Page("A5", 148, 210),
    "legal": Page("Legal", 215.9, 355.6),
}
BOX = 5.0  # the printed side of a grid box, unless something says otherwise
