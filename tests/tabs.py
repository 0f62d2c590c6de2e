"""A small study, and a browser's tab on its workbench."""

import hashlib
import html
import re

from fastapi.testclient import TestClient

from blackspot.app.workbench.news import SEEN

OWN = "http://127.0.0.1:8765"
CRASHES = "road,km,m,date,type,killed,injured\n" + "".join(
    f"{{road}},5,{100 + 30 * n},{2021 + n % 3}-{1 + n:02}-15,run_off,{int(n < 2)},1\n" for n in range(12)
)
ROADS = (
    "road,from,to,aadt,category,lanes,settlement,curve,curve_radius_m\n"
    "{road},0+000,10+000,5000,III,2,no,,\n{road},5+100,5+450,,,,,yes,150\n"
)
HERE = {"road": "North", "at": "5+250"}


class Tab:
    """A browser's tab: it sends back the revision of the page that it last showed."""

    def __init__(self, app):
        self.app, self.client, self.revision = app, TestClient(app, base_url=OWN), ""

    def shown(self, answer):
        if answer.is_success and (found := re.search(r'name="revision" value="(\w+)"', answer.text)):
            self.revision = found[1]
        return answer

    def get(self, path, **query):
        return self.shown(self.client.get(path, params=query))

    def post(self, path, **form):
        return self.shown(self.client.post(path, data=form | {"revision": self.revision}))

    def upload(self, name, content):
        return self.client.post("/upload", params={"name": name}, content=content)

    def answer(self, attribute="superelevation_permille", value="0", stretches="5+100–5+450"):
        return self.post("/site/answer", attribute=attribute, value=value, stretches=stretches, **HERE)

    def result(self):
        return self.get("/download/result.json").json()


def on_disk(folder):
    return {
        path: hashlib.sha256(path.read_bytes()).hexdigest()
        for path in folder.rglob("*")
        if path.is_file() and path.name != SEEN
    }


def said(answer):
    return html.unescape(" ".join(re.findall(r'id="problems">(.*?)</div>', answer.text, re.DOTALL)))
