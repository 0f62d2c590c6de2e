"""The page of a study's settings: its period and roads, their traffic, and the prices."""

from typing import get_args

from fastapi import APIRouter, Response

from blackspot.app.workbench import study_changes as changes
from blackspot.app.workbench.typed import percentage_of
from blackspot.common.errors import InputError
from blackspot.common.options import METHODS, OWNERS
from blackspot.common.texts import say
from blackspot.read.settings import TitleLine
from blackspot_cli.web.visit import Posting, Viewing

router = APIRouter()


@router.get("/settings")
def settings(visit: Viewing) -> Response:
    """It opens though the settings no longer fit the data, since this is where they are put right.

    A new study gets its defaults here, so that they are what the page shows, and what an entry is laid over.
    """
    visit.session.folder.begin(visit.say.language)
    session, state = visit.session, visit.state
    overview, problems = None, []
    loaded, book = session.loaded(state), session.book(state)
    try:
        overview = session.overview(state)
    except InputError as error:
        problems = error.problems
    crashes = loaded.records.crashes
    return visit.page(
        "settings",
        options=state.request.options(),
        overview=overview,
        problems=problems,
        changed=session.news(state, overview.found) if overview else [],
        methods=METHODS,
        owners=OWNERS,
        title_lines=get_args(TitleLine),
        years=sorted({crash.date.year for crash in crashes}, reverse=True),
        names=sorted({crash.town if crash.street else crash.road for crash in crashes if crash.has_address} - {""}),
        knowledge=loaded.knowledge,
        book=book,
        costs=changes.costs_in(book, list(loaded.knowledge.measures)),
    )


@router.post("/settings")
def choose(visit: Posting) -> Response:
    chosen = {name: visit[name].strip() or None for name in ("from", "to", "owner", "year")} | {
        "method": visit["method"] or "auto",
        "road": [name.strip() for name in visit.fields.get("road", []) if name.strip()],
        "allow": visit.fields.get("allow", []),
        **{name: bool(visit[name]) for name in ("streets", "corridors", "routes")},
        "title_page": {
            line: visit[f"title_{line}"].strip() for line in get_args(TitleLine) if visit[f"title_{line}"].strip()
        },
    }
    for name in ("design", "vat"):
        if name in visit.fields:
            chosen[name] = percentage_of(visit[name], say(f"saves.{name}"))
    changes.set_settings(visit.session, visit["revision"], chosen)
    return visit.go("/settings", [say("web.settings_saved")])


@router.post("/traffic")
def traffic(visit: Posting) -> Response:
    told = changes.set_traffic(visit.session, visit["revision"], visit["road"], visit["stretch"], visit["aadt"])
    return visit.go("/settings", [say("web.settings_saved"), *told])


@router.post("/prices")
def prices(visit: Posting) -> Response:
    written = dict(zip(visit.fields.get("name", []), visit.fields.get("cost", []), strict=False))
    changes.set_prices(visit.session, visit["revision"], written)
    return visit.go("/settings", [say("web.settings_saved")])
