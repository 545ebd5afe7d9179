// The terms in which a file format is declared. Reading, completion, hover and the reference pages derive from them.
import type { Parsed } from './parsed';
import type { Path } from './source';
import { folded, wordParser, type OtherWords } from './words';

export type Field = ValueField | MapField | ListField;

/** What is said of every key. Texts are Markdown. */
export interface Described {
  /** Whole sentences. */
  readonly meaning: string;
  readonly unit?: string;
  /** What RALI LM 2 allows, or the range that is read. */
  readonly limit?: string;
  /** Of RALI LM 2, such as `5.1` or `Appendix A`. */
  readonly clause?: string;
  /** Always, or in the case that the text gives: "unless `power` is given". */
  readonly required?: true | string;
  /** What holds when the key is absent. */
  readonly default?: string;
  /** Other names for the key. Letter case, hyphens, underscores and spaces never matter. */
  readonly aliases?: readonly string[];
  /** The transmitter types for which the key means something; all of them when absent. */
  readonly appliesTo?: readonly string[];
  /** Values as they would be typed. */
  readonly examples?: readonly string[];
}

/** A format adds kinds of its own by merging them into this. A `reference` is the name of another item. */
export interface ValueKinds {
  text: true;
  path: true;
  word: true;
  number: true;
  reference: true;
}

export type ValueKind = keyof ValueKinds;

export interface ValueField<T = unknown> extends Described {
  readonly kind: ValueKind;
  /** Each allowed word with its meaning. For a kind other than `word`, they are only suggestions. */
  readonly words?: Readonly<Record<string, string>>;
  readonly parse: (text: string) => Parsed<T>;
  /** An empty value is then absent, and no fault. */
  readonly mayBeEmpty?: true;
}

export interface MapField<K extends Keys = Keys> extends Described {
  readonly kind: 'map';
  /** In the order in which they are best written. */
  readonly keys: K;
  /** What a message calls one of these. By default it is named by its key. */
  readonly noun?: string;
  /** Reads the whole map from one line of text. */
  readonly shorthand?: (text: string) => Parsed<object>;
  /** The keys that are required in this case, given the values read and which keys are there at all. */
  readonly needs?: (values: Readonly<Record<string, unknown>>, given: (key: string) => boolean) => readonly string[];
  /** What to say after naming a missing key: the other way to supply it. */
  readonly instead?: Readonly<Record<string, string>>;
  /** The keys that a line of text in place of the map stands for: a fix if `shorthand` refuses the line, and what
   * the line becomes when another key is added. */
  readonly guess?: (text: string) => Readonly<Record<string, string>> | undefined;
  /** Keys that look like one of ours but mean something else, so that renaming them would be a misread. */
  readonly falseFriends?: Readonly<Record<string, FalseFriend>>;
  /** The keys and values that a text stands for, when several have been pasted after one key. */
  readonly spread?: (key: string, text: string) => Readonly<Record<string, string>> | undefined;
  /** For messages: by the word that one key holds, the examples that take the place of other keys' first. */
  readonly examplesBy?: {
    readonly key: string;
    readonly examples: Readonly<Partial<Record<string, Readonly<Record<string, string>>>>>;
  };
}

export interface FalseFriend {
  readonly of: string;
  readonly advice: string;
  /** What our key's value would be. Undefined if the text cannot be read. */
  readonly convert?: (text: string) => string | undefined;
}

/** A single item may be written without the list. */
export interface ListField<I extends Field = Field> extends Described {
  readonly kind: 'list';
  readonly item: I;
}

export type Keys = Readonly<Record<string, Field>>;

/** What reading a field gives. Whatever is absent or unreadable is undefined. */
export type Values<F> =
  F extends ValueField<infer T>
    ? T
    : F extends MapField<infer K>
      ? { readonly [Key in keyof K]?: Values<K[Key]> }
      : F extends ListField<infer I>
        ? readonly (Values<I> | undefined)[]
        : never;

/** The items of a list that could be read. */
export function present<T>(items: readonly (T | undefined)[] = []): T[] {
  return items.filter((item) => item !== undefined);
}

export function valueField<T>(
  kind: ValueKind,
  parse: (text: string) => Parsed<T>,
  about: Described & Pick<ValueField, 'words' | 'mayBeEmpty'>,
): ValueField<T> {
  return { kind, parse, ...about };
}

export function wordField<W extends string>(
  noun: string,
  words: Readonly<Record<W, string>>,
  about: Described,
  others?: OtherWords<NoInfer<W>>,
): ValueField<W> {
  return valueField('word', wordParser(noun, Object.keys(words) as W[], others), { ...about, words });
}

export function mapField<K extends Keys>(about: Omit<MapField, 'kind' | 'keys'>, keys: K): MapField<K> {
  return { kind: 'map', keys, ...about };
}

export function listField<I extends Field>(about: Described, item: I): ListField<I> {
  return { kind: 'list', item, ...about };
}

/** The field at a path. Keys may be spelt in any accepted way. */
export function fieldAt(root: Field, path: Path): Field | undefined {
  return path.reduce<Field | undefined>((field, step) => {
    if (field?.kind === 'list') return typeof step === 'number' ? field.item : fieldAt(field.item, [step]);
    if (field?.kind !== 'map' || typeof step === 'number') return undefined;
    const key = canonicalKey(field, step);
    return key === undefined ? undefined : field.keys[key];
  }, root);
}

/** The declared key that a typed one stands for: `feeder-loss` for `Feeder_Loss`, `licence` for `license`. */
export function canonicalKey(field: MapField, typed: string): string | undefined {
  return Object.hasOwn(field.keys, typed) ? typed : keySpellings(field).get(folded(typed));
}

const spellingsByField = new WeakMap<MapField, ReadonlyMap<string, string>>();

/** Every accepted spelling, folded, with its key. */
export function keySpellings(field: MapField): ReadonlyMap<string, string> {
  const spellings =
    spellingsByField.get(field) ??
    new Map(
      Object.entries(field.keys).flatMap(([key, { aliases = [] }]) =>
        [key, ...aliases].map((spelling) => [folded(spelling), key] as const),
      ),
    );
  spellingsByField.set(field, spellings);
  return spellings;
}
