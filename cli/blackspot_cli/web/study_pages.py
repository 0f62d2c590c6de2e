"""The pages of the study as a whole: its data, its sites, its programme and its reports."""

from functools import partial
from urllib.parse import urlencode

from fastapi import APIRouter, Response
from fastapi.concurrency import run_in_threadpool

from blackspot.app.jobs import planning
from blackspot.app.workbench import study_changes as changes
from blackspot.app.workbench.folder import MOST_UPLOAD_BYTES
from blackspot.app.workbench.replay_day import replay_day
from blackspot.app.workbench.road_names import Spelling
from blackspot.app.workbench.site_view import middle
from blackspot.app.workbench.tasks import Busy
from blackspot.common.errors import InputError
from blackspot.common.texts import LANGUAGES, Text, say
from blackspot.explain.audit.forecast import verdict
from blackspot.knowledge.catalogue import CAPITALS
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import AddressRange
from blackspot.reporting.blocks import Block
from blackspot.reporting.content import owners, replay_parts, route_parts, study_parts, upkeep_list
from blackspot.reporting.excel.forms import study_workbook
from blackspot.reporting.html.live_map import live_map
from blackspot.reporting.html.report import site_row
from blackspot.results import Plan
from blackspot_cli.web.map_background import background_for
from blackspot_cli.web.visit import Posting, Viewing, Visit, attachment

router = APIRouter()
_MOST_LISTED = 2000
_ANALYSES = ("/screen", "/assess", "/review", "/evaluate")
_PAGES = ("/settings", "/sites", "/site", "/route", "/card", "/programme", "/questions", "/reports", *_ANALYSES)
_LAPSED = ("decisions_unmet", "rows_off_street", "locks_lapsed")


def links_of(plan: Plan) -> dict[str, str]:
    sites = {site.id: "/site?" + urlencode({"road": site.road, "at": middle(plan, site)}) for site in plan.sites}
    return sites | {route.id: "/route?" + urlencode({"id": route.id}) for route in plan.routes}


@router.get("/")
def data(visit: Viewing) -> Response:
    """It opens whatever is wrong with the files, since this is where they are put right."""
    session = visit.session
    overview, problems, missing, changed = None, [], [], []
    pairs: list[tuple[Spelling, Spelling]] = []
    if files := session.folder.data_files():
        try:
            overview, pairs = session.overview(visit.state), session.near_names(visit.state)
            missing = session.missing(visit.state, overview.found)
            changed = session.news(visit.state, overview.found)
        except InputError as error:
            problems = error.problems
    return visit.page(
        "data",
        knowledge=load_knowledge(),
        files=files,
        outcomes=session.outcomes(visit.state) if files else [],
        overview=overview,
        changed=changed,
        pairs=pairs,
        problems=problems,
        missing=missing,
        most=MOST_UPLOAD_BYTES,
    )


class _TooLarge(Exception):
    pass


def _check_size(size: int) -> None:
    if size > MOST_UPLOAD_BYTES:
        raise _TooLarge


@router.post("/upload")
async def upload(visit: Viewing) -> Response:
    """The body is the file itself, so nothing is spooled outside the study."""
    try:
        _check_size(int(visit.request.headers.get("content-length", 0)))
        with visit.session.folder.receiving(visit["name"]) as receipt:
            async for chunk in visit.request.stream():
                _check_size(receipt.stream.tell() + len(chunk))
                receipt.stream.write(chunk)
            visit.session.folder.begin(visit.say.language)
    except _TooLarge:
        problem = say("web.too_large", name=visit["name"], most=MOST_UPLOAD_BYTES // 2**20)
        return visit.page("problem", 413, problems=[problem])
    await run_in_threadpool(visit.session.uploads.received, receipt, visit["name"])
    return Response(status_code=204)


@router.post("/remove")
def remove(visit: Posting) -> Response:
    visit.session.folder.remove(visit["name"])
    return visit.go("/")


@router.post("/restore")
def restore(visit: Posting) -> Response:
    visit.session.uploads.put_back(visit["name"])
    return visit.go("/")


@router.post("/period")
def period(visit: Posting) -> Response:
    changes.set_settings(visit.session, visit["revision"], {name: visit[name] or None for name in ("from", "to")})
    return visit.go("/", [say("web.settings_saved")])


@router.post("/demo")
def demo(visit: Posting) -> Response:
    visit.session.folder.add_demo(visit.say.language)
    return visit.go("/")


@router.post("/names")
def names(visit: Posting) -> Response:
    changes.settle_names(visit.session, visit["revision"], visit["alias"], visit["road"], visit["same"] == "yes")
    return visit.go("/")


@router.post("/undo")
def undo(visit: Posting) -> Response:
    changes.undo(visit.session, visit["revision"], visit["kind"], visit.index)
    if visit["at"]:
        return visit.go("/site", [say("web.undone")], road=visit["road"], at=visit["at"])
    back = _own_page(visit["back"])
    return visit.go(back, None if "?" in back else [say("web.undone")])


def _own_page(address: str) -> str:
    return address if address.partition("?")[0] in _PAGES else "/"


@router.post("/language")
def language(visit: Posting) -> Response:
    answer = visit.go(_own_page(visit["back"]))
    if visit["lang"] in LANGUAGES:
        answer.set_cookie("blackspot_lang", visit["lang"], samesite="strict", httponly=True)
    return answer


@router.get("/sites")
def sites(visit: Viewing) -> Response:
    try:
        plan = visit.session.plan(visit.state)
    except InputError:  # a lock that does not fit is told on the programme's page
        plan = visit.session.sites(visit.state)
    story = visit.story(plan)
    rows = [site_row(story, site) for site in plan.sites[:_MOST_LISTED]]
    warnings = plan.warnings + (plan.programme.warnings if plan.programme else [])
    links = links_of(plan)
    return visit.page(
        "sites",
        story=story,
        rows=rows,
        links=links,
        map=live_map(story, links),
        background=background_for(visit),
        changed=visit.session.news(visit.state, plan),
        lapsed=visit.say.notices(one for one in warnings if one.code in _LAPSED),
        scope=study_parts.scope(story),
    )


@router.get("/programme")
def programme(visit: Viewing) -> Response:
    plan, problems = visit.session.sites(visit.state), []
    try:
        plan = visit.session.plan(visit.state)
    except InputError as error:
        problems = error.problems
    story = visit.story(plan)
    return visit.page(
        "programme",
        story=story,
        study=study_parts,
        along=route_parts,
        hanging=sum(work.cost for work in story.programme.works if work.package and work.assumes),
        by_owner=owners.by_owner(story),
        mandatory=upkeep_list.upkeep_table(story, upkeep_list.upkeep_lines(story)),
        replay=None if problems else _replay(visit),
        problems=problems,
        options=visit.state.request.options(),
        capitals=CAPITALS,
        locks=changes.locks_of(visit.state, plan),
        rows=[site_row(story, site) for site in plan.sites[:_MOST_LISTED] if site.packages],
        reasons={site: verdict(one.model_dump()) for site, one in story.verdicts.items()},
        links=links_of(plan),
    )


def _replay(visit: Visit) -> dict[str, object]:
    """It plans the earlier years anew, and so runs only when a day is asked for."""
    day, blocks, problems = None, list[Block](), list[Text]()
    try:
        day = replay_day(visit.session, visit.state, visit["replay"])
        if visit["replay"]:
            job = partial(planning.plan, out=None, write=(), language=visit.say.language, backtest=day)
            plan = visit.session.analysis(visit.state, ("replay", day), job)
            blocks = replay_parts.replay(plan, visit.say)
            if plan.backtest and plan.backtest.replayed.cost:
                blocks.insert(0, replay_parts.outcome_in_brief(plan.backtest, visit.say))
    except InputError as error:
        problems = error.problems
    return {"day": day or visit["replay"], "blocks": blocks, "problems": problems}


@router.post("/budget")
def budget(visit: Posting) -> Response:
    choices = {name: visit[name] for name in ("objective", "basis", "mending", "delay") if visit[name]}
    limits: dict[str, str] = {name: visit[name] for name in CAPITALS}
    statutory = bool(visit["statutory"]) if visit["statutory_shown"] else None
    told = changes.set_budget(visit.session, visit["revision"], visit["budget"], limits, choices, statutory)
    return visit.go("/programme", told)


@router.post("/lock")
def lock(visit: Posting) -> Response:
    changes.lock(visit.session, visit["revision"], visit["site"], visit["kind"])
    return visit.go("/programme")


@router.get("/reports")
def reports(visit: Viewing) -> Response:
    story = visit.story()
    lives, decision = route_parts.lives(story), study_parts.decision(story)
    return visit.page("reports", lives=lives, decision=decision, statutory=story.plan.statutory)


@router.get("/download/{name}")
def download(name: str, visit: Viewing) -> Response:
    """From memory: the name is a key, and never a path."""
    if name == "study.xlsx":
        return attachment(name, study_workbook(load_knowledge(), visit.say.language, _known_roads(visit)))
    if content := visit.session.file(visit.state, name, visit.say.language):
        return attachment(name, content)
    return visit.page("problem", 404, problems=[say("web.no_page")])


def _known_roads(visit: Visit) -> dict[str, AddressRange]:
    """None while the study cannot be read, or is still being read."""
    try:
        return visit.session.overview(visit.state).roads
    except (InputError, Busy):
        return {}
