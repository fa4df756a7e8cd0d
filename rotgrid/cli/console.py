"""Standard output and standard error, whatever their encoding and whoever has closed them."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Iterable
from contextlib import suppress

from rotgrid.errors import Problem, Span, error

_SPELT = {"√": "sqrt", "≈": "~", "−": "-", "×": "x", "·": "*", "’": "'", "µ": "u", "μ": "u"}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def prepare() -> None:
    codecs.register_error("rotgrid", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="rotgrid")


def _spell_out(failure: UnicodeError) -> tuple[str, int]:
    """For a console that lacks a character. A lost root or power would be a wrong number."""
    assert isinstance(failure, UnicodeEncodeError)
    text, at = failure.object, failure.start
    character = text[at]
    if character in _RAISED:
        caret = "" if at and text[at - 1] in _RAISED else "^"
        return caret + "0123456789-"[_RAISED.index(character)], at + 1
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _SPELT.get(character) or bare or ascii(character)[1:-1], at + 1


def say(message: str) -> None:
    with suppress(OSError):
        print(message, file=sys.stderr, flush=True)


def report(problems: Iterable[Problem]) -> None:
    for problem in problems:
        say(str(problem))


def output(data: str | bytes) -> None:
    try:
        if isinstance(data, bytes):
            sys.stdout.buffer.write(data)
        else:
            print(data)
        sys.stdout.flush()
    except OSError as failure:
        # Or Python would try the write again on the way out, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if failure.errno not in (errno.EPIPE, errno.EINVAL):  # a closed pipe; Windows says EINVAL
            message = f"cannot write this: {failure.strerror}"
            raise error(Span("standard output"), message, "write somewhere else") from None


def unexpected(file: str, failure: Exception) -> tuple[Problem]:
    """A fault of rotgrid's own. With ROTGRID_DEBUG set it is raised, for its traceback."""
    if os.environ.get("ROTGRID_DEBUG"):
        raise failure
    message = f"rotgrid failed on this ({type(failure).__name__}: {str(failure)[:200]})"
    return (Problem(Span(file), message, "this is a fault in rotgrid; please report it"),)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
