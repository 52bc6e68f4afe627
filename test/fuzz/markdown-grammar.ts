import type { Grammar } from "./inputs.ts";

const WORKFLOW = "---\ntype: workflow\nworkflow_id: ship\ngoal: Ship it.\n---\n";

export const markdown: Grammar = {
  samples: [
    "# Title {#top}\n\nSee [b](b.md#part), ![c](<c d.png> 'x') and [e][f].\n\n[f]: ./b.md\n",
    'Some [[b#Part|note]] ^block\n\n<a href="b.md" id="x">b</a>\n\n{{< ref "b.md" >}}\n',
    "import B from './b.md'\n\n## Part {/*id*/}\n\n<Card href=\"b.md\">text</Card>\n",
    "| a | b |\n|---|---|\n| [b](b.md) | $x[1][y]$ |\n\n!!! note\n    [b](b.md)\n",
    "<!-- agent: finn can do this -->\n\n<!-- docloom-ignore broken-link -->\n[x](gone.md)\n",
    `${WORKFLOW}## Steps\n\n1. Call \`make_it\` API\n   - more\n2. Go\n\n**Guardrails:** Never.\n`,
    `${WORKFLOW}## Steps\n\n### One\n\nRun \`ship\`.\n\n## Recovery\n\n> Escalate to \`b\`.\n`,
  ],
  tokens: [
    ..."[]()<>{}*_`#|!$^~:=-.&%/@",
    ...["[[", "]]", "](", "][", "]: ", "[^", "b.md", "../", "%20", "&amp;", "http://a.b", "a@b.c"],
    ...["\n# ", "\n## Steps\n", "\n- ", "\n1. ", "\n> ", "> ", "- ", "    ", "\n```\n", "\n---\n"],
    ...["<!--", "-->", "<a ", "<A>", "</A>", "/>", 'href="', "id=", "<h2>", "<code>", "<script>"],
    ...["{{<", ">}}", "{%", "%}", " ref ", "{#", "{: ", "{/*", "*/}", "{!", "!}", "$$", "%%", "**"],
    ...["--8<-- ", ":::", '=== "', "!!! ", "\nimport ", " from ", "@include: ", "`a_b` ", "word "],
    ...["agent: ", "review only", "docloom-ignore", "[a](b.md)", "[a][b]", "[[b]]", "\n|a|\n|-|\n"],
  ],
};
