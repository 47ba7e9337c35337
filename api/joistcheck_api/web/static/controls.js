// The engine's messages name command-line flags. On the page they name its controls.

const PHRASES = [
  [/give it a key with --map "[^"]*"/g, "say what it holds"],
  [/accept it with --map "[^"]*"/g, "accept it under Missing values"],
  [/Decided with --map/g, "Decided under Missing values"],
  [/(with|use) --map "([^"]*)"/g, "$1 “$2” in Options, under Schedule columns"],
  [/--set "?units=\w+"?/g, "Units of bare numbers, in Options"],
  [/with --set or --defaults/g, "under Missing values"],
  [/with --(set|defaults)( KEY=VALUE)?/g, "under Missing values"],
  [/--set "?([\w.]+)=("[^"]*"|[^\s,;]+)/g, "$1 = $2 under Missing values"],
  [/with --with/g, "under Documents"],
  [/with --sheet/g, "in Options, under Sheets"],
  [/--sheet (\w+) reads/g, "the sheet $1, named in Options, reads"],
  [/(?:named by --sheet|--sheet does not name them)/g, (said) => (said.startsWith("named") ? "among the chosen sheets" : "they were not chosen")],
  [/with --rules/g, "in a rule pack on the service"],
];
const NAMES = {
  set: "Missing values", defaults: "Defaults file", map: "Schedule columns", sheet: "Sheets", with: "Documents",
  standard: "Standards", topic: "Topics", events: "Erection log", format: "Downloads", rules: "the service's rule packs",
  all: "the full report",
};
const FLAG = new RegExp(`(?<![\\w-])--(${Object.keys(NAMES).join("|")})(?![\\w-])`, "g");

export function inPageTerms(text) {
  if (!text.includes("--")) return text;
  return PHRASES.reduce((said, [flag, words]) => said.replace(flag, words), text).replace(FLAG, (_, name) => NAMES[name]);
}
