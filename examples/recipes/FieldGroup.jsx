import React, { useState } from 'react';
import { useOnBlur } from 'react-onoutside';

export default function FieldGroup({ log }) {
  const [isEditing, setIsEditing] = useState(false);
  const [range, setRange] = useState({ from: '', to: '' });
  const [error, setError] = useState('');
  const ref = useOnBlur({
    enabled: isEditing,
    listenEsc: false,
    onBlur(event) {
      setIsEditing(false);
      setError(
        parseFloat(range.from) <= parseFloat(range.to) ? '' : 'Enter two prices, the lower one first.',
      );
      log('Price range', event);
    },
  });

  const field = (name, label) => (
    <label>
      {label}{' '}
      <input
        name={name}
        inputMode="decimal"
        size={6}
        value={range[name]}
        aria-invalid={!!error}
        onChange={(event) => setRange({ ...range, [name]: event.target.value })}
      />
    </label>
  );

  return (
    <fieldset ref={ref} onFocus={() => setIsEditing(true)}>
      <legend>Price range</legend>
      {field('from', 'From')} {field('to', 'To')}
      <p role="alert" className="error">
        {error}
      </p>
    </fieldset>
  );
}
