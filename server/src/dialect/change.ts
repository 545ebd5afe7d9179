import type { Path } from './source';

/** What a fix wants to be true of the file. `editsFor` turns changes into minimal text edits. */
export type Change =
  /** Replaces the value, or adds the key and any missing map above it. */
  | { readonly set: Path; readonly to: Value }
  /** Adds an item to a list. It makes the list if there is none, or if the key holds a single value. */
  | { readonly append: Path; readonly item: Value };

export type Value =
  /** Text, quoted where YAML needs it. */
  | string
  /** A quantity, which takes the unit and style of the text that it replaces, if there is one. */
  | { readonly write: (replacing?: string) => string }
  | { readonly list: readonly Value[] }
  | { readonly map: Readonly<Record<string, Value>> };
