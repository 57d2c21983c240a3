/** By module, the modules that it imports. */
export type Graph = Map<string, string[]>;

/** Each import that `mayImport` refuses, as "from → to". */
export function refusedIn(graph: Graph, mayImport: (from: string, to: string) => boolean) {
  return [...graph].flatMap(([from, targets]) =>
    targets.filter((to) => !mayImport(from, to)).map((to) => `${from} → ${to}`),
  );
}

export function circlesIn(graph: Graph): string[] {
  const circles: string[] = [];
  const finished = new Set<string>();
  function visit(module: string, path: string[]): void {
    if (path.includes(module)) {
      circles.push([...path.slice(path.indexOf(module)), module].join(" → "));
    } else if (!finished.has(module)) {
      for (const target of graph.get(module) ?? []) visit(target, [...path, module]);
      finished.add(module);
    }
  }
  for (const module of graph.keys()) visit(module, []);
  return circles;
}
