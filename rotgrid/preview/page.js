"use strict";

const part = (id) => document.getElementById(id);
const settings = new Map(); // the parameters that have been moved
let params = [];
let busy = false;
let wanted = false;

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function show(id, text) {
  part(id).textContent = text || "";
  part(id).hidden = !text;
}

function query() {
  const controls = new URLSearchParams();
  for (const id of ["frame", "theme", "step"]) controls.set(id, part(id).value);
  if (part("student").checked) controls.set("student", "1");
  for (const [name, value] of settings) controls.set(`set.${name}`, value);
  return controls;
}

function offer(id, first, values) {
  const select = part(id);
  const all = ["", ...values.map(String)];
  if (all.join("\n") === [...select.options].map((o) => o.value).join("\n") && select.length) return;
  const chosen = all.includes(select.value) ? select.value : "";
  select.replaceChildren(...all.map((value) => make("option", { value }, value || first)));
  select.value = chosen;
}

function control({ name, value, stops }) {
  const now = settings.get(name) ?? value;
  const text = make("input", { type: "text", name, value: now });
  const slider = make("input", { type: "range", max: stops.length - 1, hidden: stops.length < 2 });
  slider.value = stops.indexOf(now);
  slider.setAttribute("aria-label", `${name} slider`);
  const choose = (chosen) => {
    text.value = chosen.trim() || value;
    if (stops.includes(text.value)) slider.value = stops.indexOf(text.value);
    if (text.value === value) settings.delete(name);
    else settings.set(name, text.value);
    redraw();
  };
  text.onchange = () => choose(text.value);
  slider.oninput = () => choose(stops[slider.value]);
  return make("div", {}, make("label", {}, name, text), slider);
}

function takeParams(fresh) {
  if (JSON.stringify(fresh) === JSON.stringify(params)) return;
  // A value that was edited in the file wins over its control.
  for (const old of params) {
    const kept = fresh.some((each) => each.name === old.name && each.value === old.value);
    if (!kept && settings.delete(old.name)) wanted = true;
  }
  params = fresh;
  part("params").replaceChildren(...params.map(control));
}

function take(state, controls) {
  if (state.name) document.title = part("name").textContent = state.name;
  if (state.params) takeParams(state.params);
  if (state.themes) offer("theme", "default", state.themes);
  show("error", state.error);
  part("figure").classList.toggle("stale", Boolean(state.error));
  for (const link of part("downloads").children) {
    if (state.error) link.removeAttribute("href");
    else link.href = `figure.${link.id}?${controls}`;
  }
  if (state.error) return;
  const picture = new DOMParser().parseFromString(state.svg, "image/svg+xml").documentElement;
  part("figure").replaceChildren(picture);
  offer("frame", "as in the file", state.frames);
  offer("step", "all", Array.from({ length: state.steps }, (_, n) => n + 1));
  const rows = state.answers.flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]);
  part("answers").replaceChildren(...rows);
  part("results").hidden = !rows.length || part("student").checked;
  show("warnings", state.warnings);
}

// One request at a time, so that a dragged slider builds no queue.
async function redraw() {
  wanted = true;
  if (busy) return;
  busy = true;
  try {
    while (wanted) {
      wanted = false;
      const controls = query();
      const reply = await fetch(`state?${controls}`);
      take(reply.ok ? await reply.json() : { error: await reply.text() }, controls);
    }
  } catch {
    take({ error: "The preview has stopped. Run rotgrid preview again." });
  } finally {
    busy = false;
  }
}

async function watch() {
  for (let seen = ""; ; ) {
    const stamp = await fetch(`stamp?seen=${seen}`).then((reply) => reply.text(), () => "");
    if (stamp !== seen) redraw();
    if (!stamp) await new Promise((wake) => setTimeout(wake, 1000));
    seen = stamp;
  }
}

for (const id of ["frame", "theme", "step", "student"]) part(id).onchange = redraw;
watch();
