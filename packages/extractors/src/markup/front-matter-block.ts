/** Dashes are also a rule in Markdown, so the first line that is no comment must have a key. */
const YAML =
  /^---[ \t]*\n((?:[ \t]*(?:#.*)?\n)*["']?[\p{L}_][\p{L}\d_ .-]*["']?:\s[^]*?)^(?:---|\.\.\.)[ \t]*$/muy;
const TOML = /^\+\+\+[ \t]*\n([^]*?)^\+\+\+[ \t]*$/my;

/** The front matter, unparsed, and what follows it. `markdown` has LF line ends. */
export function findFrontMatter(markdown: string) {
  const text = markdown.replace(/^\n+/, '');
  const [syntax, pattern] = text.startsWith('+') ? ['toml', TOML] : ['yaml', YAML];
  pattern.lastIndex = 0;
  const [block, source = ''] = pattern.exec(text) ?? [];
  return block ? { syntax, source, body: text.slice(block.length) } : undefined;
}
