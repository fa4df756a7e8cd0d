"""`render --watch`"""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

import watchfiles

from rotgrid import files
from rotgrid.cli import console, sources
from rotgrid.errors import ScenarioError


def keep_drawing(arguments: Sequence[str], draw: Callable[[frozenset[str]], object]) -> None:
    """`draw` is given the real paths of what has changed, or nothing at first."""

    def attempt(changed: frozenset[str]) -> None:
        try:
            draw(changed)
        except ScenarioError as failure:
            console.report(failure.problems)

    with suppress(KeyboardInterrupt):
        seen = _stamps(arguments)
        attempt(frozenset())
        console.say("Watching for changes. Press Ctrl-C to stop.")
        # Folders are watched, because many editors save by putting a new file in the old one's
        # place. A notice only prompts a look, and so does the timeout: synced drives give none.
        for _ in watchfiles.watch(
            *set(map(_folder, arguments)),
            watch_filter=None,
            recursive=False,
            rust_timeout=500,
            yield_on_timeout=True,
        ):
            now = _stamps(arguments)
            changed = frozenset(path for path, stamp in now.items() if seen.get(path) != stamp)
            seen = now
            if changed:
                attempt(changed)


def _folder(argument: str) -> Path:
    path = Path(os.path.realpath(argument))
    return next(filter(os.path.isdir, (path, *path.parents)))


def _stamps(arguments: Sequence[str]) -> dict[str, str]:
    paths = (source.path for source in sources.find(arguments)[0])
    return {os.path.realpath(path): stamp for path in paths if (stamp := files.stamp(path))}
