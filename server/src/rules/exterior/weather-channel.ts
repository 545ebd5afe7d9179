import { WEATHER_CHANNEL_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed } from '../rule';

export const weatherChannel = defineRule({
  id: 'weather-channel',
  title: 'Weather channel',
  clause: '5.1',
  summary: 'The weather channel is used by another service, or a weather service is on another channel.',
  checks: `An error on 148.0875 MHz, anywhere, unless the file has \`service: weather\`. A weather service on any other
channel is an error too.`,
  reading:
    'On that channel this rule takes the place of `nationwide-channel`. It binds supplementary transmitters as well.',
  examples: { failing: example({ frequency: '148.0875 MHz' }), passing: example({}) },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz'],
  reads: ['service'],
  kind: 'channel',
  check({ frequencyHz }, { application }) {
    const onChannel = frequencyHz === WEATHER_CHANNEL_HZ;
    const isWeather = application.service === 'weather';
    if (!onChannel && !isWeather) return notApplicable('This is neither the weather channel nor a weather service.');
    const channel = formatFrequency(WEATHER_CHANNEL_HZ);
    if (onChannel && isWeather) return passed(() => `The weather service is on its own channel, ${channel}.`);
    const message = onChannel
      ? `${channel} is kept for the weather information service, and this is not part of it`
      : `A weather service uses ${channel}, not ${formatFrequency(frequencyHz)}`;
    return failed({ severity: 'error', at: ['frequency'], message });
  },
});
