// Every page is drawn by the server. This only saves as you type, turns the PDF's pages and keeps figures fresh.
"use strict";

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const pause = (ms) => new Promise((done) => setTimeout(done, ms));
const CHANGED = "This review has been changed in another tab, or outside actulint.";
const STOPPED = "actulint is not answering. If its window was closed, start it again.";
let saving = Promise.resolve();
let unsaved = 0;

function alarm(text) {
  one("#alarm").hidden = !text;
  one("#alarm span").textContent = text;
}

function showProblems(form, byId) {
  for (const line of all(".problem[id]", form)) {
    const id = line.id.replace(/--problem$/, "");
    line.textContent = byId[id] || "";
    const field = document.getElementById(id);
    if (field?.matches("input, select, textarea")) field.setAttribute("aria-invalid", String(id in byId));
  }
}

async function noticeChanges() {
  const before = document.body.dataset.state;
  if (unsaved || document.hidden) return;
  try {
    const answer = await fetch(document.body.dataset.watch);
    if (answer.status === 403) return alarm(STOPPED);
    const state = answer.ok ? (await answer.json()).state : null;
    if (!unsaved && before === document.body.dataset.state && state !== before && one("#alarm").hidden) alarm(CHANGED);
  } catch {
    alarm(STOPPED);
  }
}

async function reasonIn(answer) {
  const page = new DOMParser().parseFromString(await answer.text(), "text/html");
  one(".problems .where", page)?.append(": ");
  return one(".problems li", page)?.textContent.trim() ?? STOPPED;
}

function saveAsTyped(form) {
  let [hasFailed, lastChanged] = [false, null];
  async function save() {
    const body = new URLSearchParams(new FormData(form));
    body.set("by_script", "yes");
    const answer = await fetch(form.action, { method: "POST", body }).catch(() => null);
    hasFailed = !answer?.ok;
    one("#saving").textContent = hasFailed ? "Not saved." : unsaved > 1 ? "Saving…" : "Saved.";
    if (hasFailed) {
      const why = answer?.status === 409 ? CHANGED : answer ? await reasonIn(answer) : STOPPED;
      return alarm(`${why} What you last typed is not saved.`);
    }
    const { revision, state, problems, needed, sums } = await answer.json();
    alarm("");
    form.elements.revision.value = revision;
    document.body.dataset.state = state;
    for (const each of all("input[name=state]")) each.value = state;
    showProblems(form, problems);
    for (const tag of all("[data-needed]", form)) {
      tag.hidden = !needed.includes(tag.dataset.needed);
      // One answer, such as the statute, can supply several others.
      const asked = tag.closest(".part-start #form > *");
      if (!asked || asked !== tag.closest(".field, .group, .ticks")) continue;
      asked.dataset.typed ||= asked.contains(lastChanged) || asked.contains(document.activeElement) ? "yes" : "";
      asked.hidden = tag.hidden && !asked.dataset.typed && all("input, select, textarea", asked).every((each) => !each.value);
    }
    for (const each of all(".sums", form)) each.innerHTML = sums[each.id.replace(/--sums$/, "")] || "";
  }
  form.addEventListener("change", ({ target }) => {
    lastChanged = target;
    unsaved += 1;
    one("#saving").textContent = "Saving…";
    saving = saving.then(save).catch(() => alarm(STOPPED)).finally(() => (unsaved -= 1));
  });
  // Whatever leaves the page waits for the last change to be saved.
  document.addEventListener("submit", (event) => {
    if (!unsaved) return;
    event.preventDefault();
    saving.then(() => setTimeout(() => event.target.requestSubmit(event.submitter)));
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || !unsaved) return;
    event.preventDefault();
    saving.then(() => hasFailed || location.assign(link.href));
  });
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  form.addEventListener("focusin", ({ target }) => {
    const help = target.closest(".part-note .given")?.querySelector(".help");
    one("#hint").textContent = help?.textContent || target.title;
  });
}

function growTables(form) {
  for (const button of all("[name=stay]", form)) button.hidden = true;
  form.addEventListener("input", ({ target }) => {
    const last = target.closest(".entry tr:last-child");
    if (!last) return;
    const [row, next] = [last.cloneNode(true), last.sectionRowIndex + 1];
    for (const each of all("[id]", row)) each.id = each.id.replace(/-\d+(-[a-z_]+(--[a-z]+)?)$/, `-${next}$1`);
    for (const each of all("input, select", row)) {
      each.value = "";
      each.name = each.name.replace(/\d+(,"\w+"\])$/, `${next}$1`);
      each.ariaLabel = each.ariaLabel.replace(/row \d+/, `row ${next + 1}`);
      each.setAttribute("aria-describedby", `${each.id}--problem`);
    }
    last.after(row);
  });
}

function followInPdf(pane) {
  const [image, mark, paper, number] = ["img", ".mark", ".paper", "#pdf-page"].map((each) => one(each, pane));
  let box = null;
  function place() {
    mark.hidden = !box || !image.complete || !image.naturalWidth;
    if (mark.hidden) return;
    const [left, top, right, bottom] = box.map((share) => share * 100);
    Object.assign(mark.style, { left: `${left}%`, top: `${top}%`, width: `${right - left}%`, height: `${bottom - top}%` });
    paper.scrollTo(mark.offsetLeft + mark.offsetWidth - paper.clientWidth * 0.75, mark.offsetTop - paper.clientHeight / 3);
  }
  function show(page, sides) {
    box = sides ? sides.split(" ").map(Number) : null;
    number.value = page = Math.max(1, Math.round(page) || 1);
    if (String(page) !== pane.dataset.at) {
      pane.dataset.at = page;
      image.src = image.src.replace(/\d+\.png$/, `${page}.png`);
      image.alt = `Page ${page} of the PDF`;
      pane.classList.add("busy");
    }
    place();
  }
  for (const outcome of ["load", "error"]) {
    image.addEventListener(outcome, () => {
      pane.classList.remove("busy");
      one(".empty", pane).hidden = outcome === "load";
      image.hidden = outcome === "error";
      place();
    });
  }
  for (const kind of ["focusin", "click"]) {
    one(".work").addEventListener(kind, ({ target }) => {
      const source = target.closest("[data-page]");
      if (source) show(source.dataset.page, source.dataset.box);
      else if (target.matches("#form :is(input, select, textarea)")) show(pane.dataset.at);
    });
  }
  number.addEventListener("change", () => show(number.value));
  for (const each of all("[data-turn]", pane)) each.onclick = () => show(Number(pane.dataset.at) + Number(each.dataset.turn));
  one("#pdf-zoom").onclick = ({ target }) => {
    target.setAttribute("aria-pressed", String(pane.classList.toggle("large")));
    place();
  };
}

function followLevers(form) {
  const outcome = one("#scenario");
  let [isAsking, isBehind] = [false, false];
  function placeProblems() {
    showProblems(form, Object.fromEntries(all("[data-field]", outcome).map((each) => [each.dataset.field, each.textContent])));
  }
  async function refresh() {
    isBehind = true;
    if (isAsking) return;
    isAsking = true;
    outcome.classList.add("busy");
    try {
      while (isBehind) {
        isBehind = false;
        const query = `?${new URLSearchParams(new FormData(form))}`;
        const answer = await fetch(`${query}&by_script=yes`);
        if (answer.status === 202) isBehind = true;
        else if (!answer.ok) return location.assign(query);
        else outcome.innerHTML = await answer.text();
        history.replaceState(null, "", query);
      }
      outcome.classList.remove("busy");
      placeProblems();
    } catch {
      alarm(STOPPED);
    } finally {
      isAsking = false;
    }
  }
  form.addEventListener("input", ({ target }) => {
    if (target.id === "member") return;
    if (target.dataset.for) form.elements[target.dataset.for].value = target.value;
    else if (target.value && isFinite(target.value)) one(`[data-for="${target.id}"]`).value = target.value;
    refresh();
  });
  form.addEventListener("submit", (event) => (event.preventDefault(), refresh()));
  placeProblems();
}

function takeFiles(form) {
  const inputs = all("input[type=file]", form);
  for (const input of inputs) {
    const [zone, line] = [input.parentElement, one(".chosen", input.parentElement)];
    const invitation = [...line.childNodes];
    input.addEventListener("dragenter", () => zone.classList.add("over"));
    for (const kind of ["dragleave", "drop"]) input.addEventListener(kind, () => zone.classList.remove("over"));
    input.addEventListener("change", () => {
      const names = [...input.files].map((file) => file.name).join(", ");
      zone.classList.toggle("filled", Boolean(names));
      line.replaceChildren(...(names ? [names] : invitation));
    });
  }
  // A file that misses its box would otherwise replace this page.
  for (const kind of ["dragover", "drop"]) window.addEventListener(kind, (event) => inputs.includes(event.target) || event.preventDefault());
  form.addEventListener("submit", (event) => {
    const size = inputs.flatMap((input) => [...input.files]).reduce((sum, file) => sum + file.size, 0);
    const isTooLarge = size > Number(form.dataset.most);
    one("#sending").textContent = isTooLarge ? `These are over the limit of ${form.dataset.most / 2 ** 20} MiB.` : "Copying…";
    one("#sending").classList.toggle("problem", isTooLarge);
    if (isTooLarge) event.preventDefault();
  });
}

async function showProgress(form) {
  let isCancelled = false;
  form.addEventListener("submit", () => (isCancelled = true));
  for (let now; !(now = await (await fetch(form.action)).json()).finished; ) {
    one("[role=status]", form).textContent = now.stage;
    if (now.share > 0) one("progress", form).value = now.share;
    else one("progress", form).removeAttribute("value");
  }
  if (isCancelled) return;
  if (form.dataset.then) {
    one("h1", form).textContent = "Your download is ready";
    form.replaceChildren(one("h1", form), Object.assign(document.createElement("a"), { href: form.dataset.then, textContent: "Back to File it" }));
  }
  location.reload();
}

async function awaitVerdicts() {
  while (one("#rows[data-waiting]")) {
    await pause(700 + 10 * all("#rows tr").length);
    const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    const focused = document.activeElement.id;
    one("#rows").replaceWith(one("#rows", page));
    if (focused) document.getElementById(focused)?.focus();
  }
}

function goToAnchor() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target || one("[autofocus]")) return;
  for (let fold = target.parentElement.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  if (target.matches("details.group")) target.open = true;
  (target.matches("input, select, textarea") ? target : one("summary, input:not([type=hidden]), select", target))?.focus();
  target.scrollIntoView({ block: target.matches("fieldset") ? "start" : "center" });
}

const behaviours = {
  "#form": (form) => (saveAsTyped(form), growTables(form)),
  "#pdf": followInPdf,
  "#levers": followLevers,
  "form[data-most]": takeFiles,
  "#working": (form) => showProgress(form).catch(() => alarm(STOPPED)),
  "#rows": () => awaitVerdicts().catch(() => alarm(STOPPED)),
};
for (const [selector, start] of Object.entries(behaviours)) if (one(selector)) start(one(selector));
if (document.body.dataset.watch && !one("#working")) {
  setInterval(noticeChanges, 5000);
  window.addEventListener("focus", noticeChanges);
}
one("#alarm a").onclick = (event) => (event.preventDefault(), location.assign(location.pathname + location.search));
goToAnchor();
