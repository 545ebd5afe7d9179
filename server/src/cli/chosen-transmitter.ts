import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { listed } from '../text/phrases';
import { Problem } from '../workspace/files';

const NAMES_SHOWN = 10;

/** The one that `--transmitter` names, or else the first. The purpose is such as "to rank channels for". */
export function chosenTransmitter(
  path: string,
  { transmitters, findings }: Assessment,
  name: string | undefined,
  purpose: string,
): TransmitterAssessment {
  const [first] = transmitters;
  if (!first) throw new Problem(`${path} has no transmitter ${purpose}. ${findings[0]?.message ?? ''}`);
  if (name === undefined) return first;
  const found = transmitters.find(({ proposal }) => proposal.name.toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  const names = transmitters.slice(0, NAMES_SHOWN).map(({ proposal }) => `"${proposal.name}"`);
  throw new Problem(
    `${path} has no transmitter named "${name}". It has ${listed([...names, ...(transmitters.length > NAMES_SHOWN ? ['others'] : [])])}.`,
  );
}
