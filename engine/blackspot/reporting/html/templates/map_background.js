const tileServer = (address) => address.split("/")[2].toLowerCase();
const isOsm = (address) => /(^|\.)(openstreetmap|osm)\.org(:|$)/.test(tileServer(address));

// Tiles under the map, once they are asked for. `changed` is told whether any are to be seen.
const offerBackground = (map, osmCredit, changed) => {
  const [panel, failed] = ["background", "background-failed"].map((id) => document.getElementById(id));
  const state = panel.querySelector("summary b");
  const asHtml = (text) => Object.assign(document.createElement("span"), { textContent: text }).innerHTML;
  let tiles;
  const show = (address, credit) => {
    tiles?.off("loading tileload load").remove();
    failed.hidden = true;
    state.textContent = address ? tileServer(address) : state.dataset.off;
    changed(false);
    if (!address) return;
    // As OpenStreetMap's policy asks: credit, a Referer, and only the tiles of the view where the map comes to rest.
    const attribution = isOsm(address) ? osmCredit : asHtml(credit || tileServer(address));
    tiles = L.tileLayer(address, { attribution, referrerPolicy: "strict-origin", maxZoom: 19, updateWhenIdle: true, updateWhenZooming: false, opacity: 0.7 });
    let loaded;
    tiles.on("loading", () => (loaded = false)).on("tileload", () => (loaded = true));
    tiles.on("load", () => {
      failed.hidden = loaded;
      changed(loaded);
    });
    tiles.addTo(map);
  };
  show(panel.dataset.address, panel.dataset.credit);

  const form = panel.querySelector("form:not([action])");
  form?.addEventListener("input", () => form.address.setCustomValidity(""));
  form?.addEventListener("submit", (event) => {
    event.preventDefault();
    if (event.submitter.value === "off") return show("");
    if (!isOsm(form.address.value)) return show(form.address.value, form.credit.value);
    form.address.setCustomValidity(panel.dataset.refusal);
    form.reportValidity();
  });
};
