/* global document, matchMedia, window */
// The HTML report's filters, search, folds, theme and keys.
const SHOWN_AT_FIRST = 5;

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const search = document.querySelector("#search");
const status = document.querySelector("#status");
const toggles = all("[data-filter]");

const issues = all(".issue").map((section) => {
  const { issue: id, category } = section.dataset;
  const link = all("nav li").find((item) => item.dataset.issue === id);
  const title = `${id} ${section.querySelector("h2").textContent}`;
  const incidents = all(".incident", section).map((card) => ({
    card,
    facets: { ...card.dataset, category },
    text: [title, ...all(".place, .message, .hit", card).map((part) => part.textContent)].join(" ").toLowerCase(),
  }));
  return { section, link, incidents, more: section.querySelector(".more"), limit: SHOWN_AT_FIRST };
});
const cards = issues.flatMap(({ incidents }) => incidents.map(({ card }) => card));

function applyFilters() {
  const chosen = new Map();
  for (const { dataset, value } of toggles.filter((toggle) => toggle.ariaPressed === "true")) {
    chosen.set(dataset.filter, [...(chosen.get(dataset.filter) ?? []), value]);
  }
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const passes = ({ facets, text }) =>
    [...chosen].every(([facet, values]) => values.includes(facets[facet])) && words.every((word) => text.includes(word));

  let total = 0;
  for (const { section, link, incidents, more, limit } of issues) {
    let count = 0;
    for (const incident of incidents) incident.card.hidden = !passes(incident) || ++count > limit;
    for (const element of [section, link]) {
      element.hidden = count === 0;
      element.querySelector("b").textContent = count;
    }
    more.hidden = count <= limit;
    more.textContent = `Show ${count - limit} more`;
    total += count;
  }
  status.hidden = chosen.size === 0 && words.length === 0;
  status.firstElementChild.textContent = `${total} of ${cards.length} match`;
}

/** The focus moves to the first card that appears, since the button that had it is gone. */
function showWhole(issue) {
  const wereHidden = issue.incidents.filter(({ card }) => card.hidden);
  issue.limit = Infinity;
  applyFilters();
  wereHidden.find(({ card }) => !card.hidden)?.card.focus({ preventScroll: true });
}

function switchFolds() {
  const isAnyOpen = issues.some(({ section }) => section.open);
  for (const { section } of issues) section.open = !isAnyOpen;
  document.querySelector("#fold").textContent = isAnyOpen ? "Unfold all" : "Fold all";
}

function clearFilters() {
  for (const toggle of toggles) toggle.ariaPressed = "false";
  search.value = "";
  search.blur();
  applyFilters();
}

function moveFocus(step) {
  const shown = all(".issue[open]:not([hidden]) > :is(.incident, .more):not([hidden])");
  const current = shown.indexOf(document.activeElement.closest(".incident, .more"));
  const next = shown[current < 0 ? 0 : current + step];
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: "nearest" });
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

const keys = new Map([["t", switchTheme]]);
document.querySelector("#theme").addEventListener("click", switchTheme);

if (search) {
  keys.set("/", () => search.focus());
  keys.set("j", () => moveFocus(1));
  keys.set("k", () => moveFocus(-1));
  keys.set("f", switchFolds);
  keys.set("Escape", clearFilters);
  search.addEventListener("input", applyFilters);
  search.addEventListener("keydown", ({ key }) => key === "Enter" && moveFocus(0));
  document.querySelector("#clear").addEventListener("click", clearFilters);
  document.querySelector("#fold").addEventListener("click", switchFolds);
  for (const issue of issues) {
    issue.link.addEventListener("click", () => (issue.section.open = true));
    issue.more.addEventListener("click", () => showWhole(issue));
  }
  window.addEventListener("beforeprint", () => {
    for (const issue of issues) issue.limit = Infinity;
    applyFilters();
  });
  for (const toggle of toggles) {
    toggle.addEventListener("click", () => {
      toggle.ariaPressed = String(toggle.ariaPressed !== "true");
      applyFilters();
    });
  }
  applyFilters();
}

document.addEventListener("keydown", (event) => {
  const isTyping = event.target === search && event.key !== "Escape";
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !keys.has(event.key)) return;
  event.preventDefault();
  keys.get(event.key)();
});
