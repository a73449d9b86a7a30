/** Tarjan's strongly connected components that hold a cycle, without recursion: a chain may be of any length. */
export function cyclicComponentsOf<T>(nodes: Iterable<T>, successorsOf: (node: T) => readonly T[]): T[][] {
  const marks = new Map<T, { readonly order: number; lowest: number; isOpen: boolean }>();
  const open: T[] = [];
  const components: T[][] = [];
  const frames: { readonly node: T; readonly successors: readonly T[]; next: number }[] = [];
  const enter = (node: T): void => {
    marks.set(node, { order: marks.size, lowest: marks.size, isOpen: true });
    open.push(node);
    frames.push({ node, successors: successorsOf(node), next: 0 });
  };
  for (const root of nodes) {
    if (!marks.has(root)) enter(root);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const mark = marks.get(frame.node);
      const successor = frame.successors[frame.next];
      const reached = successor === undefined ? undefined : marks.get(successor);
      if (successor !== undefined && !reached) enter(successor);
      else if (mark && reached) {
        if (reached.isOpen) mark.lowest = Math.min(mark.lowest, reached.lowest);
        frame.next++;
      } else {
        frames.pop();
        const component = mark && mark.lowest === mark.order ? open.splice(open.lastIndexOf(frame.node)) : [];
        for (const member of component) Object.assign(marks.get(member) ?? {}, { isOpen: false });
        if (component.length > 1 || (component.length === 1 && frame.successors.includes(frame.node)))
          components.push(component);
      }
    }
  }
  return components;
}
