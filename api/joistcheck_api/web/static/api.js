// Calls to the service. The token lasts as long as the browser's tab.

const TOKEN = "joistcheck.token";

export class Refusal extends Error {
  constructor(status, { detail, problems }) {
    super(detail ?? `The service answered with status ${status}.`);
    Object.assign(this, { status, problems: problems ?? [] });
  }
}

export function keepToken(token) {
  if (token) sessionStorage.setItem(TOKEN, token);
  else sessionStorage.removeItem(TOKEN);
}

function credentials() {
  const token = sessionStorage.getItem(TOKEN);
  return token ? { Authorization: `Bearer ${token}` } : {};
}

function unreachable() {
  return new Refusal(0, { detail: "The service cannot be reached. Check the connection and try again." });
}

function refusal(status, text) {
  if (status === 401) dispatchEvent(new Event("unauthorized"));
  try {
    return new Refusal(status, JSON.parse(text));
  } catch {
    return new Refusal(status, {}); // a proxy's own error page
  }
}

export async function request(path, query = {}, options = {}) {
  const headers = { ...credentials(), ...options.headers };
  const answer = await fetch(`${path}?${new URLSearchParams(query)}`, { ...options, headers }).catch(() => {
    throw unreachable();
  });
  if (!answer.ok) throw refusal(answer.status, await answer.text());
  return answer;
}

export async function get(path, query) {
  return (await request(`v1/${path}`, query)).json();
}

/** Every item of a list that comes in pages. */
export async function getAll(path, query = {}) {
  const items = [];
  for (;;) {
    const page = await get(path, { ...query, limit: 500, offset: items.length });
    items.push(...page.items);
    if (!page.items.length || items.length >= page.total) return items;
  }
}

async function send(method, path, body) {
  const content = body instanceof FormData ? { body } : { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return (await request(`v1/${path}`, {}, { method, ...content })).json();
}

export const post = (path, body) => send("POST", path, body);
export const put = (path, body) => send("PUT", path, body);
export const remove = (path) => request(`v1/${path}`, {}, { method: "DELETE" });

/** Not fetch, which cannot tell how much has been sent. */
export function upload(form, query, onProgress) {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open("POST", `v1/checks?${new URLSearchParams(query)}`);
    for (const header of Object.entries(credentials())) call.setRequestHeader(...header);
    call.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    call.onerror = () => reject(unreachable());
    call.onload = () =>
      call.status === 202 ? resolve(JSON.parse(call.responseText)) : reject(refusal(call.status, call.responseText));
    call.send(form);
  });
}
