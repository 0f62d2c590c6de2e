(() => {
  const byId = (id) => document.getElementById(id);
  const shared = byId("shared");
  if (shared) {
    const lines = [...shared.querySelectorAll("li")].map((line) => line.textContent.trimEnd());
    document.querySelectorAll(".proof li>a").forEach((link) => link.replaceWith(lines[link.textContent - 1]));
    shared.remove();
  }
  const list = byId("list");
  if (list) {
    const rows = [...list.tBodies[0].rows];
    const folded = (text) => text.toLowerCase().replaceAll("ё", "е");
    const texts = rows.map((row) => folded(`${row.cells[1].textContent} ${row.cells[2].textContent}`));
    const filter = () => {
      const words = folded(byId("filter").value).split(/\s+/);
      rows.forEach((row, index) => {
        const wanted = !byId("funded").checked || row.hasAttribute("data-funded");
        row.hidden = !(wanted && words.every((word) => texts[index].includes(word)));
      });
      byId("shown").textContent = rows.filter((row) => !row.hidden).length;
    };
    byId("filter").addEventListener("input", filter);
    byId("funded").addEventListener("change", filter);
    const headers = [...list.tHead.rows[0].cells];
    const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
    headers.forEach((header, column) =>
      header.querySelector("button").addEventListener("click", () => {
        const was = header.getAttribute("aria-sort");
        const down = was ? was === "ascending" : header.classList.contains("n");
        headers.forEach((other) => other.removeAttribute("aria-sort"));
        header.setAttribute("aria-sort", down ? "descending" : "ascending");
        const compare = (first, second) => {
          const [a, b] = [first.cells[column], second.cells[column]];
          if (a.dataset.v === undefined) return collator.compare(a.textContent, b.textContent) * (down ? -1 : 1);
          // An unknown figure goes last either way.
          return !a.dataset.v - !b.dataset.v || (a.dataset.v - b.dataset.v) * (down ? -1 : 1);
        };
        list.tBodies[0].append(...[...rows].sort(compare));
      }),
    );
  }
  const reveal = (hash) => {
    const site = byId(hash.slice(1));
    if (site?.matches("details")) {
      for (let part = site; part; part = part.parentElement.closest("details")) part.open = true;
      site.querySelector("summary").focus();
      site.scrollIntoView();
    }
  };
  reveal(location.hash);
  addEventListener("hashchange", () => reveal(location.hash));
  document.addEventListener("click", (event) => event.target.matches("a[href^='#']") && reveal(event.target.hash));
  byId("open-all")?.addEventListener("click", () => document.querySelectorAll(".site").forEach((one) => (one.open = true)));
  addEventListener("beforeprint", () => document.querySelectorAll(".part").forEach((one) => (one.open = true)));
})();
