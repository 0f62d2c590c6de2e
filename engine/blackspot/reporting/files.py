"""Writing a set of files whole or not at all."""

import os
import re
import uuid
from collections.abc import Container, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_json

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.reporting.folder_lock import alone_in
from blackspot.results.drawings import Drawings
from blackspot.results.packed import InOrder

_DRAFT = re.compile(r"\..+\.[0-9a-f]{32}")


def write_files(folder: Path, contents: Mapping[str, bytes | Iterable[bytes]]) -> list[Path]:
    """Nothing is replaced until every file is ready and every old one can be replaced."""
    ready: dict[Path, Path] = {}
    target = folder
    with alone_in(folder):
        try:
            folder.mkdir(parents=True, exist_ok=True)
            _sweep(folder, contents)
            for name, content in contents.items():
                target = folder / name
                if target.exists():
                    refuse_open(target)
                    target.open("r+b").close()  # fails while Excel holds the file open
                ready[target] = folder / f".{name}.{uuid.uuid4().hex}"
                with ready[target].open("xb") as stream:
                    stream.writelines([content] if isinstance(content, bytes) else content)
                    stream.flush()
                    os.fsync(stream.fileno())
            _put_in_place(ready)
        except OSError as error:
            place = Place(str(error.filename2 or target))
            raise InputError(place.problem(say("input.cannot_write", detail=error.strerror or error))) from None
        finally:
            for draft in ready.values():
                draft.unlink(missing_ok=True)
    return list(ready)


def _sweep(folder: Path, names: Container[str]) -> None:
    """Remove the drafts of these files that a killed run left."""
    for path in folder.iterdir():
        if _DRAFT.fullmatch(path.name) and path.stem[1:] in names:
            path.unlink(missing_ok=True)


def _put_in_place(ready: Mapping[Path, Path]) -> None:
    """A run that is stopped now still finishes this, lest new files stand beside old ones."""
    try:
        for target, draft in ready.items():
            draft.replace(target)
    except (KeyboardInterrupt, SystemExit):
        _put_in_place({target: draft for target, draft in ready.items() if draft.exists()})
        raise


def json_pieces(result: BaseModel) -> Iterator[bytes]:
    """``model_dump_json()`` a site at a time: a country's is hundreds of megabytes."""
    return _pieces(dict(result), 3)


def _pieces(value: Any, depth: int) -> Iterator[bytes]:
    """The JSON of a value. Its mappings and lists, down to ``depth`` levels, are written an item at a time."""
    if isinstance(value, Drawings):
        value = dict(value)
    if depth and isinstance(value, Mapping):
        yield b"{"
        for index, (key, item) in enumerate(value.items()):
            yield (b"," if index else b"") + to_json(key) + b":"
            yield from _pieces(item, depth - 1)
        yield b"}"
    elif depth and isinstance(value, list | InOrder):
        yield b"["
        for index, item in enumerate(value):
            yield b"," if index else b""
            yield from _pieces(item, depth - 1)
        yield b"]"
    else:
        yield to_json(value)


def refuse_open(path: Path) -> None:
    """Only Windows locks an open file. Elsewhere, Excel, Word and LibreOffice leave a marker beside it."""
    by_word = path.name[min(max(len(path.stem) - 6, 0), 2) :]  # Word's marker replaces a long name's first letters
    markers = (path.with_name(name) for name in (f"~${path.name}", f"~${by_word}", f".~lock.{path.name}#"))
    if os.name != "nt" and (marker := next((one for one in markers if one.exists()), None)):
        raise InputError(Place(str(path)).problem(say("input.open_elsewhere", marker=marker.name)))
