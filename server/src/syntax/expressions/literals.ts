/** The values of numbers and strings. */
import { sliceText, type Text } from '../../base/text.js';
import type { Token } from './scanner.js';

export function numberOf({ text }: Token): { value: number | bigint; isWhole: boolean } {
  const digits = /^(0x[\da-f]+|\d+)l?$/i.exec(text)?.[1];
  if (digits === undefined) return { value: Number.parseFloat(text), isWhole: false };
  return { value: Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits), isWhole: true };
}

/** Without its quotes, and with one for each that is doubled. */
export function stringOf(whole: Text, { text, from, to, isOpen }: Token): Text {
  const inner = sliceText(whole, from + 1, isOpen ? to : to - 1);
  const quote = text.charAt(0);
  if (!inner.text.includes(quote + quote)) return inner;
  const offsets: number[] = [];
  for (let at = 0; at < inner.text.length; at += inner.text.startsWith(quote + quote, at) ? 2 : 1)
    offsets.push(inner.offsets?.[at] ?? inner.start + at);
  return { ...inner, text: inner.text.replaceAll(quote + quote, quote), offsets: [...offsets, inner.end] };
}
