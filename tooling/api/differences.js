/** A report's lines. A member carries its declaration's name, so that moving it is a difference. */
function linesOf(report) {
  let owner = '';
  return report.split('\n').flatMap((line) => {
    if (/^\w/.test(line))
      owner = /(?:class|interface|type|function|const) (\w+)/.exec(line)?.[1] ?? '';
    if (/^[\s};]*$/.test(line)) return [];
    return line.startsWith(' ') ? `${owner}: ${line.trim()}` : line;
  });
}

function without(lines, others) {
  const left = [...others];
  return lines.filter((line) => !left.includes(line) || !left.splice(left.indexOf(line), 1));
}

function describeChange(name, recorded, current) {
  if (current === undefined) return `${name}: REMOVED, the whole entry.`;
  if (recorded === undefined) return `${name}: a new entry.`;
  const [before, after] = [linesOf(recorded), linesOf(current)];
  return [
    `${name} differs.`,
    ...without(before, after).map((line) => `  REMOVED or changed: ${line}`),
    ...without(after, before).map((line) => `  Added: ${line}`),
  ].join('\n');
}

/** A message for each report that differs between two maps of name → text. */
export const differences = (recorded, current) =>
  [...new Set([...recorded.keys(), ...current.keys()])]
    .filter((name) => recorded.get(name) !== current.get(name))
    .map((name) => describeChange(name, recorded.get(name), current.get(name)));
