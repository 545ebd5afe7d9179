// The power and the antenna's height, each held to its limit as it is typed.
import { ANTENNA } from '../../application/antenna-schema';
import { parsePower, writePower } from '../../application/values/power';
import type { Assessment } from '../../assessment/assessment';
import { OUTDOOR_ANTENNA_LIMIT_M } from '../../radio/figures';
import { decimal, formatDbm, formatWatts } from '../../radio/format';
import { exceeds, inDecibels, type Power } from '../../radio/power';
import { powerLimitOf } from '../../rules/siting/power-limit';
import { objection, readings } from './choices';
import type { Asked, Choice } from './question';

export function askPower(typed: string, { transmitters, environment }: Assessment): Asked {
  const proposal = transmitters.at(-1)?.proposal;
  const most = proposal && powerLimitOf(proposal, environment.register);
  const choiceOf = (power: Power, note?: string): Choice => ({
    label: writePower(power),
    description: [inDecibels(power) ? formatWatts(power) : formatDbm(power), note].filter(Boolean).join(' · '),
    mark: 'good',
    answer: { text: writePower(power) },
  });
  // The rule names the missing signalling rate, which is no concern of one who has no file yet.
  const binds = most?.binds.replace(/ with no .*/, '');
  const atLimit = most ? [choiceOf(most.limit, `the limit for ${binds}`)] : [];
  const judged = (power: Power): Choice[] => {
    if (!most || !exceeds(power, most.limit)) return [choiceOf(power)];
    return overLimit(choiceOf(power), `${formatWatts(most.limit)} for ${binds}`, atLimit);
  };
  const isOutput = proposal?.type === 'talkback';
  return {
    title: isOutput ? "What is the transmitter's output power?" : 'What is the EIRP?',
    placeholder: `${isOutput ? 'The power' : 'The radiated power, with the antenna’s gain'}, in W, mW or dBm`,
    choices: typed === '' ? atLimit : readings(typed, parsePower, judged),
  };
}

export function askHeight(typed: string): Asked {
  const choiceOf = (metres: number): Choice => {
    const text = `${decimal(metres, 3)} m`;
    return { label: text, mark: 'good', answer: { text } };
  };
  const limit = `${OUTDOOR_ANTENNA_LIMIT_M} m for an interior service's outdoor antenna`;
  const judged = (metres: number): Choice[] =>
    metres > OUTDOOR_ANTENNA_LIMIT_M ? overLimit(choiceOf(metres), limit, []) : [choiceOf(metres)];
  return {
    title: 'How high is the antenna above the ground?',
    placeholder: `In metres. The limit is ${OUTDOOR_ANTENNA_LIMIT_M} m`,
    choices: typed === '' ? [] : readings(typed, ANTENNA.keys.height.parse, judged),
  };
}

/** The figure can still be kept, since the engineer may have a departure to justify; but Enter alone does not keep it. */
function overLimit(choice: Choice, limit: string, others: readonly Choice[]): Choice[] {
  const kept: Choice = {
    ...choice,
    label: `Keep ${choice.label}`,
    description: 'the file will show an error',
    mark: 'caution',
  };
  return [objection(`${choice.label} is over the limit of ${limit}`), ...others, kept];
}
