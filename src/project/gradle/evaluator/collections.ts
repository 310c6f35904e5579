import { LimitExceeded } from "../../../core/limits.js";
import { EVALUATION_LIMITS, type Region } from "./flow.js";
import {
  areEqual,
  isUnknown,
  NULL,
  plain,
  type Site,
  some,
  textOf,
  Thing,
  type Truth,
  UNKNOWN,
  UNKNOWN_MORE,
  type Value,
  valueOf,
} from "./values.js";

export const doubtful = (value: Value): Value => ({ ...value, isDoubtful: true });
const sure = (value: Value): Value => (value.isDoubtful ? { data: value.data, origin: value.origin } : value);

function checkLength(length: number): void {
  if (length > EVALUATION_LIMITS.listLength) throw new LimitExceeded("it builds too long a list");
}

/** Also a set, an array, a sequence, a pair and a map's entry. */
export class ListValue extends Thing {
  override readonly types = /^(\w*(List|Set)|\w*Collection|Iterable|Array|Sequence|Pair|Triple)$/;

  constructor(
    public items: readonly Value[] = [],
    readonly region?: Region,
  ) {
    super();
    checkLength(items.length);
  }

  /** Its length is known. */
  get isExact(): boolean {
    return !this.items.some((item) => item.isDoubtful);
  }

  get isFilled(): Truth {
    return some(this.items.map((item) => (item.isDoubtful ? undefined : true)));
  }

  at(index: number): Value {
    return (this.isExact && this.items.at(index)) || UNKNOWN;
  }

  has(wanted: Value): Truth {
    return some(this.items.map((item) => (areEqual(item, wanted) === false ? false : this.#holds(item, wanted))));
  }

  add(items: readonly Value[], { scope: { flow } }: Site): void {
    checkLength(this.items.length + items.length);
    flow.spend(this.items.length >> 4);
    this.items = this.items.concat(flow.region === this.region ? items : items.map(doubtful));
  }

  /** Keeps the elements that pass. */
  retain(passes: (item: Value) => Truth, { scope: { flow } }: Site): void {
    this.items = this.items.flatMap((item) => {
      const truth = passes(sure(item));
      if (truth) return [item];
      return truth === false && flow.region === this.region ? [] : [doubtful(item)];
    });
  }

  replace(items: readonly Value[], at: Site): void {
    this.retain(() => false, at);
    this.add(items, at);
  }

  #holds(item: Value, wanted: Value): Truth {
    return item.isDoubtful ? undefined : areEqual(item, wanted);
  }
}

/** Also `java.util.Properties`. Keys are compared by their text. */
export class MapValue extends Thing {
  override readonly types = /^(\w*Map|Properties)$/;
  readonly entries = new Map<string, Value>();
  /** It may have entries besides. */
  isOpen = false;
  readonly #keys = new Map<string, Value>();

  constructor(readonly region?: Region) {
    super();
  }

  get isFilled(): Truth {
    return new ListValue(this.pairs()).isFilled;
  }

  has(key: string | undefined): Truth {
    const value = key === undefined ? undefined : this.entries.get(key);
    if (value) return value.isDoubtful ? undefined : true;
    return this.isOpen || key === undefined ? undefined : false;
  }

  read(key: string | undefined): Value {
    const value = key === undefined ? UNKNOWN : this.entries.get(key);
    return value ? sure(value) : this.isOpen ? UNKNOWN : NULL;
  }

  put(key: Value, value: Value, { scope, origin }: Site): void {
    const text = textOf(key);
    if (text === undefined) {
      scope.flow.spend(this.entries.size);
      return this.forget();
    }
    checkLength(this.entries.size);
    this.entries.set(text, scope.flow.written(this.region, this.entries.get(text), value, origin));
    if (typeof key.data !== "string") this.#keys.set(text, key);
  }

  /** Takes a map, or pairs. */
  putAll(source: Value, at: Site): void {
    for (const pair of itemsOf(source, at)) {
      const [key = UNKNOWN, value = UNKNOWN] = pair.data instanceof ListValue ? pair.data.items : [];
      at.scope.flow.doubtIf(pair.isDoubtful, () => void this.put(key, value, at));
    }
  }

  replace(source: Value, at: Site): void {
    const pairs = listOf(itemsOf(source, at), at);
    if (at.scope.flow.region === this.region) this.entries.clear();
    else this.forget();
    this.putAll(pairs, at);
  }

  /** After a write to an unknown key, any entry may have changed. */
  forget(): void {
    this.isOpen = true;
    for (const [key, value] of this.entries) this.entries.set(key, { ...value, data: UNKNOWN.data });
  }

  pairs(): Value[] {
    const pairs = [...this.entries].map(([key, value]): Value => {
      const pair = new ListValue([this.#keys.get(key) ?? valueOf(key, value.origin), sure(value)]);
      return { data: pair, isDoubtful: value.isDoubtful };
    });
    return this.isOpen ? [...pairs, UNKNOWN_MORE] : pairs;
  }

  override get(name: string, at: Site): Value | undefined {
    return at.scope.isGroovy && this.entries.has(name) ? this.read(name) : undefined;
  }

  override getAny(name: string, at: Site): Value | undefined {
    return at.scope.isGroovy ? this.read(name) : undefined;
  }

  override setAny(name: string, value: Value, at: Site): boolean {
    this.put(valueOf(name), value, at);
    return true;
  }

  override delegate(name: string): Value {
    return this.read(name);
  }
}

export function listOf(items: readonly Value[], { scope, origin }: Site): Value {
  scope.flow.spend(items.length);
  return { data: new ListValue(items, scope.flow.region), origin };
}

export function mapOf(sources: readonly Value[], at: Site): Value {
  const map = new MapValue(at.scope.flow.region);
  for (const source of sources) map.putAll(source, at);
  return { data: map, origin: at.origin };
}

export function mapOfNames(named: ReadonlyMap<string, Value>, at: Site): Value {
  const map = new MapValue(at.scope.flow.region);
  for (const [name, value] of named) map.entries.set(name, value);
  return { data: map, origin: at.origin };
}

/** The elements of a collection. Anything else is its own one element. */
export function itemsOf(value: Value, at: Site): readonly Value[] {
  const { data } = plain(value);
  const items = data instanceof ListValue ? data.items : data instanceof MapValue ? data.pairs() : undefined;
  at.scope.flow.spend(items?.length ?? 1);
  return items ?? [isUnknown(value) ? UNKNOWN_MORE : value];
}

/** The values, with those of lists in their place, however deep. */
export function flatten(values: readonly Value[], at: Site, flat: Value[] = []): Value[] {
  const { flow } = at.scope;
  flow.descend();
  try {
    flow.spend(values.length);
    for (const value of values) {
      const { data } = plain(value);
      if (data instanceof ListValue) flatten(value.isDoubtful ? data.items.map(doubtful) : data.items, at, flat);
      else flat.push(isUnknown(value) ? doubtful(value) : value);
    }
    return flat;
  } finally {
    flow.ascend();
  }
}

/** Maps each element, in doubt for one that may not be there. */
export function visit(items: readonly Value[], at: Site, run: (item: Value, index: Value) => Value): Value[] {
  let isIndexKnown = true;
  return items.map((item, index) => {
    isIndexKnown &&= !item.isDoubtful;
    const result = at.scope.flow.doubtIf(item.isDoubtful, () =>
      run(sure(item), isIndexKnown ? valueOf(index) : UNKNOWN),
    );
    return item.isDoubtful ? doubtful(result) : result;
  });
}
