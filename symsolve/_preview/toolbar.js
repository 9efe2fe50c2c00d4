"use strict";
// Asks for the page again a few times a second, and swaps it in place when it has changed.
const PAUSE_MS = 200;
const opened = new Set();
const scrolled = new Map();
let version = "";
let latestRequest = 0;
let shownKind = kindOf(location);

function kindOf(address) {
  return new URLSearchParams(address.search).get("kind") ?? "solution";
}

function answers() {
  return [...document.querySelectorAll("details:not(#warnings)")];
}

function labelButton() {
  const button = document.getElementById("unfold");
  if (button) button.textContent = answers().every((answer) => answer.open) ? button.dataset.fold : button.dataset.unfold;
}

function swap(html) {
  for (const details of document.querySelectorAll("details[id]")) {
    if (details.open) opened.add(details.id);
    else opened.delete(details.id);
  }
  scrolled.set(shownKind, scrollY);
  shownKind = kindOf(location);
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const details of page.querySelectorAll("details[id]")) details.open = opened.has(details.id);
  // A new style element would load the font again, and the page would jump.
  for (const [index, fresh] of [...page.head.children].entries()) {
    const old = document.head.children[index];
    if (!old) document.head.append(fresh.cloneNode(true));
    else if (!old.isEqualNode(fresh)) old.replaceWith(fresh.cloneNode(true));
  }
  while (document.head.children.length > page.head.children.length) document.head.lastElementChild.remove();
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  scrollTo(0, scrolled.get(shownKind) ?? 0);
  labelButton();
}

async function refresh() {
  const request = ++latestRequest;
  let stopped = false;
  try {
    const response = await fetch(location.href, { cache: "no-store", headers: { "If-None-Match": version } });
    const html = await response.text();
    if (response.status === 200 && request === latestRequest) {
      version = response.headers.get("ETag");
      swap(html);
    }
  } catch {
    stopped = true;
  }
  document.getElementById("stopped").hidden = !stopped;
}

async function poll() {
  await refresh();
  setTimeout(poll, PAUSE_MS);
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("#preview nav a");
  if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    history.replaceState(null, "", link.href);
    refresh();
  } else if (event.target.id === "unfold") {
    const open = !answers().every((answer) => answer.open);
    for (const answer of answers()) answer.open = open;
  }
});
document.addEventListener("toggle", labelButton, true);
addEventListener("DOMContentLoaded", poll);
