/** The twins of the classes in Twins.java. A generated configuration is compiled over a copy of this file. */
export const events: string[] = [];

export class Part {
  readonly state = new Map<string, unknown>();

  constructor(first?: string | null, second?: string | null) {
    if (first !== undefined) this.state.set('first', first);
    if (second !== undefined) this.state.set('second', second);
  }

  static make(): Part {
    return new Part('made');
  }
  static build(): Part {
    return new Part('built');
  }

  setLabel(label: string | null): void {
    this.state.set('label', label);
  }
  setSize(size: number): void {
    this.state.set('size', size);
  }
  setFriend(friend: Part): void {
    this.state.set('friend', friend);
  }
  setParts(parts: Part[]): void {
    this.state.set('parts', parts);
  }
  setTags(tags: (string | null)[]): void {
    this.state.set('tags', tags);
  }
  setCounts(counts: number[]): void {
    this.state.set('counts', counts);
  }
  setMarks(marks: Set<string>): void {
    this.state.set('marks', marks);
  }
  setNotes(notes: Map<string, string>): void {
    this.state.set('notes', notes);
  }
  setSettings(settings: Record<string, string>): void {
    this.state.set('settings', settings);
  }

  protected note(method: string): void {
    const label = this.state.get('label');
    events.push(`${method} ${typeof label === 'string' ? label : 'null'}`);
  }
  start(): void {
    this.note('start');
  }
  stop(): void {
    this.note('stop');
  }
}

export class Gear extends Part {
  open(): void {
    this.note('open');
  }
  close(): void {
    this.note('close');
  }
}

export function describe(value: unknown, seen: Map<Part, number>): string {
  if (value instanceof Part) {
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    return (value instanceof Gear ? 'Gear' : 'Part') + describe(value.state, seen);
  }
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map((item) => describe(item, seen)).join()}]`;
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
  const entries: [string, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([key, item]) => `${key}=${describe(item, seen)}`).join()}}`;
}
