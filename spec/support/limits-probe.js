// Runs every case of limit-cases.js in this one process, and prints the outcomes as JSON.
import { CASES } from './limit-cases.js';

async function outcomeOf(call) {
  try {
    return { actual: String(await call()), message: '' };
  } catch (error) {
    return { actual: error.name, message: error.message };
  }
}

const results = [];
for (const [topic, cases] of Object.entries(CASES)) {
  for (const [expected, call] of cases) {
    results.push({ topic, call: String(call), expected, ...(await outcomeOf(call)) });
  }
}
console.log(JSON.stringify(results));
