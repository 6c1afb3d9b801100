import { integerOf, type GoValue } from '../data/value.ts';
import { Duration, parseDuration, SECOND } from '../time/duration.ts';
import { parseTime } from '../time/parse.ts';
import { Time } from '../time/time.ts';
import { findZone, LOCAL, UTC } from '../time/zone.ts';
import { takes, type Call, type Functions } from './signature.ts';

const ISO_DATE = '2006-01-02';

const dateInZone = takes(['text', 'any', 'text'], format);
const dateModify = takes(['text', 'time'], (duration, time) => time.plus(parseDuration(duration) ?? 0n));

export const dateFunctions: Functions = {
  now: takes([], now),
  date: takes(['text', 'any'], (layout, time, call) => format(layout, time, 'Local', call)),
  dateInZone,
  date_in_zone: dateInZone,
  htmlDate: takes(['any'], (time, call) => format(ISO_DATE, time, 'Local', call)),
  htmlDateInZone: takes(['any', 'text'], (time, zone, call) => format(ISO_DATE, time, zone, call)),
  dateModify,
  date_modify: dateModify,
  toDate: takes(['text', 'text'], (layout, text, { budget }) => {
    budget.spend(100 + layout.length);
    return parseTime(layout, text) ?? Time.zero;
  }),
  unixEpoch: takes(['time'], (time) => String(time.moment)),
  ago: takes(['any'], (time, call) => {
    const seconds = Number(now(call).nanoseconds - timeOf(time, call).nanoseconds) / Number(SECOND);
    return new Duration(BigInt(Math.round(seconds)) * SECOND).text();
  }),
};

function now(call: Call): Time {
  call.unstable();
  return Time.now();
}

/** To sprig an integer is a Unix time, and anything else that is not a time means now. */
function timeOf(value: GoValue, call: Call): Time {
  const seconds = integerOf(value);
  return value instanceof Time ? value : seconds === undefined ? now(call) : new Time(seconds * SECOND, LOCAL);
}

function format(layout: string, time: GoValue, zone: string, call: Call): string {
  call.budget.spend(100 + layout.length);
  return timeOf(time, call)
    .in(findZone(zone) ?? UTC)
    .format(layout);
}
