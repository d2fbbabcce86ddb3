// A form whose props the tests set. `accept` stands for an application that changes or delays what it hears.
import { useField } from 'imbue-js/react';
import { StrictMode, useState } from 'react';

function Form({ first, heard }) {
  const [props, setProps] = useState(first);
  const set = (more) => setProps((old) => ({ ...old, ...more }));
  const {
    format,
    makeFormat,
    accept = (value, store) => store(value),
    action,
    input,
    hidden,
    ...options
  } = props;
  const { inputProps, warning } = useField(format ?? makeFormat(), {
    ...options,
    onValue(value) {
      heard.push(value);
      if ('value' in props) accept(value, (stored) => set({ value: stored }));
    },
  });
  Object.assign(globalThis, { set, props });
  return (
    <form action={action}>
      {!hidden && <input name="field" {...input} {...inputProps} />}
      <button type="reset">Reset</button>
      <button>Send</button>
      <output>{warning}</output>
    </form>
  );
}

export const app = (first, heard = []) => (
  <StrictMode>
    <Form first={first} heard={heard} />
  </StrictMode>
);
