// Keeps the site for use without a network. A version is stored whole or not at all, and its page names its assets
// by a folder of that version alone, so two versions cannot mix.
"use strict";
const PREFIX = "staircase " + self.registration.scope + " ";
const ASSETS = "{{assets}}";
const ENGINE = new URLSearchParams(location.search).get("engine") === "js" ? ["worker-js.js"] : ["worker-wasm.js"];
const FILES = ["page.js", "style.css", "math.woff2", "solver.wasm", ...ENGINE].map((name) => ASSETS + name);

async function store() {
  const page = await fetch("./", { cache: "no-cache" });
  if (!page.ok || !(await page.clone().text()).includes(ASSETS)) throw new Error("The site is being replaced.");
  const cache = await caches.open(PREFIX + ASSETS);
  await cache.addAll([...FILES, "icon.svg", "manifest.webmanifest"]);
  await cache.put("./", page);
  await self.skipWaiting();
}

// The version before this one stays, for the tabs that still show it.
async function tidy() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + ASSETS);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request) {
  const path = request.url.split(/[?#]/)[0].slice(self.registration.scope.length);
  const current = await caches.open(PREFIX + ASSETS);
  const stored = await current.match(path === "" || path === "index.html" ? "./" : request);
  return stored || (await caches.match(request)) || fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(tidy()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
