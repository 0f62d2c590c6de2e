"""Made-up studies and programmes of any size. The same size always gives the same data."""

import random
from datetime import date, timedelta
from itertools import product
from pathlib import Path

CRASHES_A_ROAD, ROAD_KM = 100, 300
_TYPES = ["collision"] * 5 + ["run_off", "run_off", "rollover", "pedestrian", "obstacle"]
_DAYS = [date(2021, 1, 1) + timedelta(day) for day in range(1095)]


def study(folder: Path, crashes: int, shape: str = "country", road_km: int = ROAD_KM) -> Path:
    """Stretches of 100 crashes each. Every other one has a spot of 300 m that takes a tenth of them.

    In a ``country`` each stretch is a road, and ``spread`` is the same with no spots. In ``one road`` they lie end to
    end, and in ``one address`` all the crashes share a metre.
    """
    generator = random.Random(crashes)
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "crashes.csv").open("w") as table, (folder / "roads.csv").open("w") as roads:
        table.write("road,km,m,date,type,killed,injured,light,surface\n")
        roads.write("road,from,to,aadt,category,lanes,carriageway_m,shoulder_m,friction\n")
        for index in range(crashes // CRASHES_A_ROAD):
            road, first = (f"Road {index}", 1) if shape in ("country", "spread") else ("Road", 1 + index * road_km)
            if shape != "one address" or not index:
                figures = (
                    generator.randrange(3500, 12000, 100),
                    generator.choice([1.5, 2.5]),
                    generator.choice([0.28, 0.45]),
                )
                roads.write("{},{}+000,{}+000,{},III,2,7,{},{}\n".format(road, first, first + road_km, *figures))
            spot = generator.randrange((road_km - 1) * 1000)
            for number in range(CRASHES_A_ROAD):
                at = (
                    spot + generator.randrange(300)
                    if index % 2 and number < 10 and shape != "spread"
                    else generator.randrange(road_km * 1000)
                )
                km, m = divmod(5500 if shape == "one address" else first * 1000 + at, 1000)
                harm = int(generator.random() < 0.15), generator.randint(1, 3)
                weather = generator.choice(["day", "day", "dark_unlit"]), generator.choice(["dry", "dry", "wet"])
                print(
                    road, km, m, generator.choice(_DAYS), generator.choice(_TYPES), *harm, *weather, sep=",", file=table
                )
    return folder


def options(path: Path, sites: int, packages: int) -> list[list[tuple[int, int]]]:
    """Each site's packages as cost and effect, with returns that diminish; written as an options table too."""
    generator, menus = random.Random(sites), []
    for _ in range(sites):
        worth = generator.lognormvariate(0, 0.7)
        costs = sorted(round(generator.lognormvariate(14, 1.1)) for _ in range(packages))
        menus.append([(cost, round(worth * generator.uniform(0.8, 1.2) * 3000 * cost**0.5)) for cost in costs])
    rows = (f"S{i},P{j},{cost},{npv}\n" for i, menu in enumerate(menus) for j, (cost, npv) in enumerate(menu))
    path.write_text("site,package,cost,npv\n" + "".join(rows))
    return menus


def padded_cards(path: Path, padding: int) -> Path:
    """2,000 police cards, each with that many elements which the reader passes over."""
    with path.open("w", encoding="utf-8") as file:
        file.write("<dtpCardList>")
        for n in range(2000):
            file.write(f"<tab><date>01.06.2022</date><RAN>1</RAN><dor>A</dor><km>{n + 1}</km><m>5</m>")
            file.write("<color>Неустановленный</color>" * padding + "</tab>\n")
        file.write("</dtpCardList>")
    return path


def towns(folder: Path, crashes: int) -> Path:
    """Towns of 500 crashes each, on a grid of ten streets by ten, 300 m apart. A fifth of them are at junctions."""
    generator = random.Random(crashes)
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "crashes.csv").open("w") as table:
        table.write("town,street,latitude,longitude,date,type,killed,injured\n")
        for number in range(crashes):
            town, street = number // 500, generator.randrange(20)
            along = 300 * generator.randrange(10) if number % 5 == 0 else generator.uniform(0, 2700)
            north, east = (along, street % 10 * 300)[:: 1 if street < 10 else -1]
            point = 55 + town % 20 / 5 + north / 111_200, 40 + town // 20 / 2 + east / 62_000
            what = generator.choice(_DAYS), generator.choice(_TYPES), int(generator.random() < 0.05), 1
            print(f"Town {town}", f"Street {street}", *(f"{one:.6f}" for one in point), *what, sep=",", file=table)
    return folder


def wider_map(path: str, maps: list[str], times: int) -> None:
    """The given maps, with copies of them laid out to the east, as one file."""
    import osmium

    with osmium.SimpleWriter(path) as writer:
        for kind in (osmium.osm.NODE, osmium.osm.WAY):
            for copy, source in product(range(times), maps):
                shift = copy * 10**11
                for one in osmium.FileProcessor(source, kind):
                    if one.is_node():
                        writer.add(one.replace(id=one.id + shift, location=(one.lon + 2 * copy, one.lat)))
                    else:
                        writer.add(one.replace(id=one.id + shift, nodes=[node.ref + shift for node in one.nodes]))
