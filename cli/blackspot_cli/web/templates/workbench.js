(() => {
  const byId = (id) => document.getElementById(id);
  const trouble = byId("trouble");
  const paragraph = (textContent) => Object.assign(document.createElement("p"), { textContent });
  const pause = () => new Promise((resume) => setTimeout(resume, 100));
  const complain = (...lines) => {
    trouble.firstElementChild.replaceChildren(...lines.map(paragraph));
    trouble.hidden = false;
  };
  const parsed = (html) => new DOMParser().parseFromString(html, "text/html");
  const problems = (page) => [...page.querySelectorAll("#problems p")].map((line) => line.textContent);
  const offline = () => complain(trouble.dataset.offline);

  // A change replaces the page in place, so that the reader keeps their scroll, focus and open parts.
  const swap = (page) => {
    const asked = byId("questions")?.scrollTop;
    document.querySelectorAll("details[id][open]").forEach((one) => page.getElementById(one.id)?.setAttribute("open", ""));
    drafts.replace(byId("main"), page.getElementById("main"));
    if (asked && byId("questions")) byId("questions").scrollTop = asked;
  };
  // Changes are sent one by one: each with the fields as they were shown, and the hidden ones of the latest page.
  const queue = [];
  let leave = null;
  const unsent = () => queue.some((change) => !change.saved);
  const formFor = (change) => (change.form.isConnected ? change.form : drafts.formOf(change.key));
  const markBusy = () => {
    document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy"));
    for (const change of queue) formFor(change)?.setAttribute("aria-busy", "true");
    document.body.classList.toggle("working", queue.length > 0);
    drafts.mark();
  };
  const hiddenIn = (form) => [...form.querySelectorAll("[type=hidden]")];
  const refuse = (...lines) => {
    leave = null;
    complain(...lines);
  };
  const send = async (change) => {
    const form = formFor(change);
    if (!form) return refuse(trouble.dataset.moved);
    const body = new URLSearchParams(change.body);
    const fresh = hiddenIn(form).filter(({ name }) => body.has(name) && !name.endsWith("_shown"));
    for (const { name } of fresh) body.delete(name);
    for (const { name, value } of fresh) body.append(name, value);
    let answer = await fetch(form.getAttribute("action"), { method: "POST", body });
    if (!answer.ok && !answer.redirected) return refuse(...problems(parsed(await answer.text())));
    change.saved = true;
    drafts.saved(form, change.values);
    let page = parsed(await answer.text());
    while (answer.status === 202 && (unsent() || !leave)) {
      byId("progress").replaceChildren(...page.querySelectorAll("#waiting [role=status], #waiting progress"));
      await pause();
      answer = await fetch(answer.url);
      page = parsed(await answer.text());
    }
    if (page.getElementById("main").dataset.step === byId("main").dataset.step) return swap(page);
    leave ??= () => location.assign(answer.url);
    // The rest have no page to be sent from. They stay as drafts, and the next page tells of them.
    if (queue.splice(1).length) sessionStorage.setItem("refused", JSON.stringify([trouble.dataset.moved]));
  };
  const sendAll = async () => {
    trouble.hidden = true;
    while (queue.length) {
      await send(queue[0]).catch(() => refuse(trouble.dataset.offline));
      queue.shift();
      byId("progress").replaceChildren();
      markBusy();
    }
    leave?.();
    leave = null;
  };
  document.addEventListener("submit", (event) => {
    const { target: form, submitter } = event;
    if (form.hasAttribute("data-plain")) return afterSaving(event, () => form.requestSubmit(submitter));
    event.preventDefault();
    const [key, body] = [drafts.keyOf(form), new URLSearchParams(new FormData(form))];
    if (submitter?.name) body.append(submitter.name, submitter.value); // FormData takes the button only from Chrome 112
    const change = { form, key, body: `${body}`, values: drafts.valuesOf(form) };
    if (queue.findLast((earlier) => earlier.key === key)?.body === change.body) return;
    queue.push(change);
    markBusy();
    if (queue.length === 1) sendAll();
  });
  const afterSaving = (event, go) => {
    if (!unsent()) return;
    event.preventDefault();
    leave = go;
  };
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not([href^='#'], [target])");
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) afterSaving(event, () => location.assign(link.getAttribute("href")));
    // After a quick save, the second click of a double one would press whatever has come under the pointer.
    if (event.detail > 1 && event.target.closest("form button, .unsaved button, #drafts button")) {
      event.preventDefault();
      event.stopPropagation();
    }
  }, true);
  addEventListener("beforeunload", (event) => {
    if (!unsent() && !drafts.atRisk()) return;
    event.preventDefault();
    event.returnValue = "unsaved";
  });
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

  // Fills an element with a part of another page, once the server has worked it out, or else with what stops that.
  // It does not ask while a change is being saved, since that would restart the work that the change outdates.
  const fetchInto = async (target, url, selector) => {
    try {
      while (target.isConnected) {
        if (queue.length) {
          await pause();
          continue;
        }
        const answer = await fetch(url);
        if (answer.status !== 202) return target.replaceChildren(...parsed(await answer.text()).querySelectorAll(`#problems p, ${selector}`));
      }
    } catch {
      target.replaceChildren(paragraph(trouble.dataset.offline));
    }
  };
  // What the programme funds is known only once all the sites are planned, so a line on that is fetched when it is unfolded.
  const unfolded = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      unfolded.unobserve(target);
      fetchInto(target, target.dataset.from, "body > p");
    }
  }, { rootMargin: "100000px" }); // anywhere on the page: only a folded line waits
  customElements.define("fetched-line", class extends HTMLElement {
    connectedCallback() { unfolded.observe(this); }
    disconnectedCallback() { unfolded.unobserve(this); }
  });
  // A card that a proof cites opens over the page.
  document.addEventListener("click", async (event) => {
    if (!event.target.matches("a[data-card]") || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [dialog, card] = [document.createElement("dialog"), document.createElement("div")];
    const textContent = trouble.querySelector("[data-close]").getAttribute("aria-label");
    dialog.append(card, Object.assign(document.createElement("button"), { className: "button", textContent, onclick: () => dialog.close() }));
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    await fetchInto(card, event.target.href, "#card");
    dialog.showModal();
  });

  // A part that follows a field is out of sight until it is of that field's present value.
  const turns = new WeakMap();
  const fill = async (target, url, fields) => {
    const turn = {};
    turns.set(target, turn);
    target.classList.add("outdated");
    const answer = await fetch(`${url}&${new URLSearchParams(fields)}`);
    const page = parsed(await answer.text());
    if (turns.get(target) !== turn || !target.isConnected) return;
    if (answer.status === 202) return queue.length || location.reload();
    if (!answer.ok) return complain(...problems(page));
    target.replaceChildren(...page.body.childNodes);
    target.classList.remove("outdated");
    drafts.restore(target);
  };
  const follow = ({ target }) => {
    if (target.name === "tick") {
      const ticked = [...document.querySelectorAll("[name=tick]:checked")].map((box) => ["tick", box.value]);
      fill(byId("trial"), byId("trial").dataset.from, ticked).catch(offline);
    } else if (target.id === "any-measure") {
      const why = byId("why");
      why.replaceChildren();
      why.dataset.about = target.value;
      turns.delete(why);
      if (target.value) fill(why, target.dataset.from, { measure: target.value }).catch(offline);
    }
  };
  for (const kind of ["change", "restored"]) document.addEventListener(kind, follow);

  const upload = async (files) => {
    const drop = byId("drop");
    const bar = Object.assign(drop.querySelector("progress"), { hidden: false, max: files.length, value: 0 });
    const refused = [];
    for (const file of files) {
      if (file.size > drop.dataset.most) refused.push(drop.dataset.large.replace("%", () => file.name));
      else {
        const answer = await fetch(`/upload?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file });
        if (!answer.ok) refused.push(...problems(parsed(await answer.text())));
      }
      bar.value += 1;
    }
    sessionStorage.setItem("refused", JSON.stringify(refused));
    location.assign("/");
  };

  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-submit]") && drafts.reveal(target.form)) complain(trouble.dataset.unseen);
    else if (target.matches("[data-submit]")) target.form.requestSubmit();
    else if (target.id === "files") upload([...target.files]).catch(offline);
  });
  document.addEventListener("click", ({ target }) => target.matches("[data-close]") && (target.parentElement.hidden = true));
  // Enter in a text field would press the form's first button, and so answer for the user.
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("input") && event.target.form?.querySelector("button")?.name) event.preventDefault();
  });
  for (const kind of ["dragover", "dragleave", "drop"])
    document.addEventListener(kind, (event) => {
      if (!byId("drop")) return;
      event.preventDefault();
      byId("drop").classList.toggle("over", kind === "dragover");
      if (kind === "drop") upload([...event.dataTransfer.files]).catch(offline);
    });

  const wait = async () => {
    const answer = await fetch(location.href);
    if (answer.status !== 202) return location.reload();
    byId("waiting").replaceWith(parsed(await answer.text()).getElementById("waiting"));
    pause().then(wait).catch(offline);
  };
  drafts.restore(byId("main"));
  if (byId("waiting")) wait().catch(offline);
  else {
    const refused = JSON.parse(sessionStorage.getItem("refused") ?? "[]");
    sessionStorage.removeItem("refused");
    if (refused.length) complain(...refused);
  }
})();
