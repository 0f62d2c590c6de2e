"""One save is one undo, which brings back what that save replaced.

A save is kept as the difference that it made to the lists and mappings of ``Edits``, so a new kind of entry needs
nothing here.
"""

from collections.abc import Callable
from typing import Any

from blackspot.common.yaml_file import YamlFile
from blackspot.read.edits import EDITS, Edits, Save, SavedItem

_SAVES_KEPT = 50
_KINDS = [name for name in Edits.model_fields if name not in ("format_version", "history")]
_SUBJECT = ("road", "measure", "attribute")


def _items(edits: Edits) -> list[tuple[object, SavedItem]]:
    """Each with what tells it from the others: in a list, it is the very object, since two may be alike."""
    items: list[tuple[object, SavedItem]] = []
    for kind, written in edits.model_dump(mode="json", exclude_none=True, include=set(_KINDS)).items():
        if isinstance(written, dict):
            for key, value in written.items():
                items.append(((kind, key, repr(value)), SavedItem(kind=kind, key=key, value=value)))
        else:
            for index, entry in enumerate(getattr(edits, kind)):
                items.append((id(entry), SavedItem(kind=kind, key=index, value=written[index])))
    return items


def record(edits: Edits, edit: Callable[[Edits], None]) -> None:
    """Make a change, and note it. One that changes nothing is not noted."""
    earlier = edits.model_copy(update={kind: getattr(edits, kind).copy() for kind in _KINDS})
    before = dict(_items(earlier))
    edit(edits)
    after = dict(_items(edits))
    added = [item for mark, item in after.items() if mark not in before]
    replaced = [item for mark, item in before.items() if mark not in after]
    if len(added) != len(replaced) or not all(_among(item, replaced) for item in added):
        edits.history = [*edits.history, Save(added=added, replaced=replaced)][-_SAVES_KEPT:]


def undo_last(edits: Edits) -> None:
    if edits.history:
        _undo(edits, edits.history.pop(), later=[])


def undo_entry(edits: Edits, kind: str, index: int) -> None:
    """Take back the save that made an entry. One that no save is known for goes alone, or with its adopted package."""
    of_kind = [item for _, item in _items(edits) if item.kind == kind]
    if not 0 <= index < len(of_kind):
        return
    entry = of_kind[index]
    if saves := [number for number, save in enumerate(edits.history) if _among(entry, save.added)]:
        _undo(edits, edits.history.pop(saves[-1]), later=edits.history[saves[-1] :])
    else:
        package = [item for item in of_kind if _package(item) and _package(item) == _package(entry)]
        _undo(edits, Save(added=package or [entry]), later=[])


def _undo(edits: Edits, save: Save, later: list[Save]) -> None:
    """What a ``later`` save has settled anew stays so. The older entry then waits for the undo of that one."""
    items = [item for _, item in _items(edits)]
    for added in save.added:
        if standing := [item for item in items if _among(item, [added])]:
            items.remove(standing[-1])
    for one in later:
        one.replaced = [item for item in one.replaced if not _among(item, save.added)]
    for old in save.replaced:
        if heir := next((one for one in later if _subject(old) in map(_subject, one.added)), None):
            heir.replaced.append(old)
        else:
            places = [number for number, item in enumerate(items) if item.kind == old.kind]
            items.insert(places[old.key] if isinstance(old.key, int) and old.key < len(places) else len(items), old)
    edits.history = [one for one in edits.history if one.added or one.replaced]
    written: dict[str, Any] = {}
    for kind in _KINDS:
        own = [item for item in items if item.kind == kind]
        is_mapping = isinstance(getattr(edits, kind), dict)
        written[kind] = {item.key: item.value for item in own} if is_mapping else [item.value for item in own]
    restored = YamlFile(EDITS, written, None).checked(Edits)
    for kind in _KINDS:
        setattr(edits, kind, getattr(restored, kind))


def _among(item: SavedItem, others: list[SavedItem]) -> bool:
    """A place in a list says nothing, since entries before it come and go."""
    return any(
        (item.kind, item.value) == (other.kind, other.value) and (isinstance(item.key, int) or item.key == other.key)
        for other in others
    )


def _subject(item: SavedItem) -> tuple[object, ...]:
    """What an entry settles: a name, or a measure or an attribute at a place."""
    if isinstance(item.key, str):
        return item.kind, item.key
    if not isinstance(entry := item.value, dict):
        return item.kind, entry
    place = entry.get("whole_road") or entry.get("at") or (entry.get("start"), entry.get("end"))
    return item.kind, place, *map(entry.get, _SUBJECT)


def _package(item: SavedItem) -> tuple[object, ...] | None:
    adopted = item.kind == "decisions" and item.value["alone"]
    return (item.value["road"], item.value["at"]) if adopted else None
