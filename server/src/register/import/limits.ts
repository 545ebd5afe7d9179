/** Each is well above a register ten times the national one. docs/register.md states them. */
export const IMPORT_LIMITS = {
  fieldBytes: 65_536,
  rowBytes: 1_048_576,
  columns: 1000,
  /** The rows of any table but the devices. */
  tableRows: 5_000_000,
  deviceRows: 50_000_000,
  unpackedBytes: 10_000_000_000,
  zipMembers: 10_000,
  /** The register's tables pack about tenfold. This applies to a member above `freelyPackedBytes`. */
  packingRatio: 200,
  freelyPackedBytes: 50_000_000,
} as const;
