// An unchanged entry's own row, as a transmitter that the rules can judge.
import type { Transmitter } from '../../application/model';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { toDbm, type Power } from '../../radio/power';
import type { Station } from '../../register/station';
import type { Environment } from './environment';
import { isMain } from './existing';
import { Network } from './network';
import type { Proposal } from './proposal';
import { emissionOfRow } from './variation';

const NO_ONE = Network.of([]);
const made = new WeakMap<Proposal, { proposal: Proposal; network: Network }>();

/** The row alone, among the register's other stations: the file's other transmitters and pending ones are not there. */
export function asRegistered(
  proposal: Proposal,
  row: Station,
  environment: Environment,
): { proposal: Proposal; environment: Environment } {
  let known = made.get(proposal);
  if (!known) {
    const registered = rowAsProposal(proposal, row, environment);
    made.set(proposal, (known = { proposal: registered, network: Network.of([registered]) }));
  }
  return {
    proposal: known.proposal,
    environment: { ...environment, network: known.network, pending: NO_ONE, mixingOnlyWith: undefined },
  };
}

/** What the register cannot record, such as the baud rate, is the entry's. What the entry asks for anew is left out. */
function rowAsProposal(proposal: Proposal, row: Station, environment: Environment): Proposal {
  const { entry, eirp } = proposal;
  const emission = emissionOfRow(row);
  // The entry does not exceed the row, so it is higher only by the rounding of decibels.
  const power = higherOf(row.eirp, eirp?.power);
  const registered: Transmitter = {
    ...entry,
    eirp: entry.eirp && power,
    power: row.power && entry.power && higherOf(row.power, entry.power),
    bandwidthHz: row.bandwidthHz,
    emission,
    spuriousDbm: undefined,
    noiseDbm: undefined,
    status: undefined,
    site: { ...entry.site, id: row.site?.id, position: row.site?.position },
    antenna: { ...entry.antenna, heightM: row.heightM },
    accept: [],
  };
  const defaultHz = entry.bandwidthHz === undefined && !entry.emission ? CHANNEL_WIDTH_HZ : 0;
  return {
    ...proposal,
    entry: registered,
    position: row.site?.position,
    registeredSite: row.site,
    eirp: eirp && { ...eirp, power },
    bandwidthHz: Math.max(row.bandwidthHz ?? CHANNEL_WIDTH_HZ, emission?.bandwidthHz ?? 0, defaultHz),
    main: undefined,
    registeredMains: row.supplementary ? mainsOf(row, environment) : [],
  };
}

/** Those on its frequency: under its own licence, or else under any of the applicant's. */
export function mainsOf({ licence, frequencyHz }: Station, { register, applicant }: Environment): Station[] {
  const mains = (register?.stationsIn({ fromHz: frequencyHz, toHz: frequencyHz }) ?? []).filter(
    (row) => row.transmits && isMain(row) && applicant.holds(row),
  );
  const own = mains.filter((main) => main.licence === licence);
  return own.length > 0 ? own : mains;
}

function higherOf(power: Power, other: Power | undefined): Power {
  return other && toDbm(other) > toDbm(power) ? other : power;
}
