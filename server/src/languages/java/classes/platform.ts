/** What is known of the JDK where none is installed: how its commonest types relate, and all of `Object`. */
import { once } from '../../../base/collections.js';
import { OBJECT, type ClassDeclaration, type SourceFile } from '../declarations.js';
import { readSource } from '../sources/read-source.js';

const box = (name: string): string => `final class ${name} extends Number implements Comparable<${name}> {}`;

const SOURCES = [
  `package java.lang; import java.io.Serializable;
  public class Object {
    public final Class<?> getClass(); public String toString(); public int hashCode(); public boolean equals(Object other);
    protected Object clone(); protected void finalize(); public final void notify(); public final void notifyAll(); public final void wait();
  }
  interface CharSequence {} interface Comparable<T> {} interface Iterable<T> {} interface Cloneable {}
  interface Runnable { void run(); } interface AutoCloseable { void close(); }
  final class String implements CharSequence, Comparable<String>, Serializable {}
  final class Class<T> implements Serializable {}
  final class Boolean implements Comparable<Boolean>, Serializable {}
  final class Character implements Comparable<Character>, Serializable {}
  abstract class Number implements Serializable {}
  abstract class Enum<E> implements Comparable<E>, Serializable {}
  abstract class Record {}
  ${['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double'].map(box).join(' ')}`,
  `package java.io; interface Serializable {} interface Closeable extends AutoCloseable {}`,
  `package java.util; import java.io.Serializable;
  interface Collection<E> extends Iterable<E> {} interface List<E> extends Collection<E> {} interface Set<E> extends Collection<E> {}
  interface SortedSet<E> extends Set<E> {} interface Map<K, V> {} interface SortedMap<K, V> extends Map<K, V> {}
  class ArrayList<E> implements List<E> {} class LinkedList<E> implements List<E> {} class Vector<E> implements List<E> {}
  class HashSet<E> implements Set<E> {} class LinkedHashSet<E> extends HashSet<E> {} class TreeSet<E> implements SortedSet<E> {}
  class HashMap<K, V> implements Map<K, V> {} class LinkedHashMap<K, V> extends HashMap<K, V> {}
  class TreeMap<K, V> implements SortedMap<K, V> {} class Hashtable<K, V> implements Map<K, V> {}
  class Properties extends Hashtable<Object, Object> {}`,
];

/** Those that lack nothing above which a bean file could name. */
const WHOLE = new Set([OBJECT, 'java.lang.Record', 'java.lang.Enum']);

export const platformClasses = once(() => {
  const entries = SOURCES.map(readSource).flatMap((source) =>
    source.classes.map((written): [string, { declaration: ClassDeclaration; source: SourceFile }] => {
      const hasUnseenMembers = written.kind === 'class' && !WHOLE.has(written.name);
      return [written.name, { source, declaration: { ...written, span: undefined, hasUnseenMembers } }];
    }),
  );
  return new Map(entries);
});
