// What the reader chose on this page, kept while the tab is open. A browser may refuse to keep anything.
const viewMemory = {
  recall(part) {
    try {
      return JSON.parse(sessionStorage.getItem(`${location.pathname} ${part}`));
    } catch {
      return null;
    }
  },
  keep(part, value) {
    try {
      sessionStorage.setItem(`${location.pathname} ${part}`, JSON.stringify(value));
    } catch {}
  },
};

// Searching and ordering lists.
(() => {
  const byId = (id) => document.getElementById(id);
  const [LATIN, CYRILLIC] = ["abcehkmoptxyё", "авсенкмортхуе"];
  const folded = (text) => text.toLowerCase().replace(/[a-zё]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter);
  // «Р-242», «Р 242» and «Р242» are one word. So are 331+500 and 1.2.3.
  const wordsOf = (text) =>
    folded(text).replace(/(?<![\p{L}\d])(?:(\p{L})\p{Pd}|([арм])\s)(?=\d)/gu, "$1$2").match(/(?<!\p{L})\p{L}\d+|\d+(?:[+.]\d+)*|\p{L}+/gu) ?? [];
  // An address as a number that keeps its order, even where a kilometre is longer than 1000 m.
  const KM = 1e5;
  const measure = (address) => address.split("+").reduce((km, metres) => km * KM + +metres);
  const holds = ([start, end], word) => {
    if (/^\d+\+\d+$/.test(word)) return start <= measure(word) && measure(word) <= end;
    return /^\d+$/.test(word) && start < (+word + 1) * KM && (end > word * KM || start === word * KM);
  };
  // Whether each entry has every word. One with digits must match whole, unless it is the beginning of all that match.
  const found = (entries, query) => {
    const tests = wordsOf(query).filter((word) => word !== "км").map((word) => {
      if (!/\d/.test(word)) return ({ words }) => words.some((one) => one.includes(word));
      const whole = ({ words, stretch }) => words.includes(word) || (stretch && holds(stretch, word));
      return entries.some(whole) ? whole : ({ words }) => words.some((one) => one.startsWith(word));
    });
    return entries.map((entry) => tests.every((test) => test(entry)));
  };

  // A box with data-search hides the rows of the table that it names.
  document.addEventListener("input", ({ target }) => {
    if (!target.dataset.search) return;
    const rows = [...byId(target.dataset.search).tBodies[0].rows];
    const wanted = found(rows.map((row) => ({ words: wordsOf(row.cells[0].textContent) })), target.value);
    rows.forEach((row, index) => (row.hidden = !wanted[index]));
    byId(`${target.dataset.search}-none`).hidden = wanted.includes(true);
  });

  const list = byId("list");
  if (!list) return;
  const [rows, headers] = [[...list.tBodies[0].rows], [...list.tHead.rows[0].cells]];
  const [search, funded, order] = ["filter", "funded", "order"].map(byId);
  const spellings = Object.entries(JSON.parse(list.dataset.spellings)).map(([short, all]) => [wordsOf(short), wordsOf(all.join(" "))]);
  const entries = rows.map((row) => {
    const [id, place] = [row.cells[1], row.cells[2].cloneNode(true)];
    // A bare number is sought in the name and the stretch, and not among the counts of crashes and the sizes of works.
    const told = wordsOf(place.querySelector("small").textContent).filter((word) => !/^\d/.test(word));
    place.querySelectorAll("small, .u").forEach((part) => part.remove());
    const named = wordsOf(place.textContent);
    const spelt = spellings.flatMap(([short, all]) => (short.every((word) => named.includes(word)) ? all : []));
    const numbers = named.flatMap((word) => word.match(/(?<=\p{L})\d+/u) ?? []);
    return { words: [...wordsOf(id.textContent), ...named, ...spelt, ...numbers, ...told], stretch: row.dataset.stretch?.split(" ").map(measure) };
  });
  const titles = headers.map((header) => header.querySelector("button").textContent);
  rows.forEach((row) => row.querySelectorAll(".n").forEach((cell) => (cell.dataset.title = titles[cell.cellIndex])));

  const view = { search: "", funded: false, column: 0, down: false, ...viewMemory.recall("list") };
  const filter = () => {
    viewMemory.keep("list", Object.assign(view, { search: search.value, funded: funded.checked }));
    const wanted = found(entries, view.search);
    rows.forEach((row, index) => (row.hidden = !wanted[index] || (view.funded && !row.hasAttribute("data-funded"))));
    byId("shown").textContent = rows.filter((row) => !row.hidden).length;
  };
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const sort = (column, down = headers[column].classList.contains("n")) => {
    viewMemory.keep("list", Object.assign(view, { column, down }));
    order.selectedIndex = column;
    headers.forEach((header) => header.removeAttribute("aria-sort"));
    headers[column].setAttribute("aria-sort", down ? "descending" : "ascending");
    const compare = (first, second) => {
      const [a, b] = [first.cells[column], second.cells[column]];
      if (a.dataset.v === undefined) return collator.compare(a.textContent, b.textContent) * (down ? -1 : 1);
      // An unknown figure goes last either way.
      if (!a.dataset.v || !b.dataset.v) return (a.dataset.v ? 0 : 1) - (b.dataset.v ? 0 : 1);
      return (a.dataset.v - b.dataset.v) * (down ? -1 : 1);
    };
    list.tBodies[0].append(...[...rows].sort(compare));
  };
  search.addEventListener("input", filter);
  funded.addEventListener("change", filter);
  order.addEventListener("change", () => sort(order.selectedIndex));
  headers.forEach((header, column) =>
    header.querySelector("button").addEventListener("click", () => sort(column, column === view.column ? !view.down : undefined)),
  );

  [search.value, funded.checked] = [view.search, view.funded];
  filter();
  if (!headers[view.column]) sort(0);
  else if (view.column || view.down) sort(view.column, view.down);
  // The browser would return to its own idea of the place, which it loses when a page of waiting comes between.
  addEventListener("pagehide", () => viewMemory.keep("scroll", scrollY));
  addEventListener("pageshow", () => {
    const returned = ["back_forward", "reload"].includes(performance.getEntriesByType("navigation")[0]?.type);
    if (returned && !location.hash) scrollTo(0, viewMemory.recall("scroll") ?? 0);
  });
})();
