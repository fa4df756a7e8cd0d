"""Text as Typst content, and as plain Unicode."""

import re

from rotgrid.errors import located
from rotgrid.prose import Run, Text
from rotgrid.text.tex import string, translate

_LABEL_WIDTH = 36  # characters on a line


def plain(text: Text) -> str:
    with located(text.span):
        parts = [translate(run.source).plain if run.maths else run.source for run in text.runs]
    return " ".join("".join(parts).split())


def content(text: Text, display: bool = False) -> str:
    """Markup in which every character of the user's is quoted. A line end starts a new line."""
    parts = []
    for run in text.runs:
        if run.maths:
            with located(text.span):
                maths = translate(run.source).typst
            parts.append(f"$display({maths})$" if display else f"${maths}$")
        else:
            words = re.sub(r"(?<=\w)'", "’", run.source)
            # The text font's own prime is too small to see.
            for part in filter(None, re.split("(′+)", words)):
                primes = "'" * len(part)
                parts.append(f'$""{primes}$' if part[0] == "′" else f"#({string(part)});")
    return "".join(parts)


def wrapped(text: Text) -> Text:
    """With line ends in long plain text, so that a label stays compact."""
    length = len(plain(text))
    if length <= _LABEL_WIDTH or any("\n" in run.source for run in text.runs):
        return text
    width = length / -(-length // _LABEL_WIDTH)
    runs, used = [], 0
    for run in text.runs:
        source = ""
        for word in [run.source] if run.maths else re.split("( )", run.source):
            full = word == " " and used >= width - 2
            source += "\n" if full else word
            used = 0 if full else used + len(translate(word).plain if run.maths else word)
        runs.append(Run(source, run.maths))
    return text._replace(runs=tuple(runs))
