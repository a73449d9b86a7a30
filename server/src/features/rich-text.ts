/** Hovers and documentation as data. Only the shell turns them into Markdown, so users' text stays text. */
export type Block =
  | { readonly code: string; readonly language: string }
  /** Prose, in which only `code spans` mean something. */
  | { readonly prose: string }
  | { readonly facts: readonly (readonly [label: string, value: string])[] };

export type RichText = readonly Block[];

export const prose = (text: string | undefined): Block[] => (text ? [{ prose: text }] : []);

export function facts(all: Readonly<Record<string, string | undefined>>): Block[] {
  const known = Object.entries(all).flatMap(([label, value]) => (value === undefined ? [] : [[label, value] as const]));
  return known.length > 0 ? [{ facts: known }] : [];
}
