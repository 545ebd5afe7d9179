// Which transmitters a coverage study takes, and with which main each belongs.
import { DEFAULT_COVERAGE, type CoverageSettings } from '../../application/coverage-schema';
import type { Assessment } from '../../assessment/assessment';
import type { Station } from '../../register/station';
import { assumptionsAbout, emitterOf, mainOf, type Emitter } from '../../rules/environment/emitter';
import { isExterior, type Proposal } from '../../rules/environment/proposal';

/** Plain data: a study that has the same plan and the same tiles has the same result. */
export interface CoveragePlan {
  readonly settings: CoverageSettings;
  readonly systems: readonly System[];
  /** Sentences on the transmitters that cannot be studied. */
  readonly leftOut: readonly string[];
  /** Sentences on what was assumed of the rest. */
  readonly assumed: readonly string[];
}

export interface System {
  readonly main: Member;
  readonly supplementaries: readonly Member[];
}

export interface Member extends Emitter {
  /** Its place in the file's list. A licensed main has none. */
  readonly index: number | null;
  /** Above 1200 baud, where more power is allowed. */
  readonly baud: number | undefined;
}

export function settingsOf({ application }: Pick<Assessment, 'application'>): CoverageSettings {
  return application.coverage ?? DEFAULT_COVERAGE;
}

/** With an index, only the system of that transmitter. */
export function planCoverage(assessment: Pick<Assessment, 'application' | 'environment'>, only?: number): CoveragePlan {
  const settings = settingsOf(assessment);
  const { proposals } = assessment.environment.network;
  const indexOf = new Map<Proposal | Station, number>(proposals.map((proposal, index) => [proposal, index]));
  const memberOf = (transmitter: Proposal | Station): Member | string => {
    const emitter = emitterOf(transmitter, settings);
    const baud = transmitter.kind === 'proposed' ? transmitter.entry.baud : undefined;
    return typeof emitter === 'string' ? emitter : { ...emitter, index: indexOf.get(transmitter) ?? null, baud };
  };
  const headOf = (proposal: Proposal): Proposal | Station | undefined =>
    proposal.type === 'supplementary' ? mainOf(proposal) : proposal;
  const chosen = proposals[only ?? -1];
  const chosenHead = chosen && headOf(chosen);
  const wanted = proposals.filter((each) => !chosen || each === chosen || (chosenHead && headOf(each) === chosenHead));

  const systems = new Map<Proposal | Station, { main: Member; supplementaries: Member[] }>();
  const leftOut: string[] = [];
  const add = (proposal: Proposal): string | undefined => {
    if (proposal.type === undefined) return 'it has no type';
    if (!isExterior(proposal)) return chosen && 'only an exterior transmitter has a service area';
    const member = memberOf(proposal);
    if (typeof member === 'string') return member;
    const head = headOf(proposal);
    const main = head && memberOf(head);
    if (!head || typeof main !== 'object') return 'it has no main that can be studied';
    const system = systems.get(head) ?? { main, supplementaries: [] };
    systems.set(head, system);
    if (head !== proposal) system.supplementaries.push(member);
    return undefined;
  };
  for (const proposal of wanted) {
    const why = add(proposal);
    if (why) leftOut.push(`${proposal.name} is left out: ${why}.`);
  }
  if (systems.size + leftOut.length === 0)
    leftOut.push('The file has no exterior transmitter, and so no service area.');
  const all = [...systems.values()];
  return { settings, systems: all, leftOut, assumed: assumptionsAbout(all.flatMap(membersOf)) };
}

export function membersOf({ main, supplementaries }: System): Member[] {
  return [main, ...supplementaries];
}
