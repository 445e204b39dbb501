import { expect, test } from "vitest";
import { parse } from "vue/compiler-sfc";
import { scriptsOf } from "../../src/scan/source/component.js";
import { findingsIn } from "./support.js";

const CODE = "rows.sort((a, b) => a.n > b.n);";
const SCRIPT = `<script lang="ts">\n${CODE}\n</script>`;
const textsOf = (text, isSvelte) =>
  scriptsOf(text, isSvelte).map(({ start, end }) => text.slice(start, end));

test.each([
  `<!-- the <script> below -->\n${SCRIPT}`,
  `<!-- ${SCRIPT} -->\n${SCRIPT}`,
  `<template><Script /><Script>it's</Script></template>${SCRIPT}`,
  `<template><template v-if="a > b"><p title='<script>'/></template></template>${SCRIPT}`,
  `<template>{{ "</template><script>" }} {{ a<b }}</template>${SCRIPT}`,
  `<template><textarea><script></textarea></template>${SCRIPT}`,
  `<template lang="pug">p <!-- it's</template>${SCRIPT}`,
  `<docs>${SCRIPT}</docs><style>a::after { content: "<script>" }</style>${SCRIPT}`,
  `<script setup lang=tsx>\nconst p = <p />; ${CODE}</script >`,
  `<script>const end = "</scripts>";</script><script setup lang="ts" generic="T extends A<B>">${CODE}</script>`,
])("Vue's own parser finds the same scripts: %s", (text) => {
  const { script, scriptSetup } = parse(text).descriptor;
  expect(textsOf(text, false)).toEqual(
    [script, scriptSetup].flatMap((block) => block?.content ?? []),
  );
  expect(findingsIn(text, "/nowhere/a.vue")).toMatchObject([
    { verdict: "broken" },
  ]);
});

test.each([
  "{#if a<b}it's{/if}",
  "<Script />",
  '<p on:click={() => a > b} title="{a ? "<script>" : \'}\'}" {...rest} />',
  "{@html `<script>${json}</script>`}",
  '<svelte:head><script type="application/ld+json">{"a": 1}</script></svelte:head>',
  `<!-- ${SCRIPT} -->`,
])("Svelte markup is not code: %s", (markup) => {
  expect(textsOf(markup + SCRIPT + markup, true)).toEqual([`\n${CODE}\n`]);
});

test("a file that is cut short anywhere is read to its end", () => {
  const text = `<p a="b" c={d} e=f>{"g"}<!-- h --></p>${SCRIPT}`;
  for (let end = 0; end < text.length; end++) {
    const [code = ""] = textsOf(text.slice(0, end), true);
    expect(`\n${CODE}\n</script>`.startsWith(code)).toBe(true);
  }
});
