"""One set of made-up crashes, written in every form that users bring."""

import io
import json
import zipfile
from xml.sax.saxutils import escape

import xlsxwriter

ROAD = "Р-900 Залесск - Озёрный"
CARDS = [
    {"id": 101, "date": "03.03.2022", "time": "08:10", "km": 12, "m": 300, "killed": 1, "injured": 0},
    {"id": 102, "date": "14.06.2022", "time": "12:00", "km": 12, "m": 450, "killed": 0, "injured": 2},
    {"id": 103, "date": "25.11.2022", "time": "19:45", "km": 12, "m": 900, "killed": 0, "injured": 1},
]
DEFECTS = ["Отсутствие, плохая различимость горизонтальной разметки проезжей части", "Дефекты покрытия"]
HEADER = ["Дорога", "Км", "М", "Дата", "Вид ДТП", "Погибло", "Ранено"]
ROWS = [[ROAD, c["km"], c["m"], c["date"], "Столкновение", c["killed"], c["injured"]] for c in CARDS]
PERSONAL = "Иванов"


def site_card(card):
    info = {
        "dor": card.get("road", ROAD),
        "km": str(card["km"]),
        "m": str(card["m"]),
        "NP": card.get("settlement", ""),
        "k_ul": card.get("street", "Вне НП"),
        "house": PERSONAL,
        "ndu": card.get("defects", DEFECTS),
        "sdor": ["Перегон (нет объектов на месте ДТП)"],
        "OBJ_DTP": ["Регулируемый перекрёсток"],
        "osv": "Светлое время суток",
        "s_pch": "Сухое",
        "ts_info": [{"m_ts": PERSONAL, "ts_uch": [{"POL": PERSONAL, "NPDD": ["Выезд на полосу встречного движения"]}]}],
    }
    top = {"kartId": card["id"], "date": card["date"], "time": card["time"], "DTPV": "Столкновение"}
    return top | {"POG": card["killed"], "RAN": card["injured"], "infoDtp": info}


def xml(cards=CARDS, declared="UTF-8"):
    def element(tag, value):
        if isinstance(value, list):
            return "".join(element(tag, one) for one in value)
        inner = "".join(element(*pair) for pair in value.items()) if isinstance(value, dict) else escape(str(value))
        return f"<{tag}>{inner}</{tag}>" + "\n" * (tag == "tab")

    body = element("tab", [site_card(card) for card in cards])
    return f'<?xml version="1.0" encoding="{declared}"?>\n<dtpCardList><countCard>99</countCard>\n{body}</dtpCardList>'


def site_json(key):
    cards = [
        {{"kartId": "KartId", "DTPV": "DTP_V", "time": "Time"}.get(k, k): v for k, v in site_card(c).items()}
        for c in CARDS
    ]
    return json.dumps({"data": json.dumps({"pog": 1, key: cards})})


def api_json():
    cards = []
    for card in map(site_card, CARDS):
        info = {key.lower(): value for key, value in card["infoDtp"].items()}
        conditions = {key: info.pop(key) for key in ("ndu", "sdor", "obj_dtp", "osv", "s_pch")}
        top = {
            "date_dtp": card["date"],
            "time": card["time"],
            "dtpv": card["DTPV"],
            "pog": card["POG"],
            "ran": card["RAN"],
        }
        cards.append(top | info | {"dor_usl": conditions})
    return json.dumps(
        {"results": {"region_list": [{"pok_list": [{"result": [{"dtpcardlist": {"info_dtp": cards}}]}]}]}}
    )


def flattened():
    header = ["kartId", "date", "DTPV", "POG", "RAN", "infoDtp.dor", "infoDtp.km", "infoDtp.m", "NP", "k_ul"]
    header += ["infoDtp.ndu.0", "infoDtp.ndu.1", "sdor", "osv", "s_pch", "NPDD"]
    rest = ["", "Вне НП", *DEFECTS, "Перегон", "Светлое время суток", "Сухое", "Выезд на полосу встречного движения"]
    return text(
        [
            header,
            *(
                [c["id"], c["date"], "Столкновение", c["killed"], c["injured"], ROAD, c["km"], c["m"], *rest]
                for c in CARDS
            ),
        ]
    )


def geojson():
    features = [
        {
            "properties": {
                "address": f"Залесский, {ROAD}, {c['km']}км",
                "datetime": f"{'-'.join(reversed(c['date'].split('.')))} {c['time']}:00",
                "category": "Столкновение",
                "dead_count": c["killed"],
                "injured_count": c["injured"],
                "road_conditions": ["Мокрое", *DEFECTS],
            }
        }
        for c in CARDS
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})


def text(rows, separator=";"):
    return "".join(separator.join(map(str, row)) + "\r\n" for row in rows)


def xlsx(sheets, finish=lambda book: None):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True, "default_date_format": "dd.mm.yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        finish(book)
    return output.getvalue()


def zipped(members):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return output.getvalue()
