// Imported first, this takes from the runtime what Hermes lacks. It exports them for a test's own use.
export const { TextDecoder } = globalThis;
export const Intl = Object.create(null, Object.getOwnPropertyDescriptors(globalThis.Intl));

// Node loads its fetch classes on first use, and they need the global.
void Response;
Reflect.deleteProperty(globalThis, 'TextDecoder');
Reflect.deleteProperty(globalThis.Intl, 'Locale');
Reflect.deleteProperty(globalThis.Intl, 'Segmenter');
