/** Ways in which a flag would be lost before a command sees it, so that a check would pass or a file be written. */
import { refusal } from "../project/usage-error.js";

const SWITCHES = /^--?(less|finite|same-?order|help|h|version)=(.*)$/is;

/** yargs reads any value but `true` as false. */
export function refuseSwitchValues(args: readonly string[]): void {
  const end = args.indexOf("--");
  for (const arg of end < 0 ? args : args.slice(0, end)) {
    const [, name, value] = SWITCHES.exec(arg) ?? [];
    if (name === undefined || value === "true" || value === "false") continue;
    const flag = arg.slice(0, arg.indexOf("="));
    throw refusal(`${flag} cannot be "${value}"`, `write ${flag} alone`);
  }
}

/**
 * In `npx --no keygen --check` and `npm run keys --check`, npm keeps the flag and
 * leaves only a variable behind. This gives back such a switch. It refuses a flag
 * with a value, since npm may have passed the value on as a path.
 */
export function recoverFromNpm(
  flags: Record<string, unknown>,
  switches: readonly string[],
  valued: readonly string[],
): Record<string, true> {
  const script = process.env.npm_lifecycle_script ?? "";
  const recovered: Record<string, true> = {};
  if (!/\bkeygen\b/.test(script)) return recovered;
  for (const name of [...switches, ...valued]) {
    const variable = `npm_config_${name.replaceAll("-", "_")}`;
    const value = process.env[variable];
    // A script that reads the variable was given the flag on purpose.
    if (!value || script.includes(variable)) continue;
    if (switches.includes(name) && value === "true") {
      if (flags[name] === undefined) recovered[name] = true;
    } else if (!isPassedOn(flags[name], value)) {
      throw refusal(
        `npm kept --${name} for itself`,
        `put -- before keygen's flags: "npx --no -- keygen --${name}", or "npm run NAME -- --${name}"`,
      );
    }
  }
  return recovered;
}

function isPassedOn(flag: unknown, value: string): boolean {
  return flag !== undefined && String(flag) === value;
}
