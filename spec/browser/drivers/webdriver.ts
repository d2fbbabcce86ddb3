// What Firefox's and WebKit's drivers share: W3C WebDriver's keys, and their processes.
import { spawn } from 'node:child_process';
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  End: '\uE010',
  ArrowLeft: '\uE012',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  NumpadDecimal: '\uE028',
};

/** The member that holds an element's id. */
export const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

/** The parameters of the command Perform Actions. */
export function keyActions(chords: readonly string[]) {
  const actions = chords.flatMap((chord) => {
    const keys = chord.split(/(?<=.)\+/).map((key) => KEYS[key] ?? key);
    return [
      ...keys.map((value) => ({ type: 'keyDown', value })),
      ...keys.reverse().map((value) => ({ type: 'keyUp', value })),
    ];
  });
  return { actions: [{ type: 'key', id: 'keyboard', actions }] };
}

/** Starts a program, which ends with this process at the latest. */
export async function start(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<ChildProcess> {
  const child = spawn(command, args, { stdio: 'ignore', ...options });
  await once(child, 'spawn').catch((cause) => {
    throw new Error(`Cannot start ${command}: .ci/run names the packages to install`, { cause });
  });
  process.once('exit', () => child.kill());
  return child;
}

/** Ends a program, and waits for that. */
export async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}
