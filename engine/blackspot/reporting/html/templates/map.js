(() => {
  const box = document.getElementById("ground");
  const data = JSON.parse(document.getElementById("ground-data").textContent);
  const choices = Object.fromEntries([...document.querySelectorAll("#map-layers [name]")].map((one) => [one.name, one]));
  const BANDS = ["#f6d58e", "#f0a24b", "#dd5a2c", "#8c1825"];
  const KINDS = { pedestrian: "#7b3294", cyclist: "#e377c2", head_on: "#0b4f9e", angle: "#18a0c9", rear_end: "#2e8b57", run_off: "#8a9a1a", parked: "#8c564b", fall: "#d9a400" };
  const NEAR = 14; // the zoom from which crashes and the names of streets show
  const [SITE, ROUTE] = ["#1f6f8b", "#12a37f"];
  const REACH = 5; // pixels by which a click may miss
  const colour = (kind) => KINDS[kind] ?? "#7a8591";
  // An order for drawing: what comes last lies on top.
  const lastIf = (holds) => (a, b) => (holds(a) ? 1 : 0) - (holds(b) ? 1 : 0);
  document.querySelectorAll(".keys [data-band]").forEach((key) => (key.style.background = BANDS[key.dataset.band]));
  document.querySelectorAll(".keys [data-kind]").forEach((key) => (key.style.background = colour(key.dataset.kind)));

  // Users' text goes in as text: Leaflet would take a string for HTML.
  const element = (tag, text, more = {}) => Object.assign(document.createElement(tag), { textContent: text }, more);
  const note = (title, ...lines) => {
    const made = element("div", "");
    made.append(element("b", title), ...lines.map((line) => (line.nodeType ? line : element("p", line))));
    return made;
  };

  const draw = () => {
    const map = L.map(box, { preferCanvas: true, renderer: L.canvas({ tolerance: 4 }), zoomControl: false, maxZoom: 19, zoomSnap: 0.5, scrollWheelZoom: false });
    const whole = L.latLngBounds([...data.sites.map((site) => site.point), ...data.routes.flatMap((route) => route.lines.flat())]);
    const left = viewMemory.recall("map");
    if (left && whole.pad(1).intersects(left.seen)) {
      map.setView(left.centre, left.zoom);
      for (const [name, value] of Object.entries(left.ticked)) if (choices[name]) choices[name].checked = value;
      choices.kind.value = left.kind;
      choices.kind.value ||= "near";
    } else map.fitBounds(whole, { padding: [30, 30], maxZoom: 16 });
    const keepView = () => {
      const [seen, ticked] = [map.getBounds(), Object.fromEntries(Object.values(choices).map((one) => [one.name, one.checked]))];
      viewMemory.keep("map", { centre: map.getCenter(), zoom: map.getZoom(), seen: [seen.getSouthWest(), seen.getNorthEast()], ticked, kind: choices.kind.value });
    };
    map.on("focus click", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
    L.control.zoom({ zoomInTitle: data.words.zoom_in, zoomOutTitle: data.words.zoom_out }).addTo(map);
    const Scale = L.Control.Scale.extend({
      _updateScale(bar, text, ratio) {
        const worded = text.replace(/ km$/, ` ${data.words.kilometres}`).replace(/ m$/, ` ${data.words.metres}`);
        L.Control.Scale.prototype._updateScale.call(this, bar, worded, ratio);
      },
    });
    new Scale({ imperial: false }).addTo(map);
    map.attributionControl.setPrefix("Leaflet");
    const osmCredit = `<a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">${data.words.credit}</a>`;
    if (data.fromOsm) map.attributionControl.addAttribution(osmCredit);

    const ways = [3, 0, 2, 1].map((rank) => {
      const lines = data.ways.filter(([, own]) => Math.min(own, 3) === rank).map(([, , line]) => line);
      return [rank, L.polyline(lines, { color: rank === 3 ? "#c3cad2" : "#9aa5b1", interactive: false }).addTo(map)];
    });
    data.backdrop.forEach((point) => L.circleMarker(point, { radius: 1.5, stroke: false, color: "#9aa5b1", fillOpacity: 1, interactive: false }).addTo(map));
    const losses = data.losses.map(([name, loss, band, line]) =>
      L.polyline(line, { color: BANDS[band], band }).bindTooltip(() => note(name, `${loss} ${data.words.a_year}`), { sticky: true }),
    );
    const sites = [...data.sites].reverse().map((site) => ({
      ...site,
      opens: data.words.open_site,
      ring: L.circleMarker(site.point, { color: site.funded ? "#fff" : site.works.length ? SITE : "#1c2733", weight: !site.funded && site.works.length ? 3 : 1.5, fillColor: site.funded ? SITE : "#fff" }),
      band: L.polyline(site.lines, { color: site.works.length ? SITE : "#7a8591", opacity: site.works.length ? 0.45 : 0.25, weight: 16 }),
    }));
    sites.sort(lastIf((site) => site.works.length)).sort(lastIf((site) => site.funded));
    const routes = data.routes.map((route) => ({ ...route, works: [], opens: data.words.open_route, band: L.polyline(route.lines, { color: ROUTE, opacity: 0.65, weight: 11 }) }));
    // The map itself takes every click, so that a crash or a line that is drawn over a site does not swallow it.
    map.on("click", ({ latlng, layerPoint }) => {
      const nearest = (places, part) => {
        const misses = places.filter((place) => map.hasLayer(place[part])).map((place) => {
          const { ring, band } = place;
          const away = part === "ring" ? map.latLngToLayerPoint(ring.getLatLng()).distanceTo(layerPoint) : band.closestLayerPoint(layerPoint)?.distance;
          return { place, away, reach: REACH + (part === "ring" ? ring.getRadius() : band.options.weight / 2) };
        });
        const hits = misses.filter(({ away, reach }) => away <= reach);
        const least = Math.min(...hits.map(({ away }) => away));
        return hits.filter(({ away }) => away === least).map(({ place }) => place).reverse();
      };
      const places = [nearest(sites, "ring"), [...nearest(sites, "band"), ...nearest(routes, "band")]].find((some) => some.length);
      if (!places) return;
      const popup = element("div", "");
      for (const { title, text, works, link, opens } of places)
        popup.append(note(title, ...text, ...(link ? [element("a", opens, { href: link })] : []), ...works.map((work) => element("p", work, { className: "work" }))));
      map.openPopup(popup, latlng, { maxHeight: 280, maxWidth: Math.min(340, box.clientWidth - 90) });
    });
    const crashes = [...data.crashes].sort(lastIf(([, , , killed]) => killed)).map(([point, kind, date, killed, injured]) =>
      L.circleMarker(point, { radius: killed ? 6 : 4, color: killed ? "#000" : "#fff", weight: killed ? 2.5 : 1, fillColor: colour(kind), fillOpacity: 1, kind, killed, point }).bindTooltip(() =>
        note(data.kinds[kind], date, `${data.words.killed}: ${killed ?? "?"}`, `${data.words.injured}: ${injured ?? "?"}`),
      ),
    );

    // Dots of one point are set in a spiral about it, with the fatal ones in the middle.
    const spread = (dots, near) => {
      const counts = new Map();
      for (const dot of [...dots].reverse()) {
        const { point, killed } = dot.options;
        const turn = killed || near ? (counts.get(`${point}`) ?? 0) : 0;
        counts.set(`${point}`, turn + 1);
        const [radius, angle] = [13 * Math.sqrt(turn), 2.4 * turn];
        dot.setLatLng(turn ? map.unproject(map.project(point).add([radius * Math.cos(angle), radius * Math.sin(angle)])) : point);
      }
      return dots;
    };

    let onTiles = false; // which show the roads and their names themselves
    const names = L.layerGroup().addTo(map);
    const writeNames = () => {
      names.clearLayers();
      ways.forEach(([, lines]) => lines.setStyle({ opacity: onTiles ? 0 : 1 }));
      if (onTiles) return;
      const [view, taken, written] = [map.getBounds().pad(-0.03), [], new Set()];
      const write = (name, point, className) => {
        if (!name || written.has(name) || taken.length > 60 || !view.contains(point)) return;
        const { x, y } = map.latLngToContainerPoint(point);
        const bounds = L.bounds([x - name.length * 4 - 10, y - 16], [x + name.length * 4 + 10, y + 16]);
        if (taken.some((other) => other.intersects(bounds))) return;
        taken.push(bounds);
        written.add(name);
        L.marker(point, { icon: L.divIcon({ html: element("span", name), className, iconSize: [0, 0] }), interactive: false, keyboard: false }).addTo(names);
      };
      data.towns.forEach(([name, rank, point]) => map.getZoom() >= 2 * rank + 2 && write(name, point, "town-name"));
      if (map.getZoom() < NEAR) return;
      const between = (from, to, share) => from.map((degrees, axis) => degrees + share * (to[axis] - degrees));
      for (const [name, , line] of data.ways)
        for (let at = 1; at < line.length; at++)
          for (const share of [0.5, 0.2, 0.8]) write(name.slice(0, 40), between(line[at], line[at - 1], share), "way-name");
    };

    const refresh = () => {
      const [zoom, kind] = [map.getZoom(), choices.kind.value];
      const near = zoom >= NEAR;
      const wanted = ({ options }) => (kind === "all" || kind === options.kind || (kind === "near" && (near || choices.fatal.checked))) && (options.killed || !choices.fatal.checked);
      ways.forEach(([rank, lines]) => lines.setStyle({ weight: (rank === 3 ? 1 : 1.5) * Math.max(1, (zoom - 12) * 0.8), dashArray: near && !rank ? "6 8" : null }));
      [...[...routes, ...sites].map(({ band }) => band), ...sites.map(({ ring }) => ring), ...losses, ...crashes].forEach((layer) => layer.remove());
      const shown = choices.sites.checked ? sites.filter(({ works }) => works.length || !choices.works?.checked) : [];
      if (choices.routes?.checked) routes.forEach(({ band }) => band.addTo(map));
      shown.forEach(({ band, works }) => (near || (works.length && zoom >= 10)) && band.addTo(map));
      if (choices.losses.checked) losses.forEach((line) => line.setStyle({ weight: (near ? 4 : 2) + line.options.band * 0.7 }).addTo(map));
      const radius = (funded) => (zoom < 10 ? 3.5 : 6) + (funded ? 2 : 0);
      shown.forEach(({ ring, funded }) => ring.setRadius(near ? 11 : radius(funded)).setStyle({ fillOpacity: near ? 0.55 : 1 }).addTo(map));
      spread(crashes.filter(wanted), near).forEach((dot) => dot.addTo(map));
    };
    map.on("zoomend", refresh).on("moveend", writeNames).on("moveend", keepView);
    document.getElementById("map-layers").addEventListener("change", () => {
      refresh();
      keepView();
    });
    refresh();
    offerBackground(map, osmCredit, (seen) => {
      onTiles = seen;
      writeNames();
    });
    box.map = map;
  };
  // A region's map takes a moment, so it waits until it is looked at.
  const watcher = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && start(), { rootMargin: "300px" });
  const start = () => {
    watcher.disconnect();
    if (!box.map) draw();
  };
  addEventListener("DOMContentLoaded", () => watcher.observe(box));
  document.getElementById("background").addEventListener("click", start);
  addEventListener("beforeprint", start);
})();
