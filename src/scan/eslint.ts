/** `keygen-ts/eslint`: a flat-config plugin that reports what `keygen scan` does. */
import { createRequire } from "node:module";
import type { ESLint, Rule } from "eslint";
import type { ts } from "ts-morph";
import { analyse } from "./analyse.js";
import { detailsOf } from "./report/words.js";
import { Modules } from "./source/modules.js";
import { mentionsSort, type Site } from "./source/sites.js";
import { elementAt } from "./types/declared.js";

const { name, version } = createRequire(import.meta.url)(
  "../../package.json",
) as { name: string; version: string };

/** The rule reads the text, so it works the same under any parser. */
function report(context: Rule.RuleContext): void {
  const { ties = true } = (context.options[0] ?? {}) as { ties?: boolean };
  const { text = "", parserServices } = context.sourceCode as {
    text?: string;
    parserServices?: { program?: ts.Program | null };
  };
  if (!/sort/i.test(text) && !mentionsSort(text, true)) return;
  const program = parserServices?.program;
  const typeAt = program ? (site: Site) => elementAt(site, program) : undefined;
  // An editor keeps the rule loaded while imported files change, so nothing is kept.
  const settings = { modules: new Modules(), typeAt, fix: true };
  const findings = analyse(context.filename, text, settings);
  if (!Array.isArray(findings)) return;
  for (const finding of findings) {
    const { verdict, fault, line, column, method, isSilenced } = finding;
    if (!fault || isSilenced || (verdict === "ties" && !ties)) continue;
    const changes = typeof finding.fix === "object" ? finding.fix : [];
    // A suggestion can change only the file that is being linted.
    const isHere =
      changes.length > 0 &&
      changes.every(({ file }) => file === context.filename);
    const fix = (fixer: Rule.RuleFixer): Rule.Fix[] =>
      changes.map((x) => fixer.replaceTextRange([x.start, x.end], x.text));
    const start = { line, column: column - 1 };
    context.report({
      messageId: verdict,
      data: { headline: fault.headline, details: detailsOf(fault).join("\n") },
      loc: { start, end: { line, column: start.column + method.length } },
      suggest: isHere ? [{ messageId: "fix", fix }] : [],
    });
  }
}

const rules = {
  "lawful-comparator": {
    meta: {
      type: "problem" as const,
      docs: {
        description: "Require comparators to keep the ordering laws",
        url: new URL("../../docs/scan.md#eslint", import.meta.url).href,
      },
      hasSuggestions: true,
      schema: [
        {
          type: "object" as const,
          properties: { ties: { type: "boolean" as const } },
          additionalProperties: false,
        },
      ],
      messages: {
        fix: "Make the comparator lawful, and keep the orders that it gives.",
        broken: "broken: {{headline}}.\n{{details}}",
        ties: "ties: {{headline}}.\n{{details}}",
      },
    },
    // No type of ESLint's is exported, so that these types need no package.
    create: (context: object) => ({
      Program: (): void => report(context as Rule.RuleContext),
    }),
  },
};

const recommended = {
  name: "keygen/recommended",
  plugins: {} as Record<string, { rules: typeof rules }>,
  rules: { "keygen/lawful-comparator": "error" as const },
};

const plugin = {
  meta: { name, version },
  rules,
  configs: { recommended },
} satisfies ESLint.Plugin;
recommended.plugins.keygen = plugin;

// Where `require` gives the plugin itself, `.default` must still reach it.
Object.defineProperty(plugin, "default", { value: plugin });

export default plugin;
export const { meta, configs } = plugin;
export { rules };
/**
 * What `require` gives: ESLint refuses two objects under one plugin's name.
 * @internal TypeScript before 5.6 cannot read this form.
 */
export { plugin as "module.exports" };
