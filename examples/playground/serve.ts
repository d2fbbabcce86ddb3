// usage: npm run playground -- [PORT]
import { playgroundFiles, serve } from './server.js';

const [port = '0'] = process.argv.slice(2);
const files = await playgroundFiles();
try {
  const { url } = await serve(files, Number(port));
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot listen on port ${port}: ${(error as Error).message}`);
  process.exitCode = 1;
}
