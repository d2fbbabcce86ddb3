// Runs in the page as its own script, because code that a test injects is exempt from the policy.
import { localeFromPosix } from 'imbue-js';

declare const SAMPLE: { vectors: Record<string, object[]>; posix: Record<string, string> };

const posix = (name: string) => localeFromPosix(SAMPLE.posix[name]!);
const answers: Record<string, unknown[]> = {};
for (const [suite, vectors] of Object.entries(SAMPLE.vectors)) {
  const { default: answerTo } = await import(`../conformance/suites/${suite}.ts`);
  answers[suite] = vectors.map((vector) => answerTo(vector, posix));
}
document.body.append(Object.assign(document.createElement('pre'), { textContent: JSON.stringify(answers) }));
