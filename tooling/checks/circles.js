/**
 * Circles in a map from each node to the nodes that it imports, as paths that end where they start.
 * Every tangle gives at least one, so a graph without any has none.
 */
export function circlesIn(graph) {
  const circles = [];
  const finished = new Set();
  const visit = (node, path) => {
    if (finished.has(node)) return;
    if (path.includes(node)) {
      circles.push([...path.slice(path.indexOf(node)), node]);
      return;
    }
    for (const next of graph.get(node) ?? []) visit(next, [...path, node]);
    finished.add(node);
  };
  for (const node of graph.keys()) visit(node, []);
  return circles;
}
