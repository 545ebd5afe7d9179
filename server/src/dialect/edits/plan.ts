// Changes gathered by path, so that each map and list is edited once however many changes touch it.
import type { Change, Value } from '../change';
import { canonicalKey, fieldAt, type Field } from '../field';

export interface Plan {
  /** Applied first, then `inner`, then `appended`. */
  set?: Value;
  inner: Map<string | number, Plan>;
  appended: Value[];
}

/** A later `set` overrides earlier changes at or beneath its path. */
export function planOf(changes: readonly Change[]): Plan {
  const root = emptyPlan();
  for (const change of changes) {
    let plan = root;
    for (const step of 'set' in change ? change.set : change.append) {
      const inner = plan.inner.get(step) ?? emptyPlan();
      plan.inner.set(step, inner);
      plan = inner;
    }
    if ('set' in change) Object.assign(plan, emptyPlan(), { set: change.to });
    else plan.appended.push(change.item);
  }
  return root;
}

/** The value that a plan makes of an old one. Undefined if the plan does not fit it. */
export function carriedOut(plan: Plan, old: Value | undefined, field: Field | undefined): Value | undefined {
  let value = plan.set === undefined ? old : inStyleOf(old, plan.set);
  for (const [step, inner] of plan.inner) {
    value = withInner(value, step, inner, field);
    if (value === undefined) return undefined;
  }
  return plan.appended.length === 0 ? value : { list: [...itemsOf(value), ...plan.appended] };
}

function withInner(
  value: Value | undefined,
  step: string | number,
  plan: Plan,
  field: Field | undefined,
): Value | undefined {
  const innerField = field && fieldAt(field, [step]);
  if (typeof step === 'number') {
    const list = itemsOf(value);
    const item = step <= list.length ? carriedOut(plan, list[step], innerField) : undefined;
    return item === undefined ? undefined : { list: list.toSpliced(step, 1, item) };
  }
  const map = keysOf(value, field);
  if (!map) return undefined;
  const key = Object.keys(map).find((typed) => field?.kind === 'map' && canonicalKey(field, typed) === step) ?? step;
  const inner = carriedOut(plan, Object.hasOwn(map, key) ? map[key] : undefined, innerField);
  return inner === undefined ? undefined : { map: { ...map, [key]: inner } };
}

/** A map that is written on one line is spelt out, so that a key can be added to it. */
function keysOf(value: Value | undefined, field: Field | undefined): Readonly<Record<string, Value>> | undefined {
  if (value === undefined || value === '') return {};
  if (typeof value !== 'string' && 'map' in value) return value.map;
  const parts = itemsOf(value);
  const isLine = parts.every((part) => typeof part === 'string');
  return isLine && field?.kind === 'map' ? field.guess?.(parts.join(', ')) : undefined;
}

function inStyleOf(old: Value | undefined, value: Value): Value {
  if (typeof old !== 'string' || typeof value === 'string') return value;
  return 'write' in value ? value.write(old) : value;
}

function itemsOf(value: Value | undefined): readonly Value[] {
  if (value === undefined || value === '') return [];
  return typeof value !== 'string' && 'list' in value ? value.list : [value];
}

function emptyPlan(): Plan {
  return { set: undefined, inner: new Map(), appended: [] };
}
