import test from 'ava';
import { format, IStringStream, OStringStream, setw } from 'imbue-js';
import { microseconds, milliseconds, nanoseconds, seconds } from 'imbue-js/chrono';
import { processCpuClock, processRealCpuClock, processSystemCpuClock } from 'imbue-js/node';
import { ProcessTimes, processUserCpuClock, threadClock } from 'imbue-js/node';

type WithThreadUsage = { threadCpuUsage?: unknown };

test('the process clocks read what Node reports', (t) => {
  const before = process.cpuUsage();
  const together = processCpuClock.now();
  const [user, system, real] = [processUserCpuClock, processSystemCpuClock, processRealCpuClock].map(
    (clock) => clock.now().timeSinceEpoch(),
  );
  const after = process.cpuUsage();
  for (const readings of [
    [microseconds(before.user), together.user, user!, microseconds(after.user)],
    [microseconds(before.system), together.system, system!, microseconds(after.system)],
    [nanoseconds(1), together.real, real!, seconds(Math.ceil(process.uptime()))],
  ]) {
    t.deepEqual(
      readings.toSorted((a, b) => a.compare(b)),
      readings,
    );
  }
});

test('process times add and subtract part by part', (t) => {
  const a = new ProcessTimes(seconds(3), seconds(2), seconds(1));
  const b = new ProcessTimes(milliseconds(1), milliseconds(2), milliseconds(3));
  t.deepEqual(a.minus(b), new ProcessTimes(milliseconds(2999), milliseconds(1998), milliseconds(997)));
  t.true(a.plus(b).minus(b).equals(a));
  t.false(a.equals(b));
  t.throws(() => a.minus(seconds(1) as never), { instanceOf: TypeError });
});

const timesOf = (...counts) => new ProcessTimes(...counts.map((count) => nanoseconds(count)));

test('process times scale by integers, part by part', (t) => {
  const times = timesOf(7, -7, 3);
  t.deepEqual(times.times(2), timesOf(14, -14, 6));
  t.deepEqual(times.dividedBy(2n), timesOf(3, -3, 1));
  t.deepEqual(times.mod(4), timesOf(3, -3, 3));
  t.deepEqual(times.negated(), timesOf(-7, 7, -3));
  t.deepEqual(ProcessTimes.zero(), timesOf(0, 0, 0));
  for (const misuse of [() => times.times(1.5), () => times.dividedBy(1.5), () => times.dividedBy(0)]) {
    t.throws(misuse, { instanceOf: RangeError });
  }
});

test('process times are ordered by real, then user, then system time', (t) => {
  const sorted = [timesOf(1, 9, 9), timesOf(2, 1, 9), timesOf(2, 2, 1), timesOf(2, 2, 2)];
  for (const [i, a] of sorted.entries()) {
    for (const [k, b] of sorted.entries()) t.is(a.compare(b), Math.sign(i - k));
  }
});

test('the CPU clocks tick in nanoseconds', (t) => {
  for (const clock of [processRealCpuClock, processUserCpuClock, processSystemCpuClock, threadClock]) {
    t.is(clock.duration, nanoseconds);
    t.deepEqual(clock.period, { num: 1n, den: 1_000_000_000n });
  }
  t.deepEqual(processCpuClock.period, { num: 1n, den: 1_000_000_000n });
});

test('process times are written and read as {r;u;s}', (t) => {
  const times = new ProcessTimes(microseconds(3), nanoseconds(20), nanoseconds(-1));
  t.is(format('{:*<14}', times), '{3000;20;-1}**');
  t.is(new OStringStream().insert(setw(14), times).str(), '  {3000;20;-1}');
  t.deepEqual(new IStringStream(' { 3000; 20;-1 }').extract(ProcessTimes), times);
  for (const text of ['', '{1;2}', '{1;2;3', '{1;2;3;4}', '{1;;3}', '(1;2;3)', '{1;2;9223372036854775808}']) {
    const input = new IStringStream(text);
    t.deepEqual([input.extract(ProcessTimes), input.fail(), input.bad()], [undefined, true, false], text);
  }
});

const hasThreadClock = process.platform === 'linux' || 'threadCpuUsage' in process;

(hasThreadClock ? test : test.skip)("the thread clock gives a part of the process's time", (t) => {
  const used = threadClock.now().timeSinceEpoch();
  const { user, system } = processCpuClock.now();
  t.true(used.count() > 0n);
  // The two may be counted in different ticks.
  t.true(used.compare(user.plus(system).plus(milliseconds(50))) <= 0);
});

test.serial('the thread clock prefers threadCpuUsage, and says when the platform has nothing', (t) => {
  const { platform, threadCpuUsage } = process as NodeJS.Process & WithThreadUsage;
  const pretend = (name: string, usage: unknown): void => {
    Object.defineProperty(process, 'platform', { value: name });
    (process as WithThreadUsage).threadCpuUsage = usage;
  };
  t.teardown(() => pretend(platform, threadCpuUsage));
  pretend('darwin', () => ({ user: 5, system: 2 }));
  t.deepEqual(threadClock.now().timeSinceEpoch(), nanoseconds(7000));
  pretend('darwin', undefined);
  t.throws(() => threadClock.now(), { name: 'LocaleError', code: 'unsupported' });
});
