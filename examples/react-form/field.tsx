import type { ParseError } from 'imbue-js';
import { bindField } from 'imbue-js/field';
import type { Field as Handle, FieldFormat } from 'imbue-js/field';
import { useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';

interface Props<Value, Input> extends Pick<ComponentProps<'input'>, 'name' | 'required'> {
  label: string;
  format: FieldFormat<Value, Input>;
  value: NoInfer<Input> | null | undefined;
  onValue: (value: NoInfer<Value> | null | undefined) => void;
  min?: NoInfer<Input>;
  max?: NoInfer<Input>;
  message?: (error: ParseError) => string | undefined;
}

/** A labelled input. React holds its value, and the binding its text, so the input has no `value` prop. */
export function Field<Value, Input>(props: Props<Value, Input>): ReactNode {
  const { label, format, value, min, max, message, name, required } = props;
  const input = useRef<HTMLInputElement>(null);
  const handle = useRef<Handle<Value, Input>>(null);
  const [warning, setWarning] = useState('');
  const warningId = useId();
  const onValue = useEffectEvent(props.onValue);

  useEffect(() => {
    handle.current = bindField(input.current!, format, { min, max, message, onValue, onWarning: setWarning });
    return handle.current.unbind;
  }, [format, min, max, message]);

  useEffect(() => {
    handle.current!.value = value;
  }, [value]);

  return (
    <p>
      <label>
        {label} <input ref={input} name={name} required={required} dir="auto" aria-describedby={warningId} />
      </label>{' '}
      <span id={warningId} role="alert">
        {warning}
      </span>
    </p>
  );
}
