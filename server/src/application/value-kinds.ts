export {};

declare module '../dialect/field' {
  /** The paging formats' own, for completion and hover to go by. */
  interface ValueKinds {
    frequency: true;
    power: true;
    coordinate: true;
    emission: true;
    client: true;
    licence: true;
    'site-id': true;
    rule: true;
  }
}
