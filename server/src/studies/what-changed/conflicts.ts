// An assessment's findings, taken one station at a time.
import type { Assessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { CO_SITED_KM } from '../../radio/figures';
import { isWithinKm } from '../../radio/geodesy';
import type { Station } from '../../register/station';
import { stemOf } from '../../rules/environment/licences';
import type { Party } from '../../rules/environment/party';

export interface Conflict {
  readonly finding: Finding;
  readonly transmitter: string | undefined;
  /** Undefined for an error or warning that names no station. */
  readonly party: (Party & { readonly station: Station }) | undefined;
  /** Why it is only a note, if it would otherwise count. */
  readonly softenedBy: 'acceptance' | 'unchanged' | undefined;
}

export class Conflicts {
  readonly all: Conflict[] = [];
  private readonly byKey = new Map<string, Conflict[]>();

  constructor({ findings, transmitters }: Assessment) {
    for (const finding of findings) {
      const { proposal, results = [] } = transmitters[finding.transmitterIndex ?? -1] ?? {};
      const transmitter = proposal?.name;
      if (finding.parties.length === 0 && finding.severity !== 'info') {
        this.add({ finding, transmitter, party: undefined, softenedBy: undefined });
      }
      const faults = finding.severity === 'info' ? results.find(({ rule }) => rule.id === finding.rule)?.faults : [];
      for (const { station, distanceKm } of finding.parties) {
        if (station.kind !== 'registered') continue;
        const by = faults?.find(({ party, softened }) => party?.station === station && softened?.to === 'info')
          ?.softened?.by;
        const softenedBy = by === 'acceptance' || by === 'unchanged' ? by : undefined;
        this.add({ finding, transmitter, party: { station, distanceKm }, softenedBy });
      }
    }
  }

  /** Those of the same transmitter, rule and station, of any severity. The conflict may be from another register. */
  like(conflict: Conflict): Conflict[] {
    return (this.byKey.get(keyOf(conflict)) ?? []).filter((other) => isSamePlace(conflict, other));
  }

  /** A licence often has several rows for one frequency at a site, and they count once. */
  private add(conflict: Conflict): void {
    if (this.like(conflict).some(({ finding }) => finding.severity === conflict.finding.severity)) return;
    this.all.push(conflict);
    this.byKey.set(keyOf(conflict), [...(this.byKey.get(keyOf(conflict)) ?? []), conflict]);
  }
}

/** A licence that is renewed gets a new suffix, and its stations are the same ones. */
function keyOf({ finding: { transmitterIndex, rule }, party }: Conflict): string {
  const station = party?.station;
  return `${transmitterIndex} ${rule} ${station && stemOf(station.licence)} ${station?.frequencyHz}`;
}

/** Not by site id: one mast can have several, and a position is now and then corrected by a few metres. */
function isSamePlace(one: Conflict, other: Conflict): boolean {
  const [first, second] = [one.party?.station, other.party?.station];
  if (first?.site && second?.site) return isWithinKm(first.site.position, second.site.position, CO_SITED_KM);
  return first?.site === second?.site && first?.area === second?.area;
}
